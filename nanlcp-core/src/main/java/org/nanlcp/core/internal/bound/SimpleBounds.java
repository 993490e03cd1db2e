package org.nanlcp.core.internal.bound;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** Bounds that need no LP. They take O(m log m) time for m items. */
public final class SimpleBounds {
    private SimpleBounds() {}

    /** Each item's weight at the cheapest rate of any stock. */
    public static List<Double> prices(Problem problem) {
        double rate = stocks(problem).mapToDouble(s -> rate(problem, s)).min().orElse(0);
        return IntStream.range(0, problem.itemCount())
                .mapToObj(i -> rate * (double) problem.weight(i))
                .toList();
    }

    /** The least material cost; infinite if the stock on hand is too short in total. */
    public static double material(Problem problem) {
        double left = load(problem);
        double cost = 0;
        for (int s : stocks(problem)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> rate(problem, s)))
                .toList()) {
            double part = Math.min(left, (double) problem.capacity(s) * (double) problem.supply(problem.supplyOf(s)));
            cost += part * problem.cost(s) / (double) problem.capacity(s);
            left -= part;
        }
        long rolls = Math.max(rolls(problem, problem::demand), patterns(problem) * problem.minRun());
        double onHand = IntStream.range(0, problem.supplyCount())
                .mapToDouble(p -> (double) problem.supply(p))
                .sum();
        if (left > Tolerance.SHORTAGE * load(problem) || (double) rolls > onHand) {
            return Double.POSITIVE_INFINITY;
        }
        if (problem.has(Rule.UNDERRUN)) {
            cost = Math.max(cost, worth(problem, prices(problem)));
        }
        double cheapest = stocks(problem).mapToDouble(problem::cost).min().orElse(0);
        return roundUp(Math.max(cost, (double) rolls * cheapest), problem.materialStep());
    }

    /** The least that pieces at these prices and missed goals can cost together. */
    public static double worth(Problem problem, List<Double> prices) {
        double worth = 0;
        for (int i = 0; i < prices.size(); i++) {
            double least = prices.get(i) * (double) problem.demand(i) + problem.shortCost(i, problem.demand(i));
            for (Goal goal : problem.goals(i)) {
                least = Math.min(least, prices.get(i) * (double) goal.pieces() + problem.shortCost(i, goal.pieces()));
            }
            worth += least;
        }
        return worth;
    }

    /** The fewest patterns: each length with a demand must stand in one. */
    public static int patterns(Problem problem) {
        IntToLongFunction one = item -> Math.min(1, problem.demand(item));
        long lengths = IntStream.range(0, problem.itemCount()).mapToLong(one).sum();
        return (int) Math.max(rolls(problem, one), (lengths - 1) / problem.maxDistinct() + 1);
    }

    /** Rounds a bound up to a multiple of the step, after allowing for round-off. */
    public static double roundUp(double bound, double step) {
        return Double.isInfinite(bound)
                ? Math.max(0, bound)
                : Math.max(0, step * Math.ceil((bound - Tolerance.SUM * Math.abs(bound)) / step - Tolerance.STEP));
    }

    /** The total weight of all demand. */
    static double load(Problem problem) {
        return IntStream.range(0, problem.itemCount())
                .mapToDouble(i -> (double) problem.weight(i) * (double) problem.demand(i))
                .sum();
    }

    /**
     * Martello and Toth's bound L2 on the widest stock: for a threshold t, pieces lighter than t count nothing and
     * those that leave less room than t count a whole roll.
     */
    static long rolls(Problem problem, IntToLongFunction demand) {
        int items = problem.itemCount();
        long widest = stocks(problem).mapToLong(problem::capacity).max().orElse(1);
        double[] load = new double[items + 1];
        long[] pieces = new long[items + 1];
        long best = 0;
        for (int i = 0; i < items; i++) {
            load[i + 1] = load[i] + (double) problem.weight(i) * (double) demand.applyAsLong(i) / (double) widest;
            pieces[i + 1] = pieces[i] + demand.applyAsLong(i);
            long perRoll = Math.max(1, Math.min(problem.maxPieces(), widest / problem.weight(i)));
            best = Math.max(best, (pieces[i + 1] + perRoll - 1) / perRoll);
        }
        int alone = 0;
        for (int i = items - 1; i >= 0 && 2 * problem.weight(i) <= widest; i--) {
            while (problem.weight(alone) > widest - problem.weight(i)) {
                alone++;
            }
            best = Math.max(best, (long) roundUp((double) pieces[alone] + load[i + 1] - load[alone], 1));
        }
        return best;
    }

    private static double rate(Problem problem, int stock) {
        return problem.cost(stock) / (double) problem.capacity(stock);
    }

    private static IntStream stocks(Problem problem) {
        return IntStream.range(0, problem.stockCount())
                .filter(s -> problem.capacity(s) > 0 && problem.supply(problem.supplyOf(s)) > 0);
    }
}
