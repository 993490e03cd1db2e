package org.nanlcp.core.internal.rule;

import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Rule;

/** A pattern runs at least so many times. */
final class MinRun extends ShopRule {
    MinRun() {
        super("minRun", Rule.MIN_RUN);
    }

    @Override
    public void check(Job job, Audit.Entry entry, Audit audit) {
        long repeat = entry.pattern().repeat();
        audit.require(
                repeat >= job.minRun(),
                () -> name + ": " + entry.place() + " runs " + repeat + " times, but must run " + job.minRun());
    }

    @Override
    public void translate(Job job, Draft draft) {
        draft.shortestRun = job.minRun();
    }
}
