package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.testkit.internal.Samples;
import org.nanlcp.testkit.internal.Workbench;

/** What only an LP of many items does. */
class WideLpTest {
    private static final int ITEMS = 160;

    /** Pairs that fill a stock of 1000 exactly, so that the LP needs a roll for each pair of pieces. */
    private static Problem pairs() {
        Problem.Builder builder = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(1000, 0, 1, 0, 0)
                .maxPieces(2);
        for (int item = 0; item < ITEMS; item++) {
            int pair = Math.min(item, ITEMS - 1 - item);
            builder.item(item == pair ? 900 - 3 * pair : 100 + 3 * pair, 1 + pair % 4, 1 + pair % 4, 0);
        }
        return builder.build();
    }

    /** Tries every pair of pieces. */
    private static final class PairPricer implements Pricer {
        @Override
        public String id() {
            return "pairs";
        }

        @Override
        public String description() {
            return "tries every pair";
        }

        @Override
        public Workspace open(Options options) {
            return (knapsack, budget) -> {
                Result best = new Result(Optional.empty(), knapsack.threshold());
                Problem problem = knapsack.problem();
                for (int a = 0; a < problem.itemCount(); a++) {
                    for (int b = a; b < problem.itemCount() && knapsack.bound(a) > 0; b++) {
                        boolean both =
                                knapsack.bound(b) > (a == b ? 1 : 0) && problem.weight(a) + problem.weight(b) <= 1000;
                        double value = knapsack.value(a, 1) + (both ? knapsack.value(b, 1) : 0);
                        if (value > best.upperBound()) {
                            best = new Result(
                                    Optional.of(both ? Samples.alone(a, 1).plus(b, 1) : Samples.alone(a, 1)), value);
                        }
                    }
                }
                return best;
            };
        }
    }

    private static void assertCovers(Problem problem, List<Run> fixed, Relaxation.Rest rest) {
        double[] pieces = Arrays.stream(problem.produced(new Solution(fixed)))
                .asDoubleStream()
                .toArray();
        rest.plan().repeats().forEach((layout, rolls) -> {
            assertTrue(problem.allows(layout));
            IntStream.range(0, layout.size()).forEach(k -> pieces[layout.item(k)] += rolls * layout.count(k));
        });
        IntStream.range(0, ITEMS)
                .forEach(item -> assertThat(pieces[item]).isGreaterThan((double) problem.demand(item) - 1e-6));
    }

    @Test
    void givesPlansInRealPiecesAsItShrinksAndGrowsAgain() {
        Problem problem = pairs();
        Toolbox tools =
                new Workbench(Settings.builder().plugin("pricer", "pairs").build(), new PairPricer()).toolsFor(problem);
        List<Run> perfect = IntStream.range(0, ITEMS / 2)
                .mapToObj(item -> new Run(Samples.alone(item, 1).plus(ITEMS - 1 - item, 1), problem.demand(item)))
                .toList();
        try (ShrinkingLp lp = new ShrinkingLp(problem, tools, List.of())) {
            for (int runs : new int[] {0, 3, 40, 70, 79, 45, 2}) {
                List<Run> fixed = perfect.subList(0, runs);
                Relaxation.Rest rest = lp.solve(fixed, Plain.ample()).orElseThrow();
                assertCovers(problem, fixed, rest);
                assertEquals(
                        perfect.stream().skip(runs).mapToDouble(Run::repeat).sum(), rest.cost(), 0.1);
                assertThat(rest.prices()).hasSize(ITEMS);
            }
            lp.whole().solve(List.of(), true, Plain.ample());
            assertEquals(200, SimpleBounds.roundUp(lp.whole().bound(), 1));
        }
    }

    @Test
    void placesBecomePiecesOfLighterItems() {
        Problem problem = Solved.onStockOf100(50, 1, 40, 1).item(30, 1, 1, 0).build();
        FractionalPlan places = new FractionalPlan(Map.of(Samples.alone(0, 2), 1.5));
        assertEquals(
                Map.of(Samples.alone(1, 2), 0.5, Samples.alone(0, 1).plus(2, 1), 1.0),
                new Exchanges(problem).apply(places, new double[] {2, 1, 0}).repeats());
    }

    @Test
    void theLightestItemHandsOnNothingAndNoLayoutHoldsTooMany() {
        Problem problem = Solved.onStockOf100(50, 1).item(30, 1, 1, 0).build();
        FractionalPlan places = new FractionalPlan(Map.of(Samples.alone(0, 2), 1.0));
        assertEquals(
                Map.of(Samples.alone(1, 1), 2.0),
                new Exchanges(problem).apply(places, new double[] {2, 1}).repeats());
    }
}
