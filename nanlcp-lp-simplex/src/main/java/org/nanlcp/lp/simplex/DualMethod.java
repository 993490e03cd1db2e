package org.nanlcp.lp.simplex;

import java.util.Arrays;

/**
 * The dual simplex method, with steepest-edge weights (Forrest and Goldfarb 1992) that start at 1. It starts from any
 * basis, by shifting the costs that are too low.
 */
final class DualMethod {
    /** After so many pivots that moved nothing, reduced costs at zero are shifted apart. */
    private static final int STALL = 8;

    private static final double LIGHTEST = 1e-4;

    private final Tableau tableau;
    private final double[] weights;
    private final double[] products;
    private int[] eligible = new int[0];
    private int idle;

    DualMethod(Tableau tableau) {
        this.tableau = tableau;
        weights = new double[tableau.rows];
        products = new double[tableau.rows];
    }

    void start() {
        Arrays.fill(weights, 1);
        if (eligible.length < tableau.candidateCount) {
            eligible = new int[tableau.candidates.length];
        }
        shiftBelow(-SimplexTolerance.DUAL);
    }

    Step step() {
        int position = leaving();
        if (position < 0) {
            return Step.DONE;
        }
        if (idle > STALL) {
            shiftBelow(SimplexTolerance.DUAL);
        }
        double weight = tableau.computeRow(position);
        int entering = entering(Math.signum(tableau.values[position]));
        if (entering < 0) {
            return Step.INFEASIBLE;
        }
        tableau.computeColumn(entering);
        if (!tableau.agree(position, entering)) {
            return Step.UNSTABLE;
        }
        if (tableau.reducedCosts[entering] < 0) {
            tableau.shiftCost(entering, -tableau.reducedCosts[entering]);
        }
        idle = tableau.reducedCosts[entering] <= SimplexTolerance.DUAL ? idle + 1 : 0;
        tableau.solveInverseRow(products);
        double[] column = tableau.pivotColumn;
        double inverse = 1 / column[position];
        for (int at = 0; at < weights.length; at++) {
            double ratio = column[at] * inverse;
            weights[at] = Math.max(LIGHTEST, weights[at] + ratio * (ratio * weight - 2 * products[at]));
        }
        weights[position] = Math.max(LIGHTEST, weight * inverse * inverse);
        tableau.pivot(position, entering);
        return Step.PIVOTED;
    }

    /** The position that is furthest outside its limits for its weight; -1 if all are within. */
    int leaving() {
        int best = -1;
        double merit = 0;
        for (int at = 0; at < weights.length; at++) {
            double violation = tableau.violation(at);
            if (violation * violation > merit * weights[at]) {
                merit = violation * violation / weights[at];
                best = at;
            }
        }
        return best;
    }

    /** Of the reduced costs that reach zero about first, the one with the largest pivot. */
    private int entering(double sign) {
        double[] row = tableau.pivotRow;
        double[] reduced = tableau.reducedCosts;
        double reach = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int k = 0; k < tableau.candidateCount; k++) {
            double entry = sign * row[k];
            if (entry > SimplexTolerance.PIVOT && reduced[k] <= reach * entry && !tableau.isBasic[k]) {
                eligible[count++] = k;
                reach = Math.min(reach, (Math.max(0, reduced[k]) + SimplexTolerance.DUAL / 2) / entry);
            }
        }
        int best = -1;
        double largest = 0;
        for (int at = 0; at < count; at++) {
            double entry = sign * row[eligible[at]];
            if (entry > largest && reduced[eligible[at]] <= reach * entry) {
                largest = entry;
                best = eligible[at];
            }
        }
        return best;
    }

    private void shiftBelow(double limit) {
        for (int k = 0; k < tableau.candidateCount; k++) {
            if (tableau.reducedCosts[k] < limit && !tableau.isBasic[k]) {
                tableau.shiftCost(k, tableau.smallShift() - tableau.reducedCosts[k]);
            }
        }
        idle = 0;
    }
}
