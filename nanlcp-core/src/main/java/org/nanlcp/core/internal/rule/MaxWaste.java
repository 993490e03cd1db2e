package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A stock is only so much longer than a pattern's pieces. */
final class MaxWaste extends ShopRule {
    MaxWaste() {
        super("maxWaste", Rule.MAX_WASTE);
    }

    @Override
    public boolean isSet(Job job) {
        return job.maxWaste().isPresent();
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        job.maxWaste().ifPresent(most -> {
            BigDecimal waste = entry.stock().length().subtract(entry.pattern().usedLength());
            audit.require(
                    waste.compareTo(most) <= 0,
                    () -> name + ": " + entry.place() + " wastes " + PlainDecimals.plain(waste) + ", but "
                            + PlainDecimals.plain(most) + " is allowed");
        });
    }

    @Override
    public void translate(Job job, Draft draft) {
        job.maxWaste().ifPresent(most -> {
            draft.measuresFill = true;
            draft.supplies.forEach(supply -> supply.leastFill =
                    supply.leastFill.max(supply.stock.length().subtract(most)));
        });
    }
}
