package org.nanlcp.core.internal.method.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.api.spi.Solution;

/**
 * Steps 2 to 7 of NANLCP (Moretti and Salles Neto 2008): column generation around a smoothed nonlinear program.
 *
 * <p>The result is a local optimum over the columns found, and proves nothing. The paper's formulas are reconstructed
 * from its prose; {@code docs/published-methods.md} gives them, and each departure.
 */
final class NanlcpLoop {
    private static final Option<Integer> STARTS = Option.integer(
            "starts", 20, 1, 10_000, "starting points for each Pk sequence: the current one, zero, and random ones");
    private static final Option<Double> FIRST_K = Option.number("first-k", 10, 0.001, 1e6, "the first sharpness k");
    private static final Option<Double> K_FACTOR =
            Option.number("k-factor", 10, 1, 100, "what k is multiplied by at each step");
    private static final Option<Integer> K_STEPS =
            Option.integer("k-steps", 5, 1, 20, "how many values of k are solved");
    private static final Option<String> DUALS =
            Option.choice("duals", List.of("p4", "p3"), "the LP whose duals price new columns");
    private static final Option<Double> SETUP_SHARE =
            Option.number("setup-share", 0.8, 0.01, 1, "the share of today's setups that bounded pricing aims at");
    private static final Option<Integer> MAX_COLUMNS =
            Option.integer("max-columns", 100, 0, 1_000_000, "the most columns to add");
    static final List<Option<?>> OPTIONS = List.of(STARTS, FIRST_K, K_FACTOR, K_STEPS, DUALS, SETUP_SHARE, MAX_COLUMNS);
    static final List<Option<?>> ANLCP_OPTIONS = List.of(STARTS, FIRST_K, K_FACTOR, K_STEPS, MAX_COLUMNS);

    /** A column must be worth this share more than it costs, so that round-off adds none. */
    private static final double LEAST_PROFIT = 1e-6;

    private final MethodContext context;
    private final Problem problem;
    private final Options options;
    private final Budget budget;
    private final boolean dualsFromP4;
    private final boolean boundedFirst;

    private final List<Layout> pool = new ArrayList<>();
    private double[] best;

    /** The additions are those of NANLCP to ANLCP: duals from P4, and a bounded knapsack before the unbounded one. */
    NanlcpLoop(Problem problem, MethodContext context, Solution start, boolean withAdditions) {
        this.problem = problem;
        this.context = context;
        budget = context.budget();
        options = context.options();
        dualsFromP4 = withAdditions && options.get(DUALS).equals("p4");
        boundedFirst = withAdditions;
        start.runs().forEach(run -> pool.add(run.layout()));
        best = start.runs().stream().mapToDouble(Run::repeat).toArray();
    }

    /** Returns the best fractional plan. */
    FractionalPlan run() {
        List<Double> sharpness = Stream.iterate(options.get(FIRST_K), k -> k * options.get(K_FACTOR))
                .limit(options.get(K_STEPS))
                .toList();
        try (MultiStart starts = new MultiStart(context, options.get(STARTS), context.threads())) {
            for (int added = 0; !budget.exhausted(); added++) {
                best = starts.bestOf(new SmoothedProblem(problem, pool, sharpness), best, budget); // steps 2 and 3
                Optional<double[]> duals = added < options.get(MAX_COLUMNS) ? duals() : Optional.empty(); // step 4
                Optional<Layout> column = duals.filter(y -> boundedFirst)
                        .flatMap(y -> price(y, true)) // step 5
                        .or(() -> duals.flatMap(y -> price(y, false))); // step 6
                if (column.isEmpty()) {
                    break; // step 7
                }
                pool.add(column.get());
                best = Arrays.copyOf(best, pool.size());
            }
        }
        Map<Layout, Double> repeats = new LinkedHashMap<>();
        IntStream.range(0, best.length).filter(j -> best[j] > 0).forEach(j -> repeats.put(pool.get(j), best[j]));
        return new FractionalPlan(repeats);
    }

    /** MBP: the mean run length, if the same rolls ran in fewer setups. */
    private double meanRun() {
        long setups = Arrays.stream(best).filter(x -> x > 0).count();
        return Arrays.stream(best).sum() / (options.get(SETUP_SHARE) * (double) setups);
    }

    /** The cost of one roll in the LP. P4 spreads the setup over the run; P3 leaves it out. */
    private double rollCost(int stock, double run) {
        double scale = 1 + problem.dearestCost() + problem.setupCost();
        return (problem.cost(stock) + (dualsFromP4 ? problem.setupCost() / run : 0)) / scale;
    }

    private Optional<double[]> duals() {
        double meanRun = meanRun();
        double[] demands = new double[problem.itemCount()];
        Arrays.setAll(demands, problem::demand);
        try (LpSolver.Model lp = context.openLp(demands)) {
            for (int j = 0; j < best.length; j++) {
                Layout layout = pool.get(j);
                if (best[j] > 0 || dualsFromP4) {
                    int[] rows =
                            IntStream.range(0, layout.size()).map(layout::item).toArray();
                    double[] counts = new double[rows.length];
                    Arrays.setAll(counts, layout::count);
                    lp.addColumn(rollCost(layout.stock(), best[j] > 0 ? best[j] : meanRun), rows, counts);
                }
            }
            return lp.solve(budget).map(LpSolver.Optimum::duals);
        }
    }

    /** A layout that is worth more than it costs (Z > 1) and is not in the pool yet. */
    private Optional<Layout> price(double[] duals, boolean bounded) {
        double meanRun = meanRun();
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            int[] bounds = new int[duals.length];
            for (int i = 0; i < duals.length; i++) {
                bounds[i] = (int) Math.min(
                        problem.maxCount(stock, i), bounded ? (double) problem.demand(i) / meanRun : Integer.MAX_VALUE);
            }
            double threshold = rollCost(stock, meanRun) * (1 + LEAST_PROFIT);
            Optional<Layout> found =
                    context.price(stock, bounds, duals, threshold, budget).layout();
            if (found.isPresent() && !pool.contains(found.get())) {
                return found;
            }
        }
        return Optional.empty();
    }
}
