package org.nanlcp.knapsack;

import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Problem;

/**
 * Rules out pieces before a table is filled. For any rate per unit of weight, a layout is worth at most the capacity
 * at that rate plus each item's best gain over it. A count that falls too far short of its item's best gain cannot be
 * part of a layout above the threshold. The rate is found by bisection.
 */
final class Screen {
    private static final int BISECTIONS = 7;

    private double[] gain = new double[0];
    private double rate;
    private double upperBound;
    private double load;

    /** Finds a good rate, and returns the work that this took. */
    long prepare(Knapsack knapsack) {
        Problem problem = knapsack.problem();
        if (gain.length < problem.itemCount()) {
            gain = new double[problem.itemCount()];
        }
        double capacity = (double) problem.capacity(knapsack.stock());
        double low = 0;
        double high = evaluate(knapsack, 0) / capacity;
        // A layout of interest is worth about the threshold, so the best rate is seldom far above this.
        if (knapsack.threshold() > 0) {
            high = Math.min(high, 1.5 * knapsack.threshold() / capacity);
        }
        double best = 0;
        double least = upperBound;
        for (int step = 0; step < BISECTIONS && least > knapsack.threshold(); step++) {
            double middle = (low + high) / 2;
            if (evaluate(knapsack, middle) < least) {
                least = upperBound;
                best = middle;
            }
            if (load > capacity) {
                low = middle;
            } else {
                high = middle;
            }
        }
        evaluate(knapsack, best);
        return 2L * problem.itemCount();
    }

    /** No layout is worth more. */
    double upperBound() {
        return upperBound;
    }

    /** Whether a layout above the threshold can hold the item at all. */
    boolean admits(Knapsack knapsack, int item) {
        int bound = knapsack.bound(item);
        for (int count = knapsack.linear() ? Math.min(1, bound) : bound; count > 0; count--) {
            if (admits(knapsack, item, count)) {
                return true;
            }
        }
        return bound > 0 && admits(knapsack, item, bound);
    }

    boolean admits(Knapsack knapsack, int item, int count) {
        boolean useful = knapsack.value(item, count) > 0 || knapsack.problem().minFill(knapsack.stock()) > 0;
        return useful && upperBound - gain[item] + gainOf(knapsack, item, count) > knapsack.threshold();
    }

    private double gainOf(Knapsack knapsack, int item, int count) {
        return knapsack.value(item, count) - rate * (double) knapsack.problem().weight(item) * count;
    }

    private double evaluate(Knapsack knapsack, double atRate) {
        Problem problem = knapsack.problem();
        rate = atRate;
        upperBound = rate * (double) problem.capacity(knapsack.stock());
        load = 0;
        for (int item = 0; item < problem.itemCount(); item++) {
            int bound = knapsack.bound(item);
            int best = 0;
            gain[item] = 0;
            for (int count = knapsack.linear() ? bound : 1; count <= bound; count++) {
                double more = gainOf(knapsack, item, count);
                if (more > gain[item]) {
                    gain[item] = more;
                    best = count;
                }
            }
            upperBound += gain[item];
            load += (double) problem.weight(item) * best;
        }
        upperBound *= 1 + 1e-13;
        return upperBound;
    }
}
