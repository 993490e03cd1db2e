package org.nanlcp.core.internal.method.published;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.SmoothedProblem;

/**
 * Solves the smoothed problem from many starts. The starts are drawn in order, each has its own share of the work, and
 * ties go to the first, so the result does not depend on the number of threads.
 */
final class MultiStart implements AutoCloseable {
    /** A run that yields fewer pieces than this is round-off. */
    private static final double NEGLIGIBLE = 0.01;

    /** A point counts as feasible if it misses no limit by more pieces than this. */
    private static final double FEASIBLE = 0.1;

    private static final double START_SHARE = 0.3;

    /** A start must gain this share of the cost to replace the best. */
    private static final double LEAST_GAIN = 1e-6;

    private final MethodContext context;
    private final int starts;
    private final RandomGenerator random;
    private final @Nullable ExecutorService helpers;

    MultiStart(MethodContext context, int starts, int threads) {
        this.starts = starts;
        this.context = context;
        random = new Well512a(context.random().nextLong());
        // Unlike the default factory's threads, these are daemons, as the calling one is.
        helpers = threads == 1
                ? null
                : Executors.newFixedThreadPool(Math.min(threads, starts), task -> new Thread(task, "nanlcp-start"));
    }

    /** The cheapest feasible point reached, by true cost; the current one unless another beats it. */
    double[] bestOf(SmoothedProblem smoothed, double[] current, Budget budget) {
        List<Budget> shares = new ArrayList<>();
        List<CompletableFuture<double[]>> results = new ArrayList<>();
        for (int index = 0; index < starts; index++) {
            double[] start = index == 0 ? current : index == 1 ? new double[current.length] : randomPoint(smoothed);
            Budget share = budget.fork(budget.workLeft() / starts + 1, () -> false);
            shares.add(share);
            results.add(CompletableFuture.supplyAsync(
                    () -> context.solveNlp(smoothed, start, share), helpers == null ? Runnable::run : helpers));
        }
        double[] best = current;
        double least = cost(smoothed, current);
        for (CompletableFuture<double[]> result : results) {
            double[] x = clean(smoothed, join(result));
            double cost = cost(smoothed, x);
            if (cost < least * (1 - LEAST_GAIN)) {
                best = x;
                least = cost;
            }
        }
        shares.forEach(share -> budget.spend(share.spent() + 10L * current.length));
        return best;
    }

    @Override
    public void close() {
        if (helpers != null) {
            helpers.shutdownNow();
        }
    }

    private static double[] join(CompletableFuture<double[]> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Good plans are sparse, so most runs start at 0, and the others at the length that finishes their first item. */
    private double[] randomPoint(SmoothedProblem smoothed) {
        return smoothed.columns().stream()
                .mapToDouble(layout -> random.nextDouble() >= START_SHARE
                        ? 0
                        : IntStream.range(0, layout.size())
                                .mapToDouble(k -> (double) smoothed.problem().demand(layout.item(k)) / layout.count(k))
                                .min()
                                .orElse(0))
                .toArray();
    }

    private static double[] clean(SmoothedProblem smoothed, double[] x) {
        double[] cleaned = x.clone();
        for (int j = 0; j < x.length; j++) {
            Layout layout = smoothed.columns().get(j);
            int most = IntStream.range(0, layout.size()).map(layout::count).reduce(0, Math::max);
            if (x[j] * most < NEGLIGIBLE) {
                cleaned[j] = 0;
            } else if (Math.abs(x[j] - Math.rint(x[j])) * most < NEGLIGIBLE) {
                cleaned[j] = Math.rint(x[j]);
            }
        }
        return cleaned;
    }

    /** Stock and whole setups; infinite if an item's limits are missed. */
    private static double cost(SmoothedProblem smoothed, double[] x) {
        Problem problem = smoothed.problem();
        double[] pieces = new double[problem.itemCount()];
        double cost = 0;
        for (int j = 0; j < x.length; j++) {
            Layout layout = smoothed.columns().get(j);
            cost += x[j] > 0 ? problem.cost(layout.stock()) * x[j] + problem.setupCost() : 0;
            for (int k = 0; k < layout.size(); k++) {
                pieces[layout.item(k)] += x[j] * layout.count(k);
            }
        }
        for (int i = 0; i < pieces.length; i++) {
            if (pieces[i] < (double) problem.demand(i) - FEASIBLE || pieces[i] > (double) problem.most(i) + FEASIBLE) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return cost;
    }
}
