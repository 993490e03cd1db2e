package org.nanlcp.knapsack;

import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;

/** The search of {@link BranchAndBoundPricer}. All arrays are indexed by rank: falling value per weight. */
final class BranchAndBound implements Pricer.Workspace {
    private static final int NODES_BETWEEN_POLLS = 2048;

    private int[] items = new int[0];
    private long[] weight = new long[0];
    private double[] density = new double[0];
    private double[] fullValue = new double[0];
    private double[] bestPieceFrom = new double[0];
    private long[] lightestFrom = new long[0];
    private int[] counts = new int[0];
    private int[] bestCounts = new int[0];
    private int size;
    private double best;
    private long steps;
    private boolean stopped;

    @Override
    public Pricer.Result solve(Knapsack knapsack, Budget budget) {
        Problem problem = knapsack.problem();
        rank(knapsack);
        best = knapsack.threshold();
        stopped = false;
        steps = 4L * problem.itemCount();
        long capacity = problem.capacity(knapsack.stock());
        double root = bound(0, capacity, problem.maxPieces());
        branch(knapsack, budget, 0, capacity, 0, 0, 0);
        budget.spend(steps);
        Optional<Layout> layout = best > knapsack.threshold()
                ? Optional.of(Layout.of(knapsack.stock(), items, bestCounts, size))
                : Optional.empty();
        return new Pricer.Result(layout, stopped ? Math.max(root, best) : best);
    }

    private void rank(Knapsack knapsack) {
        Problem problem = knapsack.problem();
        allocate(problem.itemCount() + 1);
        size = 0;
        for (int item = 0; item < problem.itemCount(); item++) {
            int bound = knapsack.bound(item);
            double perPiece = 0;
            double full = 0;
            for (int count = bound; count >= (knapsack.linear() ? Math.max(1, bound) : 1); count--) {
                double value = knapsack.value(item, count);
                perPiece = Math.max(perPiece, value / count);
                full = Math.max(full, value);
            }
            if (full > 0 || (bound > 0 && problem.minFill(knapsack.stock()) > 0)) {
                insert(item, perPiece / (double) problem.weight(item), full);
            }
        }
        lightestFrom[size] = Long.MAX_VALUE;
        bestPieceFrom[size] = 0;
        for (int k = size - 1; k >= 0; k--) {
            weight[k] = problem.weight(items[k]);
            lightestFrom[k] = Math.min(lightestFrom[k + 1], weight[k]);
            bestPieceFrom[k] = Math.max(bestPieceFrom[k + 1], density[k] * (double) weight[k]);
        }
    }

    private void allocate(int length) {
        if (items.length >= length) {
            return;
        }
        items = new int[length];
        weight = new long[length];
        density = new double[length];
        fullValue = new double[length];
        bestPieceFrom = new double[length];
        lightestFrom = new long[length];
        counts = new int[length];
        bestCounts = new int[length];
    }

    private void insert(int item, double perWeight, double full) {
        int at = size++;
        for (; at > 0 && density[at - 1] < perWeight; at--) {
            items[at] = items[at - 1];
            density[at] = density[at - 1];
            fullValue[at] = fullValue[at - 1];
        }
        items[at] = item;
        density[at] = perWeight;
        fullValue[at] = full;
    }

    /** The most that the items from a rank on can add, if pieces could be cut in parts. */
    private double bound(int from, long room, long pieces) {
        double value = 0;
        double left = (double) room;
        for (int k = from; k < size && density[k] > 0 && lightestFrom[k] <= room; k++) {
            steps++;
            if (weight[k] > room) {
                continue;
            }
            if (left * density[k] <= fullValue[k]) {
                value += left * density[k];
                break;
            }
            value += fullValue[k];
            left -= fullValue[k] / density[k];
        }
        return Math.min(value, (double) pieces * bestPieceFrom[from]);
    }

    /** Whether so many pieces, which leave so much room, reach the stock's minimum fill and load. */
    static boolean isFullEnough(Knapsack knapsack, long room, long pieces) {
        Problem problem = knapsack.problem();
        int stock = knapsack.stock();
        long load = problem.capacity(stock) - room;
        return load - problem.spacing() * pieces >= problem.minFill(stock) && load >= problem.minLoad(stock);
    }

    private void branch(Knapsack knapsack, Budget budget, int from, long room, long pieces, int lengths, double value) {
        Problem problem = knapsack.problem();

        if (value > best && pieces > 0 && isFullEnough(knapsack, room, pieces)) {
            best = value;
            System.arraycopy(counts, 0, bestCounts, 0, size);
        }
        if (++steps > NODES_BETWEEN_POLLS) {
            budget.spend(steps);
            steps = 0;
            stopped = budget.exhausted();
        }
        long piecesLeft = problem.maxPieces() - pieces;
        if (piecesLeft == 0 || lengths == problem.maxDistinct()) {
            return;
        }
        for (int k = from; lightestFrom[k] <= room && !stopped; k++) {
            if (weight[k] > room) {
                continue;
            }
            if (value + bound(k, room, piecesLeft) <= best) {
                return;
            }
            int most = (int) Math.min(Math.min(knapsack.bound(items[k]), piecesLeft), room / weight[k]);
            for (int count = most; count > 0 && !stopped; count--) {
                double more = value + knapsack.value(items[k], count);
                long left = room - count * weight[k];
                if (knapsack.linear()
                        && density[k] > 0
                        && more + (double) left * (k + 1 < size ? density[k + 1] : 0) <= best) {
                    break;
                }
                counts[k] = count;
                branch(knapsack, budget, k + 1, left, pieces + count, lengths + 1, more);
            }
            counts[k] = 0;
        }
    }
}
