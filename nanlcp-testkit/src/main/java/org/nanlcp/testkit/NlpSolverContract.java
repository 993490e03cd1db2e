package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

/** Checks an NLP solver on known optima, and for feasibility from random starts. */
public abstract class NlpSolverContract extends PluginContract<NlpSolver> {
    private static final List<Double> SHARPNESS = List.of(1e1, 1e2, 1e3, 1e4, 1e5);

    protected NlpSolverContract() {}

    @Test
    public void findsTheLpOptimumWithoutSetupCosts() {
        assertArrayEquals(new double[] {0, 2, 6}, solve(twoItems(0), new double[] {3, 5, 0}, ample()), 0.05);
    }

    @Test
    public void dropsADearSetup() {
        assertArrayEquals(new double[] {0, 0, 10}, solve(twoItems(100), new double[] {0, 0.2, 9.6}, ample()), 0.05);
    }

    @Test
    public void meetsTheDemandsAndRepeats() {
        SplittableRandom random = new SplittableRandom(2001);
        for (Problem problem : accepted(20, Samples::plain)) {
            List<Layout> all = Samples.layouts(problem);
            Stream<Layout> singles =
                    Samples.onePieceEach(problem).runs().stream().map(Run::layout);
            Stream<Layout> drawn = random.ints(4, 0, all.size()).mapToObj(all::get);
            List<Layout> columns = Stream.concat(singles, drawn).distinct().toList();
            assertFeasible(problem, columns, random);
        }
        for (Problem problem : accepted(30, Samples::mixed)) {
            List<Layout> columns = Stream.of(Exhaustive.best(problem), Exhaustive.poor(problem))
                    .flatMap(plan -> plan.runs().stream())
                    .map(Run::layout)
                    .distinct()
                    .toList();
            if (!columns.isEmpty()) {
                assertFeasible(problem, columns, random);
            }
        }
    }

    private void assertFeasible(Problem problem, List<Layout> columns, SplittableRandom random) {
        SmoothedProblem smoothed = new SmoothedProblem(problem, columns, SHARPNESS);
        double[] start = random.doubles(columns.size(), 0, 5).toArray();
        double[] x = solve(smoothed, start, ample());
        assertArrayEquals(x, solve(smoothed, start, ample()), "the same start must give the same point");
        double[] pieces = new double[problem.itemCount()];
        for (int j = 0; j < x.length; j++) {
            for (int k = 0; k < columns.get(j).size(); k++) {
                pieces[columns.get(j).item(k)] += x[j] * columns.get(j).count(k);
            }
        }
        for (int i = 0; i < pieces.length; i++) {
            boolean within =
                    pieces[i] >= (double) problem.demand(i) - 0.01 && pieces[i] <= (double) problem.most(i) + 0.01;
            assertTrue(within, "item " + i + " gets " + pieces[i] + " pieces");
        }
    }

    @Test
    public void returnsAPointWhenCancelled() {
        assertEquals(3, solve(twoItems(5), new double[] {3, 5, 0}, cancelled()).length);
    }

    /** Demands of 6 and 10; the columns hold one of the first, two of the second, and one of each. */
    private static SmoothedProblem twoItems(double setupCost) {
        Problem problem = Problem.builder()
                .item(5, 6, Problem.UNLIMITED, 0)
                .item(4, 10, Problem.UNLIMITED, 0)
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 1, 0, 0)
                .setupCost(setupCost)
                .build();
        return new SmoothedProblem(
                problem, List.of(Samples.alone(0, 1), Samples.alone(1, 2), Layout.of(0, new int[] {1, 1})), SHARPNESS);
    }

    private double[] solve(SmoothedProblem problem, double[] start, Budget budget) {
        double[] given = start.clone();
        double[] x = plugin().solve(problem, given, Options.DEFAULTS, budget);
        assertArrayEquals(start, given, "the start must not be changed");
        boolean sound = Arrays.stream(x).allMatch(run -> run >= 0 && Double.isFinite(run));
        assertTrue(sound, "run lengths must be finite and not negative");
        return x;
    }
}
