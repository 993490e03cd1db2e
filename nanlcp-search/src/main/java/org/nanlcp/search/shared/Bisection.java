package org.nanlcp.search.shared;

import java.util.function.LongPredicate;

/** Binary search over whole numbers. */
final class Bisection {
    private Bisection() {}

    /** The first number from which on the test holds, or the end. */
    static long first(long from, long end, LongPredicate test) {
        long left = from;
        for (long right = end; left < right; ) {
            long middle = (left + right) >> 1;
            if (test.test(middle)) {
                right = middle;
            } else {
                left = middle + 1;
            }
        }
        return left;
    }
}
