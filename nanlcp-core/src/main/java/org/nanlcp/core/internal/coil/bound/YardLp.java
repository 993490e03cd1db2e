package org.nanlcp.core.internal.coil.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * The bound of the linear program in which rolls may be divided, by column generation. A column is one roll, slit in one
 * way, with its share of a setup. Each line has a row for its mass, and each limited stock one for its rolls.
 *
 * <p>The LP only suggests prices. The bound is the Lagrangian one at those prices, and so holds after any round.
 */
final class YardLp implements AutoCloseable {
    /** The share that the bound's terms lose, which is far more than their round-off. */
    private static final double ROUND_OFF = 1e-10;

    /** It ends once the bound is within this share of the LP's value. */
    private static final double CLOSE = 1e-4;

    /** A column enters if its reduced cost is below 0 by this share of a roll. */
    private static final double PROFITABLE = 1e-7;

    /** A round adds no more columns for each line, since coils of one width all want the same few ways. */
    private static final int COLUMNS_PER_LINE = 3;

    private final Yard yard;
    private final Knapsacks knapsacks;
    private final SetupPricer pricer;
    private final List<Need> needs;
    private final LpSolver.Model model;
    private final Map<Integer, Integer> rowOfSupply = new HashMap<>();
    private final List<Double> costs = new ArrayList<>();
    private final Set<List<Object>> columns = new HashSet<>();
    private final double mostRolls;
    private boolean done;

    /** The round that is under way: its LP, and the offers of the first so many kinds. */
    private LpSolver.@Nullable Optimum optimum;

    private final List<SetupPricer.Offer> offers = new ArrayList<>();
    private int priced;

    /** The price is that of each unit of width that a plan misses. */
    YardLp(Yard yard, Knapsacks knapsacks, Toolbox tools, double missingPrice) {
        this.yard = yard;
        this.knapsacks = knapsacks;
        pricer = new SetupPricer(yard, knapsacks, tools.openPricer(knapsacks.problem));
        mostRolls = yard.mostRolls();
        double[] none = new double[yard.orders.size()];
        needs = yard.lines.stream()
                .map(line -> new Need(List.of(line), none, missingPrice))
                .toList();
        List<Double> sides = new ArrayList<>(needs.stream().map(Need::mass).toList());
        needs.forEach(need -> need.stretches.stream().skip(1).forEach(stretch -> sides.add(-stretch.mass())));
        for (Source source : yard.sources) {
            if ((double) yard.onHand(source) < mostRolls
                    && rowOfSupply.putIfAbsent(source.supply(), sides.size()) == null) {
                sides.add((double) -yard.onHand(source));
            }
        }
        model = tools.openLp(sides.stream().mapToDouble(Double::doubleValue).toArray());
        int row = needs.size();
        for (int line = 0; line < needs.size(); line++) {
            List<Need.Stretch> stretches = needs.get(line).stretches;
            for (int k = 0; k < stretches.size(); k++) {
                add(stretches.get(k).rate(), k == 0 ? Map.of(line, 1.0) : Map.of(line, 1.0, row++, -1.0));
            }
        }
    }

    boolean isDone() {
        return done;
    }

    /**
     * Does the next step of a round: solves the LP, prices a kind of roll, or adds columns. At the end of a round it returns a
     * bound on the cost with the price of what is missing, and else 0.
     */
    double step(Budget budget) {
        LpSolver.Optimum solved = optimum;
        if (solved == null) {
            optimum = model.solve(budget).orElse(null);
            done = optimum == null && !budget.exhausted();
            return 0;
        }
        double[] prices = new double[needs.size()];
        Arrays.setAll(prices, line -> Math.max(0, solved.duals()[line]) * yard.rollCost);
        if (priced < knapsacks.kinds.size()) {
            // A knapsack without work bounds little, so a kind may outlast the turn.
            Budget whole = budget.fork(Long.MAX_VALUE, () -> false);
            offers.addAll(pricer.offers(priced++, prices, whole));
            budget.spend(whole.spent());
            return 0;
        }
        double bound = bound(prices);
        double value = IntStream.range(0, costs.size())
                .mapToDouble(column -> costs.get(column) * solved.primal()[column])
                .sum();
        done = bound >= value * (1 - CLOSE) || !addBest(solved.duals());
        budget.spend(20L * offers.size());
        optimum = null;
        priced = 0;
        offers.clear();
        return bound;
    }

    @Override
    public void close() {
        model.close();
    }

    private double bound(double[] prices) {
        double worth = 0;
        for (int line = 0; line < prices.length; line++) {
            worth += needs.get(line).costWith(0, prices[line]);
        }
        Map<Integer, Double> gains = new TreeMap<>();
        for (SetupPricer.Offer offer : offers) {
            gains.merge(
                    offer.source().supply(),
                    offer.gain() * Math.min(mostRolls, (double) yard.onHand(offer.source())),
                    Math::max);
        }
        return worth * (1 - ROUND_OFF)
                - gains.values().stream().mapToDouble(Double::doubleValue).sum() * (1 + ROUND_OFF);
    }

    private boolean addBest(double[] duals) {
        ToDoubleFunction<SetupPricer.Offer> reduced = offer -> {
            Integer row = rowOfSupply.get(offer.source().supply());
            return (offer.cost() - offer.worth()) / yard.rollCost + (row == null ? 0 : duals[row]);
        };
        int added = 0;
        for (SetupPricer.Offer offer : offers.stream()
                .filter(each -> reduced.applyAsDouble(each) < -PROFITABLE)
                .sorted(Comparator.comparingDouble(
                        each -> reduced.applyAsDouble(each) / each.source().mass()))
                .toList()) {
            Layout layout = offer.layout();
            if (layout != null
                    && added < COLUMNS_PER_LINE * needs.size()
                    && columns.add(List.of(offer.source().index(), layout))) {
                add(offer.cost(), entries(offer.source(), layout));
                added++;
            }
        }
        return added > 0;
    }

    private Map<Integer, Double> entries(Source source, Layout layout) {
        Map<Integer, Double> entries = new HashMap<>();
        for (int k = 0; k < layout.size(); k++) {
            Line line = knapsacks.lines.get(layout.item(k));
            entries.put(line.index(), source.density() * layout.count(k) * (double) line.size());
        }
        Optional.ofNullable(rowOfSupply.get(source.supply())).ifPresent(row -> entries.put(row, -1.0));
        return entries;
    }

    private void add(double cost, Map<Integer, Double> entries) {
        Map<Integer, Double> sorted = new TreeMap<>(entries);
        costs.add(cost);
        model.addColumn(
                cost / yard.rollCost,
                sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sorted.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
