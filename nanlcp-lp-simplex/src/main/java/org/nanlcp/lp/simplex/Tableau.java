package org.nanlcp.lp.simplex;

import java.util.Arrays;
import java.util.BitSet;
import org.nanlcp.api.spi.Budget;

/**
 * A basis of A x - s = b with its values and reduced costs, and the pivot that both simplex methods share.
 *
 * <p>Variables are the slacks and then the columns. A solve works on its candidates: the variables that are not held at
 * zero. Reduced costs and pivot rows are indexed by candidate, and values and pivot columns by position in the basis.
 */
final class Tableau {
    /** So many steps of arithmetic make a unit of work. */
    private static final int STEPS_PER_UNIT = 22;

    final int rows;
    final SparseVectors matrix = new SparseVectors();
    final Factors factors;
    final double[] rightHandSides;
    final BitSet held = new BitSet();
    final int[] basic;
    final double[] values;
    final double[] duals;
    final double[] pivotColumn;
    double[] costs;
    int[] candidates = new int[0];
    int candidateCount;
    boolean[] isBasic = new boolean[0];
    double[] reducedCosts = new double[0];
    double[] pivotRow = new double[0];
    double primalTolerance;

    /** What is added to each right-hand side and each candidate's cost, for a while. */
    final double[] sideShifts;

    double[] costShifts = new double[0];

    private final SparseVectors byRow = new SparseVectors();
    private final double[] scratch;
    private final double[] inverseRow;
    private int[] candidateOf = new int[0];
    private boolean factored;
    private boolean listed;
    private long steps;
    private int noise = 1;

    Tableau(double[] sides) {
        rows = sides.length;
        rightHandSides = sides.clone();
        factors = new Factors(rows);
        basic = new int[rows];
        values = new double[rows];
        duals = new double[rows];
        pivotColumn = new double[rows];
        sideShifts = new double[rows];
        scratch = new double[rows];
        inverseRow = new double[rows];
        costs = new double[rows + 16];
        for (int row = 0; row < rows; row++) {
            basic[row] = row;
            matrix.open();
            matrix.add(row, -1);
        }
    }

    /** Appends a variable, whose entries the caller adds to the matrix. */
    void open(double cost) {
        if (matrix.size() == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length);
        }
        costs[matrix.size()] = cost;
        matrix.open();
        listed = false;
    }

    void hold(int variable, boolean atZero) {
        listed &= held.get(variable) == atZero;
        held.set(variable, atZero);
    }

    void setBasis(int[] variables) {
        System.arraycopy(variables, 0, basic, 0, rows);
        factored = false;
    }

    /** Drops all shifts, and computes values and reduced costs for the present model. */
    void prepare() {
        if (!listed) {
            listCandidates();
        }
        Arrays.fill(sideShifts, 0);
        Arrays.fill(costShifts, 0, candidateCount, 0);
        double largest = 0;
        for (double side : rightHandSides) {
            largest = Math.max(largest, Math.abs(side));
        }
        primalTolerance = SimplexTolerance.PRIMAL + SimplexTolerance.PRIMAL_SHARE * largest;
        if (!factored) {
            factor();
        }
        recompute();
    }

    /** Makes new factors, which sheds the round-off of the pivots so far. */
    void refresh() {
        factor();
        recompute();
    }

    /** Marks the candidates that the basis holds. */
    private void markBasic() {
        Arrays.fill(isBasic, 0, candidateCount, false);
        for (int variable : basic) {
            if (candidateOf[variable] >= 0) {
                isBasic[candidateOf[variable]] = true;
            }
        }
    }

    /** How far a basic value is outside its limits; negative if it is too low. */
    double violation(int position) {
        double value = values[position];
        return value < -primalTolerance || (value > primalTolerance && isHeld(position)) ? value : 0;
    }

    boolean isHeld(int position) {
        return candidateOf[basic[position]] < 0;
    }

    double objective() {
        double sum = 0;
        for (int position = 0; position < rows; position++) {
            sum += costs[basic[position]] * values[position];
        }
        return sum;
    }

    void computeColumn(int candidate) {
        Arrays.fill(scratch, 0);
        matrix.addTo(scratch, candidates[candidate], 1);
        factors.solve(scratch, pivotColumn);
        steps += factors.solvingWork();
    }

    /** Computes a row of the tableau, and returns the squared length of that row of the inverse. */
    double computeRow(int position) {
        Arrays.fill(scratch, 0);
        scratch[position] = 1;
        factors.solveTransposed(scratch, inverseRow);
        Arrays.fill(pivotRow, 0, candidateCount, 0);
        double length = 0;
        for (int row = 0; row < rows; row++) {
            if (Math.abs(inverseRow[row]) > SimplexTolerance.ZERO) {
                byRow.addTo(pivotRow, row, inverseRow[row]);
                length += inverseRow[row] * inverseRow[row];
                steps += byRow.end(row) - byRow.start(row);
            }
        }
        steps += factors.solvingWork();
        return length;
    }

    /** Multiplies the inverse by its row that was computed last. */
    void solveInverseRow(double[] byPosition) {
        System.arraycopy(inverseRow, 0, scratch, 0, rows);
        factors.solve(scratch, byPosition);
        steps += factors.solvingWork();
    }

    /** Whether the computed row and column agree on their common entry. */
    boolean agree(int position, int candidate) {
        double entry = pivotColumn[position];
        return Math.abs(entry - pivotRow[candidate]) <= SimplexTolerance.DRIFT * Math.abs(entry);
    }

    /** Puts a candidate in a position's place. Its column and that row must be computed. Returns who left, or -1. */
    int pivot(int position, int candidate) {
        double rise = values[position] / pivotColumn[position];
        for (int at = 0; at < rows; at++) {
            values[at] -= rise * pivotColumn[at];
        }
        values[position] = rise;
        double fall = reducedCosts[candidate] / pivotRow[candidate];
        double[] reduced = reducedCosts;
        double[] row = pivotRow;
        for (int k = 0; k < candidateCount; k++) {
            reduced[k] -= fall * row[k];
        }
        reduced[candidate] = 0;
        int leaving = candidateOf[basic[position]];
        if (leaving >= 0) {
            isBasic[leaving] = false;
        }
        isBasic[candidate] = true;
        basic[position] = candidates[candidate];
        factors.update(position, pivotColumn);
        steps += 100 + 6L * rows + 4L * candidateCount;
        return leaving;
    }

    /** Raises a basic value by moving the right-hand sides. */
    void shiftValue(int position, double amount) {
        values[position] += amount;
        matrix.addTo(sideShifts, basic[position], amount);
    }

    /** Raises the reduced cost of a candidate outside the basis by moving its cost. */
    void shiftCost(int candidate, double amount) {
        reducedCosts[candidate] += amount;
        costShifts[candidate] += amount;
    }

    /** A small amount that differs from call to call, in an order that repeats. */
    double smallShift() {
        noise = noise * 1_664_525 + 1_013_904_223;
        return SimplexTolerance.SHIFT * (1 + (noise >>> 8) * 0x1p-24);
    }

    /** Spends the work since the last charge. */
    void chargeTo(Budget budget) {
        budget.spend(steps / STEPS_PER_UNIT);
        steps %= STEPS_PER_UNIT;
    }

    private void factor() {
        steps += factors.factor(matrix, basic);
        factored = true;
    }

    private void listCandidates() {
        int variables = matrix.size();
        if (candidates.length < variables) {
            candidates = new int[costs.length];
            candidateOf = new int[costs.length];
            isBasic = new boolean[costs.length];
            reducedCosts = new double[costs.length];
            pivotRow = new double[costs.length];
            costShifts = new double[costs.length];
        }
        candidateCount = 0;
        for (int variable = 0; variable < variables; variable++) {
            candidateOf[variable] = held.get(variable) ? -1 : candidateCount;
            if (!held.get(variable)) {
                candidates[candidateCount++] = variable;
            }
        }
        byRow.transpose(matrix, candidates, candidateCount, rows);
        steps += 3L * variables + 5L * byRow.entries();
        listed = true;
    }

    private void recompute() {
        markBasic();
        for (int row = 0; row < rows; row++) {
            scratch[row] = rightHandSides[row] + sideShifts[row];
        }
        factors.solve(scratch, values);
        for (int position = 0; position < rows; position++) {
            int candidate = candidateOf[basic[position]];
            scratch[position] = costs[basic[position]] + (candidate < 0 ? 0 : costShifts[candidate]);
        }
        factors.solveTransposed(scratch, duals);
        for (int k = 0; k < candidateCount; k++) {
            reducedCosts[k] = isBasic[k] ? 0 : costs[candidates[k]] + costShifts[k] - matrix.dot(candidates[k], duals);
        }
        steps += 2 * factors.solvingWork() + byRow.entries() + 4L * candidateCount;
    }
}
