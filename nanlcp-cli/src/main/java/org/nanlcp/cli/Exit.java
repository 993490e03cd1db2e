package org.nanlcp.cli;

import org.nanlcp.api.Status;

/** The exit codes. */
final class Exit {
    static final int OK = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int NO_PLAN = 4;
    static final int INTERRUPTED = 130;

    private Exit() {}

    static int of(Status status) {
        return status == Status.INFEASIBLE ? INFEASIBLE : status == Status.UNKNOWN ? NO_PLAN : OK;
    }

    /** The code for a batch: the lowest that is not 0. */
    static int combine(int a, int b) {
        return a == OK || b == OK ? a + b : Math.min(a, b);
    }
}
