package org.nanlcp.core.internal.rule;

import java.util.Set;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/**
 * One rule of a job. Its check works on the job's own decimals and its translation on a {@link Draft}, and the two share
 * no logic, so a slip in one is caught by the other.
 */
public abstract class ShopRule {
    /** The name of its setting, or several words if it has no one setting. */
    final String name;
    /** The features that it can become in a problem; none if translation leaves the solvers nothing to know. */
    final Set<Rule> features;

    ShopRule(String name, Rule... features) {
        this.name = name;
        this.features = Set.of(features);
    }

    /** Whether the job uses it, where its features alone cannot tell. */
    public boolean isSet(Job job) {
        return !features.isEmpty();
    }

    /** Checks what concerns one pattern. */
    public void check(Job job, Audit.Entry entry, Audit audit) {}

    /** Checks what concerns the plan as a whole. */
    public void checkPlan(Job job, Audit audit) {}

    /** States the rule in the draft. Rules may come in any order. */
    public void translate(Job job, Draft draft) {}

    /** Whether it keeps the job's materials from being solved one by one. */
    public boolean tiesMaterials(Job job) {
        return false;
    }
}
