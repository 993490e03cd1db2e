package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Job;

/** A pattern runs a multiple of some number of times, as when a saw cuts bundles. */
final class RunMultiple extends ShopRule {
    RunMultiple() {
        super("runMultiple");
    }

    @Override
    public boolean isSet(Job job) {
        return job.runMultiple() > 1;
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        long repeat = entry.pattern().repeat();
        audit.require(
                repeat % job.runMultiple() == 0,
                () -> name + ": " + entry.place() + " runs " + repeat + " times, which is no multiple of "
                        + job.runMultiple());
    }

    /** A bundle counts as one roll. */
    @Override
    public void translate(Job job, Draft draft) {
        draft.bundle = job.runMultiple();
    }
}
