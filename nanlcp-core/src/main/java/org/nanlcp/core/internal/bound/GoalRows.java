package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Problem;

/**
 * A problem's goals as the last rows of an LP. Each asks for its pieces, and has a slack column at its cost; so a dual
 * up to that cost is feasible.
 */
final class GoalRows {
    private final int offset;

    private final List<Goal> goals = new ArrayList<>();
    private final int[] first;

    GoalRows(Problem problem, int offset) {
        this.offset = offset;
        first = new int[problem.itemCount() + 1];
        for (int item = 0; item < problem.itemCount(); item++) {
            first[item] = offset + goals.size();
            problem.goals(item).stream()
                    .sorted(Comparator.comparingLong(Goal::pieces).reversed())
                    .forEach(goals::add);
        }
        first[problem.itemCount()] = end();
    }

    /** The number of rows of the whole LP. */
    int end() {
        return offset + goals.size();
    }

    boolean isEmpty() {
        return goals.isEmpty();
    }

    /** The item's first row. Its rows end where the next item's begin. */
    int first(int item) {
        return first[item];
    }

    Goal goal(int row) {
        return goals.get(row - offset);
    }

    /** Each row's cost of slack. */
    double[] penalties(ToDoubleFunction<Goal> cost) {
        return goals.stream().mapToDouble(cost).toArray();
    }

    /** Shares an item's price among its rows, the highest goal first, and returns what is left for its demand. */
    double share(int item, double price, double[] byRow) {
        double left = price;
        for (int row = first[item]; row < first[item + 1]; row++) {
            byRow[row] = Math.min(left, goal(row).cost());
            left -= byRow[row];
        }
        return left;
    }
}
