package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import org.nanlcp.api.Job;

/** A pattern's pieces, with a kerf between each two, fit within the stock's trims. */
final class Fit extends ShopRule {
    Fit() {
        super("kerf and trims");
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        BigDecimal kerfs =
                job.kerf().multiply(BigDecimal.valueOf(entry.pattern().pieces() - 1));
        BigDecimal needs = entry.pattern().usedLength().add(kerfs).add(entry.trims());
        BigDecimal has = entry.stock().length();
        audit.require(
                needs.compareTo(has) <= 0,
                () -> entry.place() + " does not fit: with " + name + " it needs " + PlainDecimals.plain(needs)
                        + ", and the stock has " + PlainDecimals.plain(has));
    }

    /** Each piece takes a kerf with it, and the stock gets back the one that the last piece does not need. */
    @Override
    public void translate(Job job, Draft draft) {
        draft.allowance = draft.allowance.add(job.kerf());
        for (Draft.Supply supply : draft.supplies) {
            supply.room = supply.room
                    .subtract(supply.stock.trimStart().orElse(job.trimStart()))
                    .subtract(supply.stock.trimEnd().orElse(job.trimEnd()))
                    .add(job.kerf());
        }
    }
}
