package org.nanlcp.api.spi;

/** Turns fractional run lengths into whole ones. */
public interface Rounder extends Plugin {
    /**
     * Rounds a plan that meets the demands, or misses them by a small fraction of a piece.
     *
     * @return allowed layouts that meet every demand, or {@link Solution#EMPTY} if it found none. The caller trims
     *     surplus, and drops the result if it then still breaks a rule on the plan as a whole.
     */
    Solution round(Problem problem, FractionalPlan plan, Context context);
}
