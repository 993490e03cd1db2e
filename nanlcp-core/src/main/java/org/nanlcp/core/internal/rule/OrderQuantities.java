package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** Each piece is cut as often as its items need it, and no more often than they allow. An item of 0 is no order. */
final class OrderQuantities extends ShopRule {
    OrderQuantities() {
        super("the overrun limit", Rule.LIMITED_OVERRUN);
    }

    @Override
    public void checkPlan(Job job, Audit audit) {
        new Ledger(job).check(audit);
    }

    @Override
    public void translate(Job job, Draft draft) {
        for (int index : draft.items) {
            Item item = job.items().get(index);
            long fewest = job.fewest(index);
            Order order = draft.orders.computeIfAbsent(Piece.of(item), piece -> new Order());
            order.least += fewest;
            order.most = Math.min(Problem.UNLIMITED, order.most + Math.min(Problem.UNLIMITED, job.most(index)));
            order.ordered += item.quantity();
            order.required += item.isOptional() ? fewest : item.quantity();
            if (fewest < item.quantity()) {
                order.shortfalls.add(new Order.Shortfall(item, item.quantity() - fewest));
            }
        }
    }
}
