package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.core.internal.bound.Solved.onStockOf100;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

class SetupLpTest {
    /** It has no goal to hide a false bound behind. */
    private static SetupLp.Bounding open(
            Problem problem, Solution start, int levels, List<Double> bounds, Budget budget) {
        SetupLp.Start from =
                new SetupLp.Start(problem.costOf(start), start.size(), start.runs(), SimpleBounds.prices(problem));
        return new SetupLp(problem, Plain.tools(problem), from, SimpleBounds.material(problem), levels)
                .bound(1, Math.min(12, problem.maxPatterns()), 1e9, bounds::add, budget);
    }

    /** The highest bound that it reports. */
    private static double bound(Problem problem, Solution start, int levels, Budget budget) {
        List<Double> bounds = new ArrayList<>();
        try (SetupLp.Bounding lp = open(problem, start, levels, bounds, budget)) {
            lp.advance(Long.MAX_VALUE);
        }
        return Collections.max(bounds);
    }

    private static double bound(Problem problem, int levels) {
        return bound(problem, Exhaustive.poor(problem), levels, Plain.ample());
    }

    private static List<Solved> withSetups() {
        return Solved.FEASIBLE.stream()
                .filter(solved -> solved.problem().setupCost() > 0)
                .toList();
    }

    @Test
    void holdsWheneverItIsStopped() {
        for (Solved solved : withSetups()) {
            Solution start = Exhaustive.poor(solved.problem());
            for (long work = 1; work < 10_000; work *= 5) {
                assertThat(bound(solved.problem(), start, 2, Budget.ofWork(work)))
                        .isLessThanOrEqualTo(solved.cost());
            }
        }
    }

    @Test
    void reachesTheSameBoundIfItIsLeftAfterEveryRound() {
        int pauses = 0;
        for (Solved solved : withSetups().subList(0, 80)) {
            Problem problem = solved.problem();
            List<Double> bounds = new ArrayList<>();
            try (SetupLp.Bounding lp = open(problem, Exhaustive.poor(problem), 2, bounds, Plain.ample())) {
                while (lp.advance(1).isEmpty()) {
                    pauses++;
                }
            }
            assertThat(Collections.max(bounds)).isEqualTo(bound(problem, 2)).isLessThanOrEqualTo(solved.cost());
        }
        assertThat(pauses).isGreaterThan(80);
    }

    @Test
    void provesMostSmallProblemsAndEachLevelProvesMore() {
        long[] proven = new long[3];
        for (Solved solved : withSetups()) {
            for (int levels = 1; levels < proven.length; levels++) {
                double bound = bound(solved.problem(), levels);
                assertThat(bound).isLessThanOrEqualTo(solved.cost());
                proven[levels] += bound == solved.cost() ? 1 : 0;
            }
        }
        assertThat(proven[1]).isGreaterThanOrEqualTo(165);
        assertThat(proven[2]).isGreaterThan(proven[1]);
    }

    /** Pricing looks only at the run lengths where a coefficient bends, and quantities this large have many between. */
    @Test
    void holdsForLargerQuantities() {
        SplittableRandom random = new SplittableRandom(2000);
        int proven = 0;
        for (int trial = 0; trial < 60; trial++) {
            Problem.Builder builder =
                    onStockOf100().setupCost(random.nextInt(1, 90)).minRun(random.nextInt(1, 4));
            for (int weight : new int[] {random.nextInt(35, 60), random.nextInt(19, 35)}) {
                long demand = random.nextInt(8, 28);
                builder.item(weight, demand, random.nextBoolean() ? Problem.UNLIMITED : demand + 2, 0);
            }
            Problem problem = builder.build();
            Solution best = Exhaustive.best(problem);
            double bound = bound(problem, Samples.onePieceEach(problem), 2, Plain.ample());
            assertThat(bound).isLessThanOrEqualTo(problem.costOf(best));
            proven += bound == problem.costOf(best) ? 1 : 0;
        }
        assertThat(proven).isGreaterThanOrEqualTo(54);
    }

    @Test
    void holdsForLargerGoals() {
        SplittableRandom random = new SplittableRandom(2001);
        int proven = 0;
        for (int trial = 0; trial < 60; trial++) {
            Problem.Builder builder =
                    onStockOf100().setupCost(random.nextInt(1, 90)).minRun(random.nextInt(1, 4));
            for (int item = 0; item < 2; item++) {
                long goal = random.nextInt(8, 28);
                builder.item(random.nextInt(35 - 16 * item, 60 - 25 * item), goal - random.nextInt(1, 8), goal + 2, 0)
                        .goal(item, new Goal(goal, random.nextInt(1, 20)));
            }
            Problem problem = builder.build();
            double optimum = problem.costOf(Exhaustive.best(problem));
            double bound = bound(problem, Samples.onePieceEach(problem), 2, Plain.ample());
            assertThat(bound).isLessThanOrEqualTo(optimum);
            proven += bound >= 0.97 * optimum ? 1 : 0;
        }
        assertThat(proven).isGreaterThanOrEqualTo(40);
    }

    @Test
    void anItemThatNoRunFinishesNeedsTwo() {
        Problem problem = onStockOf100().item(30, 7, 7, 0).setupCost(100).build();
        assertEquals(170, bound(problem, 1));
        assertEquals(230, bound(problem.toBuilder().changeSupply(0, 6).build(), 1));
    }

    @Test
    void aLayoutOfTooManyPiecesIsNotPriced() {
        Problem.Builder wide = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(5000, 0, 1, 0, 0)
                .item(1, 1000, Problem.UNLIMITED, 0);
        assertEquals(3e6, RunPricer.work(wide.build()));
        assertEquals(
                Double.POSITIVE_INFINITY,
                RunPricer.work(wide.changeItem(0, 1001, Problem.UNLIMITED).build()));
    }

    @Test
    void aDiveKeepsItsRunsAndBreaksNoRule() {
        int complete = 0;
        int optimal = 0;
        for (Solved solved : withSetups().stream()
                .filter(solved -> !solved.problem().has(Rule.UNDERRUN))
                .toList()) {
            Problem problem =
                    solved.problem().toBuilder().maxPatterns(Integer.MAX_VALUE).build();
            List<Run> kept = solved.best().runs().subList(0, solved.best().size() / 2);
            List<Run> runs = new SetupDive(
                            problem,
                            Plain.tools(problem),
                            SimpleBounds.prices(problem),
                            solved.material(),
                            new SplittableRandom(1))
                    .complete(kept, Exhaustive.poor(problem), Double.MAX_VALUE, Plain.ample());
            assertEquals(kept, runs.subList(0, kept.size()));
            if (new Tally(problem, runs).isComplete()) {
                assertEquals(Optional.empty(), problem.fault(new Solution(runs)));
                complete++;
                optimal += problem.costOf(new Solution(runs)) <= solved.cost() ? 1 : 0;
            }
        }
        assertThat(complete).isGreaterThanOrEqualTo(175);
        assertThat(optimal).isGreaterThanOrEqualTo(170);
    }

    @Test
    void aDiveGivesUpOnceItsLpPassesTheLimit() {
        Problem problem = onStockOf100(50, 4).setupCost(5).build();
        Run both = new Run(Samples.alone(0, 2), 2);
        SetupDive dive =
                new SetupDive(problem, Plain.tools(problem), SimpleBounds.prices(problem), 20, new SplittableRandom(1));
        assertEquals(List.of(both), dive.complete(List.of(), Samples.onePieceEach(problem), 25.1, Plain.ample()));
        assertEquals(List.of(), dive.complete(List.of(), Samples.onePieceEach(problem), 24.9, Plain.ample()));
        List<Run> kept = List.of(new Run(Samples.alone(0, 1), 2));
        assertThat(dive.complete(kept, Samples.onePieceEach(problem), 40.1, Plain.ample()))
                .hasSize(2);
        assertEquals(kept, dive.complete(kept, Samples.onePieceEach(problem), 39.9, Plain.ample()));
        assertEquals(1, SetupDive.finished(problem, both));
        assertEquals(0, SetupDive.finished(problem, new Run(both.layout(), 1)));
    }

    /** With two a roll, 6 rolls pass half of 21, 10 fall just short, 11 finish, and 12 are the most allowed. */
    @Test
    void pricesEveryRunLengthAtWhichAShareBendsOrJumps() {
        Problem problem = onStockOf100().item(50, 21, 25, 0).minRun(2).build();
        assertThat(new SetupRows(problem, 2, 1).runLengths()).containsExactly(2, 6, 10, 11, 12, 21);
        assertThat(new SetupRows(problem, 1, 1).runLengths()).containsExactly(2, 10, 11, 12, 21);
    }
}
