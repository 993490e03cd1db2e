package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A plan has only so many patterns. */
final class MaxPatterns extends ShopRule {
    MaxPatterns() {
        super("maxPatterns", Rule.MAX_PATTERNS);
    }

    @Override
    public void checkPlan(Job job, Audit audit) {
        int count = audit.patternCount();
        int most = job.maxPatterns().orElse(Integer.MAX_VALUE);
        audit.require(
                count <= most, () -> name + ": the plan has " + count + " patterns, but " + most + " are allowed");
    }

    @Override
    public void translate(Job job, Draft draft) {
        job.maxPatterns().ifPresent(draft.problem::maxPatterns);
    }

    @Override
    public boolean tiesMaterials(Job job) {
        return job.maxPatterns().isPresent();
    }
}
