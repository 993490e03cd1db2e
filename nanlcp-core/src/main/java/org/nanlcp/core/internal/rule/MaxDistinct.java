package org.nanlcp.core.internal.rule;

import java.util.Set;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A pattern has only so many different lengths. */
final class MaxDistinct implements ShopRule {
    @Override
    public String name() {
        return "maxDistinct";
    }

    @Override
    public Set<Rule> features() {
        return Set.of(Rule.MAX_DISTINCT);
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        int lengths = entry.pieces().size();
        job.maxDistinct()
                .ifPresent(most -> audit.require(
                        lengths <= most,
                        () -> name() + ": " + entry.place() + " has " + lengths + " lengths, but " + most
                                + " are allowed"));
    }

    @Override
    public void translate(Job job, Draft draft) {
        job.maxDistinct().ifPresent(draft.problem::maxDistinct);
    }
}
