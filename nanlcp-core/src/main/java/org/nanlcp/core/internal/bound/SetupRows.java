package org.nanlcp.core.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;

/**
 * The rows of the {@link SetupLp}, and what a run adds to each.
 *
 * <p>A run of n rolls costs n stock costs and one setup. It covers the share x = min(1, n a / d) of an item that it
 * holds a times. Each item has a row that asks for shares adding up to 1, and one for each level q that counts a share
 * below 1 as (floor(q x) + 1) / (q + 1): at level 1, an item that no run finishes alone needs two runs. More rows hold
 * the known bounds on material and patterns, the supplies, and each goal's plain shares, which may fall short at its
 * cost.
 */
final class SetupRows {
    final int fewestRow;
    final int mostRow;
    final int materialRow;

    /** The LP's unit of cost. */
    private final double scale;

    private final Problem problem;
    private final int items;
    private final int levels;
    private final GoalRows goals;

    SetupRows(Problem problem, int levels, double scale) {
        this.problem = problem;
        this.levels = levels;
        this.scale = scale;
        items = problem.itemCount();
        fewestRow = (levels + 1) * items;
        mostRow = fewestRow + 1;
        materialRow = fewestRow + 2;
        goals = new GoalRows(problem, materialRow + 1 + problem.supplyCount());
    }

    /** The right-hand sides. Those of the pattern counts are left at 0. */
    double[] sides(double leastMaterial) {
        double[] sides = new double[goals.end()];
        Arrays.setAll(
                sides, row -> (row < fewestRow && problem.demand(row % items) > 0) || row >= goals.first(0) ? 1 : 0);
        // The bound on material counts missed goals too, and its row only the stock.
        sides[materialRow] = goals.isEmpty() ? leastMaterial / scale : 0;
        for (int p = 0; p < problem.supplyCount(); p++) {
            sides[materialRow + 1 + p] = problem.supply(p) < Problem.UNLIMITED ? (double) -problem.supply(p) : 0;
        }
        return sides;
    }

    /** The cost of slack in each goal's row. */
    double[] penalties() {
        return goals.penalties(goal -> goal.cost() * (double) goal.pieces() / scale);
    }

    /** A guess at the duals, from the price of a piece of each item. */
    double[] guess(List<Double> prices) {
        double[] guess = new double[goals.end()];
        for (int i = 0; i < items; i++) {
            guess[i] = goals.share(i, prices.get(i), guess) * (double) problem.demand(i) / scale;
        }
        for (int row = goals.first(0); row < guess.length; row++) {
            guess[row] *= (double) goals.goal(row).pieces() / scale;
        }
        guess[fewestRow] = problem.setupCost() / scale;
        return guess;
    }

    Column column(Run run) {
        Layout layout = run.layout();
        Column column = new Column(run, cost(layout.stock(), run.repeat()));
        for (int k = 0; k < layout.size(); k++) {
            int item = layout.item(k);
            long pieces = run.repeat() * layout.count(k);
            for (int level = 0; level <= levels; level++) {
                column.put(level * items + item, share(level, item, pieces));
            }
            for (int row = goals.first(item); row < goals.first(item + 1); row++) {
                column.put(row, goalShare(row, pieces));
            }
        }
        column.put(fewestRow, 1);
        column.put(mostRow, -1);
        column.put(materialRow, problem.cost(layout.stock()) * (double) run.repeat() / scale);
        int supply = problem.supplyOf(layout.stock());
        if (problem.supply(supply) < Problem.UNLIMITED) {
            column.put(materialRow + 1 + supply, (double) -run.repeat());
        }
        return column;
    }

    double cost(int stock, long repeat) {
        return (problem.cost(stock) * (double) repeat + problem.setupCost()) / scale;
    }

    /** What a run is worth whatever it holds. */
    double fixedWorth(int stock, long repeat, double[] duals) {
        int supply = problem.supplyOf(stock);
        double rollDual = problem.supply(supply) < Problem.UNLIMITED ? duals[materialRow + 1 + supply] : 0;
        return duals[fewestRow]
                - duals[mostRow]
                + (duals[materialRow] * problem.cost(stock) / scale - rollDual) * (double) repeat;
    }

    /** What so many pieces of an item are worth in one run. */
    double worth(int item, long pieces, double[] duals) {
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

    /** Where some coefficient bends or jumps. If one were missing, pricing could miss a run and prove too much. */
    long[] runLengths() {
        long longest = Extents.longestRun(problem);
        LongStream.Builder bends = LongStream.builder().add(problem.minRun());
        for (int i = 0; i < items; i++) {
            long demand = problem.demand(i);
            for (long count = Extents.mostPieces(problem, i, 1); count > 0; count--) {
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
}
