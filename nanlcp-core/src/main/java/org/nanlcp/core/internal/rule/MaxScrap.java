package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A pattern's leftover is short enough to throw away, or long enough to keep. */
final class MaxScrap extends ShopRule {
    MaxScrap() {
        super("maxScrap", Rule.MAX_WASTE, Rule.MIN_LOAD);
    }

    @Override
    public boolean isSet(Job job) {
        return job.maxScrap().isPresent();
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        job.maxScrap().ifPresent(most -> {
            BigDecimal leftover = entry.stock()
                    .length()
                    .subtract(entry.trims())
                    .subtract(entry.pattern().usedLength())
                    .subtract(job.kerf()
                            .multiply(BigDecimal.valueOf(entry.pattern().pieces())));
            audit.require(
                    leftover.compareTo(most) <= 0
                            || job.minOffcut()
                                    .filter(least -> leftover.compareTo(least) >= 0)
                                    .isPresent(),
                    () -> name + ": " + entry.place() + " leaves " + PlainDecimals.plain(leftover) + ", but at most "
                            + PlainDecimals.plain(most)
                            + job.minOffcut()
                                    .map(least -> " or at least " + PlainDecimals.plain(least))
                                    .orElse("") + " is allowed");
        });
    }

    /** The unused room is the leftover and the kerf before it. */
    @Override
    public void translate(Job job, Draft draft) {
        job.maxScrap().ifPresent(most -> {
            draft.smallSpare = most.add(job.kerf());
            draft.largeSpare = job.minOffcut().map(job.kerf()::add).orElse(null);
        });
    }
}
