package org.nanlcp.core.internal.rule;

import java.util.Set;
import org.nanlcp.api.Job;

/** A stock that is reserved for some materials serves no other. */
final class StockMaterials extends ShopRule {
    StockMaterials() {
        super("material");
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        Set<String> reserved = entry.stock().materials();
        audit.require(
                reserved.isEmpty() || reserved.contains(entry.pattern().material()),
                () -> name + ": " + entry.place() + " is not of " + String.join(" or ", reserved)
                        + ", as its stock is");
    }

    @Override
    public void translate(Job job, Draft draft) {
        for (Draft.Supply supply : draft.supplies) {
            if (!supply.stock.materials().isEmpty()) {
                supply.serves = material ->
                        material.filter(supply.stock.materials()::contains).isPresent();
            }
        }
    }
}
