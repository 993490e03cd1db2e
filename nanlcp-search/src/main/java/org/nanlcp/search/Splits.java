package org.nanlcp.search;

/**
 * For given run lengths, every way to share each item of a gap among the runs, with its surplus.
 *
 * <p>The runs hold only so much more than the demand, so most splits have too much surplus, and most run lengths are
 * rejected after an item or two.
 */
final class Splits {
    static final int MAX_SLOTS = 9;
    private static final int CAPACITY = 6000;

    /** The runs, longest first. */
    final long[] repeat = new long[MAX_SLOTS];

    final int[] stock = new int[MAX_SLOTS];
    int slots;
    /** Split s puts {@code counts[s * slots + j]} pieces in run j. */
    final int[] counts = new int[CAPACITY * MAX_SLOTS];
    /** The weight that each split cuts beyond its item's least surplus. */
    final double[] excess = new double[CAPACITY];
    /** The splits of the item at position k are those from {@code first[k]} up to {@code first[k + 1]}. */
    final int[] first;
    /** The weight that is left for excess and trim, after every item's least surplus. */
    double slack;
    /** False if some splits had to be left out. */
    boolean complete;

    private final Gap gap;
    private final Shop shop;
    private final int[] partial = new int[MAX_SLOTS];
    private final long[] most = new long[MAX_SLOTS];
    private int size;
    private int end;
    private int steps;
    private long allowance;
    private long leastSurplus;

    Splits(Gap gap) {
        this.gap = gap;
        shop = gap.shop;
        first = new int[gap.item.length + 1];
    }

    /** Lists the splits, and returns false if some item has none. */
    boolean list(int mostPerItem) {
        slack = -gap.load();
        double spare = -gap.worth();
        for (int j = 0; j < slots; j++) {
            slack += (double) repeat[j] * (double) shop.capacity[stock[j]];
            spare += (double) repeat[j] * shop.cost[stock[j]];
        }
        size = 0;
        complete = true;
        gap.work += 6 + gap.size / 3;
        for (int k = 0; k < gap.size; k++) {
            if (slack < 0 || spare < 0) {
                return false;
            }
            first[k] = size;
            long need = Math.max(0, gap.need[k]);
            double weight = (double) gap.weight[k];
            allowance = Math.min(gap.room[k] - need, (long)
                    Math.min(slack / weight, gap.price[k] > 0 ? spare / gap.price[k] + 1e-6 : Double.MAX_VALUE));
            for (int j = 0; j < slots; j++) {
                most[j] = gap.fits(stock[j], k) ? Math.min(shop.maxPieces, shop.capacity[stock[j]] / gap.weight[k]) : 0;
            }
            end = Math.min(CAPACITY, size + mostPerItem);
            steps = 8 * mostPerItem;
            leastSurplus = Long.MAX_VALUE;
            share(0, need);
            gap.work += 2 + slots / 2 + (8L * mostPerItem - steps) + (size - first[k]);
            if (size == first[k]) {
                return false;
            }
            for (int s = first[k]; s < size; s++) {
                excess[s] = (excess[s] - (double) leastSurplus) * weight;
            }
            slack -= (double) leastSurplus * weight;
            spare -= (double) leastSurplus * gap.price[k];
        }
        first[gap.size] = size;
        return slack >= 0;
    }

    /** Unless layouts need padding, no split holds a piece that it could do without. */
    private void share(int slot, long missing) {
        if (slot == slots || (missing <= 0 && !shop.padded)) {
            if (missing <= 0) {
                record(slot, -missing);
            }
            return;
        }
        long run = repeat[slot];
        long enough = missing <= 0 ? 0 : missing <= run ? 1 : Shop.ceilDiv(missing, run);
        long high =
                shop.padded ? (missing + allowance) / run : enough * run - missing <= allowance ? enough : enough - 1;
        long low = slot == slots - 1 ? enough : 0;
        for (long count = Math.min(high, most[slot]); count >= low; count--) {
            if (steps-- <= 0 || size == end) {
                complete = false;
                return;
            }
            long rest = missing - count * run;
            if (rest > 0 && (double) rest > (double) repeat[slot + 1] * (double) reach(slot + 1)) {
                return;
            }
            partial[slot] = (int) count;
            share(slot + 1, rest);
        }
    }

    /** The pieces that the runs from this one on can hold, one roll each. */
    private long reach(int from) {
        long pieces = 0;
        for (int j = from; j < slots; j++) {
            pieces += most[j];
        }
        return pieces;
    }

    private void record(int used, long surplus) {
        if (size == end) {
            complete = false;
            return;
        }
        for (int j = 0; j < slots; j++) {
            counts[size * slots + j] = j < used ? partial[j] : 0;
        }
        excess[size++] = (double) surplus;
        leastSurplus = Math.min(leastSurplus, surplus);
    }
}
