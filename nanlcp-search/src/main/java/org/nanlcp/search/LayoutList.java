package org.nanlcp.search;

import org.nanlcp.api.spi.Problem;

/** Every allowed layout of a gap that loses little at the gap's prices, if there are few enough to list. */
final class LayoutList {
    /** The layouts, as runs of one roll. */
    final Drafts layouts = new Drafts();
    /** What one roll of each layout costs beyond the worth of its pieces. */
    final double[] loss;

    private final Gap gap;
    private final Shop shop;
    private final int[] counts;
    private final long[] most;
    private final double[] densityFrom;
    private boolean maximalOnly;
    private double maxLoss;
    private int stock;
    private long nodes;

    LayoutList(Gap gap, int capacity) {
        this.gap = gap;
        shop = gap.shop;
        loss = new double[capacity];
        counts = new int[gap.item.length];
        most = new long[counts.length];
        densityFrom = new double[counts.length + 1];
    }

    /**
     * Lists the layouts, and returns whether the list is complete.
     *
     * @param maximal whether to leave out a layout that has room for another piece of an item without an upper limit
     */
    boolean list(double mostLoss, boolean maximal, long nodeLimit) {
        maxLoss = mostLoss + 1e-9 * shop.dearest;
        maximalOnly = maximal;
        nodes = nodeLimit;
        layouts.size = 0;
        densityFrom[gap.size] = 0;
        for (int k = gap.size - 1; k >= 0; k--) {
            densityFrom[k] = Math.max(densityFrom[k + 1], gap.price[k] / (double) gap.weight[k]);
        }
        for (stock = 0; stock < shop.capacity.length; stock++) {
            for (int k = 0; k < gap.size; k++) {
                long useful = shop.padded ? Long.MAX_VALUE : Shop.ceilDiv(Math.max(0, gap.need[k]), shop.minRun);
                most[k] = gap.fits(stock, k)
                        ? Math.min(Math.min(useful, Integer.MAX_VALUE), gap.room[k] / shop.minRun)
                        : 0;
            }
            if (gap.supplyOf(stock) >= shop.minRun) {
                extend(0, shop.capacity[stock], 0, 0, shop.cost[stock]);
            }
        }
        gap.work += nodeLimit - Math.max(0, nodes) + 2L * gap.size;
        return nodes > 0;
    }

    private void extend(int from, long free, long pieces, int lengths, double lost) {
        if (pieces > 0
                && lost <= maxLoss
                && shop.isFullEnough(stock, shop.capacity[stock] - free, pieces)
                && !(maximalOnly && hasRoom(free, pieces, lengths))) {
            record(from, lost);
        }
        if (lengths == shop.maxDistinct || free < gap.weight[gap.size - 1]) {
            return;
        }
        for (int k = from; k < gap.size && nodes > 0 && lost - (double) free * densityFrom[k] <= maxLoss; k++) {
            long weight = gap.weight[k];
            long limit = Math.min(most[k], shop.maxPieces - pieces);
            for (int count = 1; count <= limit && count * weight <= free && nodes-- > 0; count++) {
                counts[k] = count;
                extend(k + 1, free - count * weight, pieces + count, lengths + 1, lost - count * gap.price[k]);
            }
            counts[k] = 0;
        }
    }

    private boolean hasRoom(long free, long pieces, int lengths) {
        for (int k = gap.size - 1; k >= 0 && gap.weight[k] <= free && pieces < shop.maxPieces; k--) {
            if (gap.room[k] > Problem.UNLIMITED / 2
                    && counts[k] < most[k]
                    && (counts[k] > 0 || lengths < shop.maxDistinct)) {
                return true;
            }
        }
        return false;
    }

    private void record(int end, double lost) {
        if (layouts.size == loss.length) {
            nodes = 0;
            return;
        }
        loss[layouts.size] = Math.max(0, lost);
        layouts.open(stock, 1);
        for (int k = 0; k < end; k++) {
            if (counts[k] > 0) {
                layouts.add(k, counts[k]);
            }
        }
        nodes -= 2;
    }
}
