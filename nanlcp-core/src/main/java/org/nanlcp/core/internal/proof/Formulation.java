package org.nanlcp.core.internal.proof;

import com.google.common.math.LongMath;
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
        step = (double) LongMath.gcd((long) problem.materialStep(), (long) problem.setupCost());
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
    List<CountRow> rows(long fewest, long most) {
        List<CountRow> rows = new ArrayList<>();
        for (int item = 0; item < problem.itemCount(); item++) {
            long demand = problem.demand(item);
            if (demand > 0) {
                rows.add(demandRow(item, 0));
            }
            for (int level = 1; level <= LEVELS && level < demand && !singleRolls; level++) {
                rows.add(demandRow(item, level));
            }
            for (Goal goal : problem.goals(item)) {
                rows.add(new CountRow(new RunCount.Pieces(item, goal.pieces()), false, goal.pieces(), goal.cost()));
            }
            if (!isUncapped(item) && problem.most(item) > 0) {
                rows.add(CountRow.atMost(new RunCount.Pieces(item, Long.MAX_VALUE), problem.most(item)));
            }
        }
        for (int supply = 0; supply < problem.supplyCount(); supply++) {
            int drawn = supply;
            if (problem.supply(supply) < Problem.UNLIMITED && problem.supply(supply) > 0) {
                rows.add(CountRow.atMost(
                        rolls(stock -> problem.supplyOf(stock) == drawn ? 1 : 0), problem.supply(supply)));
            }
        }
        if (!singleRolls) {
            rows.add(CountRow.atLeast(new RunCount.Runs(RunCount.ANY_STOCK), fewest));
            rows.add(CountRow.atMost(new RunCount.Runs(RunCount.ANY_STOCK), most));
        }
        return rows;
    }

    /** The row that asks for an item's demand: in pieces at level 0, and else in rounded shares. */
    CountRow demandRow(int item, int level) {
        long demand = problem.demand(item);
        return level == 0
                ? CountRow.atLeast(new RunCount.Pieces(item, demand), demand)
                : CountRow.atLeast(new RunCount.Share(item, demand, level), level + 1);
    }

    /** The stock's cost, in steps. */
    RunCount material() {
        double unit = problem.materialStep();
        return rolls(stock -> (long) (problem.cost(stock) / unit));
    }

    /** The cost of the stock that has no limit, in its own steps. They are often far larger than those of remnants. */
    RunCount bought() {
        IntToLongFunction cost =
                stock -> problem.supply(problem.supplyOf(stock)) < Problem.UNLIMITED ? 0 : (long) problem.cost(stock);
        long unit = IntStream.range(0, problem.stockCount()).mapToLong(cost).reduce(0, LongMath::gcd);
        return rolls(stock -> cost.applyAsLong(stock) / Math.max(1, unit));
    }

    RunCount rolls(IntToLongFunction weight) {
        IntStream stocks = IntStream.range(0, problem.stockCount());
        return new RunCount.Rolls(stocks.mapToLong(weight).boxed().toList());
    }
}
