package org.nanlcp.search.shared;

import java.util.SplittableRandom;

/** Closes a residual with one or two runs. It chooses run lengths, and leaves the layouts to a {@link RunFitter}. */
public final class Finisher {
    private static final int NODES = 400;
    private static final int NARROW_RANGE = 6;
    private static final int MAX_COUNT = 12;
    private static final int MAX_PAIRS = 150;
    /** Up to this length every run is tried; past it, only those that finish an item. */
    private static final int SHORT_RUN = 12;

    private static final int MAX_STOCK_PAIRS = 4;
    private static final int MAX_LENGTHENINGS = 32;

    private final Repair repair;
    private final ProblemData data;
    private final Meter meter;
    private final RunFitter fitter;
    private final SplittableRandom random;
    private final long[] seen = new long[256];
    private long stamp;
    private Residual rest;
    private double materialRoom;
    private int pairsLeft;

    public Finisher(Repair repair, RunFitter fitter, SplittableRandom random) {
        this.repair = repair;
        this.fitter = fitter;
        this.random = random;
        data = repair.data();
        meter = repair.meter();
        rest = repair.rest();
    }

    /** Tries what the residual's least number of patterns leaves possible. */
    public void finish(int leastPatterns) {
        rest = repair.rest();
        if (leastPatterns <= 1) {
            finishWithOne();
        }
        if (leastPatterns <= 2) {
            finishWithTwo();
        }
    }

    private void finishWithOne() {
        for (int stock = 0; stock < data.stockCount(); stock++) {
            long longest = longestRun(stock, repair.materialRoom(1));
            if (longest < data.minRun || !holdsAll(stock, longest)) {
                continue;
            }
            int own = stock;
            long low = Bisection.first(data.minRun, longest, repeat -> holdsAll(own, repeat));
            for (int tries = 0; tries < MAX_LENGTHENINGS && low <= longest; tries++) {
                long next = nextWithinLimits(low);
                if (next == low) {
                    fitter.clear();
                    fitter.addSlot(stock, low);
                    repair.close(fitter, NODES);
                    break;
                }
                low = next;
            }
        }
    }

    /** One run is as long as some item needs when it stands in that run alone; the other follows from the rest. */
    private void finishWithTwo() {

        materialRoom = repair.materialRoom(2);
        int stocks = data.stockCount();
        for (int pair = 0;
                pair < Math.min(MAX_STOCK_PAIRS, stocks * stocks) && materialRoom >= rest.leastMaterial();
                pair++) {
            int first = stocks <= 2 ? pair % stocks : random.nextInt(stocks);
            int second = stocks <= 2 ? pair / stocks : random.nextInt(stocks);
            stamp += 1L << 40;
            pairsLeft = MAX_PAIRS;
            long longest = longestRun(first, materialRoom - data.cost(second) * (double) data.minRun);
            if (longest < data.minRun) {
                continue;
            }
            if (longest <= SHORT_RUN) {
                for (long repeat = data.minRun;
                        repeat <= (first == second ? (longest + data.minRun) / 2 : longest);
                        repeat++) {
                    pairWith(first, repeat, second);
                }
                continue;
            }
            for (int k = 0; k < rest.size() && pairsLeft > 0; k++) {
                long most = Math.min(Math.min(rest.need(k), MAX_COUNT), data.capacity(first) / rest.weight(k));
                for (long count = 1; count <= most; count++) {
                    long repeat = Math.max(data.minRun, ProblemData.ceilDiv(rest.need(k), count));
                    if (repeat <= longest && repeat * count <= rest.room(k) && isNew(repeat)) {
                        pairWith(first, repeat, second);
                    }
                }
            }
            if (stocks > 1 && rest.supplyOf(first) <= longest) {
                pairWith(first, longest, second);
            }
        }
    }

    private void pairWith(int first, long repeat, int second) {
        double spent = data.cost(first) * (double) repeat;
        long high = Math.min(
                longestRun(second, materialRoom - spent),
                rest.supplyOf(second) - (data.supplyOf(first) == data.supplyOf(second) ? repeat : 0));
        long low = Math.max(data.minRun, (long) Math.ceil(
                (rest.load() - (double) repeat * (double) data.capacity(first)) / (double) data.capacity(second)));
        meter.add(4);
        if (data.loose()) {
            // A longer run does no harm, so only the longest that the score allows needs a look.
            if (high >= low && tryPair(first, repeat, second, high)) {
                pairWith(first, repeat, second);
            }
        } else if (high - low <= NARROW_RANGE) {
            for (long other = low; other <= high; other++) {
                if (tryPair(first, repeat, second, other)) {
                    return;
                }
            }
        } else {
            pairByPivot(first, repeat, second, low, high);
        }
    }

    /** An item that the first run cannot finish alone fixes the second run's length, up to its two counts. */
    private void pairByPivot(int first, long repeat, int second, long low, long high) {
        int pivot = -1;
        for (int k = rest.size() - 1; k >= 0; k--) {
            if (rest.need(k) > 0 && (pivot < 0 || ProblemData.ceilDiv(rest.need(k), repeat) * repeat > rest.room(k))) {
                pivot = k;
            }
        }
        for (long here = 0;
                here <= MAX_COUNT
                        && here * repeat < rest.need(pivot)
                        && here * rest.weight(pivot) <= data.capacity(first);
                here++) {
            for (long there = 1; there <= MAX_COUNT && there * rest.weight(pivot) <= data.capacity(second); there++) {
                long other = Math.min(high, (rest.room(pivot) - here * repeat) / there);
                meter.add(1);
                if (other >= low
                        && other * there >= rest.need(pivot) - here * repeat
                        && tryPair(first, repeat, second, other)) {
                    return;
                }
            }
        }
    }

    private boolean tryPair(int first, long repeat, int second, long other) {
        if (pairsLeft-- <= 0) {
            return false;
        }
        fitter.clear();
        fitter.addSlot(first, repeat);
        fitter.addSlot(second, other);
        boolean found = repair.close(fitter, NODES);
        if (found) {
            materialRoom = repair.materialRoom(2);
        }
        return found;
    }

    private boolean isNew(long repeat) {
        int slot = (int) (repeat & (seen.length - 1));
        boolean fresh = seen[slot] != stamp + repeat;
        seen[slot] = stamp + repeat;
        return fresh;
    }

    /** The longest useful run that the supply and so much money allow. */
    private long longestRun(int stock, double money) {
        long useful = data.minRun;
        for (int k = 0; k < rest.size(); k++) {
            useful = Math.max(useful, rest.want(k));
        }
        double affordable = data.cost(stock) > 0 ? money / data.cost(stock) : money >= 0 ? Double.POSITIVE_INFINITY : 0;
        return Math.min(Math.min(useful, rest.supplyOf(stock)), (long) affordable);
    }

    private boolean holdsAll(int stock, long repeat) {
        double free = (double) data.capacity(stock);
        long pieces = 0;
        for (int k = 0; k < rest.size() && free >= 0; k++) {
            long count = rest.need(k) > 0 ? ProblemData.ceilDiv(rest.need(k), repeat) : 0;
            free -= (double) count * (double) rest.weight(k);
            pieces += count;
        }
        meter.add(2 + rest.size());
        return free >= 0 && pieces <= data.maxPieces;
    }

    /** The same run length if it cuts no item too often; else the next at which that item needs a piece less. */
    private long nextWithinLimits(long repeat) {
        for (int k = 0; k < rest.size(); k++) {
            long count = rest.need(k) > 0 ? ProblemData.ceilDiv(rest.need(k), repeat) : 0;
            if (count * repeat > rest.room(k)) {
                return count == 1 ? Long.MAX_VALUE : ProblemData.ceilDiv(rest.need(k), count - 1);
            }
        }
        return repeat;
    }
}
