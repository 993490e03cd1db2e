package org.nanlcp.search;

import java.util.SplittableRandom;

/** Closes a gap with one or two runs. It chooses run lengths, and leaves the layouts to a {@link RunFitter}. */
final class Finisher {
    private static final int NODES = 400;
    private static final int NARROW_RANGE = 6;
    private static final int MAX_COUNT = 12;
    private static final int MAX_PAIRS = 150;

    private final Gap gap;
    private final Shop shop;
    private final RunFitter fitter;
    private final SplittableRandom random;
    private final long[] seen = new long[256];
    private long stamp;
    private double load;
    private double leastMaterial;
    private double materialRoom;
    private int pairsLeft;

    Finisher(Gap gap, RunFitter fitter, SplittableRandom random) {
        this.gap = gap;
        this.fitter = fitter;
        this.random = random;
        shop = gap.shop;
    }

    /** Tries what the gap's least number of patterns leaves possible. */
    void finish(int leastPatterns) {
        if (leastPatterns <= 1) {
            finishWithOne();
        }
        if (leastPatterns <= 2) {
            finishWithTwo();
        }
    }

    void finishWithOne() {
        for (int stock = 0; stock < shop.capacity.length; stock++) {
            long longest = longestRun(stock, gap.materialRoom(1));
            if (longest < shop.minRun || !holdsAll(stock, longest)) {
                continue;
            }
            long low = shop.minRun;
            for (long high = longest; low < high; ) {
                long middle = (low + high) >>> 1;
                if (holdsAll(stock, middle)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            for (int tries = 0; tries < 32 && low <= longest; tries++) {
                long next = nextWithinLimits(low);
                if (next == low) {
                    fitter.clear();
                    fitter.addSlot(stock, low);
                    fitter.fit(NODES);
                    break;
                }
                low = next;
            }
        }
    }

    /** One run is as long as some item needs when it stands in that run alone; the other follows from the rest. */
    void finishWithTwo() {
        load = gap.load();
        leastMaterial = gap.leastMaterial();
        materialRoom = gap.materialRoom(2);
        int stocks = shop.capacity.length;
        for (int pair = 0; pair < Math.min(4, stocks * stocks) && materialRoom >= leastMaterial; pair++) {
            int first = stocks <= 2 ? pair % stocks : random.nextInt(stocks);
            int second = stocks <= 2 ? pair / stocks : random.nextInt(stocks);
            stamp += 1L << 40;
            pairsLeft = MAX_PAIRS;
            long longest = longestRun(first, materialRoom - shop.cost[second] * (double) shop.minRun);
            if (longest <= 12) {
                for (long repeat = shop.minRun;
                        repeat <= (first == second ? (longest + shop.minRun) / 2 : longest);
                        repeat++) {
                    pairWith(first, repeat, second);
                }
                continue;
            }
            for (int k = 0; k < gap.size && pairsLeft > 0; k++) {
                long most = Math.min(Math.min(gap.need[k], MAX_COUNT), shop.capacity[first] / gap.weight[k]);
                for (long count = 1; count <= most; count++) {
                    long repeat = Math.max(shop.minRun, Shop.ceilDiv(gap.need[k], count));
                    if (repeat <= longest && repeat * count <= gap.room[k] && isNew(repeat)) {
                        pairWith(first, repeat, second);
                    }
                }
            }
            if (stocks > 1 && gap.supplyOf(first) <= longest) {
                pairWith(first, longest, second);
            }
        }
    }

    private void pairWith(int first, long repeat, int second) {
        double spent = shop.cost[first] * (double) repeat;
        long high = Math.min(
                longestRun(second, materialRoom - spent),
                gap.supplyOf(second) - (shop.supplyOf[first] == shop.supplyOf[second] ? repeat : 0));
        long low = Math.max(shop.minRun, (long)
                Math.ceil((load - (double) repeat * (double) shop.capacity[first]) / (double) shop.capacity[second]));
        gap.work += 4;
        if (shop.loose) {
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
        for (int k = gap.size - 1; k >= 0; k--) {
            if (gap.need[k] > 0 && (pivot < 0 || Shop.ceilDiv(gap.need[k], repeat) * repeat > gap.room[k])) {
                pivot = k;
            }
        }
        for (long here = 0;
                here <= MAX_COUNT
                        && here * repeat < gap.need[pivot]
                        && here * gap.weight[pivot] <= shop.capacity[first];
                here++) {
            for (long there = 1; there <= MAX_COUNT && there * gap.weight[pivot] <= shop.capacity[second]; there++) {
                long other = Math.min(high, (gap.room[pivot] - here * repeat) / there);
                gap.work++;
                if (other >= low
                        && other * there >= gap.need[pivot] - here * repeat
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
        boolean found = fitter.fit(NODES) == RunFitter.Outcome.FOUND;
        if (found) {
            materialRoom = gap.materialRoom(2);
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
        long useful = shop.minRun;
        for (int k = 0; k < gap.size; k++) {
            useful = Math.max(useful, gap.need[k]);
        }
        double affordable = shop.cost[stock] > 0 ? money / shop.cost[stock] : money >= 0 ? Double.POSITIVE_INFINITY : 0;
        return Math.min(Math.min(useful, gap.supplyOf(stock)), (long) affordable);
    }

    private boolean holdsAll(int stock, long repeat) {
        double free = (double) shop.capacity[stock];
        long pieces = 0;
        for (int k = 0; k < gap.size && free >= 0; k++) {
            long count = gap.need[k] > 0 ? Shop.ceilDiv(gap.need[k], repeat) : 0;
            free -= (double) count * (double) gap.weight[k];
            pieces += count;
        }
        gap.work += 2 + gap.size;
        return free >= 0 && pieces <= shop.maxPieces;
    }

    /** The same run length if it cuts no item too often; else the next at which that item needs a piece less. */
    private long nextWithinLimits(long repeat) {
        for (int k = 0; k < gap.size; k++) {
            long count = gap.need[k] > 0 ? Shop.ceilDiv(gap.need[k], repeat) : 0;
            if (count * repeat > gap.room[k]) {
                return count == 1 ? Long.MAX_VALUE : Shop.ceilDiv(gap.need[k], count - 1);
            }
        }
        return repeat;
    }
}
