package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A pattern has only so many pieces, as a slitter has only so many knives. */
final class MaxPieces extends ShopRule {
    MaxPieces() {
        super("maxPieces", Rule.MAX_PIECES);
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        long count = entry.pattern().pieces();
        int most = job.maxPieces().orElse(Integer.MAX_VALUE);
        audit.require(
                count <= most,
                () -> name + ": " + entry.place() + " has " + count + " pieces, but " + most + " are allowed");
    }

    @Override
    public void translate(Job job, Draft draft) {
        job.maxPieces().ifPresent(draft.problem::maxPieces);
    }
}
