package org.nanlcp.core.internal.proof;

import org.nanlcp.api.spi.Solution;

/** The best plan, as a tree sees it. */
public interface Incumbent {
    /** What a plan must beat. It is finite, and above 0. */
    double cost();

    /** Takes a plan that may have surplus, or break a rule. */
    void offer(Solution plan);

    default TreeTrace trace() {
        return TreeTrace.NONE;
    }
}
