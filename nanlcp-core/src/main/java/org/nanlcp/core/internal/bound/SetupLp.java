package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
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

    /** Prices are near enough to the optimum within this share of the way to the goal. */
    private static final double NEAR_PRICES = 0.01;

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
        sides[materialRow] = materialSide();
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
                : Math.min((double) longest, 3 * counts) * problem.stockCount() * 3 * counts;
    }

    /**
     * Bounds the plans with so many patterns, up to the goal, and hands over a bound after every round.
     *
     * @return prices that together speak of all such plans below the goal; none if the budget ended first
     */
    public List<RunPrices> bound(int fewest, int most, double goal, DoubleConsumer proven, Budget budget) {
        Optional<Master.Mix> root = solve(fewest, most, goal, true, proven, budget);
        double whole = roundUp(master.bound() * scale, fewest, most);
        proven.accept(whole);
        double count = root.map(mix -> mix.weights.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .orElse(0.0);
        int split = (int) (count + Tolerance.LP_WHOLE);
        List<RunPrices> prices = new ArrayList<>();
        if (whole < goal && split >= fewest && split < most) {
            double fewer = branch(fewest, split, goal, prices, bound -> proven.accept(whole), budget);
            branch(split + 1, most, goal, prices, bound -> proven.accept(Math.min(fewer, bound)), budget);
        } else if (whole < goal) {
            branch(fewest, most, goal, prices, proven, budget);
        }
        return budget.exhausted() ? List.of() : prices;
    }

    /** A near optimum for any number of patterns; empty if there is none that costs at most the limit. */
    Optional<Master.Mix> relax(double limit, Budget budget) {
        mostPatterns = 4 * items;
        master.setRightHandSide(mostRow, -mostPatterns);
        double near = NEAR_ENOUGH * problem.setupCost() / scale;
        return master.converge(
                        this::price,
                        (bound, costs) -> costs.get(costs.size() - 1) - bound <= near
                                || (Master.gain(costs, 2) < near && costs.get(costs.size() - 1) * scale <= limit),
                        budget)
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

    /** The bound on material counts missed goals too, and its row only the stock. */
    private double materialSide() {
        return goals.isEmpty() ? leastMaterial / scale : 0;
    }

    /** Returns the bound for so many patterns. If it is below the goal, the list gets the prices behind it. */
    private double branch(
            int fewest, int most, double goal, List<RunPrices> prices, DoubleConsumer proven, Budget budget) {
        solve(fewest, most, goal, false, proven, budget);
        double bound = roundUp(master.bound() * scale, fewest, most);
        proven.accept(bound);
        if (bound < goal) {
            // The row for material is met by any runs at all, so its dual would hide which are good.
            if (master.bestDuals()[materialRow] > 0) {
                master.setRightHandSide(materialRow, 0);
                solve(fewest, most, goal, false, proven, budget);
            }
            double[] duals = master.bestDuals();
            double base = (master.dualValue(duals, duals.length) - excess(duals, new ArrayList<>(), budget).gain * most)
                    * scale;
            prices.add(new RunPrices(
                    base - Tolerance.SETUP_BOUND * Math.abs(base),
                    fewest,
                    most,
                    (stock, rolls) -> (cost(stock, rolls) - fixed(stock, rolls, duals)) * scale,
                    (item, pieces) -> worth(item, pieces, duals) * scale));
            master.setRightHandSide(materialRow, materialSide());
        }
        return bound;
    }

    /** A rough solve ends once the bound rounds up to what the LP's cost does. Prices need more. */
    private Optional<Master.Mix> solve(
            int fewest, int most, double goal, boolean rough, DoubleConsumer report, Budget budget) {
        master.setRightHandSide(fewestRow, fewest);
        master.setRightHandSide(mostRow, -most);
        mostPatterns = most;
        DoubleUnaryOperator proven = value -> Math.min(goal, roundUp(value * scale, fewest, most));
        return master.converge(
                this::price,
                (bound, costs) -> {
                    double cost = costs.get(costs.size() - 1);
                    report.accept(proven.applyAsDouble(bound));
                    boolean near = rough
                            || proven.applyAsDouble(bound) >= goal
                            || cost - bound <= NEAR_PRICES * (goal / scale - cost);
                    return near && proven.applyAsDouble(bound) >= proven.applyAsDouble(cost);
                },
                budget);
    }

    /** The least cost at or above the bound that whole patterns and whole rolls can add up to. */
    private double roundUp(double bound, int fewest, int most) {
        double step = problem.materialStep();
        double least = Double.POSITIVE_INFINITY;
        for (int count = fewest;
                count <= most
                        && leastMaterial + count * problem.setupCost() < least
                        && (count == fewest || problem.setupCost() > 0);
                count++) {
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
        Excess excess = excess(duals, found, budget);
        keepBest(found, duals);
        double value = master.dualValue(duals, duals.length);
        return Double.isInfinite(excess.gain) ? 0 : Math.max(value / excess.ratio, value - excess.gain * mostPatterns);
    }

    /** The most by which any run is worth more than it costs, as a difference and as a ratio. */
    private record Excess(double gain, double ratio) {}

    private Excess excess(double[] duals, List<Column> found, Budget budget) {
        double ratio = 1;
        double gain = 0;
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            for (long repeat : runLengths) {
                if (budget.exhausted()) {
                    return new Excess(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
                }
                double cost = cost(stock, repeat);
                double fixed = fixed(stock, repeat, duals);
                fill(stock, repeat, duals);
                budget.spend(6L * items);
                Pricer.Result result = pricer.solve(stock, cost - fixed, budget);
                double worth = result.upperBound() + fixed;
                ratio = worth > cost ? Math.max(ratio, worth / cost) : ratio;
                gain = Math.max(gain, worth - cost);
                result.layout().ifPresent(layout -> found.add(column(new Run(layout, repeat))));
            }
        }
        return new Excess(gain, ratio);
    }

    private double cost(int stock, long repeat) {
        return (problem.cost(stock) * (double) repeat + problem.setupCost()) / scale;
    }

    /** What a run is worth whatever it holds. */
    private double fixed(int stock, long repeat, double[] duals) {
        int supply = problem.supplyOf(stock);
        double rollDual = problem.supply(supply) < Problem.UNLIMITED ? duals[materialRow + 1 + supply] : 0;
        return duals[fewestRow]
                - duals[mostRow]
                + (duals[materialRow] * problem.cost(stock) / scale - rollDual) * (double) repeat;
    }

    private double worth(int item, long pieces, double[] duals) {
        double worth = 0;
        for (int level = 0; level <= levels; level++) {
            double dual = duals[level * items + item];
            worth += dual == 0 ? 0 : dual * share(level, item, pieces);
        }
        for (int row = goals.first(item); row < goals.first(item + 1); row++) {
            worth += duals[row] * goalShare(row, pieces);
        }
        return worth;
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
                values[count] = worth(i, repeat * count, duals);
            }
        }
    }
}
