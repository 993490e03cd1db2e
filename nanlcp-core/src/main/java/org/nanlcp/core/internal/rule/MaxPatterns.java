package org.nanlcp.core.internal.rule;

import java.util.Set;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A plan has only so many patterns. */
final class MaxPatterns implements ShopRule {
    @Override
    public String name() {
        return "maxPatterns";
    }

    @Override
    public Set<Rule> features() {
        return Set.of(Rule.MAX_PATTERNS);
    }

    @Override
    public void checkPlan(Job job, Audit audit) {
        int count = audit.patternCount();
        job.maxPatterns()
                .ifPresent(most -> audit.require(
                        count <= most,
                        () -> name() + ": the plan has " + count + " patterns, but " + most + " are allowed"));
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
