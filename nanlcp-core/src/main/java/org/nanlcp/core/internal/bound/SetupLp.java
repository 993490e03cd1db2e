package org.nanlcp.core.internal.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.core.internal.plugin.CheckedPricer;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * A bound on the whole cost, setups included, from an LP whose columns are runs (after Vanderbeck 2000).
 *
 * <p>A run of n rolls costs n stock costs and one setup. It covers the share x = min(1, n a / d) of an item that it
 * holds a times. Each item has a row that asks for shares adding up to 1, and one for each level q that counts a share
 * below 1 as (floor(q x) + 1) / (q + 1): at level 1, an item that no run finishes alone needs two runs. More rows hold
 * the known bounds on material and patterns, the supplies, and each goal's plain shares, which may fall short at
 * its cost. Pricing is a knapsack for each run length at which some
 * coefficient bends or jumps, so the work does not grow with the quantities. Since the pattern count is whole, the LP
 * is solved again for the counts on either side of a fractional one. An unfinished solve gives the better of
 * Farley's and Lagrange's bounds.
 */
public final class SetupLp implements AutoCloseable {
    private static final int MAX_COUNT = 1000;
    /** A dive needs the optimum only to this share of a setup. */
    private static final double NEAR_ENOUGH = 0.2;

    private final Problem problem;
    private final CheckedPricer pricer;
    private final Master master;
    private final int items;
    private final int levels;
    private final int fewestRow;
    private final int mostRow;
    private final int materialRow;
    private final double scale;
    private final double leastMaterial;
    private final long[] runLengths;
    private final GoalRows goals;
    private int mostPatterns;

    /** The cost and size of a known plan, which scale the LP; its first columns; and a guess at the items' prices. */
    public record Start(double cost, int patterns, List<Run> runs, List<Double> prices) {}

    /** It needs 1 level or more, since the run length that just finishes an item is among those of level 1. */
    public SetupLp(Problem problem, Toolbox tools, Start start, double leastMaterial, int levels) {
        this.problem = problem;
        this.leastMaterial = leastMaterial;
        this.levels = levels;
        pricer = tools.openPricer(problem);
        items = problem.itemCount();
        fewestRow = (levels + 1) * items;
        mostRow = fewestRow + 1;
        materialRow = fewestRow + 2;
        scale = start.cost() / start.patterns();
        runLengths = runLengths(problem, levels);
        goals = new GoalRows(problem, materialRow + 1 + problem.supplyCount());
        double[] sides = new double[goals.end()];
        Arrays.setAll(
                sides, row -> (row < fewestRow && problem.demand(row % items) > 0) || row >= goals.first(0) ? 1 : 0);
        // The bound on material counts missed goals too, and this row only the stock.
        sides[materialRow] = goals.isEmpty() ? leastMaterial / scale : 0;
        for (int p = 0; p < problem.supplyCount(); p++) {
            sides[materialRow + 1 + p] = problem.supply(p) < Problem.UNLIMITED ? (double) -problem.supply(p) : 0;
        }
        double[] guess = new double[sides.length];
        for (int i = 0; i < items; i++) {
            guess[i] = goals.share(i, start.prices().get(i), guess) * (double) problem.demand(i) / scale;
        }
        for (int row = goals.first(0); row < guess.length; row++) {
            guess[row] *= (double) goals.goal(row).pieces() / scale;
        }
        guess[fewestRow] = problem.setupCost() / scale;
        master = new Master(
                tools,
                sides,
                4.0 * start.patterns(),
                goals.penalties(goal -> goal.cost() * (double) goal.pieces() / scale),
                guess);
        start.runs().forEach(run -> master.add(column(run)));
    }

    /** About the work of pricing once; infinite if layouts can hold too many pieces for that. */
    public static double pricingWork(Problem problem) {
        int lightest = problem.itemCount() - 1;
        double counts = IntStream.range(0, problem.itemCount())
                .mapToDouble(i -> mostPerLayout(problem, i))
                .sum();
        long longest = IntStream.rangeClosed(0, lightest)
                .mapToLong(problem::wanted)
                .max()
                .orElse(1);
        boolean crowded = IntStream.rangeClosed(0, lightest).anyMatch(i -> mostPerLayout(problem, i) > MAX_COUNT);
        return crowded
                ? Double.POSITIVE_INFINITY
                : Math.min((double) longest, 3 * counts) * problem.stockCount() * 20 * counts;
    }

    /** Bounds the plans with so many patterns, up to the goal, and hands over each bound as soon as it is known. */
    public void bound(int fewest, int most, double goal, DoubleConsumer proven, Budget budget) {
        Optional<Master.Mix> root = solve(fewest, most, goal, budget);
        double whole = roundUp(master.bound() * scale, fewest, most);
        proven.accept(whole);
        double count = root.map(mix -> mix.weights.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .orElse(0.0);
        int split = (int) (count + Tolerance.LP_WHOLE);
        if (whole < goal && split >= fewest && split < most) {
            double fewer = branch(fewest, split, goal, budget);
            if (fewer > whole) {
                proven.accept(Math.min(fewer, branch(split + 1, most, Math.min(goal, fewer), budget)));
            }
        }
    }

    /** A near optimum for any number of patterns; empty if there is none that costs at most the limit. */
    Optional<Master.Mix> relax(double limit, Budget budget) {
        mostPatterns = 4 * items;
        master.setRightHandSide(mostRow, -mostPatterns);
        return master.converge(this::price, value -> value, NEAR_ENOUGH * problem.setupCost() / scale, budget)
                .filter(mix -> mix.feasible && mix.cost * scale <= limit);
    }

    /** The runs of least reduced cost. */
    List<Run> promising() {
        return master.cheapest(10 + 6 * items);
    }

    @Override
    public void close() {
        master.close();
    }

    private double branch(int fewest, int most, double goal, Budget budget) {
        solve(fewest, most, goal, budget);
        return roundUp(master.bound() * scale, fewest, most);
    }

    private Optional<Master.Mix> solve(int fewest, int most, double goal, Budget budget) {
        master.setRightHandSide(fewestRow, fewest);
        master.setRightHandSide(mostRow, -most);
        mostPatterns = most;
        return master.converge(
                this::price, value -> Math.min(goal, roundUp(value * scale, fewest, most)) / scale, 0, budget);
    }

    /** The least cost at or above the bound that whole patterns and whole rolls can add up to. */
    private double roundUp(double bound, int fewest, int most) {
        double step = problem.materialStep();
        double least = Double.POSITIVE_INFINITY;
        for (int count = fewest; count <= most && leastMaterial + count * problem.setupCost() < least; count++) {
            double setups = count * problem.setupCost();
            least = Math.min(
                    least,
                    setups
                            + Math.max(
                                    leastMaterial,
                                    SimpleBounds.roundUp(bound * (1 - Tolerance.SETUP_BOUND) - setups, step)));
        }
        return least;
    }

    private static int mostPerLayout(Problem problem, int item) {
        int fits = IntStream.range(0, problem.stockCount())
                .map(stock -> problem.maxCount(stock, item))
                .max()
                .orElse(0);
        return problem.has(Rule.MAX_WASTE) ? fits : (int) Math.min(fits, problem.wanted(item));
    }

    /** Where some coefficient bends or jumps. If one were missing, pricing could miss a run and prove too much. */
    static long[] runLengths(Problem problem, int levels) {
        long longest = Math.max(
                problem.minRun(),
                IntStream.range(0, problem.itemCount())
                        .mapToLong(problem::wanted)
                        .max()
                        .orElse(1));
        LongStream.Builder bends = LongStream.builder().add(problem.minRun());
        for (int i = 0; i < problem.itemCount(); i++) {
            long demand = problem.demand(i);
            for (long count = mostPerLayout(problem, i); count > 0; count--) {
                bends.add(demand / count).add(problem.most(i) / count);
                for (Goal goal : problem.goals(i)) {
                    bends.add(goal.pieces() / count).add((goal.pieces() + count - 1) / count);
                }
                for (long level = 1; level <= levels; level++) {
                    for (long part = 1; part <= level; part++) {
                        bends.add((part * demand + level * count - 1) / (level * count));
                    }
                }
            }
        }
        return bends.build()
                .filter(n -> n >= problem.minRun() && n <= longest)
                .sorted()
                .distinct()
                .toArray();
    }

    private double share(int level, int item, long pieces) {
        long demand = problem.demand(item);
        if (pieces >= demand) {
            return demand > 0 ? 1 : 0;
        }
        long steps = level * pieces / demand + 1;
        return level == 0 ? (double) pieces / (double) demand : (double) steps / (level + 1);
    }

    private double goalShare(int row, long pieces) {
        return Math.min(1, (double) pieces / (double) goals.goal(row).pieces());
    }

    private Column column(Run run) {
        Layout layout = run.layout();
        double material = problem.cost(layout.stock()) * (double) run.repeat();
        Column column = new Column(
                run, (material + problem.setupCost()) / scale, (levels + 1) * layout.size() + 4 + goals.count(layout));
        for (int k = 0; k < layout.size(); k++) {
            for (int level = 0; level <= levels; level++) {
                column.put(
                        level * items + layout.item(k), share(level, layout.item(k), run.repeat() * layout.count(k)));
            }
            for (int row = goals.first(layout.item(k)); row < goals.first(layout.item(k) + 1); row++) {
                column.put(row, goalShare(row, run.repeat() * layout.count(k)));
            }
        }
        column.put(fewestRow, 1);
        column.put(mostRow, -1);
        column.put(materialRow, material / scale);
        int supply = problem.supplyOf(layout.stock());
        if (problem.supply(supply) < Problem.UNLIMITED) {
            column.put(materialRow + 1 + supply, (double) -run.repeat());
        }
        return column;
    }

    private double price(double[] duals, List<Column> found, Budget budget) {
        double farley = 1;
        double gain = 0;
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            int supply = problem.supplyOf(stock);
            double rollDual = problem.supply(supply) < Problem.UNLIMITED ? duals[materialRow + 1 + supply] : 0;
            for (long repeat : runLengths) {
                if (budget.exhausted()) {
                    return 0;
                }
                double material = problem.cost(stock) * (double) repeat / scale;
                double cost = material + problem.setupCost() / scale;
                double fixed =
                        duals[fewestRow] - duals[mostRow] + duals[materialRow] * material - rollDual * (double) repeat;
                fill(stock, repeat, duals);
                budget.spend(6L * items);
                Pricer.Result result = pricer.solve(stock, cost - fixed, budget);
                farley = Math.max(farley, (result.upperBound() + fixed) / cost);
                gain = Math.max(gain, result.upperBound() + fixed - cost);
                result.layout().ifPresent(layout -> found.add(column(new Run(layout, repeat))));
            }
        }
        keepBest(found, duals);
        double value = master.dualValue(duals, duals.length);
        return Math.max(value / farley, value - gain * mostPatterns);
    }

    /** Neighbouring run lengths often give one layout; only its best run, and only the best layouts, enter the LP. */
    private void keepBest(List<Column> found, double[] duals) {
        found.sort(Comparator.comparingDouble(column -> column.reducedCost(duals)));
        Set<Layout> seen = new HashSet<>();
        found.removeIf(column -> seen.size() >= items || !seen.add(column.run.layout()));
    }

    private void fill(int stock, long repeat, double[] duals) {
        for (int i = 0; i < items; i++) {
            long useful = problem.has(Rule.MAX_WASTE) ? MAX_COUNT : (problem.wanted(i) + repeat - 1) / repeat;
            int bound = (int) Math.min(Math.min(problem.maxCount(stock, i), problem.most(i) / repeat), useful);
            double[] values = pricer.table(i, bound);
            for (int count = 1; count <= bound; count++) {
                values[count] = 0;
                for (int level = 0; level <= levels; level++) {
                    values[count] += duals[level * items + i] * share(level, i, repeat * count);
                }
                for (int row = goals.first(i); row < goals.first(i + 1); row++) {
                    values[count] += duals[row] * goalShare(row, repeat * count);
                }
            }
        }
    }
}
