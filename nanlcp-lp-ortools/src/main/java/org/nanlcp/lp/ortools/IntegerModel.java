package org.nanlcp.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nanlcp.api.spi.MipProblem;

/**
 * A {@link MipProblem} in whole numbers so small that every sum is exact in a double. CP-SAT takes such a model over
 * unchanged, once its floating-point presolve is off. A row or an objective with fractions is multiplied by a power of
 * ten.
 */
final class IntegerModel {
    /** A variable with a higher limit is searched only up to this. */
    static final long MOST_VALUE = 1_000_000_000_000L;

    /** Below this, a sum and a bound on it are off by far less than a half. */
    private static final long MOST_SUM = 1L << 50;

    private final MPSolver solver;
    private final List<MPVariable> columns = new ArrayList<>();
    private final long[] uppers;
    private final int objectiveScale;
    private double leastCostUnsearched = Double.POSITIVE_INFINITY;

    /**
     * Builds the model in the solver.
     *
     * @throws ArithmeticException if a sum can be too large to be exact
     */
    IntegerModel(MipProblem problem, MPSolver solver) {
        this.solver = solver;
        List<MipProblem.Variable> variables = problem.variables();
        uppers = variables.stream()
                .mapToLong(variable -> Math.min(variable.upper(), MOST_VALUE))
                .toArray();
        boolean costsOnlyRise = variables.stream().allMatch(variable -> variable.cost() >= 0);
        Map<Integer, Double> costs = new TreeMap<>();
        for (int j = 0; j < uppers.length; j++) {
            columns.add(solver.makeIntVar(0, (double) uppers[j], ""));
            costs.put(j, variables.get(j).cost());
            if (uppers[j] < variables.get(j).upper()) {
                double beyond =
                        costsOnlyRise ? variables.get(j).cost() * (double) MOST_VALUE : Double.NEGATIVE_INFINITY;
                leastCostUnsearched = Math.min(leastCostUnsearched, beyond);
            }
        }
        Sum objective = new Sum(costs);
        objectiveScale = objective.scale;
        solver.objective().setMinimization();
        objective.coefficients.forEach(solver.objective()::setCoefficient);
        problem.rows().forEach(this::addRow);
    }

    /** The solution that the solver has found. */
    List<Long> values() {
        return columns.stream()
                .map(column -> Math.round(column.solutionValue()))
                .toList();
    }

    /** A bound for the problem, if the model has no solution. */
    double boundIfInfeasible() {
        return leastCostUnsearched;
    }

    /** A bound for the problem from the solver's, which is a whole number but for round-off. */
    double bound() {
        double reported = solver.objective().bestBound();
        if (!Double.isFinite(reported)) {
            return Double.NEGATIVE_INFINITY;
        }
        BigDecimal exact = BigDecimal.valueOf(Math.round(reported), objectiveScale);
        double nearest = exact.doubleValue();
        return Math.min(
                leastCostUnsearched, new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest);
    }

    /** CP-SAT calls a row invalid, and not infeasible, if no multiple of its coefficients' divisor is within its limits. */
    private void addRow(MipProblem.Row row) {
        Sum sum = new Sum(row.terms());
        long step = Math.max(1, sum.divisor);
        long lower = -Math.floorDiv(-sum.limit(row.lower(), RoundingMode.CEILING), step) * step;
        long upper = Math.floorDiv(sum.limit(row.upper(), RoundingMode.FLOOR), step) * step;
        if (lower > upper || lower > sum.most || upper < sum.least) {
            solver.makeConstraint(1, 1); // an empty sum cannot be 1
        } else if (lower > sum.least || upper < sum.most) {
            MPConstraint made = solver.makeConstraint(
                    lower > sum.least ? (double) lower : Double.NEGATIVE_INFINITY,
                    upper < sum.most ? (double) upper : Double.POSITIVE_INFINITY);
            sum.coefficients.forEach(made::setCoefficient);
        }
    }

    /** A whole number as it is held, and any other as it prints. */
    private static BigDecimal decimal(double value) {
        return value == Math.rint(value) ? new BigDecimal(value) : BigDecimal.valueOf(value);
    }

    /** Terms times a power of ten that makes them whole, and the range of their sum. */
    private final class Sum {
        final Map<MPVariable, Double> coefficients = new LinkedHashMap<>();
        final int scale;
        long least;
        long most;
        long divisor;

        Sum(Map<Integer, Double> terms) {
            scale = terms.values().stream()
                    .mapToInt(value -> Math.max(0, decimal(value).scale()))
                    .max()
                    .orElse(0);
            terms.forEach((variable, value) -> {
                if (value != 0 && uppers[variable] != 0) {
                    long coefficient = decimal(value).movePointRight(scale).longValueExact();
                    long extreme = Math.multiplyExact(coefficient, uppers[variable]);
                    coefficients.put(columns.get(variable), (double) coefficient);
                    divisor = BigInteger.valueOf(divisor)
                            .gcd(BigInteger.valueOf(coefficient))
                            .longValueExact();
                    least = Math.addExact(least, Math.min(0, extreme));
                    most = Math.addExact(most, Math.max(0, extreme));
                }
            });
            if (Math.subtractExact(most, least) >= MOST_SUM) {
                throw new ArithmeticException("a sum is too large");
            }
        }

        /** A limit in the same unit. One that is out of the sum's range is moved to just outside it. */
        long limit(double value, RoundingMode rounding) {
            if (Double.isInfinite(value)) {
                return value > 0 ? most + 1 : least - 1;
            }
            return decimal(value)
                    .movePointRight(scale)
                    .setScale(0, rounding)
                    .max(BigDecimal.valueOf(least - 1))
                    .min(BigDecimal.valueOf(most + 1))
                    .longValueExact();
        }
    }
}
