package org.nanlcp.knapsack;

import java.util.Arrays;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * The table of {@link DpPricer}. A row holds the best value for each exact state after some items. A state is a load,
 * and, where a rule needs them, a number of pieces and of lengths; the states of one such pair form a layer.
 */
final class LoadTable implements Pricer.Workspace {
    private final Screen screen = new Screen();
    private double[][] rows = new double[0][];
    private double[] shifted = new double[0];
    private int[] items = new int[0];
    private int width;
    private int pieceLayers;
    private int distinctLayers;

    static double cells(Problem problem, int stock) {
        return (problem.itemCount() + 1.0)
                * (problem.capacity(stock) + 1.0)
                * (double) pieceLayers(problem, stock)
                * distinctLayers(problem);
    }

    private static long pieceLayers(Problem problem, int stock) {
        boolean counted = problem.has(Rule.MAX_PIECES) || (problem.has(Rule.MAX_WASTE) && problem.spacing() > 0);
        return counted
                ? 1 + Math.min(problem.maxPieces(), problem.capacity(stock) / problem.weight(problem.itemCount() - 1))
                : 1;
    }

    private static int distinctLayers(Problem problem) {
        return problem.has(Rule.MAX_DISTINCT) ? problem.maxDistinct() + 1 : 1;
    }

    @Override
    public Pricer.Result solve(Knapsack knapsack, Budget budget) {
        Problem problem = knapsack.problem();
        budget.spend(screen.prepare(knapsack));
        if (screen.upperBound() <= knapsack.threshold()) {
            return new Pricer.Result(Optional.empty(), screen.upperBound());
        }
        reset(problem, knapsack.stock());
        int size = 0;
        for (int item = 0; item < problem.itemCount(); item++) {
            if (!screen.admits(knapsack, item)) {
                continue;
            }
            if (size % 16 == 15 && budget.interrupted()) {
                return new Pricer.Result(Optional.empty(), Double.POSITIVE_INFINITY);
            }
            items[size++] = item;
            budget.spend(extend(knapsack, item, rows[size - 1], row(size)) / 60);
        }
        int state = bestState(problem, knapsack.stock(), rows[size]);
        double value = state < 0 ? Double.NEGATIVE_INFINITY : rows[size][state];
        return new Pricer.Result(
                value > knapsack.threshold() ? Optional.of(trace(knapsack, size, state)) : Optional.empty(), value);
    }

    private void reset(Problem problem, int stock) {
        width = (int) problem.capacity(stock) + 1;
        pieceLayers = (int) pieceLayers(problem, stock);
        distinctLayers = distinctLayers(problem);
        if (rows.length <= problem.itemCount() || shifted.length < states()) {
            rows = new double[problem.itemCount() + 1][0];
            items = new int[problem.itemCount()];
            shifted = new double[states()];
        }
        Arrays.fill(row(0), 0, states(), Double.NEGATIVE_INFINITY);
        rows[0][0] = 0;
    }

    private int states() {
        return width * pieceLayers * distinctLayers;
    }

    private double[] row(int index) {
        if (rows[index].length == 0) {
            rows[index] = new double[shifted.length];
        }
        return rows[index];
    }

    /** Fills the next row, and returns the cells that it touched. */
    private long extend(Knapsack knapsack, int item, double[] before, double[] after) {
        System.arraycopy(before, 0, after, 0, states());
        int weight = (int) knapsack.problem().weight(item);
        int bound = knapsack.bound(item);
        long passes = 1;
        if (knapsack.linear() && distinctLayers == 1) {
            // Bundles of 1, 2, 4, ... pieces add up to every count.
            for (int bundle = 1, left = bound;
                    left > 0;
                    left -= bundle, bundle = Math.min(2 * bundle, left), passes++) {
                add(after, after, weight, bundle, knapsack.value(item, bundle));
            }
        } else {
            for (int count = 1; count <= bound; count++) {
                if (!screen.admits(knapsack, item, count)) {
                    continue;
                }
                add(before, after, weight, count, knapsack.value(item, count));
                passes++;
            }
        }
        return passes * states();
    }

    private void add(double[] source, double[] target, int weight, int count, double value) {
        int load = weight * count;
        int pieces = pieceLayers > 1 ? count : 0;
        int lengths = distinctLayers > 1 ? 1 : 0;
        for (int d = distinctLayers - 1; d >= lengths; d--) {
            for (int p = pieceLayers - 1; p >= pieces; p--) {
                int to = layer(p, d) + load;
                // The JIT vectorises the loop only if both arrays share the index, so the shift is a copy.
                System.arraycopy(source, layer(p - pieces, d - lengths), shifted, to, width - load);
                keepLarger(target, shifted, value, to, to + width - load);
            }
        }
    }

    private static void keepLarger(double[] target, double[] source, double value, int from, int to) {
        for (int c = from; c < to; c++) {
            target[c] = Math.max(target[c], source[c] + value);
        }
    }

    private int layer(int pieces, int lengths) {
        return (lengths * pieceLayers + pieces) * width;
    }

    private int bestState(Problem problem, int stock, double[] row) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int d = 0; d < distinctLayers; d++) {
            for (int p = 0; p < pieceLayers; p++) {
                long least = problem.minFill(stock) > 0
                        ? Math.max(problem.minLoad(stock), problem.minFill(stock) + problem.spacing() * p)
                        : 1;
                for (int load = width - 1; load >= least; load--) {
                    if (row[layer(p, d) + load] > most) {
                        best = layer(p, d) + load;
                        most = row[best];
                    }
                }
            }
        }
        return best;
    }

    private Layout trace(Knapsack knapsack, int size, int last) {
        int[] counts = new int[size];
        int state = last;
        for (int k = size - 1; k >= 0; k--) {
            int weight = (int) knapsack.problem().weight(items[k]);
            int most = Math.min(knapsack.bound(items[k]), state % width / weight);
            if (pieceLayers > 1) {
                most = Math.min(most, state / width % pieceLayers);
            }
            int previous = state;
            double best = rows[k][state];
            for (int count = 1; count <= most; count++) {
                int from = state - weight * count - layer(pieceLayers > 1 ? count : 0, distinctLayers > 1 ? 1 : 0);
                if (from >= 0 && rows[k][from] + knapsack.value(items[k], count) > best) {
                    best = rows[k][from] + knapsack.value(items[k], count);
                    previous = from;
                    counts[k] = count;
                }
            }
            state = previous;
        }
        return Layout.of(knapsack.stock(), items, counts, size);
    }
}
