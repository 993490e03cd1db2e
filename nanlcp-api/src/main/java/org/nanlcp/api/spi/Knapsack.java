package org.nanlcp.api.spi;

/**
 * A pricing problem: fill one stock of a {@link Problem} for the most value, under all its rules for one roll. The
 * caller may change it between solves; a pricer only reads it.
 */
public interface Knapsack {
    Problem problem();

    int stock();

    /** The most pieces of the item, from 0 to {@link Problem#maxCount}. */
    int bound(int item);

    /** The value of so many pieces of the item; 0 for none. It may be negative. */
    double value(int item, int count);

    /** Whether every value is proportional to its count. If not, bounds are at most 1000. */
    boolean linear();

    /** Layouts worth no more than this are of no interest. It is never negative. */
    double threshold();
}
