package org.nanlcp.core.internal.coil.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An order that no choice of strips brings within its limits, even with all stock to itself.
 *
 * @param item its index in the job
 * @param below the most that it can get without passing its upper limit
 * @param lightest the least that one strip yields; infinite if no stock gives one
 * @param all what all its stock could yield
 */
public record Reach(int item, double least, double most, double below, double lightest, double all) {
    /** A search that has not ended after so many steps has met too many sums for all to miss. */
    private static final int MOST_STEPS = 5000;

    /** So many strips of one yield. */
    record Strips(double each, double count) {}

    /** Empty if some of the strips add up to an amount within the limits, or may. */
    static Optional<Reach> missed(int item, double least, double most, List<Strips> strips) {
        Sums sums = new Sums(least, most, strips);
        return sums.canMeet(0, 0)
                ? Optional.empty()
                : Optional.of(new Reach(
                        item,
                        least,
                        most,
                        sums.below,
                        strips.stream().mapToDouble(Strips::each).min().orElse(Double.POSITIVE_INFINITY),
                        sums.rest[0]));
    }

    /** A depth-first search over the counts, the heaviest strips first. */
    private static final class Sums {
        private final double least;
        private final double most;
        private final List<Strips> strips;
        private final double[] rest;
        private double below;
        private int steps;

        Sums(double least, double most, List<Strips> given) {
            this.least = least;
            this.most = most;
            strips = given.stream()
                    .filter(kind -> kind.each <= most)
                    .sorted(Comparator.comparingDouble(kind -> -kind.each))
                    .toList();
            rest = new double[strips.size() + 1];
            for (int k = strips.size() - 1; k >= 0; k--) {
                rest[k] = rest[k + 1] + strips.get(k).each * strips.get(k).count;
            }
        }

        boolean canMeet(int from, double sum) {
            if (sum >= least || ++steps > MOST_STEPS) {
                return true;
            }
            if (sum + rest[from] <= most) {
                below = Math.max(below, sum + rest[from]);
                return below >= least;
            }
            below = Math.max(below, sum);
            for (int k = from; k < strips.size() && sum + rest[k] > below; k++) {
                Strips kind = strips.get(k);
                for (double count = Math.min(kind.count, Math.floor((most - sum) / kind.each)); count >= 1; count--) {
                    if (canMeet(k + 1, sum + count * kind.each)) {
                        return true;
                    }
                    if (sum + count * kind.each + rest[k + 1] <= below) {
                        break;
                    }
                }
            }
            return false;
        }
    }
}
