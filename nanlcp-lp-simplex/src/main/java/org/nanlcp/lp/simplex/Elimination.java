package org.nanlcp.lp.simplex;

import java.util.Arrays;

/**
 * Gaussian elimination of a sparse square matrix. It takes singletons first, and then the shortest column with its
 * shortest row of a safe size (after Markowitz 1957). Columns are numbered by their position in the basis.
 */
final class Elimination {
    /** A pivot is at least this share of its column's largest entry. */
    private static final double THRESHOLD = 0.05;

    private final int size;
    private final int[][] columnRows;
    private final double[][] columnValues;

    /** The entries that a column has left; -1 once it is done. */
    private final int[] columnLength;

    /** The columns that have had an entry in a row, done or not. */
    private final int[][] rowColumns;

    private final int[] rowListed;
    private final int[] rowLength;
    private final int[] slot;
    private final int[] singleColumns;
    private final int[] singleRows;
    private final int[] open;
    private int columnsWaiting;
    private int rowsWaiting;
    private int openCount;
    private long work;

    Elimination(int size) {
        this.size = size;
        columnRows = new int[size][4];
        columnValues = new double[size][4];
        rowColumns = new int[size][8];
        columnLength = new int[size];
        rowListed = new int[size];
        rowLength = new int[size];
        slot = new int[size];
        singleColumns = new int[size];
        singleRows = new int[size];
        open = new int[size];
    }

    /** Eliminates the basic columns into the factors, as far as their rank goes, and returns the steps of work. */
    long run(SparseVectors matrix, int[] basic, Factors into) {
        load(matrix, basic);
        while (true) {
            int column;
            if (columnsWaiting > 0) {
                column = singleColumns[--columnsWaiting];
            } else if (rowsWaiting > 0) {
                int row = singleRows[--rowsWaiting];
                column = rowLength[row] == 1 ? onlyColumn(row) : -1;
            } else {
                column = shortestColumn();
                if (column < 0) {
                    return work;
                }
            }
            if (column >= 0 && columnLength[column] >= 0) {
                eliminate(column, into);
            }
        }
    }

    private void load(SparseVectors matrix, int[] basic) {
        Arrays.fill(rowListed, 0);
        Arrays.fill(rowLength, 0);
        Arrays.fill(columnLength, 0);
        columnsWaiting = 0;
        rowsWaiting = 0;
        openCount = size;
        work = 20L * size;
        for (int column = 0; column < size; column++) {
            open[column] = column;
            for (int entry = matrix.start(basic[column]); entry < matrix.end(basic[column]); entry++) {
                insert(column, matrix.index(entry), matrix.value(entry));
            }
            if (columnLength[column] == 1) {
                singleColumns[columnsWaiting++] = column;
            }
        }
        for (int row = 0; row < size; row++) {
            if (rowLength[row] == 1) {
                singleRows[rowsWaiting++] = row;
            }
        }
    }

    private void insert(int column, int row, double value) {
        int at = columnLength[column]++;
        if (at == columnRows[column].length) {
            columnRows[column] = Arrays.copyOf(columnRows[column], 2 * at);
            columnValues[column] = Arrays.copyOf(columnValues[column], 2 * at);
        }
        columnRows[column][at] = row;
        columnValues[column][at] = value;
        if (rowListed[row] == rowColumns[row].length) {
            rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * rowListed[row]);
        }
        rowColumns[row][rowListed[row]++] = column;
        rowLength[row]++;
        work += 8;
    }

    private int onlyColumn(int row) {
        int at = 0;
        while (columnLength[rowColumns[row][at]] < 0) {
            at++;
        }
        return rowColumns[row][at];
    }

    /** The open column of fewest entries; -1 if none is left. */
    private int shortestColumn() {
        int best = -1;
        for (int k = openCount - 1; k >= 0 && (best < 0 || columnLength[best] > 2); k--) {
            int column = open[k];
            if (columnLength[column] < 0) {
                open[k] = open[--openCount];
            } else if (best < 0 || columnLength[column] < columnLength[best]) {
                best = column;
            }
            work++;
        }
        return best;
    }

    /** The entry of a safe size whose row is shortest; -1 if the column depends on the others. */
    private int choosePivot(int column) {
        double[] values = columnValues[column];
        int[] rows = columnRows[column];
        double largest = 0;
        for (int at = 0; at < columnLength[column]; at++) {
            largest = Math.max(largest, Math.abs(values[at]));
        }
        int best = -1;
        for (int at = 0; at < columnLength[column] && largest > 100 * SimplexTolerance.ZERO; at++) {
            if (Math.abs(values[at]) >= THRESHOLD * largest
                    && (best < 0 || rowLength[rows[at]] < rowLength[rows[best]])) {
                best = at;
            }
        }
        return best;
    }

    private void eliminate(int column, Factors into) {
        int pivot = choosePivot(column);
        int[] rows = columnRows[column];
        double[] values = columnValues[column];
        int length = columnLength[column];
        columnLength[column] = -1;
        if (pivot >= 0) {
            int row = rows[pivot];
            double diagonal = values[pivot];
            rows[pivot] = rows[--length];
            values[pivot] = values[length];
            for (int at = 0; at < length; at++) {
                values[at] /= diagonal;
            }
            into.addStep(row, column, diagonal, rows, values, length);
            rowLength[row] = -1;
            for (int k = 0; k < rowListed[row]; k++) {
                int other = rowColumns[row][k];
                if (columnLength[other] > 0) {
                    into.addUpper(other, update(other, row, rows, values, length));
                }
            }
        }
        for (int at = 0; at < length; at++) {
            if (--rowLength[rows[at]] == 1 && rowsWaiting < size) {
                singleRows[rowsWaiting++] = rows[at];
            }
        }
    }

    /** Clears a column's entry in the pivot row with a multiple of the pivot column, and returns that entry. */
    private double update(int column, int pivotRow, int[] rows, double[] multipliers, int length) {
        int[] own = columnRows[column];
        int at = 0;
        while (own[at] != pivotRow) {
            at++;
        }
        double entry = columnValues[column][at];
        int left = --columnLength[column];
        own[at] = own[left];
        columnValues[column][at] = columnValues[column][left];
        work += 4 + at;
        if (length > 0 && Math.abs(entry) > SimplexTolerance.ZERO) {
            for (int k = 0; k < left; k++) {
                slot[own[k]] = k;
            }
            for (int k = 0; k < length; k++) {
                int place = slot[rows[k]];
                if (place < left && own[place] == rows[k]) {
                    columnValues[column][place] -= entry * multipliers[k];
                } else {
                    insert(column, rows[k], -entry * multipliers[k]);
                }
            }
            work += left + 2L * length;
        }
        if (columnLength[column] == 1 && columnsWaiting < size) {
            singleColumns[columnsWaiting++] = column;
        }
        return entry;
    }
}
