package org.nanlcp.search.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.search.shared.Meter;

/**
 * Finds the cheapest whole values of an {@link ExactLp}, by branch and bound.
 *
 * <p>With quantities in the millions, branching alone would creep along a line that holds no whole point. So each node
 * also solves Gomory's (1969) group problem: the cheapest steps of the resting variables that make all basic ones whole.
 * That is a shortest path among at most as many remainders as the denominator. It is a bound, and mostly the optimum.
 */
final class WholeSearch {
    private static final int MOST_REMAINDERS = 5000;
    private static final int MOST_DEPTH = 300;

    /** A variable with so few values is branched on first. */
    private static final int NARROW = 8;

    private final Meter meter;
    private final long workLimit;
    private final ToLongFunction<long[]> found;
    private long money;

    /** A way to some remainders of the basic values, by a last step of a variable. */
    private record Path(
            List<Long> remainders,
            long cost,
            int variable,
            @Nullable Path before) {}

    /** Takes the most that values may cost, and hands those that it finds to a function which returns the new most. */
    WholeSearch(Meter meter, long workLimit, long money, ToLongFunction<long[]> found) {
        this.meter = meter;
        this.workLimit = workLimit;
        this.money = money;
        this.found = found;
    }

    /** Returns whether the search is complete. */
    boolean search(ExactLp lp, int depth) {
        if (!lp.solve() || lp.spare(money) < 0) {
            return true;
        }
        if (depth == MOST_DEPTH || meter.uncharged() > workLimit) {
            return false;
        }
        int row = fractionalRow(lp);
        long[] steps = new long[lp.size()];
        if (row < 0 || lp.denominator() <= MOST_REMAINDERS) {
            Path path = shortestPath(lp);
            if (path == null) {
                return true;
            }
            for (; path.before != null; path = path.before) {
                steps[path.variable]++;
            }
            long[] values = lp.values(steps);
            if (IntStream.range(0, values.length).allMatch(j -> values[j] >= lp.lower[j] && values[j] <= lp.upper[j])) {
                money = found.applyAsLong(values);
                return true;
            }
        }
        int variable = lp.basic(row);
        long split = Math.floorDiv(lp.numerator(row), lp.denominator());
        for (int j = 0; j < lp.rows(); j++) {
            if (lp.lower[j] < lp.upper[j] && lp.upper[j] - lp.lower[j] <= NARROW && depth % 2 == 1) {
                variable = j;
                split = (lp.lower[j] + lp.upper[j]) / 2;
            }
        }
        ExactLp below = new ExactLp(lp);
        below.upper[variable] = split;
        lp.lower[variable] = split + 1;
        return search(below, depth + 1) && search(lp, depth + 1);
    }

    /** The row of the smallest value that is not whole, since its branches end soonest; -1 if there is none. */
    private static int fractionalRow(ExactLp lp) {
        int best = -1;
        for (int row = 0; row < lp.rows(); row++) {
            if (lp.numerator(row) % lp.denominator() != 0 && (best < 0 || lp.numerator(row) < lp.numerator(best))) {
                best = row;
            }
        }
        return best;
    }

    /** Dijkstra's search for remainders of 0; null if the money does not reach. */
    private @Nullable Path shortestPath(ExactLp lp) {
        long spare = lp.spare(money);
        int[] movers = IntStream.range(0, lp.size())
                .filter(j -> lp.canMove(j) && lp.stepCost(j) <= spare)
                .toArray();
        PriorityQueue<Path> queue = new PriorityQueue<>(Comparator.comparingLong(Path::cost));
        Map<List<Long>, Long> least = new HashMap<>();
        queue.add(new Path(remainders(lp, lp::numerator), 0, -1, null));
        meter.add(20);
        while (!queue.isEmpty()) {
            Path path = queue.remove();
            if (path.remainders.stream().allMatch(remainder -> remainder == 0)) {
                return path;
            }
            for (int k = 0; k < movers.length && path.cost <= least.getOrDefault(path.remainders, 0L); k++) {
                int mover = movers[k];
                long cost = Math.addExact(path.cost, lp.stepCost(mover));
                List<Long> next = remainders(lp, row -> path.remainders.get(row) + lp.effect(row, mover));
                if (cost <= spare && cost < least.getOrDefault(next, Long.MAX_VALUE)) {
                    least.put(next, cost);
                    queue.add(new Path(next, cost, mover, path));
                }
                meter.add(8);
            }
        }
        return null;
    }

    private static List<Long> remainders(ExactLp lp, IntToLongFunction byRow) {
        List<Long> remainders = new ArrayList<>(lp.rows());
        for (int row = 0; row < lp.rows(); row++) {
            remainders.add(Math.floorMod(byRow.applyAsLong(row), lp.denominator()));
        }
        return remainders;
    }
}
