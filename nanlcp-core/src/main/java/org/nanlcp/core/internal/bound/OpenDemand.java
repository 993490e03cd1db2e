package org.nanlcp.core.internal.bound;

import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;

/** What is still to cut, and what stock is left, as runs are fixed one by one. */
public final class OpenDemand {
    private final Problem problem;
    private final long[] produced;
    private final long[] taken;

    public OpenDemand(Problem problem) {
        this.problem = problem;
        produced = new long[problem.itemCount()];
        taken = new long[problem.supplyCount()];
    }

    public void cut(Run run) {
        Layout layout = run.layout();
        for (int k = 0; k < layout.size(); k++) {
            produced[layout.item(k)] += run.repeat() * layout.count(k);
        }
        taken[problem.supplyOf(layout.stock())] += run.repeat();
    }

    /** The pieces that are missing. */
    public long needed(int item) {
        return Math.max(0, problem.demand(item) - produced[item]);
    }

    /** The pieces that may still be cut. */
    public long allowed(int item) {
        return problem.most(item) - produced[item];
    }

    public long supply(int index) {
        return problem.supply(index) - taken[index];
    }
}
