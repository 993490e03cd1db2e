package org.nanlcp.search.lns;

import org.nanlcp.api.spi.Budget;
import org.nanlcp.search.shared.Finisher;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.Residual;
import org.nanlcp.search.shared.WorkingPlan;

/**
 * Fills a residual one run at a time, and after each tries to finish exactly with one or two more.
 *
 * <p>The score to beat says how much material may be lost for each pattern still to come. That slack is the bonus for
 * finishing a roll's width of items, and the price of a setup when run lengths are compared. So the same rule favours
 * long, full runs where waste is dear, and finishing items where setups are.
 */
final class GreedyRebuilder extends Operator implements Rebuilder {
    /** One ruin in so many is large. That pays most where patterns are many, or hold many pieces. */
    private static final int LARGE_RUIN_ODDS = 10;

    private static final int RARE_RUIN_ODDS = 40;
    private static final int MANY_PATTERNS = 50;
    /** A large ruin takes a power of the pattern count. Powers above 1 make sure that some take the whole plan. */
    private static final double LEAST_RUIN_POWER = 0.3;

    private static final double MOST_RUIN_POWER = 1.2;
    private static final int LARGE_RUIN = 500;
    private static final int SMALL_RUIN_SIZES = 6;
    /** Boldness multiplies the slack; its logarithm is drawn from this range. */
    private static final double LEAST_LOG_BOLDNESS = -0.3;

    private static final double MOST_LOG_BOLDNESS = 2.3;
    /** Values mix LP prices with plain lengths. */
    private static final double LEAST_PRICE_SHARE = 0.3;
    /** How strongly wide items are favoured, so that narrow ones are left to fill what they leave. */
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

    /** The share of a roll that counts as slack when there is none, so that finishing an item still pays. */
    private static final double LEAST_SLACK = 1e-3;

    /** Where missing pieces dwarf the stock, the slack for each pattern is at most this share of a roll. */
    private static final double STEEP_SLACK = 0.1;

    /** What a roll's width of pieces is worth where stock is free, so that fuller layouts still win. */
    private static final double FREE_ROLL_VALUE = 1e-3;

    /** What a roll's width of pieces is worth at least, however the noise falls. */
    private static final double LEAST_VALUE = 1e-6;
    /** The finisher has tried one and two more runs, so drafting pays only towards three or more. */
    private static final int BEYOND_FINISHER = 3;
    /** A rebuild aims to save up to one run in so many of those that it took out, and one more. */
    private static final int RUNS_PER_SAVING = 3;
    /** With more open items, one rebuild takes long enough to look at the clock. */
    private static final int SLOW_ITEMS = 64;

    private static final int MOST_NODES = 2400;
    /** A setup is worth at most so many of the longest run. Without a score to beat, the slack has no limit. */
    private static final int DEAREST_SETUP = 4;
    /** If so many more samples than planned find no layout, each further one halves its run length again. */
    private static final int SAMPLES_BEFORE_HALVING = 2;

    private static final int MOST_SAMPLES = 16;
    /** One run length in so many is rounded down, which leaves a few pieces over and no surplus. */
    private static final int ROUND_DOWN_ODDS = 8;

    private final LayoutSearch search;
    private final Finisher finisher;
    private final Budget budget;
    private final double[] noise;
    private final int[] open;
    private final long[] tried = new long[MOST_SAMPLES];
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

    GreedyRebuilder(Repair repair, Budget budget) {
        super(repair);
        finisher = new Finisher(repair);
        this.budget = budget;
        search = new LayoutSearch(data, meter);
        noise = new double[problem.itemCount()];
        open = new int[problem.itemCount()];
    }

    @Override
    public int ruinSize(int patterns) {
        int odds = data.dense || patterns > MANY_PATTERNS ? LARGE_RUIN_ODDS : RARE_RUIN_ODDS;
        return random.nextInt(odds) == 0
                ? (int) Math.pow(
                        Math.min(patterns + 1.0, LARGE_RUIN), random.nextDouble(LEAST_RUIN_POWER, MOST_RUIN_POWER))
                : 2 + random.nextInt(SMALL_RUIN_SIZES);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        drawStyle();
        boolean desperate = !plan.isCovered();
        int saved = random.nextInt(2 + removed / RUNS_PER_SAVING);
        int target = Math.max(removed - saved, desperate ? repair.rest().size() : 0);
        for (int least = repair.leastPatterns(); least > 0; least = repair.leastPatterns()) {
            finisher.finish(least);
            Residual rest = repair.rest();
            if (data.soft && rest.isValid()) {
                repair.commit();
            }
            int fewest = desperate ? least : Math.max(least, BEYOND_FINISHER);
            int left = Math.max(fewest, target - repair.drafts.size());
            double needed = rest.leastMaterial();
            while (left > fewest && repair.materialRoom(left) < needed) {
                left--;
            }
            if (repair.materialRoom(left) < needed
                    || (rest.size() > SLOW_ITEMS && budget.interrupted())
                    || !draftRun(left, repair.materialRoom(left) - needed, repair.materialRoom(fewest))) {
                break;
            }
        }
        if (desperate || repair.leastPatterns() == 0) {
            repair.commit();
        }
        while (repair.drafts.size() > 0) {
            repair.undo();
        }
    }

    private void drawStyle() {
        Residual rest = repair.rest();
        boldness = Math.exp(random.nextDouble(LEAST_LOG_BOLDNESS, MOST_LOG_BOLDNESS));
        priceShare = random.nextDouble(LEAST_PRICE_SHARE, 1);
        tilt = random.nextDouble(MOST_TILT);
        pivoting = random.nextDouble() < FREE_SHARE
                ? Pivot.NONE
                : random.nextDouble() < WIDEST_SHARE ? Pivot.WIDEST : Pivot.RANDOM;
        samples = 1 + random.nextInt(MOST_RUN_LENGTHS);
        nodes = Math.min(MOST_NODES, NODES_PER_ITEM * rest.size() * (data.dense ? 2 : 1));
        double spread = random.nextDouble(MOST_NOISE);
        for (int k = 0; k < rest.size(); k++) {
            noise[k] = 1 + spread * random.nextDouble(-1, 1);
        }
    }

    private boolean draftRun(int left, double slack, double materialRoom) {
        Residual rest = repair.rest();
        int count = 0;
        long longest = data.minRun;
        for (int k = 0; k < rest.size(); k++) {
            if (rest.need(k) > 0) {
                open[count++] = k;
            }
            longest = Math.max(longest, rest.need(k));
        }
        // Money for pieces that may have to stay missing is no slack.
        double affordable =
                data.goals.steep ? Math.min(slack, random.nextDouble(STEEP_SLACK) * data.dearest * left) : slack;
        double slackPerRun = boldness * (affordable + LEAST_SLACK * data.dearest) / left;
        double setup = Math.min(slackPerRun, DEAREST_SETUP * data.dearest * (double) longest);
        setValues(setup, left);
        int pivot = pivoting == Pivot.NONE
                ? -1
                : pivoting == Pivot.WIDEST ? open[0] : open[Math.min(random.nextInt(count), random.nextInt(count))];
        double spare = materialRoom - rest.worth;
        double bestRatio = 0;
        long bestRepeat = 0;
        for (int sample = 0; sample < tried.length && (sample < samples || bestRepeat == 0); sample++) {
            int position = pivot >= 0 && (sample == 0 || random.nextBoolean()) ? pivot : open[random.nextInt(count)];
            int stock = drawStock(pivot >= 0 ? pivot : position);
            if (stock < 0) {
                continue;
            }
            int halvings = Math.max(0, sample - samples - SAMPLES_BEFORE_HALVING);
            long repeat = Math.min(rest.supplyOf(stock), Math.max(data.minRun, runLength(position, stock) >> halvings));
            if (wasTried(sample, repeat * problem.stockCount() + stock)) {
                continue;
            }
            double material = problem.cost(stock) * (double) repeat;
            double threshold = bestRatio * (material + setup);
            double value = search.search(rest, stock, repeat, pivot, material - spare, threshold, nodes);
            if (value > threshold) {
                bestRatio = value / (material + setup);
                bestRepeat = repeat;
            }
        }
        if (bestRepeat == 0 && pivot >= 0 && rest.must(pivot) <= 0) {
            pivoting = Pivot.NONE;
            return draftRun(left, slack, materialRoom);
        }
        if (bestRepeat == 0) {
            return false;
        }
        repair.drafts.copy(search.found, 0, bestRepeat);
        repair.apply();
        return true;
    }

    private void setValues(double setup, int left) {
        Residual rest = repair.rest();
        double slackPerRoll = setup * left / (1 + rest.load / (double) data.widest);
        double rollValue = Math.max(data.rate * (double) data.widest, FREE_ROLL_VALUE);
        for (int k = 0; k < rest.size(); k++) {
            double width = (double) rest.weight(k) / (double) data.widest;
            double base = priceShare * rest.price(k) + (1 - priceShare) * rollValue * width;
            double favour = Math.min(data.dearest, slackPerRoll) * tilt * width * (noise[k] - 1 + width);
            search.unitValue[k] = Math.max(base + favour, LEAST_VALUE * width);
            search.bonus[k] = setup * width * noise[k];
        }
        meter.add(5 + rest.size());
    }

    private int drawStock(int position) {
        Residual rest = repair.rest();
        int stocks = problem.stockCount();
        int offset = stocks == 1 ? 0 : random.nextInt(stocks);
        for (int step = 0; step < stocks; step++) {
            int stock = (offset + step) % stocks;
            if (rest.supplyOf(stock) >= data.minRun
                    && problem.capacity(stock) >= rest.weight(position)
                    && rest.fits(stock, position)) {
                return stock;
            }
        }
        return -1;
    }

    /** A run length at which a few pieces a roll finish the item, or nearly. */
    private long runLength(int position, int stock) {
        Residual rest = repair.rest();
        long need = rest.need(position);
        long most = Math.min(Math.min(need, data.maxPieces), problem.capacity(stock) / rest.weight(position));
        long count = most == 1 ? 1 : (long) Math.pow((double) most + 1, Math.pow(random.nextDouble(), FEW_PIECES_BIAS));
        long up = ProblemData.ceilDiv(need, count);
        return up * count <= rest.room(position) && random.nextInt(ROUND_DOWN_ODDS) > 0 ? up : need / count;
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
