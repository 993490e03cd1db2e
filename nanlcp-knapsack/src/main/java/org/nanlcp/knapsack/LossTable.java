package org.nanlcp.knapsack;

import java.util.Arrays;

/**
 * For each tail of a list of items and each cell of free lengths, the least that a filling must lose.
 *
 * <p>At the highest value per weight, every piece loses something against that rate, and so does unused length. A cell
 * spans several lengths, and counts the best of them. So the table has a fixed size, and unlike one over rounded
 * weights it gains nothing from many small pieces. Losses are whole numbers, rounded down.
 */
final class LossTable {
    /** The loss that is of no interest any more. Greater ones count as this. */
    static final int FULL = 1 << 28;

    private int[][] rows = new int[0][];
    private int[] shifted = new int[0];
    private int[] source = new int[0];
    private int shift;
    private int cells;

    /** Starts a table of so many items and at most so many cells, where unused length loses so much a unit. */
    void reset(int items, long capacity, int mostCells, double lossPerLength) {
        shift = 0;
        while (capacity >> shift >= mostCells) {
            shift++;
        }
        cells = cell(capacity) + 1;
        if (rows.length <= items) {
            int known = rows.length;
            rows = Arrays.copyOf(rows, items + 1);
            Arrays.fill(rows, known, rows.length, new int[0]);
        }
        if (shifted.length < cells) {
            shifted = new int[cells];
            source = new int[cells];
        }
        int[] last = allocate(items);
        for (int cell = 0; cell < cells; cell++) {
            last[cell] = (int) Math.min(FULL, lossPerLength * (double) ((long) cell << shift));
        }
    }

    /** Fills an item's row from the next one, and returns the cells that it touched. */
    long extend(int item, long weight, int most, double lossPerPiece) {
        int[] row = allocate(item);
        System.arraycopy(rows[item + 1], 0, row, 0, cells);
        long passes = 1;
        // Bundles of 1, 2, 4, ... pieces add up to every count.
        for (int bundle = 1, left = most; left > 0; left -= bundle, bundle = Math.min(2 * bundle, left)) {
            long load = weight * bundle;
            int loss = (int) Math.min(FULL, lossPerPiece * bundle);
            int[] before = rows[item + 1];
            if (passes > 1) {
                System.arraycopy(row, 0, source, 0, cells);
                before = source;
            }
            for (int by = cell(load); by <= cell(load + (1L << shift) - 1) && by < cells && loss < FULL; by++) {
                // The JIT vectorises the loop only if both arrays share the index, so the shift is a copy.
                System.arraycopy(before, 0, shifted, by, cells - by);
                keepLess(row, shifted, loss, by, cells);
                passes++;
            }
        }
        return passes * cells;
    }

    /** The least losses with the items from this one on, by cell. */
    int[] row(int item) {
        return rows[item];
    }

    int cell(long free) {
        return (int) (free >> shift);
    }

    private int[] allocate(int item) {
        if (rows[item].length < cells) {
            rows[item] = new int[cells];
        }
        return rows[item];
    }

    private static void keepLess(int[] target, int[] other, int loss, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            int lead = other[cell] + loss - target[cell];
            target[cell] += lead & (lead >> 31);
        }
    }
}
