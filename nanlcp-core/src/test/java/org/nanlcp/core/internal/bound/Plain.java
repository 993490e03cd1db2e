package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.testkit.internal.Samples;
import org.nanlcp.testkit.internal.Workbench;

/** The plainest LP solver and pricer, since the real ones live in modules that are tested with this one. */
public final class Plain implements LpSolver, Pricer {
    static final Set<Rule> PRICED_RULES = ConcurrentHashMap.newKeySet();
    private static final AtomicInteger OPEN_MODELS = new AtomicInteger();
    private static final Workbench WORKBENCH = new Workbench(
            Settings.builder().plugin("lp", "plain").plugin("pricer", "plain").build(), new Plain());

    static Toolbox tools(Problem problem) {
        return WORKBENCH.toolsFor(problem);
    }

    public static Workbench workbench() {
        return WORKBENCH;
    }

    static int openModels() {
        return OPEN_MODELS.get();
    }

    public static Budget ample() {
        return Budget.ofWork(Long.MAX_VALUE);
    }

    /** Minimises with Ax at least b, and x not negative. */
    static Optional<PointValuePair> minimise(double[] costs, double[][] rows, double[] sides) {
        List<LinearConstraint> constraints = IntStream.range(0, sides.length)
                .mapToObj(i -> new LinearConstraint(rows[i], Relationship.GEQ, sides[i]))
                .toList();
        try {
            return Optional.of(new SimplexSolver(1e-9, 10, 1e-10)
                    .optimize(
                            new LinearObjectiveFunction(costs, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND));
        } catch (MathIllegalStateException none) {
            return Optional.empty();
        }
    }

    @Override
    public String id() {
        return "plain";
    }

    @Override
    public Set<Rule> understands() {
        return EnumSet.allOf(Rule.class);
    }

    @Override
    public String description() {
        return "a dense simplex, and a pricer that tries every layout";
    }

    @Override
    public Workspace open(Options options) {
        return (knapsack, budget) -> {
            budget.spend(10);
            Arrays.stream(Rule.values()).filter(knapsack.problem()::has).forEach(PRICED_RULES::add);
            Result best = new Result(Optional.empty(), knapsack.threshold());
            for (Layout layout : Samples.layouts(knapsack.problem(), knapsack.stock())) {
                double value = 0;
                for (int k = 0; k < layout.size(); k++) {
                    value += layout.count(k) > knapsack.bound(layout.item(k))
                            ? Double.NEGATIVE_INFINITY
                            : knapsack.value(layout.item(k), layout.count(k));
                }
                best = value > best.upperBound() ? new Result(Optional.of(layout), value) : best;
            }
            return best;
        };
    }

    @Override
    public Model open(double[] rightHandSides, Options options) {
        OPEN_MODELS.incrementAndGet();
        return new Dense(rightHandSides.clone());
    }

    private static final class Dense implements Model {
        private final double[] sides;
        private final List<double[]> columns = new ArrayList<>();
        private final List<Double> costs = new ArrayList<>();
        private final Set<Integer> disabled = new HashSet<>();

        Dense(double[] sides) {
            this.sides = sides;
        }

        @Override
        public void addColumn(double cost, int[] rows, double[] values) {
            double[] column = new double[sides.length];
            IntStream.range(0, rows.length).forEach(k -> column[rows[k]] = values[k]);
            columns.add(column);
            costs.add(cost);
        }

        @Override
        public void setRightHandSide(int row, double value) {
            sides[row] = value;
        }

        @Override
        public void setEnabled(int column, boolean enabled) {
            if (enabled) {
                disabled.remove(column);
            } else {
                disabled.add(column);
            }
        }

        @Override
        public Optional<Optimum> solve(Budget budget) {
            if (budget.exhausted()) {
                return Optional.empty();
            }
            budget.spend(10);
            double[] cost = costs.stream().mapToDouble(c -> c).toArray();
            double[][] live = IntStream.range(0, cost.length)
                    .mapToObj(j -> disabled.contains(j) ? new double[sides.length] : columns.get(j))
                    .toArray(double[][]::new);
            double[][] rows = IntStream.range(0, sides.length)
                    .mapToObj(i ->
                            Arrays.stream(live).mapToDouble(column -> column[i]).toArray())
                    .toArray(double[][]::new);
            double[][] dualRows = Arrays.stream(live).map(Dense::negated).toArray(double[][]::new);
            return minimise(cost, rows, sides)
                    .flatMap(primal -> minimise(negated(sides), dualRows, negated(cost))
                            .map(dual -> new Optimum(primal.getPoint(), dual.getPoint())));
        }

        @Override
        public void close() {
            OPEN_MODELS.decrementAndGet();
        }

        private static double[] negated(double[] values) {
            return Arrays.stream(values).map(value -> -value).toArray();
        }
    }
}
