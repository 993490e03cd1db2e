package org.nanlcp.search.shared;

import org.nanlcp.api.spi.Problem;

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
    private final Problem problem;
    private final long[] seen = new long[256];
    private long stamp;
    private Residual rest;
    private double materialRoom;
    private int pairsLeft;

    public Finisher(Repair repair) {
        this.repair = repair;
        data = repair.data;
        problem = data.problem;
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
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            long longest = longestRun(stock, repair.materialRoom(1));
            if (longest < data.minRun || !holdsAll(stock, longest)) {
                continue;
            }
            int own = stock;
            long low = Bisection.first(data.minRun, longest, repeat -> holdsAll(own, repeat));
            for (int tries = 0; tries < MAX_LENGTHENINGS && low <= longest; tries++) {
                long next = nextWithinLimits(low);
                if (next == low) {
                    repair.fitter.clear();
                    repair.fitter.addSlot(stock, low);
                    repair.close(NODES);
                    break;
                }
                low = next;
            }
        }
    }

    /** One run is as long as some item needs when it stands in that run alone; the other follows from the rest. */
    private void finishWithTwo() {
        materialRoom = repair.materialRoom(2);
        int stocks = problem.stockCount();
        int pairs = Math.min(MAX_STOCK_PAIRS, stocks * stocks);
        for (int pair = 0; pair < pairs && materialRoom >= rest.leastMaterial(); pair++) {
            int first = stocks <= 2 ? pair % stocks : repair.random.nextInt(stocks);
            int second = stocks <= 2 ? pair / stocks : repair.random.nextInt(stocks);
            stamp += 1L << 40;
            pairsLeft = MAX_PAIRS;
            long longest = longestRun(first, materialRoom - problem.cost(second) * (double) data.minRun);
            if (longest < data.minRun) {
                continue;
            }
            if (longest <= SHORT_RUN) {
                long last = first == second ? (longest + data.minRun) / 2 : longest;
                for (long repeat = data.minRun; repeat <= last; repeat++) {
                    pairWith(first, repeat, second);
                }
                continue;
            }
            for (int k = 0; k < rest.size() && pairsLeft > 0; k++) {
                long most = Math.min(Math.min(rest.need(k), MAX_COUNT), problem.capacity(first) / rest.weight(k));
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
        double spent = problem.cost(first) * (double) repeat;
        long onHand = rest.supplyOf(second) - (data.supplyOf(first) == data.supplyOf(second) ? repeat : 0);
        long high = Math.min(longestRun(second, materialRoom - spent), onHand);
        long low = Math.max(data.minRun, (long) Math.ceil(
                (rest.load - (double) repeat * (double) problem.capacity(first)) / (double) problem.capacity(second)));
        repair.meter.add(4);
        if (data.loose) {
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
        long mostHere = Math.min(MAX_COUNT, problem.capacity(first) / rest.weight(pivot));
        long mostThere = Math.min(MAX_COUNT, problem.capacity(second) / rest.weight(pivot));
        for (long here = 0; here <= mostHere && here * repeat < rest.need(pivot); here++) {
            for (long there = 1; there <= mostThere; there++) {
                long other = Math.min(high, (rest.room(pivot) - here * repeat) / there);
                repair.meter.add(1);
                boolean finishes = other * there >= rest.need(pivot) - here * repeat;
                if (other >= low && finishes && tryPair(first, repeat, second, other)) {
                    return;
                }
            }
        }
    }

    private boolean tryPair(int first, long repeat, int second, long other) {
        if (pairsLeft-- <= 0) {
            return false;
        }
        repair.fitter.clear();
        repair.fitter.addSlot(first, repeat);
        repair.fitter.addSlot(second, other);
        boolean found = repair.close(NODES);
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
        double affordable =
                problem.cost(stock) > 0 ? money / problem.cost(stock) : money >= 0 ? Double.POSITIVE_INFINITY : 0;
        return Math.min(Math.min(useful, rest.supplyOf(stock)), (long) affordable);
    }

    private boolean holdsAll(int stock, long repeat) {
        double free = (double) problem.capacity(stock);
        long pieces = 0;
        for (int k = 0; k < rest.size() && free >= 0; k++) {
            long count = rest.need(k) > 0 ? ProblemData.ceilDiv(rest.need(k), repeat) : 0;
            free -= (double) count * (double) rest.weight(k);
            pieces += count;
        }
        repair.meter.add(2 + rest.size());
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
