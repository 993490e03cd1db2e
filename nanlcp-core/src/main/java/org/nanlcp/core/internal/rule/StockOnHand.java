package org.nanlcp.core.internal.rule;

import java.math.BigInteger;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A plan takes no more of a stock than is on hand. */
final class StockOnHand extends ShopRule {
    StockOnHand() {
        super("the stock quantities", Rule.LIMITED_STOCK);
    }

    @Override
    public void checkPlan(Job job, Audit audit) {
        audit.rollsByStock()
                .forEach((id, rolls) -> job.stock(id)
                        .orElseThrow()
                        .quantity()
                        .ifPresent(onHand -> audit.require(
                                rolls.compareTo(BigInteger.valueOf(onHand)) <= 0,
                                () -> "stock: " + rolls + " of \"" + id + "\" are used, but " + onHand
                                        + " are on hand")));
    }

    @Override
    public void translate(Job job, Draft draft) {
        draft.supplies.forEach(supply -> supply.stock.quantity().ifPresent(rolls -> supply.onHand = rolls));
    }

    @Override
    public boolean tiesMaterials(Job job) {
        return job.stocks().stream()
                .anyMatch(stock ->
                        stock.materials().size() != 1 && stock.quantity().isPresent());
    }
}
