package org.nanlcp.core.internal.tie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.translate.Yield;

/**
 * Settles the ties of a small problem exactly. Layout j has a run length, variable 2j, and a setup, variable 2j + 1.
 * One integer program for each criterion minimises it, among the plans that are no worse in those before it.
 */
final class TieProgram {
    private static final int MAX_LAYOUTS = 500;
    private static final int LISTING_NODES = 20_000;
    private static final long WORK_PER_LAYOUT = 10_000;

    /** Larger sums lose digits in a solver that takes doubles. */
    private static final double MAX_SUM = 1e13;

    /** The most that the weights which rank offcuts by length may grow in one program. */
    private static final double MAX_WEIGHT = 1e7;

    private final Criteria criteria;
    private final Problem problem;
    private final Yield yields;
    private final Toolbox tools;
    private final List<Layout> layouts = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final List<MipProblem.Row> rows = new ArrayList<>();
    private final Map<Integer, Double> cost = new HashMap<>();
    private final Map<Integer, Double> patterns = new HashMap<>();
    private final Map<Integer, Double> missing = new HashMap<>();
    private final Map<Integer, Double> surplus = new HashMap<>();
    private Solution best = Solution.EMPTY;
    private int nodes = LISTING_NODES;

    /** A variable's upper limit, and its value in a solution. */
    private record Variable(long upper, ToLongFunction<Solution> value) {}

    TieProgram(Criteria criteria, Toolbox tools) {
        this.criteria = criteria;
        this.tools = tools;
        problem = criteria.problem();
        yields = criteria.yields();

        for (int stock = 0; stock < problem.stockCount() && nodes > 0; stock++) {
            list(stock, new int[problem.itemCount()], 0, problem.capacity(stock), problem.maxPieces());
        }
    }

    /** Whether all layouts are listed, and few enough for the budget. */
    boolean isSmall(Budget budget) {
        return nodes > 0 && layouts.size() * WORK_PER_LAYOUT <= budget.workLeft();
    }

    Solution improve(Solution start, Budget budget) {
        best = start;
        if (!isSmall(budget)) {
            return best;
        }
        addRuns();
        IntStream.range(0, problem.itemCount()).forEach(this::addItem);
        boolean exact = hold(cost) && settleRemnants(budget);
        if (criteria.byOffcuts()) {
            exact = exact
                    && minimise(perRoll(yields::scrap), budget)
                    && minimise(perRoll(layout -> Math.signum(yields.offcut(layout))), budget)
                    && lengthenOffcuts(budget);
        }
        // The search has the fewest patterns already, unless something else came first.
        if (criteria.byOffcuts() || !best.equals(start) || criteria.usesUpRemnants()) {
            exact = exact && minimise(patterns, budget);
        }
        if (exact && hold(patterns) && minimise(missing, budget)) {
            minimise(surplus, budget);
        }
        return best;
    }

    private boolean settleRemnants(Budget budget) {
        Map<Integer, Double> taken = perRoll(layout -> Math.signum(yields.fromRack(layout)));
        if (taken.isEmpty() || !criteria.usesUpRemnants()) {
            return taken.isEmpty() || minimise(taken, budget);
        }
        long most = (long) mostOf(taken);
        ToLongFunction<Solution> count = plan -> plan.runs().stream()
                .filter(run -> yields.fromRack(run.layout()) > 0)
                .mapToLong(Run::repeat)
                .sum();
        return minimise(surplus, budget)
                && minimise(Map.of(slack(taken, 1, most, most, count), 1.0), budget)
                && minimise(perRoll(yields::fromRack), budget);
    }

    private void list(int stock, int[] counts, int from, long free, long piecesLeft) {
        Layout layout = Layout.of(stock, counts);
        if (problem.allows(layout) && problem.supply(problem.supplyOf(stock)) >= problem.minRun()) {
            layouts.add(layout);
        }
        nodes = layouts.size() > MAX_LAYOUTS ? 0 : nodes - 1 - counts.length / 16;
        for (int item = from; item < counts.length && layout.size() < problem.maxDistinct() && nodes > 0; item++) {
            long most = Math.min(Math.min(problem.maxCount(stock, item), piecesLeft), free / problem.weight(item));
            for (counts[item] = 1; counts[item] <= most && nodes > 0; counts[item]++) {
                list(stock, counts, item + 1, free - counts[item] * problem.weight(item), piecesLeft - counts[item]);
            }
            counts[item] = 0;
        }
    }

    private void addRuns() {
        Map<Integer, Map<Integer, Double>> drawn = new TreeMap<>();
        for (Layout layout : layouts) {
            ToLongFunction<Solution> repeat = plan -> plan.runs().stream()
                    .filter(run -> run.layout().equals(layout))
                    .mapToLong(Run::repeat)
                    .sum();
            long useful = Math.max(problem.minRun(), repeat.applyAsLong(best));
            long allowed = problem.supply(problem.supplyOf(layout.stock()));
            for (int k = 0; k < layout.size(); k++) {
                useful = Math.max(
                        useful, (yields.ordered(layout.item(k)) - 1) / (yields.bundle() * layout.count(k)) + 1);
                allowed = Math.min(allowed, problem.most(layout.item(k)) / layout.count(k));
            }
            long longest = Math.min(useful, allowed);
            int x = add(longest, repeat);
            int y = add(1, plan -> Long.signum(repeat.applyAsLong(plan)));
            rows.add(new MipProblem.Row(Double.NEGATIVE_INFINITY, Map.of(x, 1.0, y, (double) -longest), 0));
            rows.add(new MipProblem.Row(0, Map.of(x, 1.0, y, (double) -problem.minRun()), Double.POSITIVE_INFINITY));
            cost.put(x, problem.cost(layout.stock()));
            cost.put(y, problem.setupCost());
            patterns.put(y, 1.0);
            drawn.computeIfAbsent(problem.supplyOf(layout.stock()), supply -> new HashMap<>())
                    .put(x, 1.0);
        }
        drawn.forEach((supply, rolls) -> rows.add(new MipProblem.Row(0, rolls, limit(problem.supply(supply)))));
        rows.add(new MipProblem.Row(0, patterns, problem.maxPatterns()));
    }

    private void addItem(int item) {
        Map<Integer, Double> pieces = perRoll(layout -> IntStream.range(0, layout.size())
                .filter(k -> layout.item(k) == item)
                .map(layout::count)
                .sum());
        ToLongFunction<Solution> cut = plan -> problem.produced(plan)[item];
        rows.add(new MipProblem.Row((double) problem.demand(item), pieces, limit(problem.most(item))));
        for (Goal goal : problem.goals(item)) {
            cost.put(slack(pieces, 1, goal.pieces(), goal.pieces(), cut), goal.cost());
        }
        long ordered = yields.ordered(item);
        if (criteria.lacking(item, problem.demand(item)) > 0) {
            missing.put(slack(pieces, yields.bundle(), ordered, ordered, cut), yields.length(item));
        }
        double most = mostOf(pieces);
        if (problem.most(item) > ordered / yields.bundle()) {
            surplus.put(slack(pieces, -yields.bundle(), -ordered, (long) (most * (double) yields.bundle()), cut), 1.0);
        }
    }

    /** A variable for how far a multiple of an item's pieces is below a target. */
    private int slack(Map<Integer, Double> pieces, long factor, long target, long upper, ToLongFunction<Solution> cut) {
        int slack = add(upper, plan -> Math.max(0, target - factor * cut.applyAsLong(plan)));
        Map<Integer, Double> terms = new HashMap<>(Map.of(slack, 1.0));
        pieces.forEach((x, count) -> terms.put(x, count * (double) factor));
        rows.add(new MipProblem.Row((double) target, terms, Double.POSITIVE_INFINITY));
        return slack;
    }

    /** With their number fixed, weighs each length of offcut above all shorter ones together, a few lengths at a time. */
    private boolean lengthenOffcuts(Budget budget) {
        List<Double> lengths = layouts.stream()
                .map(yields::offcut)
                .filter(length -> length > 0)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        double base = 1 + valueOf(perRoll(layout -> Math.signum(yields.offcut(layout))));
        int width = (int) Math.max(1, Math.log(MAX_WEIGHT) / Math.log(Math.max(2, base)));
        for (int from = 0; from < lengths.size(); from += width) {
            List<Double> next = lengths.subList(from, Math.min(lengths.size(), from + width));
            if (best.runs().stream()
                    .map(run -> yields.offcut(run.layout()))
                    .noneMatch(length -> length > 0 && length < next.get(0))) {
                return true;
            }
            double top = Math.pow(base, next.size() - 1.0);
            ToDoubleFunction<Layout> loss = layout -> {
                int rank = next.indexOf(yields.offcut(layout));
                return yields.offcut(layout) == 0 ? 0 : rank < 0 ? top : top - Math.pow(base, next.size() - 1.0 - rank);
            };
            if (!minimise(perRoll(loss), budget)) {
                return false;
            }
        }
        return true;
    }

    /** Lowers a criterion, and holds it from then on. Returns whether it is worth going on to the next. */
    private boolean minimise(Map<Integer, Double> objective, Budget budget) {
        double value = valueOf(objective);
        if (value > 0) {
            if (budget.exhausted() || !isExact(objective)) {
                return false;
            }
            MipProblem program = new MipProblem();
            IntStream.range(0, variables.size())
                    .forEach(v -> program.addVariable(variables.get(v).upper, objective.getOrDefault(v, 0.0)));
            rows.forEach(row -> program.addRow(row.lower(), row.terms(), row.upper()));
            program.addRow(Double.NEGATIVE_INFINITY, objective, value - 1);
            Optional<MipSolver.Result> result = tools.solveMip(program, budget.slice(budget.workLeft()));
            result.map(MipSolver.Result::values)
                    .filter(values -> !values.isEmpty())
                    .ifPresent(this::offer);
            if (result.filter(found -> found.lowerBound() > valueOf(objective) - 1)
                    .isEmpty()) {
                return false;
            }
        }
        return hold(objective);
    }

    private void offer(List<Long> values) {
        Solution found = new Solution(IntStream.range(0, layouts.size())
                .mapToObj(j -> new Run(layouts.get(j), values.get(2 * j)))
                .toList());
        best = problem.fault(found).isEmpty() && criteria.isBetter(found, best) ? found : best;
    }

    private boolean hold(Map<Integer, Double> objective) {
        rows.add(new MipProblem.Row(Double.NEGATIVE_INFINITY, objective, valueOf(objective)));
        return isExact(objective);
    }

    private boolean isExact(Map<Integer, Double> objective) {
        return mostOf(objective) < MAX_SUM;
    }

    private double mostOf(Map<Integer, Double> terms) {
        return terms.entrySet().stream()
                .mapToDouble(term -> term.getValue() * (double) variables.get(term.getKey()).upper)
                .sum();
    }

    private double valueOf(Map<Integer, Double> objective) {
        return objective.entrySet().stream()
                .mapToDouble(term -> term.getValue()
                        * (double) variables.get(term.getKey()).value.applyAsLong(best))
                .sum();
    }

    private Map<Integer, Double> perRoll(ToDoubleFunction<Layout> figure) {
        Map<Integer, Double> terms = new HashMap<>();
        IntStream.range(0, layouts.size()).forEach(j -> terms.put(2 * j, figure.applyAsDouble(layouts.get(j))));
        terms.values().removeIf(value -> value == 0);
        return terms;
    }

    private int add(long upper, ToLongFunction<Solution> value) {
        variables.add(new Variable(upper, value));
        return variables.size() - 1;
    }

    private static double limit(long most) {
        return most < Problem.UNLIMITED ? (double) most : Double.POSITIVE_INFINITY;
    }
}
