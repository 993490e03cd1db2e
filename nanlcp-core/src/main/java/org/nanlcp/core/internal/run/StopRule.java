package org.nanlcp.core.internal.run;

import java.util.function.Predicate;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Problem;

/**
 * When a run ends before its limits. It is asked about the findings in clock order, and changes nothing before the end.
 *
 * @param early false for a method that must run all its steps
 * @param patience the work without a better plan after which a run has stalled, on top of the work that the last
 *     progress took
 * @param leastPatience stands in for a smaller patience while the cost is not proven
 */
public record StopRule(Problem problem, boolean early, long patience, long leastPatience, Policy policy) {
    /** More than any run can do, and small enough to add to. */
    private static final long MOST_PATIENCE = 100_000_000_000_000_000L;

    /**
     * What the user asks of a run.
     *
     * @param costOnly whether the number of patterns is of no concern once the cost is proven
     * @param closeEnough whether a state's plan is within the gap that the user accepts
     * @param prelude whether another search follows, so that this one waits neither for a first plan nor for a proof
     */
    public record Policy(Settings.Effort effort, boolean costOnly, Predicate<Knowledge> closeEnough, boolean prelude) {
        public static final Policy USUAL = new Policy(Settings.Effort.NORMAL, false, known -> false, false);
    }

    static StopRule patient(Problem problem, long patience, long leastPatience, Policy policy) {
        return new StopRule(problem, true, Math.max(0, Math.min(MOST_PATIENCE, patience)), leastPatience, policy);
    }

    public static StopRule never(Problem problem) {
        return new StopRule(problem, false, 0, 0, Policy.USUAL);
    }

    boolean isProven(Knowledge knowledge) {
        return early && (policy.costOnly ? knowledge.costProven(problem) : knowledge.settled(problem));
    }

    boolean isCloseEnough(Knowledge knowledge) {
        return early && !knowledge.best().isEmpty() && policy.closeEnough.test(knowledge);
    }

    /**
     * The work at which the run has stalled.
     *
     * @param lastProgress the work at which the best plan was found; a plan that took long earns a long wait for the next
     * @param proofUntil the work up to which a proof that is under way asks to be waited for
     */
    long stallsAt(Knowledge knowledge, long lastProgress, long proofUntil) {
        long asLongAgain = 2 * lastProgress;
        if (early && policy.prelude) {
            return asLongAgain + (knowledge.costProven(problem) ? tieWait(knowledge) : patience);
        }
        if (!early || policy.effort == Settings.Effort.FULL || knowledge.best().isEmpty()) {
            return Long.MAX_VALUE;
        }
        boolean quick = policy.effort == Settings.Effort.QUICK;
        if (!knowledge.costProven(problem)) {
            long wait = Math.max(patience, leastPatience);
            long halfAsLongAgain = lastProgress + lastProgress / 2;
            return quick
                    ? halfAsLongAgain + Math.min(patience, wait / Tuning.QUICK_DIVISOR)
                    : Math.max(proofUntil, asLongAgain + wait);
        }
        return quick
                ? lastProgress + tieWait(knowledge) / Tuning.QUICK_DIVISOR
                : (problem.setupCost() > 0 ? lastProgress : asLongAgain) + tieWait(knowledge);
    }

    /** Only patterns are left to save. That is rare if setups are paid for, or if the count is near its bound. */
    private long tieWait(Knowledge knowledge) {
        boolean rare = problem.setupCost() > 0
                || knowledge.patterns() >= Tuning.NEAR_BOUND * knowledge.best().size();
        double usualShare = rare ? Tuning.RARE_TIE_SHARE : Math.min(1, problem.itemCount() / Tuning.TIE_FULL_ITEMS);
        double mostItems = rare ? Tuning.RARE_TIE_MOST_ITEMS : Tuning.TIE_MOST_ITEMS;
        double shareAtMostItems = Math.pow(mostItems / problem.itemCount(), Tuning.WORK_EXPONENT);
        long wait = (long) (Math.min(usualShare, shareAtMostItems) * (double) patience);
        return Math.max(wait, Math.min(patience, Tuning.SHORTEST_TIE));
    }
}
