package org.nanlcp.core.internal.run;

import org.nanlcp.api.spi.Problem;

/**
 * When a run ends before its limits.
 *
 * @param early false for a method that must run all its steps
 * @param costOnly whether the number of patterns is of no concern once the cost is proven
 * @param patience the work without a better plan after which a run has stalled, on top of the work that the last
 *     progress took
 */
public record StopRule(Problem problem, boolean early, boolean costOnly, long patience) {
    private static final long TIE_WORK = 3_000_000;

    /** More than any run can do, and small enough to add to. */
    private static final long MOST_PATIENCE = 100_000_000_000_000_000L;

    static StopRule patient(Problem problem, long patience) {
        return new StopRule(problem, true, false, Math.max(0, Math.min(MOST_PATIENCE, patience)));
    }

    public static StopRule never(Problem problem) {
        return new StopRule(problem, false, false, 0);
    }

    StopRule forCostOnly() {
        return new StopRule(problem, early, true, patience);
    }

    boolean isProven(Knowledge knowledge) {
        return early && (costOnly ? knowledge.costProven(problem) : knowledge.settled(problem));
    }

    /** The work at which the run has stalled. Without any plan it never does. */
    long stallsAt(Knowledge knowledge, long lastProgress) {
        if (!early || knowledge.best().isEmpty()) {
            return Long.MAX_VALUE;
        }

        if (!knowledge.costProven(problem)) {
            return 2 * lastProgress + patience;
        }
        // Only patterns are left to save. With setups paid for, that is a rare tie; without, small jobs settle soon.
        double share = problem.setupCost() > 0 ? 0.25 : Math.min(1, problem.itemCount() / 50.0);
        long wait = Math.max((long) (share * (double) patience), Math.min(patience, TIE_WORK));
        return (problem.setupCost() > 0 ? 1 : 2) * lastProgress + wait;
    }
}
