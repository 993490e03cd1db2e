package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.bound.Extents;

/**
 * A problem as a choice of runs, each any whole number of times, under rows that every plan meets.
 *
 * <p>Where patterns cost nothing and no rule counts them, every run is a single roll. Surplus can then be dropped
 * afterwards, unless layouts have a minimum fill, so upper limits are left out too.
 */
final class Formulation {
    /** The rounded shares of each item that are rows from the start. */
    static final int LEVELS = 2;

    final Problem problem;
    final boolean singleRolls;

    /** Every plan's cost is a multiple of this. */
    final double step;

    Formulation(Problem problem) {
        this.problem = problem;
        singleRolls = hasSingleRolls(problem);
        step = (double) gcd((long) problem.materialStep(), (long) problem.setupCost());
    }

    static boolean hasSingleRolls(Problem problem) {
        return problem.setupCost() == 0 && !problem.has(Rule.MIN_RUN) && !problem.has(Rule.MAX_PATTERNS);
    }

    double cost(Layout layout, long rolls) {
        return problem.cost(layout.stock()) * (double) rolls + problem.setupCost();
    }

    /** Whether more pieces of the item never do harm. */
    boolean isUncapped(int item) {
        return problem.most(item) >= Problem.UNLIMITED || (singleRolls && !problem.has(Rule.MAX_WASTE));
    }

    /** No best plan needs a longer run. */
    long longestRun() {
        return singleRolls ? 1 : Extents.longestRun(problem);
    }

    /** The rows for plans of so many runs. */
    List<Row> rows(long fewest, long most) {
        List<Row> rows = new ArrayList<>();
        for (int item = 0; item < problem.itemCount(); item++) {
            long demand = problem.demand(item);
            if (demand > 0) {
                rows.add(Row.atLeast(new Count.Pieces(item, demand), demand));
            }
            for (int level = 1; level <= LEVELS && level < demand && !singleRolls; level++) {
                rows.add(Row.atLeast(new Count.Share(item, demand, level), level + 1));
            }
            for (Goal goal : problem.goals(item)) {
                rows.add(new Row(new Count.Pieces(item, goal.pieces()), false, goal.pieces(), goal.cost()));
            }
            if (!isUncapped(item) && problem.most(item) > 0) {
                rows.add(Row.atMost(new Count.Pieces(item, Long.MAX_VALUE), problem.most(item)));
            }
        }
        for (int supply = 0; supply < problem.supplyCount(); supply++) {
            int drawn = supply;
            if (problem.supply(supply) < Problem.UNLIMITED && problem.supply(supply) > 0) {
                rows.add(Row.atMost(rolls(stock -> problem.supplyOf(stock) == drawn ? 1 : 0), problem.supply(supply)));
            }
        }
        if (!singleRolls) {
            rows.add(Row.atLeast(new Count.Runs(Count.ANY_STOCK), fewest));
            rows.add(Row.atMost(new Count.Runs(Count.ANY_STOCK), most));
        }

        return rows;
    }

    /** The stock's cost, in steps. */
    Count material() {
        double unit = problem.materialStep();
        return rolls(stock -> (long) (problem.cost(stock) / unit));
    }

    /** The cost of the stock that has no limit, in its own steps. They are often far larger than those of remnants. */
    Count bought() {
        IntToLongFunction cost =
                stock -> problem.supply(problem.supplyOf(stock)) < Problem.UNLIMITED ? 0 : (long) problem.cost(stock);
        long unit = IntStream.range(0, problem.stockCount()).mapToLong(cost).reduce(0, Formulation::gcd);
        return rolls(stock -> cost.applyAsLong(stock) / Math.max(1, unit));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    Count rolls(IntToLongFunction weight) {
        return new Count.Rolls(IntStream.range(0, problem.stockCount())
                .mapToLong(weight)
                .boxed()
                .toList());
    }
}
