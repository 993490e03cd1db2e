package org.nanlcp.core.internal.rule;

import java.util.Set;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/**
 * One rule of a job. Its check works on the job's own decimals and its translation on a {@link Draft}, and the two share
 * no logic, so a slip in one is caught by the other.
 */
public interface ShopRule {
    /** The planner's words for it. */
    String name();

    /** The features that it can become in a problem; none if translation leaves the solvers nothing to know. */
    default Set<Rule> features() {
        return Set.of();
    }

    /** Whether the job uses it, where its features alone cannot tell. */
    default boolean isSet(Job job) {
        return !features().isEmpty();
    }

    /** Checks what concerns one pattern. */
    default void check(Job job, Audit.Entry entry, Audit audit) {}

    /** Checks what concerns the plan as a whole. */
    default void checkPlan(Job job, Audit audit) {}

    /** States the rule in the draft. Rules may come in any order. */
    default void translate(Job job, Draft draft) {}

    /** Whether it keeps the job's materials from being solved one by one. */
    default boolean tiesMaterials(Job job) {
        return false;
    }
}
