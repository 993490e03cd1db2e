package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.core.internal.bound.Solved.onStockOf100;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.testkit.internal.Samples;

class MaterialLpTest {
    private static MaterialLp open(Problem problem) {
        return new MaterialLp(problem, Plain.tools(problem), List.of());
    }

    /** The same LP with all its columns written out. */
    private static Optional<Double> fullLp(Problem problem, List<Run> fixed) {
        Tally open = new Tally(problem, fixed);
        boolean padded = problem.has(Rule.MAX_WASTE);
        List<Layout> layouts = Samples.layouts(problem).stream()
                .filter(layout -> IntStream.range(0, layout.size())
                        .allMatch(k -> layout.count(k)
                                <= (padded ? open.allowed(layout.item(k)) : -open.spare(layout.item(k)))))
                .toList();
        List<Double> costs = new ArrayList<>(
                layouts.stream().map(layout -> problem.cost(layout.stock())).toList());
        int columns = costs.size()
                + IntStream.range(0, problem.itemCount())
                        .map(item -> problem.goals(item).size())
                        .sum();
        Map<double[], Double> rows = new LinkedHashMap<>();
        for (int i = 0; i < problem.itemCount(); i++) {
            int item = i;
            double[] counts = layouts.stream()
                    .mapToDouble(layout -> problem.produced(new Solution(List.of(new Run(layout, 1))))[item])
                    .toArray();
            rows.put(counts, (double) open.needed(i));
            for (Goal goal : problem.goals(i)) {
                double[] withSlack = Arrays.copyOf(counts, columns);
                withSlack[costs.size()] = 1;
                costs.add(goal.cost());
                rows.put(withSlack, (double) (goal.pieces() - open.produced(i)));
            }
            if (padded && problem.most(i) < Problem.UNLIMITED) {
                rows.put(Arrays.stream(counts).map(count -> -count).toArray(), (double) -open.allowed(i));
            }
        }
        IntStream.range(0, problem.supplyCount())
                .filter(supply -> problem.supply(supply) < Problem.UNLIMITED)
                .forEach(supply -> rows.put(
                        layouts.stream()
                                .mapToDouble(layout -> problem.supplyOf(layout.stock()) == supply ? -1 : 0)
                                .toArray(),
                        (double) -open.left(supply)));
        return costs.isEmpty()
                ? Optional.of(0.0).filter(nothing -> open.isComplete())
                : Plain.minimise(
                                costs.stream().mapToDouble(cost -> cost).toArray(),
                                rows.keySet().stream()
                                        .map(row -> Arrays.copyOf(row, columns))
                                        .toArray(double[][]::new),
                                rows.values().stream().mapToDouble(side -> side).toArray())
                        .map(optimum -> optimum.getValue());
    }

    private static void assertOptimal(MaterialLp lp, Problem problem, List<Run> fixed) {
        Optional<Relaxation.Rest> rest = lp.solve(fixed, Plain.ample());
        Optional<Double> expected = fullLp(problem, fixed);
        assertEquals(expected.isPresent(), rest.isPresent());
        if (rest.isPresent()) {
            assertEquals(expected.get(), rest.get().cost(), 1e-6);
            assertThat(lp.bound()).isBetween(expected.get() - 1e-6, expected.get() + 1e-12);
        }
    }

    @Test
    void reachesTheOptimumOverAllLayoutsAsRunsAreFixedAndFreed() {
        for (Solved solved : Solved.ALL) {
            try (MaterialLp lp = open(solved.problem())) {
                assertOptimal(lp, solved.problem(), List.of());
                if (solved.best().size() > 1) {
                    assertOptimal(lp, solved.problem(), solved.best().runs().subList(0, 1));
                    assertOptimal(lp, solved.problem(), List.of());
                }
            }
        }
    }

    @Test
    void itsBoundAndPricesHoldWheneverItIsStopped() {
        for (Solved solved : Solved.FEASIBLE) {
            double optimum = fullLp(solved.problem(), List.of()).orElseThrow();
            for (long work = 1; work < 1000; work *= 3) {
                try (MaterialLp lp = open(solved.problem())) {
                    lp.solve(List.of(), Budget.ofWork(work));
                    assertThat(lp.bound()).isLessThanOrEqualTo(optimum + 1e-12).isLessThanOrEqualTo(solved.material());
                    lp.prices(Plain.ample())
                            .filter(prices -> !solved.problem().has(Rule.MAX_WASTE))
                            .ifPresent(solved::assertFeasible);
                }
            }
        }
    }

    @Test
    void pricesAPieceAtItsShareOfARoll() {
        try (MaterialLp lp = open(onStockOf100(70, 5, 45, 4).build())) {
            Relaxation.Rest rest = lp.solve(List.of(), Plain.ample()).orElseThrow();
            assertEquals(
                    Map.of(Samples.alone(0, 1), 5.0, Samples.alone(1, 2), 2.0),
                    rest.plan().repeats());
            for (List<Double> prices :
                    List.of(rest.prices(), lp.prices(Plain.ample()).orElseThrow())) {
                assertEquals(10, prices.get(0), 1e-6);
                assertEquals(5, prices.get(1), 1e-6);
            }
            assertThat(lp.columns()).containsAll(rest.plan().repeats().keySet());
        }
    }

    @Test
    void hasABoundBeforeItsFirstSolve() {
        try (MaterialLp lp = open(onStockOf100(30, 10).build())) {
            assertEquals(Optional.empty(), lp.solve(List.of(), Budget.ofWork(1)));
            assertEquals(30, lp.bound(), 1e-6);
        }
    }
}
