package org.nanlcp.core.internal.method.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.Plain;
import org.nanlcp.testkit.internal.Workbench;

/**
 * The loop on a job that can be followed by hand: 12 pieces of 60 and 12 of 20 from rolls of 100, which cost 1, with
 * setups at 6. It starts from 12 rolls of 60 and 3 of 4 x 20. The NLP solver is scripted, and the LP and pricer are exact.
 */
class NanlcpLoopTest {
    private static final Problem PROBLEM = Problem.builder()
            .supply(Problem.UNLIMITED)
            .stock(100, 0, 1, 0, 0)
            .item(60, 12, Problem.UNLIMITED, 0)
            .item(20, 12, Problem.UNLIMITED, 0)
            .setupCost(6)
            .build();
    private static final Layout LONG = layout(1, 0);
    private static final Layout SHORT = layout(0, 4);
    private static final Map<Layout, Double> START = Map.of(LONG, 12.0, SHORT, 3.0);

    /** The loop divides its costs by 1 more than a roll and a setup. */
    private static final double SCALE = 8;

    /** MBP at the start: 15 rolls in 0.8 of 2 setups. */
    private static final double MEAN_RUN = 9.375;

    private final Settings.Builder settings = Settings.builder()
            .method("loop")
            .plugin("lp", "plain")
            .plugin("nlp", "spy")
            .plugin("pricer", "spy")
            .option("loop", "starts", "1");
    private final List<SmoothedProblem> smoothed = new ArrayList<>();
    private final List<double[]> starts = new ArrayList<>();
    private final List<Pricing> pricings = new ArrayList<>();

    /** What the NLP solver makes of a start. */
    private Function<double[], double[]> nlp = start -> start;

    /** A knapsack that the loop posed, in the job's own costs. */
    private record Pricing(List<Integer> bounds, double[] duals, double threshold) {
        void assertPrices(double ofLong, double ofShort, double ofRoll) {
            assertThat(new double[] {duals[0], duals[1], threshold})
                    .containsExactly(new double[] {ofLong, ofShort, ofRoll}, within(1e-4));
        }
    }

    private static Layout layout(int... counts) {
        return Layout.of(0, counts);
    }

    @Test
    void p4SpreadsEachSetupOverItsRunAndTheBoundedKnapsackComesFirst() {
        run(true);
        pricings.get(0).assertPrices(1 + 6.0 / 12, (1 + 6.0 / 3) / 4, 1 + 6 / MEAN_RUN);
        assertEquals(List.of(1, 1), pricings.get(0).bounds());
        assertEquals(List.of(LONG, SHORT, layout(1, 1)), smoothed.get(1).columns());
    }

    @Test
    void theUnboundedKnapsackFollowsWhenTheBoundedOneHasNothingNew() {
        run(true);
        assertEquals(
                List.of(List.of(1, 1), List.of(1, 1), List.of(1, 5)),
                pricings.stream().limit(3).map(Pricing::bounds).toList());
        assertEquals(layout(1, 2), smoothed.get(2).columns().get(3));
    }

    @Test
    void p3LeavesTheSetupsOut() {
        settings.option("loop", "duals", "p3");
        run(true);
        pricings.get(0).assertPrices(1, 0.25, 1);
        assertEquals(List.of(1, 1), pricings.get(0).bounds());
    }

    /** P3 has only the columns in use, so a column that is not taken up is found again, and that ends the loop. */
    @Test
    void anlcpHasTheDualsOfP3AndNoBounds() {
        run(false);
        assertThat(pricings).hasSize(2).allSatisfy(pricing -> {
            pricing.assertPrices(1, 0.25, 1);
            assertEquals(List.of(1, 5), pricing.bounds());
        });
        assertEquals(List.of(LONG, SHORT, layout(1, 2)), smoothed.get(1).columns());
    }

    @Test
    void aPointIsKeptOnlyIfItMeetsTheDemandsAtALowerTrueCost() {
        settings.option("loop", "max-columns", "1");
        assertEquals(Map.of(layout(1, 1), 12.0), runWithAnswer(0.001, 0, 12.001), "cheaper, but for round-off");
        assertEquals(START, runWithAnswer(0, 0, 11), "a piece short");
        assertEquals(START, runWithAnswer(4, 1, 8), "fewer rolls, but a third setup");
    }

    @Test
    void eachRoundSolvesPkFromTheCurrentPointZeroAndRandomOnes() {
        settings.option("loop", "starts", "20").option("loop", "max-columns", "0");
        assertEquals(START, run(true));
        assertEquals(List.of(1e1, 1e2, 1e3, 1e4, 1e5), smoothed.get(0).sharpness());
        assertThat(starts).hasSize(20).startsWith(new double[] {12, 3}, new double[] {0, 0});
        assertThat(starts.stream().map(Arrays::toString).distinct()).hasSizeGreaterThan(2);
        assertThat(pricings).isEmpty();
    }

    private Map<Layout, Double> runWithAnswer(double... withNewColumn) {
        nlp = start -> start.length == withNewColumn.length ? withNewColumn : start;
        return run(true);
    }

    private Map<Layout, Double> run(boolean withAdditions) {
        AtomicReference<FractionalPlan> result = new AtomicReference<>();
        Method loop = new Method() {
            @Override
            public String id() {
                return "loop";
            }

            @Override
            public String description() {
                return "steps 2 to 7 alone";
            }

            @Override
            public List<Option<?>> options() {
                return NanlcpLoop.OPTIONS;
            }

            @Override
            public void solve(Problem problem, MethodContext context) {
                Solution start = new Solution(List.of(new Run(LONG, 12), new Run(SHORT, 3)));
                result.set(new NanlcpLoop(problem, context, start, withAdditions).run());
            }
        };
        new Workbench(settings.build(), loop, new Plain(), new Spy())
                .runMethod(PROBLEM, Solution.EMPTY, 1, Plain.ample());
        return result.get().repeats();
    }

    /** Notes what the loop asks of the NLP solver and the pricer. */
    private final class Spy implements NlpSolver, Pricer {
        @Override
        public String id() {
            return "spy";
        }

        @Override
        public String description() {
            return "scripted by a test";
        }

        @Override
        public double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget) {
            smoothed.add(problem);
            starts.add(start);
            return nlp.apply(start);
        }

        @Override
        public Workspace open(Options options) {
            return (knapsack, budget) -> {
                pricings.add(new Pricing(
                        List.of(knapsack.bound(0), knapsack.bound(1)),
                        IntStream.range(0, 2)
                                .mapToDouble(item -> SCALE * knapsack.value(item, 1))
                                .toArray(),
                        SCALE * knapsack.threshold()));
                return new Plain().open(options).solve(knapsack, budget);
            };
        }
    }
}
