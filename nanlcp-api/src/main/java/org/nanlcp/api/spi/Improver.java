package org.nanlcp.api.spi;

/** Looks for a better plan. It is called again and again, with growing budgets and on several threads at once. */
public interface Improver extends Plugin {
    /**
     * Improves a plan.
     *
     * @param start a valid solution, or {@link Solution#EMPTY} if none is known
     * @return a valid solution, or {@code start}
     */
    Solution improve(Problem problem, Solution start, Context context);

    /** Whether two calls with the same plan and budget can end differently. If not, only one thread runs it. */
    default boolean randomized() {
        return true;
    }
}
