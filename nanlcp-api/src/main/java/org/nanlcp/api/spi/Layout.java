package org.nanlcp.api.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stock with a count for each item that it holds: the integer form of a pattern. Immutable. */
public final class Layout {
    private final int stock;
    private final int[] items;
    private final int[] counts;
    private final int hash;

    private Layout(int stock, int[] items, int[] counts) {
        this.stock = stock;
        this.items = items;
        this.counts = counts;
        int mixed = stock;
        for (int k = 0; k < items.length; k++) {
            // Items and counts are small numbers, which a small multiplier would leave colliding.
            mixed = (Integer.rotateLeft(mixed, 15) + items[k] * 1021 + counts[k]) * 0x9E3779B1;
        }
        hash = mixed;
    }

    /** From a count for every item of the problem. */
    public static Layout of(int stock, int[] countByItem) {
        int[] items = new int[countByItem.length];
        Arrays.setAll(items, i -> i);
        return of(stock, items, countByItem, items.length);
    }

    /** From the first {@code size} pairs of distinct items and counts, in any order. Zero counts are dropped. */
    public static Layout of(int stock, int[] items, int[] counts, int size) {
        int held = 0;
        for (int k = 0; k < size; k++) {
            held += counts[k] != 0 ? 1 : 0;
        }
        int[] sortedItems = new int[held];
        int[] sortedCounts = new int[held];
        int filled = 0;
        for (int k = 0; k < size; k++) {
            if (counts[k] == 0) {
                continue;
            }
            int at = filled++;
            for (; at > 0 && sortedItems[at - 1] > items[k]; at--) {
                sortedItems[at] = sortedItems[at - 1];
                sortedCounts[at] = sortedCounts[at - 1];
            }
            sortedItems[at] = items[k];
            sortedCounts[at] = counts[k];
        }
        return new Layout(stock, sortedItems, sortedCounts);
    }

    public int stock() {
        return stock;
    }

    /** The number of different items. */
    public int size() {
        return items.length;
    }

    /** The k-th item, in ascending order of index. */
    public int item(int k) {
        return items[k];
    }

    /** The pieces of the k-th item. */
    public int count(int k) {
        return counts[k];
    }

    /** The same layout with another count for its k-th item. */
    public Layout withCount(int k, int count) {
        int[] changed = counts.clone();
        changed[k] = count;
        return of(stock, items, changed, items.length);
    }

    /** The same layout with so many more pieces of an item, which it need not hold yet. */
    public Layout plus(int item, int pieces) {
        int k = Arrays.binarySearch(items, item);
        if (k >= 0) {
            return withCount(k, counts[k] + pieces);
        }
        int[] moreItems = Arrays.copyOf(items, items.length + 1);
        int[] moreCounts = Arrays.copyOf(counts, items.length + 1);
        moreItems[items.length] = item;
        moreCounts[items.length] = pieces;
        return of(stock, moreItems, moreCounts, moreItems.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layout that
                && hash == that.hash
                && stock == that.stock
                && Arrays.equals(items, that.items)
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "stock " + stock + " items " + Arrays.toString(items) + " counts " + Arrays.toString(counts);
    }
}
