package org.nanlcp.lp.simplex;

import java.util.Arrays;

/** The primal simplex method, with Harris's (1973) Devex weights and ratio test. It starts from feasible values. */
final class PrimalMethod {
    /** After so many pivots that moved nothing, values at zero are shifted apart. */
    private static final int STALL = 12;

    private static final double HEAVIEST = 1e7;

    private final Tableau tableau;
    private double[] weights = new double[0];
    private int idle;

    PrimalMethod(Tableau tableau) {
        this.tableau = tableau;
    }

    void start() {
        if (weights.length < tableau.candidateCount) {
            weights = new double[tableau.candidates.length];
        }
        Arrays.fill(weights, 0, tableau.candidateCount, 1);
        idle = 0;
    }

    Step step() {
        int entering = entering();
        if (entering < 0) {
            return Step.DONE;
        }
        if (idle > STALL) {
            shiftApart();
        }
        tableau.computeColumn(entering);
        int position = leaving();
        if (position < 0) {
            return Step.UNSTABLE;
        }
        tableau.computeRow(position);
        if (!tableau.agree(position, entering)) {
            return Step.UNSTABLE;
        }
        if (tableau.values[position] * tableau.pivotColumn[position] < 0) {
            tableau.shiftValue(position, -tableau.values[position]);
        }
        idle = Math.abs(tableau.values[position]) <= tableau.primalTolerance ? idle + 1 : 0;
        double pivot = tableau.pivotRow[entering];
        double weight = weights[entering] / (pivot * pivot);
        double[] row = tableau.pivotRow;
        for (int k = 0; k < tableau.candidateCount; k++) {
            weights[k] = Math.max(weights[k], row[k] * row[k] * weight);
        }
        int left = tableau.pivot(position, entering);
        if (weight > HEAVIEST) {
            start();
        } else if (left >= 0) {
            weights[left] = Math.max(1, weight);
        }
        return Step.PIVOTED;
    }

    private int entering() {
        double[] reduced = tableau.reducedCosts;
        int best = -1;
        double merit = 0;
        for (int k = 0; k < tableau.candidateCount; k++) {
            double cost = reduced[k];
            if (-cost * Math.abs(cost) > merit * weights[k] && cost < -SimplexTolerance.DUAL && !tableau.isBasic[k]) {
                merit = cost * cost / weights[k];
                best = k;
            }
        }
        return best;
    }

    /** Of the values that reach zero about first, the one with the largest pivot. */
    private int leaving() {
        double[] column = tableau.pivotColumn;
        double[] values = tableau.values;
        double reach = Double.POSITIVE_INFINITY;
        for (int at = 0; at < tableau.rows; at++) {
            if (column[at] > SimplexTolerance.PIVOT) {
                reach = Math.min(reach, (Math.max(0, values[at]) + tableau.primalTolerance / 2) / column[at]);
            } else if (column[at] < -SimplexTolerance.PIVOT && tableau.isHeld(at)) {
                reach = Math.min(reach, (Math.min(0, values[at]) - tableau.primalTolerance / 2) / column[at]);
            }
        }
        int best = -1;
        double largest = SimplexTolerance.PIVOT;
        for (int at = 0; at < tableau.rows; at++) {
            if (Math.abs(column[at]) > largest
                    && (column[at] > 0 || tableau.isHeld(at))
                    && values[at] / column[at] <= reach) {
                largest = Math.abs(column[at]);
                best = at;
            }
        }
        return best;
    }

    private void shiftApart() {
        for (int at = 0; at < tableau.rows; at++) {
            if (tableau.values[at] <= tableau.primalTolerance && !tableau.isHeld(at)) {
                tableau.shiftValue(at, tableau.smallShift() * tableau.primalTolerance / SimplexTolerance.PRIMAL);
            }
        }
        idle = 0;
    }
}
