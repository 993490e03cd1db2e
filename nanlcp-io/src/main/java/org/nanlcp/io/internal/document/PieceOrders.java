package org.nanlcp.io.internal.document;

import java.math.BigDecimal;
import java.util.List;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/** Orders whose pieces are all alike, so that a count says what is left of them. */
final class PieceOrders implements OpenOrders {
    private final long[] held;

    /** It takes each item's pieces on the uncut bars. */
    PieceOrders(long[] held) {
        this.held = held;
    }

    @Override
    public long open(Job job, int index) {
        return job.items().get(index).quantity();
    }

    @Override
    public Item cancelling(Job job, int index, long pieces) {
        Item item = job.items().get(index);
        return job.itemAfter(index, pieces).withRush(Math.min(item.rush(), item.quantity() - pieces));
    }

    @Override
    public Item recutting(Job job, int index, long pieces, List<Stock> from) {
        Item more = job.itemAfter(index, -pieces);
        // No tolerance may let the new pieces go missing.
        more = more.min().isPresent()
                ? more.withMin(Math.max(more.min().getAsLong(), Math.min(more.quantity(), job.fewest(index) + pieces)))
                : more;
        // One piece cannot be cut alone where bars run in bundles or runs, so the others of that run may be surplus.
        long spare = (job.minRun() + job.runMultiple() - 1) / job.runMultiple() * job.runMultiple() - 1;
        return spare > 0 && job.most(index) < Long.MAX_VALUE ? more.withMax(job.most(index) + pieces + spare) : more;
    }

    /** It becomes a filler. */
    @Override
    public Item keepingSurplus(Job job, int index) {
        return job.itemAfter(index, -held[index])
                .withOptional(true)
                .withMin(0)
                .withMax(held[index])
                .withShortCost(BigDecimal.ZERO);
    }
}
