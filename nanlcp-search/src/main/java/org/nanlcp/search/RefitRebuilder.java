package org.nanlcp.search;

import java.util.SplittableRandom;

/** Fills a gap by changing the removed runs' lengths a little, perhaps merging two, and fitting all items anew. */
final class RefitRebuilder implements Rebuilder {
    private static final int RUIN_SIZES = 3;
    private static final int ATTEMPTS = 10;
    private static final int NODES = 1000;

    private final Gap gap;
    private final Shop shop;
    private final RunFitter fitter;
    private final SplittableRandom random;
    private final long[] repeat = new long[Splits.MAX_SLOTS];
    private final int[] stock = new int[Splits.MAX_SLOTS];
    private int size;

    RefitRebuilder(Gap gap, RunFitter fitter, SplittableRandom random) {
        this.gap = gap;
        this.fitter = fitter;
        this.random = random;
        shop = gap.shop;
    }

    @Override
    public int ruinSize(int patterns) {
        return 3 + random.nextInt(RUIN_SIZES);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        int least = gap.leastPatterns();
        double leastMaterial = gap.leastMaterial();
        for (int attempt = 0; attempt < ATTEMPTS && least > 0 && removed > 0 && !gap.isFilled(); attempt++) {
            size = removed;
            for (int j = 0; j < size; j++) {
                repeat[j] = plan.run(j).repeat();
                stock[j] = plan.run(j).layout().stock();
            }
            if (size > least && random.nextInt(3) == 0) {
                dropOne();
            } else if (random.nextInt(8) == 0) {
                splitOne();
            }
            if (shop.capacity.length > 1 && random.nextInt(4) == 0) {
                stock[random.nextInt(size)] = random.nextInt(shop.capacity.length);
            }
            for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
                moveRolls();
            }
            if (gap.materialRoom(size) >= leastMaterial && meetBudget()) {
                fitter.fit(NODES);
            }
            gap.work += 20;
        }
    }

    private void dropOne() {
        int gone = random.nextInt(size--);
        long rolls = repeat[gone];
        repeat[gone] = repeat[size];
        stock[gone] = stock[size];
        long part = random.nextBoolean() ? rolls : random.nextLong(rolls + 1);
        repeat[random.nextInt(size)] += part;
        repeat[random.nextInt(size)] += rolls - part;
    }

    private void splitOne() {
        int from = random.nextInt(size);
        repeat[size] = random.nextLong(repeat[from]);
        stock[size] = stock[from];
        repeat[from] -= repeat[size++];
    }

    /** Moves rolls between two runs: a few, or so many that one run finishes an item. */
    private void moveRolls() {
        int to = random.nextInt(size);
        int position = random.nextInt(gap.size);
        long rolls = random.nextBoolean() || gap.need[position] <= 0
                ? 1 + (long) ((double) repeat[to] * 0.3 * Math.pow(random.nextDouble(), 2))
                : Shop.ceilDiv(gap.need[position], 1 + random.nextInt(3)) - repeat[to];
        int from = random.nextInt(size);
        if (repeat[from] - rolls < shop.minRun) {
            return;
        }
        repeat[to] += rolls;
        repeat[from] -= rolls;
    }

    /** Lets one run take up the difference to what the score allows, and hands the runs to the fitter. */
    private boolean meetBudget() {
        double spare = gap.materialRoom(size);
        for (int j = 0; j < size; j++) {
            spare -= shop.cost[stock[j]] * (double) repeat[j];
        }
        int absorber = random.nextInt(size);
        if (shop.cost[stock[absorber]] > 0) {
            long rolls = (long) Math.min(Math.floor(spare / shop.cost[stock[absorber]]), (double) repeat[absorber] + 2);
            repeat[absorber] += rolls > 0 && !shop.loose ? random.nextLong(rolls + 1) * random.nextInt(2) : rolls;
        }
        fitter.clear();
        for (int j = 0; j < size; j++) {
            long drawn = 0;
            for (int other = 0; other < size; other++) {
                drawn += shop.supplyOf[stock[other]] == shop.supplyOf[stock[j]] ? repeat[other] : 0;
            }
            if (repeat[j] < shop.minRun || drawn > gap.supplyOf(stock[j])) {
                return false;
            }
            fitter.addSlot(stock[j], repeat[j]);
        }
        return true;
    }
}
