package org.nanlcp.search.lns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.Finisher;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.Small;
import org.nanlcp.search.shared.WorkingPlan;
import org.nanlcp.testkit.internal.Exhaustive;

/** Each rebuilder alone, against brute force. */
class RebuildersTest {
    private static final int TRIES = 60;

    private static final List<Problem> FEASIBLE = Small.PROBLEMS.stream()
            .filter(problem -> !Exhaustive.best(problem).isEmpty())
            .toList();

    /** Descends from a poor plan, checks every step, and returns the share of problems in which it reaches the optimum. */
    private static double optimalShare(Function<Repair, Rebuilder> make, boolean topsUp) {
        int optimal = 0;
        for (Problem problem : FEASIBLE) {
            Repair repair = new Repair(Small.priced(problem), new SplittableRandom(1));
            Rebuilder rebuilder = make.apply(repair);
            Ruin ruin = new Ruin(repair);
            TopUp topUp = new TopUp(repair);
            WorkingPlan plan = new WorkingPlan(repair, Exhaustive.poor(problem));
            for (int step = 0; step < TRIES; step++) {
                int removed = Math.min(plan.size(), rebuilder.ruinSize(plan.size()));
                double limit = plan.score() + repair.scoring.tie() / 4;
                ruin.choose(plan, removed);
                plan.startRepair(removed, limit);
                topUp.clear();
                if (topsUp) {
                    topUp.choose(plan, removed);
                }
                rebuilder.rebuild(plan, removed);
                assertEquals(0, repair.drafts.size());
                if (repair.isFilled()) {
                    topUp.applyTo(plan);
                    plan.replace(removed, repair.filling());
                    assertEquals(Optional.empty(), problem.fault(plan.toSolution()));
                    assertThat(plan.score()).isLessThanOrEqualTo(limit);
                }
            }
            assertThat(repair.meter.uncharged()).isPositive();
            optimal += problem.costOf(plan.toSolution()) == problem.costOf(Exhaustive.best(problem)) ? 1 : 0;
        }
        return (double) optimal / FEASIBLE.size();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void greedy(boolean topsUp) {
        assertThat(optimalShare(repair -> new GreedyRebuilder(repair, Budget.ofWork(1)), topsUp))
                .isGreaterThan(0.95);
    }

    @Test
    void refit() {
        assertThat(optimalShare(RefitRebuilder::new, false)).isGreaterThan(0.7);
    }

    @Test
    void cover() {
        assertThat(optimalShare(CoverRebuilder::new, false)).isGreaterThan(0.7);
    }

    @Test
    void theFinisherFindsTheOptimaOfOneOrTwoPatterns() {
        int few = 0;
        int found = 0;
        for (Problem problem :
                FEASIBLE.stream().filter(problem -> !problem.has(Rule.UNDERRUN)).toList()) {
            Solution best = Exhaustive.best(problem);
            Repair repair = new Repair(Small.priced(problem), new SplittableRandom(1));
            repair.start(repair.data.whole, 0, new WorkingPlan(repair, best).score() + repair.scoring.tie() / 4);
            new Finisher(repair).finish(repair.leastPatterns());
            if (repair.isFilled()) {
                Solution filling = new Solution(repair.filling());
                assertEquals(Optional.empty(), problem.fault(filling));
                assertEquals(problem.costOf(best), problem.costOf(filling));
                found++;
            }
            few += best.size() <= 2 ? 1 : 0;
        }
        assertThat(found).isGreaterThan(few * 9 / 10);
    }

    /** Only 20 rolls of the first stock and 30 of the second would cut exactly what is ordered. */
    @Test
    void theFinisherUsesUpNoStockInARunThatIsTooShort() {
        for (int minRun : new int[] {20, 21}) {
            Problem problem = Problem.builder()
                    .supply(20)
                    .stock(10, 0, 1, 0, 0)
                    .supply(30)
                    .stock(5, 0, 1, 1, 0)
                    .item(5, 70, 70, 0)
                    .minRun(minRun)
                    .build();
            Repair repair = new Repair(Small.priced(problem), new SplittableRandom(1));
            new Finisher(repair).finish(repair.leastPatterns());
            assertEquals(minRun == 20, repair.isFilled());
        }
    }
}
