package org.nanlcp.core.internal.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Problem;

/** The limits on a piece, summed over all items that ask for it. */
record Order(long least, long most) {
    /** Sums the items at the given indices. An item of quantity 0 is not an order. */
    static Map<Piece, Order> of(Job job, List<Integer> indices) {
        Map<Piece, Order> orders = new LinkedHashMap<>();
        for (int index : indices) {
            Item item = job.items().get(index);
            if (item.quantity() > 0) {
                orders.merge(
                        Piece.of(item),
                        new Order(
                                item.quantity(),
                                Math.min(Problem.UNLIMITED, job.overrun().most(item))),
                        (a, b) -> new Order(a.least + b.least, Math.min(Problem.UNLIMITED, a.most + b.most)));
            }
        }
        return orders;
    }
}
