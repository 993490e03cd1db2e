package org.nanlcp.core.internal.plugin;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;

/** Checks a MIP solver's answer against the program, in exact decimals. */
public final class MipCheck {
    /** A solver's bound is a double, and may be rounded up by this share. */
    private static final double BOUND_ROUND_OFF = 1e-9;

    private MipCheck() {}

    /** Whether the values, if there are any, obey every limit and cost no less than the bound. */
    public static boolean isSound(MipProblem problem, MipSolver.Result result) {
        List<Long> x = result.values();
        if (x.isEmpty()) {
            return !Double.isNaN(result.lowerBound());
        }
        List<MipProblem.Variable> variables = problem.variables();
        if (x.size() < variables.size()) {
            return false;
        }
        double cost = 0;
        for (int j = 0; j < variables.size(); j++) {
            if (x.get(j) < 0 || x.get(j) > variables.get(j).upper()) {
                return false;
            }
            cost += variables.get(j).cost() * (double) x.get(j);
        }
        return result.lowerBound() <= cost + CheckedPricer.ROUND_OFF + BOUND_ROUND_OFF * Math.abs(cost)
                && problem.rows().stream().allMatch(row -> holds(row, x));
    }

    private static boolean holds(MipProblem.Row row, List<Long> x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<Integer, Double> term : row.terms().entrySet()) {
            sum = sum.add(decimal(term.getValue()).multiply(BigDecimal.valueOf(x.get(term.getKey()))));
        }
        return compare(sum, row.lower()) >= 0 && compare(sum, row.upper()) <= 0;
    }

    private static int compare(BigDecimal sum, double limit) {
        return Double.isInfinite(limit) ? (limit > 0 ? -1 : 1) : sum.compareTo(decimal(limit));
    }

    /** A whole number as it is held, and any other as it prints. */
    private static BigDecimal decimal(double value) {
        return value == Math.rint(value) ? new BigDecimal(value) : BigDecimal.valueOf(value);
    }
}
