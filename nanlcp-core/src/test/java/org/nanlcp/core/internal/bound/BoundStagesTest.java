package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.trial.Exhaustive;

/** The bounds as a worker puts them together. */
class BoundStagesTest {
    private static Knowledge afterAllStages(Problem problem, Solution start) {
        return Plain.workbench().run(problem, start, Plain.ample(), worker -> {
            BoundStages.material(worker, worker.budget());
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
}
