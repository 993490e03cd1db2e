package org.nanlcp.search.shared;

/**
 * For given run lengths, every way to share each item of a residual among the runs, with its surplus.
 *
 * <p>The runs hold only so much more than the demand, so most splits have too much surplus, and most run lengths are
 * rejected after an item or two.
 */
final class Splits {
    private static final int MAX_SLOTS = RunFitter.MAX_SLOTS;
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

    private final Meter meter;
    private final ProblemData data;
    private final int[] partial = new int[MAX_SLOTS];
    private final long[] most = new long[MAX_SLOTS];
    private int size;
    private int end;
    private int steps;
    private long allowance;
    private long leastSurplus;

    Splits(ProblemData data, Meter meter) {
        this.data = data;
        this.meter = meter;
        first = new int[data.itemCount() + 1];
    }

    /** Lists the splits, and returns false if some item has none. */
    boolean list(Residual rest, int mostPerItem) {
        double capacity = 0;
        double cost = 0;
        for (int j = 0; j < slots; j++) {
            capacity += (double) repeat[j] * (double) data.capacity(stock[j]);
            cost += (double) repeat[j] * data.cost(stock[j]);
        }
        slack = capacity * (1 + Tolerance.SUM) - rest.load();
        double spare = cost * (1 + Tolerance.SUM) - rest.worth();
        size = 0;
        complete = true;
        meter.add(6 + rest.size() / 3);
        for (int k = 0; k < rest.size(); k++) {
            if (slack < 0 || spare < 0) {
                return false;
            }
            first[k] = size;
            long need = Math.max(0, rest.need(k));
            double weight = (double) rest.weight(k);
            allowance = Math.min(rest.room(k) - need, (long) Math.min(
                    slack / weight, rest.price(k) > 0 ? spare / rest.price(k) + Tolerance.WHOLE : Double.MAX_VALUE));
            for (int j = 0; j < slots; j++) {
                most[j] = rest.fits(stock[j], k)
                        ? Math.min(data.maxPieces(), data.capacity(stock[j]) / rest.weight(k))
                        : 0;
            }
            end = Math.min(CAPACITY, size + mostPerItem);
            steps = 8 * mostPerItem;
            leastSurplus = Long.MAX_VALUE;
            share(0, need);
            meter.add(2 + slots / 2 + (8L * mostPerItem - steps) + (size - first[k]));
            if (size == first[k]) {
                return false;
            }
            for (int s = first[k]; s < size; s++) {
                excess[s] = (excess[s] - (double) leastSurplus) * weight;
            }
            slack -= (double) leastSurplus * weight;
            spare -= (double) leastSurplus * rest.price(k);
        }
        first[rest.size()] = size;
        return slack >= 0;
    }

    /** Unless layouts need padding, no split holds a piece that it could do without. */
    private void share(int slot, long missing) {
        if (slot == slots || (missing <= 0 && !data.padded())) {
            if (missing <= 0) {
                record(slot, -missing);
            }
            return;
        }
        long run = repeat[slot];
        long enough = missing <= 0 ? 0 : missing <= run ? 1 : ProblemData.ceilDiv(missing, run);
        long high =
                data.padded() ? (missing + allowance) / run : enough * run - missing <= allowance ? enough : enough - 1;
        long low = slot == slots - 1 ? enough : 0;
        for (long count = Math.min(high, most[slot]); count >= low; count--) {
            if (steps-- <= 0 || size == end) {
                complete = false;
                return;
            }
            long left = missing - count * run;
            if (left > 0 && (double) left > (double) repeat[slot + 1] * (double) reach(slot + 1)) {
                return;
            }
            partial[slot] = (int) count;
            share(slot + 1, left);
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
