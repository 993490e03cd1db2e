package org.nanlcp.lp.simplex;

import java.util.Arrays;
import java.util.BitSet;

/** The LU factors of a basis, and one more factor for each pivot since: the product form of its inverse. */
final class Factors {
    /** It has room for so many pivots. */
    static final int MOST_UPDATES = 100;

    private final int size;
    private final Elimination elimination;
    private final int[] stepRow;
    private final int[] stepColumn;
    private final double[] diagonal;
    private final SparseVectors upper = new SparseVectors();
    private final SparseVectors lower = new SparseVectors();
    private final int[] lowerRow;
    private final int[] support;

    /** The pivots' columns. Those of a dense kernel are mostly full, and full arrays let the JIT vectorise. */
    private final double[][] updates = new double[MOST_UPDATES][0];

    private final int[] updatePosition = new int[MOST_UPDATES];
    private final double[] updatePivot = new double[MOST_UPDATES];
    private int updateCount;
    private long factoringWork;

    Factors(int size) {
        this.size = size;
        elimination = new Elimination(size);
        stepRow = new int[size];
        stepColumn = new int[size];
        diagonal = new double[size];
        lowerRow = new int[size];
        support = new int[size + MOST_UPDATES + 1];
    }

    /**
     * Factors the basic columns, and returns the steps of work. Those that depend on the others give way, in the array,
     * to the slack of a row that is left over. The matrix begins with the slacks.
     */
    long factor(SparseVectors matrix, int[] basic) {
        long work = 0;
        while (true) {
            upper.truncate(0);
            lower.truncate(0);
            updateCount = 0;
            factoringWork = elimination.run(matrix, basic, this);
            work += factoringWork;
            if (upper.size() == size) {
                return work;
            }
            BitSet rows = new BitSet();
            BitSet positions = new BitSet();
            for (int step = 0; step < upper.size(); step++) {
                rows.set(stepRow[step]);
                positions.set(stepColumn[step]);
            }
            int row = -1;
            for (int at = positions.nextClearBit(0); at < size; at = positions.nextClearBit(at + 1)) {
                row = rows.nextClearBit(row + 1);
                basic[at] = row;
            }
        }
    }

    /** Records a step of the elimination, with the multiples of its row that were taken from the others. */
    void addStep(int row, int column, double pivot, int[] rows, double[] multipliers, int length) {
        stepRow[upper.size()] = row;
        stepColumn[upper.size()] = column;
        diagonal[upper.size()] = pivot;
        upper.open();
        if (length > 0) {
            lowerRow[lower.size()] = row;
            lower.open();
            for (int k = 0; k < length; k++) {
                lower.add(rows[k], multipliers[k]);
            }
        }
    }

    /** Records an entry of the last step's row. */
    void addUpper(int column, double value) {
        if (Math.abs(value) > SimplexTolerance.ZERO) {
            upper.add(column, value);
        }
    }

    /** Records that a position now holds the column whose {@link #solve} is given. */
    void update(int position, double[] solved) {
        if (updates[updateCount].length < size) {
            updates[updateCount] = new double[size];
        }
        System.arraycopy(solved, 0, updates[updateCount], 0, size);
        updates[updateCount][position] = 0;
        updatePosition[updateCount] = position;
        updatePivot[updateCount++] = solved[position];
    }

    int updates() {
        return updateCount;
    }

    /** Forgets all but the first so many pivots. */
    void rewind(int kept) {
        updateCount = kept;
    }

    /** Whether the pivots' factors have by now cost more than new factors would. */
    boolean isWorn() {
        return updateCount == MOST_UPDATES || (long) size * updateCount * updateCount > 8 * factoringWork;
    }

    /** The steps of work of one solve. */
    long solvingWork() {
        return 6L * size + upper.entries() + lower.entries() + (long) size * updateCount / 4;
    }

    /** Solves B x = v, with v by row and x by position. It overwrites v. */
    void solve(double[] byRow, double[] byPosition) {
        for (int step = 0; step < lower.size(); step++) {
            double value = byRow[lowerRow[step]];
            if (value != 0) {
                lower.addTo(byRow, step, -value);
            }
        }
        for (int step = size - 1; step >= 0; step--) {
            double value = byRow[stepRow[step]] - upper.dot(step, byPosition);
            byPosition[stepColumn[step]] = Math.abs(value) > SimplexTolerance.ZERO ? value / diagonal[step] : 0;
        }
        for (int step = 0; step < updateCount; step++) {
            double value = byPosition[updatePosition[step]];
            if (Math.abs(value) > SimplexTolerance.ZERO) {
                value /= updatePivot[step];
                byPosition[updatePosition[step]] = value;
                subtract(byPosition, value, updates[step]);
            }
        }
    }

    /** Solves B'y = v, with v by position and y by row. It overwrites v. */
    void solveTransposed(double[] byPosition, double[] byRow) {
        int filled = 0;
        for (int at = 0; at < size; at++) {
            support[filled] = at;
            filled += byPosition[at] != 0 ? 1 : 0;
        }
        for (int step = updateCount - 1; step >= 0; step--) {
            int at = updatePosition[step];
            double[] column = updates[step];
            double value = byPosition[at];
            for (int k = 0; k < filled; k++) {
                value -= column[support[k]] * byPosition[support[k]];
            }
            if (byPosition[at] == 0 && value != 0) {
                support[filled++] = at;
            }
            // A position in the support must not look empty, or it would be listed twice.
            byPosition[at] = value == 0 && byPosition[at] != 0 ? Double.MIN_NORMAL : value / updatePivot[step];
        }
        Arrays.fill(byRow, 0);
        for (int step = 0; step < size; step++) {
            double value = byPosition[stepColumn[step]];
            if (Math.abs(value) > SimplexTolerance.ZERO) {
                value /= diagonal[step];
                byRow[stepRow[step]] = value;
                upper.addTo(byPosition, step, -value);
            }
        }
        for (int step = lower.size() - 1; step >= 0; step--) {
            byRow[lowerRow[step]] -= lower.dot(step, byRow);
        }
    }

    private static void subtract(double[] target, double factor, double[] source) {
        for (int at = 0; at < target.length; at++) {
            target[at] -= factor * source[at];
        }
    }
}
