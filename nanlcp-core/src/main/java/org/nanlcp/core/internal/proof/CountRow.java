package org.nanlcp.core.internal.proof;

/**
 * A limit on a count's sum over a plan. In the LP it is divided by the limit, and negated if that is an upper one.
 *
 * @param shortCost what each unit below a lower limit costs; infinite if none may be missing
 */
record CountRow(RunCount count, boolean upper, long limit, double shortCost) {
    static CountRow atLeast(RunCount count, long limit) {
        return new CountRow(count, false, limit, Double.POSITIVE_INFINITY);
    }

    static CountRow atMost(RunCount count, long limit) {
        return new CountRow(count, true, limit, Double.POSITIVE_INFINITY);
    }

    /** What the count is multiplied by in the LP. */
    double factor() {
        return (upper ? -1.0 : 1.0) / (double) Math.max(1, limit);
    }

    /** The right-hand side in the LP. */
    double side() {
        return limit == 0 ? 0 : upper ? -1 : 1;
    }

    /** Whether it only rules out the runs that it counts, and so needs no place in the LP. */
    boolean forbids() {
        return upper && limit == 0;
    }
}
