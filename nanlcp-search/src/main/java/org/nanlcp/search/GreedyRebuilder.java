package org.nanlcp.search;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Budget;

/**
 * Fills a gap one run at a time, and after each tries to finish exactly with one or two more.
 *
 * <p>The score to beat says how much material may be lost for each pattern still to come. That slack is the bonus for
 * finishing a roll's width of items, and the price of a setup when run lengths are compared. So the same rule favours
 * long, full runs where waste is dear, and finishing items where setups are.
 */
final class GreedyRebuilder implements Rebuilder {
    /** One ruin in so many is large. That pays most where patterns are many, or hold many pieces. */
    private static final int LARGE_RUIN_ODDS = 10;

    private static final int LARGE_RUIN = 500;
    private static final int SMALL_RUIN_SIZES = 6;
    /** Boldness multiplies the slack; its logarithm is drawn from this range. */
    private static final double LEAST_LOG_BOLDNESS = -0.3;

    private static final double MOST_LOG_BOLDNESS = 2.3;
    /** Values mix LP prices with plain lengths. */
    private static final double LEAST_PRICE_SHARE = 0.3;
    /** How strongly wide items are favoured, so that narrow ones are left to fill gaps. */
    private static final double MOST_TILT = 0.3;

    private static final double MOST_NOISE = 0.6;
    /** The share of rebuilds in which no item is forced into the next run. */
    private static final double FREE_SHARE = 0.25;
    /** Of the others, the share that forces the widest open item, and not a random one. */
    private static final double WIDEST_SHARE = 0.7;

    private static final int MOST_RUN_LENGTHS = 10;
    private static final int NODES_PER_ITEM = 16;
    /** Above 1, run lengths that need few pieces a roll are drawn more often. */
    private static final double FEW_PIECES_BIAS = 2.2;

    private final Gap gap;
    private final Shop shop;
    private final SplittableRandom random;
    private final LayoutSearch search;
    private final Finisher finisher;
    private final Budget budget;
    private final double[] noise;
    private final int[] open;
    private final long[] tried = new long[16];
    private double boldness;
    private double priceShare;
    private double tilt;
    private Pivot pivoting = Pivot.NONE;
    private int samples;
    private int nodes;

    /** Which item the next run must hold. */
    private enum Pivot {
        NONE,
        WIDEST,
        RANDOM
    }

    GreedyRebuilder(Gap gap, Finisher finisher, SplittableRandom random, Budget budget) {
        this.gap = gap;
        this.finisher = finisher;
        this.random = random;
        this.budget = budget;
        shop = gap.shop;
        search = new LayoutSearch(gap);
        noise = new double[gap.item.length];
        open = new int[gap.item.length];
    }

    @Override
    public int ruinSize(int patterns) {
        return random.nextInt(shop.dense || patterns > 50 ? LARGE_RUIN_ODDS : 4 * LARGE_RUIN_ODDS) == 0
                ? (int) Math.pow(Math.min(patterns + 1.0, LARGE_RUIN), random.nextDouble(0.3, 1.2))
                : 2 + random.nextInt(SMALL_RUIN_SIZES);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        drawStyle();
        boolean desperate = !plan.isCovered();
        int target = Math.max(removed - random.nextInt(2 + removed / 3), desperate ? gap.size : 0);
        while (true) {
            int least = gap.leastPatterns();
            if (least == 0) {
                break;
            }
            finisher.finish(least);
            int fewest = desperate ? least : Math.max(least, 3);
            int left = Math.max(fewest, target - gap.drafts.size);
            double needed = gap.leastMaterial();
            while (left > fewest && gap.materialRoom(left) < needed) {
                left--;
            }
            if (gap.materialRoom(left) < needed
                    || (gap.size > 64 && budget.interrupted())
                    || !draftRun(left, gap.materialRoom(left) - needed, gap.materialRoom(fewest))) {
                break;
            }
        }
        if (desperate || gap.leastPatterns() == 0) {
            gap.commit();
        }
        gap.undoTo(0);
    }

    private void drawStyle() {
        boldness = Math.exp(random.nextDouble(LEAST_LOG_BOLDNESS, MOST_LOG_BOLDNESS));
        priceShare = random.nextDouble(LEAST_PRICE_SHARE, 1);
        tilt = random.nextDouble(MOST_TILT);
        pivoting = random.nextDouble() < FREE_SHARE
                ? Pivot.NONE
                : random.nextDouble() < WIDEST_SHARE ? Pivot.WIDEST : Pivot.RANDOM;
        samples = 1 + random.nextInt(MOST_RUN_LENGTHS);
        nodes = Math.min(2400, NODES_PER_ITEM * gap.size * (shop.dense ? 2 : 1));
        double spread = random.nextDouble(MOST_NOISE);
        for (int k = 0; k < gap.size; k++) {
            noise[k] = 1 + spread * random.nextDouble(-1, 1);
        }
    }

    private boolean draftRun(int left, double slack, double materialRoom) {
        int count = 0;
        long longest = shop.minRun;
        for (int k = 0; k < gap.size; k++) {
            if (gap.need[k] > 0) {
                open[count++] = k;
            }
            longest = Math.max(longest, gap.need[k]);
        }
        double setup = Math.min(boldness * (slack + 1e-3 * shop.dearest) / left, 4 * shop.dearest * (double) longest);
        setValues(setup, left);
        int pivot = pivoting == Pivot.NONE
                ? -1
                : pivoting == Pivot.WIDEST ? open[0] : open[Math.min(random.nextInt(count), random.nextInt(count))];
        double spare = materialRoom - gap.worth();
        double bestRatio = 0;
        int bestStock = -1;
        long bestRepeat = 0;
        for (int sample = 0; sample < tried.length && (sample < samples || bestStock < 0); sample++) {
            int position = pivot >= 0 && (sample == 0 || random.nextBoolean()) ? pivot : open[random.nextInt(count)];
            int stock = drawStock(pivot >= 0 ? pivot : position);
            if (stock < 0) {
                continue;
            }
            long repeat = Math.min(
                    gap.supplyOf(stock),
                    Math.max(shop.minRun, runLength(position, stock) >> Math.max(0, sample - samples - 2)));
            if (wasTried(sample, repeat * shop.capacity.length + stock)) {
                continue;
            }
            double material = shop.cost[stock] * (double) repeat;
            double threshold = bestRatio * (material + setup);
            double value = search.search(stock, repeat, pivot, material - spare, threshold, nodes);
            if (value > threshold) {
                bestRatio = value / (material + setup);
                bestStock = stock;
                bestRepeat = repeat;
            }
        }
        if (bestStock < 0) {
            return false;
        }
        search.draftBest(bestStock, bestRepeat);
        gap.apply();
        return true;
    }

    private void setValues(double setup, int left) {
        double perRoll = setup * left / (1 + gap.load() / (double) shop.widest);
        for (int k = 0; k < gap.size; k++) {
            double width = (double) gap.weight[k] / (double) shop.widest;
            double base = priceShare * gap.price[k]
                    + (1 - priceShare) * Math.max(shop.rate * (double) shop.widest, 1e-3) * width;
            search.unitValue[k] = base + Math.min(shop.dearest, perRoll) * tilt * width * (noise[k] - 1 + width);
            search.unitValue[k] = Math.max(search.unitValue[k], 1e-6 * width);
            search.bonus[k] = setup * width * noise[k];
        }
        gap.work += 5 + gap.size;
    }

    private int drawStock(int position) {
        int stocks = shop.capacity.length;
        int offset = stocks == 1 ? 0 : random.nextInt(stocks);
        for (int step = 0; step < stocks; step++) {
            int stock = (offset + step) % stocks;
            if (gap.supplyOf(stock) >= shop.minRun
                    && shop.capacity[stock] >= gap.weight[position]
                    && gap.fits(stock, position)) {
                return stock;
            }
        }
        return -1;
    }

    /** A run length at which a few pieces a roll finish the item, or nearly. */
    private long runLength(int position, int stock) {
        long need = gap.need[position];
        long most = Math.min(Math.min(need, shop.maxPieces), shop.capacity[stock] / gap.weight[position]);
        long count = most == 1 ? 1 : (long) Math.pow((double) most + 1, Math.pow(random.nextDouble(), FEW_PIECES_BIAS));
        long up = Shop.ceilDiv(need, count);
        return up * count <= gap.room[position] && random.nextInt(8) > 0 ? up : need / count;
    }

    private boolean wasTried(int sample, long key) {
        tried[sample] = key;
        for (int earlier = 0; earlier < sample; earlier++) {
            if (tried[earlier] == key) {
                return true;
            }
        }
        return false;
    }
}
