package org.nanlcp.core.internal.bound;

import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** How long a run and how full a layout can usefully be. Pricing and listing runs must agree on this. */
public final class Extents {
    private Extents() {}

    /** No best plan needs a longer run. */
    public static long longestRun(Problem problem) {
        return IntStream.range(0, problem.itemCount())
                .mapToLong(problem::wanted)
                .reduce(Math.max(1, problem.minRun()), Math::max);
    }

    /** The most pieces of the item that a run of so many rolls needs in its layout. A minimum fill may need any. */
    public static int mostPieces(Problem problem, int item, long rolls) {
        long fits = 0;
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            fits = Math.max(fits, problem.maxCount(stock, item));
        }
        return mostPieces(problem, item, rolls, fits);
    }

    /** The same on a stock that has room for so many. */
    static int mostPieces(Problem problem, int item, long rolls, long fits) {
        long useful = problem.has(Rule.MAX_WASTE) ? fits : (problem.wanted(item) + rolls - 1) / rolls;
        return (int) Math.min(Math.min(fits, useful), problem.most(item) / rolls);
    }

    /** The sum of that over the items, for single rolls. */
    public static double pieceCounts(Problem problem) {
        return IntStream.range(0, problem.itemCount())
                .mapToDouble(item -> mostPieces(problem, item, 1))
                .sum();
    }

    /** Among falling weights, the first index in the range that fits the room; the range's end if none does. */
    public static int firstThatFits(long[] weights, int from, int end, long room) {
        int low = from;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (weights[middle] > room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
