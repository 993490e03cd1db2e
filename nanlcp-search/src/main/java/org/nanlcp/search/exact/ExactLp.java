package org.nanlcp.search.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nanlcp.search.shared.Meter;

/**
 * A tiny LP in whole numbers: minimise c'x with A x - s = 0, and every x and s between two limits. The dual simplex
 * method works on a full tableau over one common denominator (Edmonds 1967), so nothing is ever rounded.
 *
 * <p>Variables are the rows' sums s, and then the columns. Every method throws an {@link ArithmeticException} if a
 * number outgrows a long, or the method cycles.
 */
final class ExactLp {
    private static final int MOST_PIVOTS = 200;

    final long[] lower;
    final long[] upper;
    private final long[] cost;
    private final Meter meter;

    /** Row i says: denominator times its basic variable, plus these times all others, is 0. The last holds reduced costs. */
    private long[][] tableau;

    private final int[] basic;
    private final boolean[] isBasic;
    private final boolean[] atUpper;
    private final long[] numerators;
    private long denominator = 1;

    /** Costs are not negative. The caller sets the limits, which start at 0. */
    ExactLp(long[][] matrix, long[] costs, Meter meter) {
        this.meter = meter;
        int rows = matrix.length;
        int size = rows + costs.length;
        lower = new long[size];
        upper = new long[size];
        cost = new long[size];
        System.arraycopy(costs, 0, cost, rows, costs.length);
        tableau = new long[rows + 1][size];
        tableau[rows] = cost.clone();
        basic = IntStream.range(0, rows).toArray();
        isBasic = new boolean[size];
        atUpper = new boolean[size];
        numerators = new long[rows];
        for (int row = 0; row < rows; row++) {
            isBasic[row] = true;
            tableau[row][row] = 1;
            for (int column = 0; column < costs.length; column++) {
                tableau[row][rows + column] = -matrix[row][column];
            }
        }
    }

    /** A copy. A pivot makes a new tableau, so the two share theirs until then. */
    ExactLp(ExactLp other) {
        meter = other.meter;
        cost = other.cost;
        tableau = other.tableau;
        lower = other.lower.clone();
        upper = other.upper.clone();
        basic = other.basic.clone();
        isBasic = other.isBasic.clone();
        atUpper = other.atUpper.clone();
        numerators = other.numerators.clone();
        denominator = other.denominator;
        meter.add(5 + cost.length / 8);
    }

    int rows() {
        return basic.length;
    }

    int size() {
        return cost.length;
    }

    long denominator() {
        return denominator;
    }

    /** The variable that a row of the tableau solves for. */
    int basic(int row) {
        return basic[row];
    }

    /** Whether the variable rests at a limit, and has room to leave it. */
    boolean canMove(int variable) {
        return !isBasic[variable] && lower[variable] < upper[variable];
    }

    /** What a step of a resting variable away from its limit adds to a row's basic one, times the denominator. */
    long effect(int row, int variable) {
        return atUpper[variable] ? tableau[row][variable] : -tableau[row][variable];
    }

    /** What that step costs, times the denominator. */
    long stepCost(int variable) {
        return Math.abs(tableau[rows()][variable]);
    }

    /** A row's basic value, times the denominator. */
    long numerator(int row) {
        return numerators[row];
    }

    /** The values after so many steps of each resting variable, rounded down. */
    long[] values(long[] steps) {
        long[] values = new long[size()];
        Arrays.setAll(values, j -> atUpper[j] ? upper[j] - steps[j] : lower[j] + steps[j]);
        for (int row = 0; row < rows(); row++) {
            long numerator = numerators[row];
            for (int j = 0; j < size(); j++) {
                numerator = Math.addExact(numerator, Math.multiplyExact(steps[j], effect(row, j)));
            }
            values[basic[row]] = Math.floorDiv(numerator, denominator);
        }
        meter.add(4 + size());
        return values;
    }

    /** Whether the variable is above 0. */
    boolean isUsed(int variable) {
        for (int row = 0; row < rows(); row++) {
            if (basic[row] == variable) {
                return numerators[row] > 0;
            }
        }
        return resting(variable) > 0;
    }

    /** What the optimum leaves of some money, times the denominator. Great amounts count as less, but still great. */
    long spare(long money) {
        long left = money;
        long fractions = 0;
        for (int j = rows(); j < size(); j++) {
            left = isBasic[j] ? left : Math.subtractExact(left, Math.multiplyExact(cost[j], resting(j)));
        }
        for (int row = 0; row < rows(); row++) {
            long price = cost[basic[row]];
            left = Math.subtractExact(left, Math.multiplyExact(price, Math.floorDiv(numerators[row], denominator)));
            fractions =
                    Math.addExact(fractions, Math.multiplyExact(price, Math.floorMod(numerators[row], denominator)));
        }
        long great = Long.MAX_VALUE / 4 / denominator;
        return left > great ? Long.MAX_VALUE : left < 0 ? -1 : left * denominator - fractions;
    }

    /** Solves after limits were tightened; false if no values meet them. */
    boolean solve() {
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            int row = computeValues();
            if (row < 0) {
                return true;
            }
            boolean tooHigh = numerators[row] > Math.multiplyExact(lower[basic[row]], denominator);
            int entering = entering(row, tooHigh ? -1 : 1);
            if (entering < 0) {
                return false;
            }
            atUpper[basic[row]] = tooHigh;
            pivot(row, entering);
        }
        throw new ArithmeticException("the simplex method cycles");
    }

    private long resting(int variable) {
        return atUpper[variable] ? upper[variable] : lower[variable];
    }

    /** Returns the row of the first variable that is outside its limits, or -1. */
    private int computeValues() {
        Arrays.fill(numerators, 0);
        for (int j = 0; j < size(); j++) {
            long value = isBasic[j] ? 0 : resting(j);
            for (int row = 0; value != 0 && row < rows(); row++) {
                numerators[row] = Math.subtractExact(numerators[row], Math.multiplyExact(tableau[row][j], value));
            }
        }
        meter.add(6 + size() / 6);
        int first = -1;
        for (int row = 0; row < rows(); row++) {
            boolean outside = Math.floorDiv(numerators[row], denominator) < lower[basic[row]]
                    || -Math.floorDiv(-numerators[row], denominator) > upper[basic[row]];
            first = outside && (first < 0 || basic[row] < basic[first]) ? row : first;
        }
        return first;
    }

    /** The variable that moves the row's value in this direction at the least cost; -1 if none does. */
    private int entering(int row, int direction) {
        int best = -1;
        for (int j = 0; j < size(); j++) {
            long effect = direction * effect(row, j);
            if (effect > 0
                    && canMove(j)
                    && (best < 0
                            || Math.multiplyExact(stepCost(j), direction * effect(row, best))
                                    < Math.multiplyExact(stepCost(best), effect))) {
                best = j;
            }
        }
        return best;
    }

    private void pivot(int row, int entering) {
        long sign = Long.signum(tableau[row][entering]);
        long[] own = Arrays.stream(tableau[row]).map(entry -> sign * entry).toArray();
        long[][] next = new long[tableau.length][];
        for (int other = 0; other < next.length; other++) {
            long[] old = tableau[other];
            next[other] = other == row ? own : new long[size()];
            for (int j = 0; j < size() && other != row; j++) {
                next[other][j] = Math.subtractExact(
                                Math.multiplyExact(old[j], own[entering]), Math.multiplyExact(old[entering], own[j]))
                        / denominator;
            }
        }
        tableau = next;
        denominator = own[entering];
        isBasic[basic[row]] = false;
        isBasic[entering] = true;
        atUpper[entering] = false;
        basic[row] = entering;
        meter.add(10 + (long) size() * rows() / 4);
    }
}
