package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A pattern has only so many different lengths. */
final class MaxDistinct extends ShopRule {
    MaxDistinct() {
        super("maxDistinct", Rule.MAX_DISTINCT);
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        int lengths = entry.pieces().size();
        int most = job.maxDistinct().orElse(Integer.MAX_VALUE);
        audit.require(
                lengths <= most,
                () -> name + ": " + entry.place() + " has " + lengths + " lengths, but " + most + " are allowed");
    }

    @Override
    public void translate(Job job, Draft draft) {
        job.maxDistinct().ifPresent(draft.problem::maxDistinct);
    }
}
