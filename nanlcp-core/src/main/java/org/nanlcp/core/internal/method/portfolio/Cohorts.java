package org.nanlcp.core.internal.method.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.core.internal.bound.Extents;

/**
 * Builds a plan for hundreds of lengths or more, where nearly any gap can be filled by one or two pieces.
 *
 * <p>The widest open item sets a run's length. The rest of the roll goes to its cohort: the items that one piece a roll
 * would finish. So most items stand in a single pattern, and little is wasted. Costs are counted in rolls. Each call
 * draws its own charge for a piece, which saves narrow items for the gaps that need them. A plan takes O(m) for each
 * pattern, for m items.
 */
final class Cohorts {
    /** Among so many items next to a gap's length, the cheapest closes it. */
    private static final int NEIGHBOURS = 6;

    /** A narrower item is taken before a wider one only if it saves this share of a setup for each roll of difference. */
    private static final double WIDE_FIRST = 0.5;

    private final Problem problem;
    private final Tally tally;
    private final double setup;
    private final double pieceCharge;
    private final double cheapestRate;
    private final long[] need;
    private final long[] room;
    private int[] open;

    /** The items that may join the present run, heaviest first, and what each would lose. */
    private final int[] members;

    private final long[] weights;
    private final double[] losses;
    private int size;

    private final int[] held;
    private final int[] counts;
    private int heldCount;
    private long free;
    private double loss;

    /** Where setups are free, it charges a little for them all the same. */
    Cohorts(Problem problem, SplittableRandom random) {
        this.problem = problem;
        int items = problem.itemCount();
        tally = new Tally(problem, List.of());
        setup = problem.setupCost() > 0
                ? problem.setupCost() / problem.dearestCost() * Math.exp(random.nextDouble(-0.7, 0.3))
                : Math.exp(random.nextDouble(-3, 1)) / items;
        pieceCharge = Math.exp(random.nextDouble(-3, 0)) / items;
        cheapestRate = IntStream.range(0, problem.stockCount())
                .filter(stock -> problem.cost(stock) > 0)
                .mapToDouble(stock -> problem.cost(stock) / (double) problem.capacity(stock))
                .min()
                .orElse(1);
        need = IntStream.range(0, items).mapToLong(problem::wanted).toArray();
        room = IntStream.range(0, items).mapToLong(problem::most).toArray();
        open = IntStream.range(0, items).filter(item -> need[item] > 0).toArray();
        members = new int[items];
        weights = new long[items];
        losses = new double[items];
        held = new int[items];
        counts = new int[items];
    }

    /** The plan, or the empty one if the budget ends or an item finds no allowed run. */
    Solution build(Budget budget) {
        List<Run> runs = new ArrayList<>();
        while (open.length > 0) {
            Run run = budget.exhausted() ? null : next(budget);
            if (run == null) {
                return Solution.EMPTY;
            }
            runs.add(run);
            tally.add(run);
            for (int k = 0; k < run.layout().size(); k++) {
                int item = run.layout().item(k);
                need[item] = -tally.spare(item);
                room[item] = tally.allowed(item);
            }
            int left = 0;
            for (int item : open) {
                open[left] = item;
                left += need[item] > 0 ? 1 : 0;
            }
            open = Arrays.copyOf(open, left);
        }
        return new Solution(runs);
    }

    /** Tries ever shorter runs, until the setup that they add outweighs all that the best one loses. */
    private @Nullable Run next(Budget budget) {
        int pivot = open[0];
        Run best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            long most = Math.min(room[pivot], tally.left(problem.supplyOf(stock)));
            double rate = problem.cost(stock) / (double) problem.capacity(stock) / cheapestRate;
            long repeat = Math.min(most, Math.max(problem.minRun(), need[pivot]));
            for (; repeat >= problem.minRun() && problem.maxCount(stock, pivot) > 0; repeat = repeat * 2 / 3) {
                double extra = repeat < need[pivot] ? setup : 0;
                if (rate - 1 + extra / (double) repeat >= least) {
                    break;
                }
                Layout layout = fill(stock, pivot, repeat);
                budget.spend(60 + open.length / 3);
                double perRoll = rate - 1 + (extra + loss) / (double) repeat;
                if (perRoll < least && problem.allows(layout)) {
                    least = perRoll;
                    best = new Run(layout, repeat);
                }
            }
        }
        return best;
    }

    private Layout fill(int stock, int pivot, long repeat) {
        double capacity = (double) problem.capacity(stock);
        free = problem.capacity(stock) - problem.weight(pivot);
        held[0] = pivot;
        counts[0] = 1;
        heldCount = 1;
        loss = 0;
        size = 0;
        for (int item : open) {
            long weight = problem.weight(item);
            if (weight <= free
                    && room[item] >= repeat
                    && item != pivot
                    && problem.itemMaterial(item) == problem.stockMaterial(stock)) {
                members[size] = item;
                weights[size] = weight;
                losses[size++] =
                        (double) weight / capacity * (need[item] > repeat ? setup : (double) (repeat - need[item]))
                                + pieceCharge * (double) repeat;
            }
        }
        double perLength = ((double) repeat + setup) / capacity;
        int places = Math.min(problem.maxPieces(), problem.maxDistinct());
        int from = Extents.firstThatFits(weights, 0, size, free);
        while (from < size && heldCount < places) {
            if (free > 2 * weights[from] && heldCount + 2 < places) {
                take(widestCheap(from, capacity));
            } else if (!close(from, perLength, heldCount + 1 < places)) {
                break;
            }
            for (from = Extents.firstThatFits(weights, from, size, free); from < size && isTaken(from); ) {
                from++;
            }
        }
        loss += perLength * (double) free;
        return Layout.of(stock, held, counts, heldCount);
    }

    private int widestCheap(int from, double capacity) {
        int best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int k = from; k < size; k++) {
            double bias = WIDE_FIRST * setup * (double) (weights[from] - weights[k]) / capacity;
            if (bias >= least) {
                break;
            }
            double perRoll = losses[k] * capacity / (double) weights[k] + bias;
            if (perRoll < least) {
                least = perRoll;
                best = k;
            }
        }
        return best;
    }

    /** Takes the one or two pieces that lose least with the gap that they leave; false if leaving it all is better. */
    private boolean close(int from, double perLength, boolean pairs) {
        double least = perLength * (double) free;
        int first = -1;
        int second = -1;
        int partner = size;
        for (int k = from; k < size; k++) {
            long left = free - weights[k];
            if (losses[k] + perLength * (double) left < least) {
                least = losses[k] + perLength * (double) left;
                first = k;
                second = -1;
            }
            while (partner > 0 && weights[partner - 1] <= left) {
                partner--;
            }
            int start = Math.max(partner, k + 1);
            for (int other = start; pairs && other < Math.min(size, start + NEIGHBOURS) && losses[k] < least; other++) {
                double both = losses[k] + losses[other] + perLength * (double) (left - weights[other]);
                if (both < least) {
                    least = both;
                    first = k;
                    second = other;
                }
            }
            if (perLength * (double) (left - weights[k]) >= least) {
                break;
            }
        }
        if (first >= 0) {
            take(first);
        }
        if (second >= 0) {
            take(second);
        }
        return first >= 0;
    }

    private void take(int member) {
        held[heldCount] = members[member];
        counts[heldCount++] = 1;
        free -= weights[member];
        loss += losses[member];
        losses[member] = Double.POSITIVE_INFINITY;
    }

    private boolean isTaken(int member) {
        return losses[member] == Double.POSITIVE_INFINITY;
    }
}
