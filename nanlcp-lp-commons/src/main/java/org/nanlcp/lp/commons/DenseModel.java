package org.nanlcp.lp.commons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/** The model of {@link CommonsLpSolver}. */
final class DenseModel implements LpSolver.Model {
    private static final double TOLERANCE = 1e-7;
    private static final double TIGHT = 1e-5;

    private final double[] rightHandSides;
    private final List<double[]> columns = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();
    private final BitSet enabled = new BitSet();
    private final BitSet working = new BitSet();

    DenseModel(double[] rightHandSides) {
        this.rightHandSides = rightHandSides.clone();
    }

    @Override
    public void addColumn(double cost, int[] rows, double[] values) {
        double[] column = new double[rightHandSides.length];
        for (int k = 0; k < rows.length; k++) {
            column[rows[k]] = values[k];
        }
        enabled.set(columns.size());
        working.set(columns.size());
        columns.add(column);
        costs.add(cost);
    }

    @Override
    public void setRightHandSide(int row, double value) {
        rightHandSides[row] = value;
    }

    @Override
    public void setEnabled(int column, boolean on) {
        enabled.set(column, on);
    }

    @Override
    public Optional<LpSolver.Optimum> solve(Budget budget) {
        working.and(enabled);
        while (!budget.exhausted()) {
            Optional<double[]> duals = solveDual(budget);
            int before = working.cardinality();
            enabled.stream()
                    .filter(j -> duals.isEmpty() || slack(j, duals.get()) < -TOLERANCE)
                    .forEach(working::set);
            if (working.cardinality() == before) {
                return duals.flatMap(y -> complete(y, budget));
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        columns.clear();
    }

    private Optional<double[]> solveDual(Budget budget) {
        List<LinearConstraint> constraints = new ArrayList<>();
        // A row that always holds, since the simplex takes no empty program.
        constraints.add(new LinearConstraint(new double[rightHandSides.length], Relationship.LEQ, 1));
        working.stream()
                .forEach(j -> constraints.add(new LinearConstraint(columns.get(j), Relationship.LEQ, costs.get(j))));
        return simplex(scaledRightHandSides(), constraints, GoalType.MAXIMIZE, budget);
    }

    /** Finds the primal solution that complements the duals, and checks the pair. */
    private Optional<LpSolver.Optimum> complete(double[] duals, Budget budget) {
        int[] tight = working.stream().filter(j -> slack(j, duals) <= TIGHT).toArray();
        working.clear();
        Arrays.stream(tight).forEach(working::set);
        double[] scaled = scaledRightHandSides();
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int row = 0; row < scaled.length; row++) {
            double[] coefficients = new double[tight.length];
            for (int k = 0; k < tight.length; k++) {
                coefficients[k] = columns.get(tight[k])[row];
            }
            constraints.add(new LinearConstraint(coefficients, Relationship.GEQ, scaled[row]));
        }
        double[] objective = Arrays.stream(tight).mapToDouble(costs::get).toArray();
        Optional<double[]> solved =
                tight.length == 0 ? Optional.of(objective) : simplex(objective, constraints, GoalType.MINIMIZE, budget);
        return solved.filter(x -> isOptimal(x, objective, constraints, duals)).map(x -> {
            double[] primal = new double[columns.size()];
            for (int k = 0; k < tight.length; k++) {
                primal[tight[k]] = x[k] * scale();
            }
            return new LpSolver.Optimum(primal, duals);
        });
    }

    private boolean isOptimal(double[] x, double[] objective, List<LinearConstraint> rows, double[] duals) {
        double value = dot(x, objective);
        return Math.abs(value - dot(duals, scaledRightHandSides())) <= TIGHT * (1 + value)
                && working.stream().allMatch(j -> slack(j, duals) > -TIGHT)
                && rows.stream().allMatch(row -> dot(row.getCoefficients().toArray(), x) >= row.getValue() - TIGHT);
    }

    /** Tries the quick pivot rule, then the one that cannot cycle. */
    private static Optional<double[]> simplex(
            double[] objective, List<LinearConstraint> constraints, GoalType goal, Budget budget) {
        int size = objective.length + constraints.size();
        SimplexSolver solver = new SimplexSolver(1e-8, 10, 1e-11) {
            @Override
            protected void incrementIterationCount() {
                super.incrementIterationCount();
                budget.spend((long) size * constraints.size() / 8);
                if (budget.exhausted()) {
                    throw new MathIllegalStateException();
                }
            }
        };
        LinearObjectiveFunction function = new LinearObjectiveFunction(objective, 0);
        LinearConstraintSet rows = new LinearConstraintSet(constraints);
        for (PivotSelectionRule rule : List.of(PivotSelectionRule.DANTZIG, PivotSelectionRule.BLAND)) {
            try {
                double[] point = solver.optimize(
                                new MaxIter(20 * size), function, rows, goal, new NonNegativeConstraint(true), rule)
                        .getPoint();
                return Optional.of(
                        Arrays.stream(point).map(value -> Math.max(0, value)).toArray());
            } catch (MathIllegalStateException infeasibleOrStopped) {
                // The next rule may do better.
            }
        }
        return Optional.empty();
    }

    /** The simplex has absolute tolerances, so large quantities are scaled down. */
    private double scale() {
        return Math.max(1, Arrays.stream(rightHandSides).max().orElse(0) / 1000);
    }

    private double[] scaledRightHandSides() {
        double scale = scale();
        return Arrays.stream(rightHandSides).map(value -> value / scale).toArray();
    }

    private double slack(int column, double[] duals) {
        return (costs.get(column) - dot(columns.get(column), duals)) / (1 + costs.get(column));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
