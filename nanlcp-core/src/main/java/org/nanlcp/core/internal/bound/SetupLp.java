package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * A bound on the whole cost, setups included, from an LP whose columns are runs (after Vanderbeck 2000).
 *
 * <p>It has the {@link SetupRows}, and gets its columns from the {@link RunPricer}. Since the pattern count is whole, the
 * LP is solved again for the counts on either side of a fractional one. An unfinished solve gives the better of
 * Farley's and Lagrange's bounds.
 */
public final class SetupLp implements AutoCloseable {
    /** A dive needs the optimum only to this share of a setup. */
    private static final double NEAR_ENOUGH = 0.2;

    /** Prices are near enough to the optimum within this share of the way to the goal. */
    private static final double NEAR_PRICES = 0.01;

    private final Problem problem;
    private final SetupRows rows;
    private final RunPricer pricer;
    private final Master master;
    private final double scale;
    private final double leastMaterial;
    private final double materialSide;
    private int mostPatterns;

    /** The cost and size of a known plan, which scale the LP; its first columns; and a guess at the items' prices. */
    public record Start(double cost, int patterns, List<Run> runs, List<Double> prices) {}

    /** It needs 1 level or more, since the run length that just finishes an item is among those of level 1. */
    public SetupLp(Problem problem, Toolbox tools, Start start, double leastMaterial, int levels) {
        this.problem = problem;
        this.leastMaterial = leastMaterial;
        scale = start.cost() / start.patterns();
        rows = new SetupRows(problem, levels, scale);
        pricer = new RunPricer(problem, rows, tools.openPricer(problem));
        double[] sides = rows.sides(leastMaterial);
        materialSide = sides[rows.materialRow];
        master = new Master(tools, sides, 4.0 * start.patterns(), rows.penalties(), rows.guess(start.prices()));
        start.runs().forEach(run -> master.add(rows.column(run)));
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
        mostPatterns = 4 * problem.itemCount();
        master.setRightHandSide(rows.mostRow, -mostPatterns);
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
        return master.cheapest(10 + 6 * problem.itemCount());
    }

    @Override
    public void close() {
        master.close();
    }

    /** Returns the bound for so many patterns. If it is below the goal, the list gets the prices behind it. */
    private double branch(
            int fewest, int most, double goal, List<RunPrices> prices, DoubleConsumer proven, Budget budget) {
        solve(fewest, most, goal, false, proven, budget);
        double bound = roundUp(master.bound() * scale, fewest, most);
        proven.accept(bound);
        if (bound < goal) {
            // The row for material is met by any runs at all, so its dual would hide which are good.
            if (master.bestDuals()[rows.materialRow] > 0) {
                master.setRightHandSide(rows.materialRow, 0);
                solve(fewest, most, goal, false, proven, budget);
            }
            double[] duals = master.bestDuals();
            double gain = pricer.price(duals, new ArrayList<>(), budget).gain();
            double base = (master.dualValue(duals, duals.length) - gain * most) * scale;
            prices.add(new RunPrices(
                    base - Tolerance.SETUP_BOUND * Math.abs(base),
                    fewest,
                    most,
                    (stock, rolls) -> (rows.cost(stock, rolls) - rows.fixedWorth(stock, rolls, duals)) * scale,
                    (item, pieces) -> rows.worth(item, pieces, duals) * scale));
            master.setRightHandSide(rows.materialRow, materialSide);
        }
        return bound;
    }

    /** A rough solve ends once the bound rounds up to what the LP's cost does. Prices need more. */
    private Optional<Master.Mix> solve(
            int fewest, int most, double goal, boolean rough, DoubleConsumer report, Budget budget) {
        master.setRightHandSide(rows.fewestRow, fewest);
        master.setRightHandSide(rows.mostRow, -most);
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

    private double price(double[] duals, List<Column> found, Budget budget) {
        RunPricer.Excess excess = pricer.price(duals, found, budget);
        double value = master.dualValue(duals, duals.length);
        return Double.isInfinite(excess.gain())
                ? 0
                : Math.max(value / excess.ratio(), value - excess.gain() * mostPatterns);
    }
}
