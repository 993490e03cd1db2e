package org.nanlcp.search.shared;

import org.nanlcp.api.spi.Problem;

/**
 * For given run lengths, every way to share each item of a residual among the runs, with its surplus.
 *
 * <p>The runs hold only so much more than the demand, so most splits have too much surplus, and most run lengths are
 * rejected after an item or two. Where there are goals, a split may also fall short, as far as the {@link Window} allows.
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
    /** What each split's missed goals cost beyond the least of its item. */
    final double[] shortCost = new double[CAPACITY];

    final Window window;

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
    private long grace;
    private long leastSurplus;

    Splits(ProblemData data, Meter meter) {
        this.data = data;
        this.meter = meter;
        first = new int[data.problem.itemCount() + 1];
        window = new Window(data);
    }

    /** Lists the splits, and returns false if some item has none. */
    boolean list(Residual rest, double money, int mostPerItem) {
        double capacity = 0;
        double cost = 0;
        for (int j = 0; j < slots; j++) {
            capacity += (double) repeat[j] * (double) data.problem.capacity(stock[j]);
            cost += (double) repeat[j] * data.problem.cost(stock[j]);
        }
        slack = capacity * (1 + SearchTolerance.SUM) - (data.soft ? leastLoad(rest) : rest.load);
        double spare = data.soft ? 0 : cost * (1 + SearchTolerance.SUM) - rest.worth;
        if (data.soft) {
            window.start(rest, money, cost);
        }
        size = 0;
        complete = true;
        meter.add(6 + rest.size() / 3);
        for (int k = 0; k < rest.size(); k++) {
            if (slack < 0 || spare < 0) {
                return false;
            }
            first[k] = size;
            long least = Math.max(0, rest.must(k));
            long need = least;
            double weight = (double) rest.weight(k);
            if (data.soft) {
                meter.add(8);
                long fitting = least + (long) Math.min(Problem.UNLIMITED / 2.0, slack / weight);
                if (!window.open(k, Math.min(rest.room(k), fitting))) {
                    return false;
                }
                need = Math.max(window.low, Math.min(window.high, rest.want(k)));
                allowance = window.high - need;
                grace = need - window.low;
            } else {
                double affordable =
                        rest.price(k) > 0 ? spare / rest.price(k) + SearchTolerance.WHOLE : Double.MAX_VALUE;
                allowance = Math.min(rest.room(k) - need, (long) Math.min(slack / weight, affordable));
            }
            if (!listItem(rest, k, need, mostPerItem)) {
                return false;
            }
            if (data.soft) {
                price(rest, k, need);
            } else {
                spare -= (double) leastSurplus * rest.price(k);
            }
            for (int s = first[k]; s < size; s++) {
                excess[s] = (excess[s] - (double) leastSurplus) * weight;
            }
            slack -= (double) (need + leastSurplus - least) * weight;
        }
        first[rest.size()] = size;
        return slack >= 0 && (!data.soft || window.forGoals >= 0);
    }

    private boolean listItem(Residual rest, int k, long need, int mostPerItem) {
        for (int j = 0; j < slots; j++) {
            long room = rest.fits(stock[j], k) ? data.problem.capacity(stock[j]) : 0;
            most[j] = Math.min(data.maxPieces, room / rest.weight(k));
        }
        end = Math.min(CAPACITY, size + mostPerItem);
        steps = 8 * mostPerItem;
        leastSurplus = Long.MAX_VALUE;
        share(0, need);
        meter.add(2 + slots / 2 + (8L * mostPerItem - steps) + (size - first[k]));
        return size > first[k];
    }

    /** Costs the goals of an item's splits, whose excess is still their surplus in pieces. */
    private void price(Residual rest, int k, long need) {
        double least = Double.POSITIVE_INFINITY;
        double leastLoss = least;
        for (int s = first[k]; s < size; s++) {
            shortCost[s] = rest.shortCost(k, need + (long) excess[s]);
            least = Math.min(least, shortCost[s]);
            leastLoss = Math.min(leastLoss, window.loss(k, need + (long) excess[s]));
        }
        for (int s = first[k]; s < size; s++) {
            shortCost[s] -= least;
        }
        window.close(least, leastLoss);
        meter.add(size - first[k]);
    }

    private static double leastLoad(Residual rest) {
        double load = 0;
        for (int k = 0; k < rest.size(); k++) {
            load += (double) Math.max(0, rest.must(k)) * (double) rest.weight(k);
        }
        return load * (1 - SearchTolerance.SUM);
    }

    /** Unless layouts need padding, no split holds a piece that it could do without. */
    private void share(int slot, long missing) {
        if (slot == slots || (missing <= 0 && !data.padded)) {
            if (missing <= grace) {
                record(slot, -missing);
            }
            return;
        }
        long run = repeat[slot];
        long enough = missing <= 0 ? 0 : missing <= run ? 1 : ProblemData.ceilDiv(missing, run);
        long high =
                data.padded ? (missing + allowance) / run : enough * run - missing <= allowance ? enough : enough - 1;
        long low = slot < slots - 1 || missing <= grace
                ? 0
                : grace == 0 ? enough : ProblemData.ceilDiv(missing - grace, run);
        for (long count = Math.min(high, most[slot]); count >= low; count--) {
            if (steps-- <= 0 || size == end) {
                complete = false;
                return;
            }
            long left = missing - count * run;
            if (left > grace && (double) (left - grace) > (double) repeat[slot + 1] * (double) reach(slot + 1)) {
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
