package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

/** The bounds as a worker puts them together. */
class BoundStagesTest {
    private static Knowledge afterAllStages(Problem problem, Solution start) {
        return Plain.workbench().run(problem, start, Plain.ample(), worker -> {
            BoundStages.material(worker, true, worker.budget());
            BoundStages.patterns(worker, worker.budget());
            BoundStages.cost(worker, worker.budget());
        });
    }

    @Test
    void proveMostOptimaAndRuleOutNone() {
        int proven = 0;
        for (Solved solved : Solved.FEASIBLE) {
            Knowledge known = afterAllStages(solved.problem(), Exhaustive.poor(solved.problem()));
            assertFalse(known.withBest(solved.best()).isContradicted(solved.problem()));
            assertThat(known.material()).isLessThanOrEqualTo(solved.material());
            proven += known.bound(solved.problem()) == solved.cost() ? 1 : 0;
        }
        assertThat(proven).isGreaterThanOrEqualTo(216);
    }

    @Test
    void proveMostInfeasibleProblemsSo() {
        List<Solved> infeasible =
                Solved.ALL.stream().filter(solved -> solved.best().isEmpty()).toList();
        long proven = infeasible.stream()
                .filter(solved ->
                        afterAllStages(solved.problem(), Solution.EMPTY).costProven(solved.problem()))
                .count();
        assertThat(proven).isGreaterThanOrEqualTo(62);
    }

    @Test
    void handOnThePlanToRoundAndLeaveNoModelOpen() {
        Problem problem = Solved.onStockOf100(70, 5, 45, 4).setupCost(3).build();
        List<Map<Layout, Double>> plans = new ArrayList<>();
        int open = Plain.openModels();
        Plain.workbench()
                .run(
                        problem,
                        Solution.EMPTY,
                        Plain.ample(),
                        worker -> BoundStages.material(worker, true, worker.budget())
                                .ifPresent(plan -> plans.add(plan.repeats())));
        assertEquals(List.of(Map.of(Samples.alone(0, 1), 5.0, Samples.alone(1, 2), 2.0)), plans);
        assertEquals(76, afterAllStages(problem, Samples.onePieceEach(problem)).bound(problem));
        assertEquals(open, Plain.openModels());
    }

    /** The plan in hand has one pattern, and costs little more than the best, which has two. */
    @Test
    void allowForMorePatternsThanThePlanInHandHas() {
        Problem problem = Solved.onStockOf100().item(30, 7, 7, 0).setupCost(39).build();
        assertEquals(108, afterAllStages(problem, Samples.onePieceEach(problem)).bound(problem));
    }

    @Test
    void beginTheBoundOnSetupsOnlyWithWorkForTwentyRounds() {
        Problem problem = Solved.onStockOf100(70, 5, 45, 4).build();
        long work = (long) (20 * RunPricer.work(problem));
        assertTrue(BoundStages.canPrice(problem, Budget.ofWork(work)));
        assertFalse(BoundStages.canPrice(problem, Budget.ofWork(work - 1)));
    }
}
