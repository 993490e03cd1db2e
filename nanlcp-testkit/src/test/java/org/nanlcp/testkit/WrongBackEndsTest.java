package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.nanlcp.testkit.Wrong.assertCaught;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.testkit.internal.Samples;

class WrongBackEndsTest {
    private static final class NegatedDuals extends Wrong implements LpSolver, LpSolver.Model {
        @Override
        public Model open(double[] rightHandSides, Options options) {
            return this;
        }

        @Override
        public void addColumn(double cost, int[] rows, double[] values) {}

        @Override
        public void setRightHandSide(int row, double value) {}

        @Override
        public void setEnabled(int column, boolean enabled) {}

        @Override
        public Optional<Optimum> solve(Budget budget) {
            return Optional.of(new Optimum(new double[] {3, 1}, new double[] {-1.5, -0.5}));
        }

        @Override
        public void close() {}
    }

    private static final class StandsStill extends Wrong implements NlpSolver {
        @Override
        public double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget) {
            return start.clone();
        }
    }

    /** Tries every layout of the stock that it picks. */
    private static final class Enumerates extends Wrong implements Pricer {
        private final Function<Knapsack, List<Layout>> layouts;

        Enumerates(Function<Knapsack, List<Layout>> layouts) {
            this.layouts = layouts;
        }

        @Override
        public Workspace open(Options options) {
            return (knapsack, budget) -> {
                ToDoubleFunction<Layout> value = layout -> IntStream.range(0, layout.size())
                        .mapToDouble(k -> layout.count(k) > knapsack.bound(layout.item(k))
                                ? Double.NEGATIVE_INFINITY
                                : knapsack.value(layout.item(k), layout.count(k)))
                        .sum();
                Optional<Layout> best = layouts.apply(knapsack).stream()
                        .filter(layout -> value.applyAsDouble(layout) > knapsack.threshold())
                        .max(Comparator.comparingDouble(value));
                return new Result(best, best.map(value::applyAsDouble).orElse(0.0));
            };
        }
    }

    private static final class ClaimsInfeasible extends Wrong implements MipSolver {
        @Override
        public Result solve(MipProblem problem, Options options, Budget budget) {
            return new Result(List.of(), Double.POSITIVE_INFINITY);
        }
    }

    /** Meets rows to a millionth of their size, as a solver in floating point does. */
    private static final class Tolerant extends Wrong implements MipSolver {
        @Override
        public Result solve(MipProblem problem, Options options, Budget budget) {
            Result best = new Result(List.of(), Double.POSITIVE_INFINITY);
            for (long code = 0; code < 256; code++) {
                List<Long> x = List.of(code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6);
                double cost = IntStream.range(0, 4)
                        .mapToDouble(j -> problem.variables().get(j).cost() * x.get(j))
                        .sum();
                if (cost < best.lowerBound() && problem.rows().stream().allMatch(row -> nearlyMeets(row, x))) {
                    best = new Result(x, cost);
                }
            }
            return best;
        }

        private static boolean nearlyMeets(MipProblem.Row row, List<Long> x) {
            double sum = row.terms().entrySet().stream()
                    .mapToDouble(term -> term.getValue() * x.get(term.getKey()))
                    .sum();
            return sum >= row.lower() && sum <= row.upper() * (1 + 1e-6);
        }
    }

    @Test
    void negatedDuals() {
        LpSolverContract suite = Suites.lp(new NegatedDuals());
        assertThrows(AssertionError.class, suite::findsAKnownOptimum);
        assertThrows(AssertionError.class, suite::staysOptimalAsTheModelChanges);
        assertThrows(AssertionError.class, suite::givesNoOptimumForAnInfeasibleModel);
    }

    @Test
    void anNlpSolverThatStandsStill() {
        NlpSolverContract suite = Suites.nlp(new StandsStill());
        assertThrows(AssertionError.class, suite::findsTheLpOptimumWithoutSetupCosts);
        assertThrows(AssertionError.class, suite::dropsADearSetup);
        assertThrows(AssertionError.class, suite::meetsTheDemandsAndRepeats);
    }

    @Test
    void aPricerThatFindsNothing() {
        PricerContract suite = Suites.pricer(new Enumerates(knapsack -> List.of()));
        assertCaught("the bound", suite::matchesBruteForce);
        assertThrows(AssertionError.class, suite::keepsItsBoundValidWhenCancelled);
    }

    @Test
    void aPricerThatKnowsOnlyTheFirstStock() {
        Suites.pricer(new Enumerates(knapsack -> Samples.layouts(knapsack.problem(), knapsack.stock())))
                .matchesBruteForce();
        assertThrows(
                AssertionError.class,
                Suites.pricer(new Enumerates(knapsack -> Samples.layouts(knapsack.problem(), 0)))::matchesBruteForce);
    }

    @Test
    void aMipSolverWithAFalseProof() {
        MipSolverContract suite = Suites.mip(new ClaimsInfeasible());
        assertCaught("the bound", suite::matchesBruteForce);
        assertThrows(AssertionError.class, suite::keepsItsBoundValidWhenCancelled);
    }

    @Test
    void aMipSolverThatMissesACent() {
        MipSolverContract suite = Suites.mip(new Tolerant());
        suite.matchesBruteForce();
        assertCaught("breaks a row", suite::staysExactWithLargeCoefficients);
    }
}
