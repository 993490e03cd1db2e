package org.nanlcp.search.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Goal;
import org.nanlcp.api.spi.Problem;

/** A problem's goals in flat arrays, and what follows from them for an item whose pieces have a price. Immutable. */
public final class Goals {
    /** Where a missing piece costs this many of the dearest stock, only what is missing matters. */
    private static final double STEEP = 20;

    /** Whether missing pieces dwarf the stock, as in a partial plan. */
    public final boolean steep;
    /** The least that an item's dearest missing piece costs for each unit of its weight; infinite without goals. */
    final double rate;

    private final Problem problem;

    /** For each item, rising. */
    private final long[][] pieces;

    private final double[][] costs;

    Goals(Problem problem) {
        this.problem = problem;
        pieces = new long[problem.itemCount()][];
        costs = new double[pieces.length][];
        double least = Double.POSITIVE_INFINITY;
        double dearest = 0;
        for (int item = 0; item < pieces.length; item++) {
            List<Goal> goals = new ArrayList<>(problem.goals(item));
            goals.sort(Comparator.comparingLong(Goal::pieces));
            pieces[item] = new long[goals.size()];
            costs[item] = new double[goals.size()];
            double sum = 0;
            for (int k = 0; k < goals.size(); k++) {
                pieces[item][k] = goals.get(k).pieces();
                costs[item][k] = goals.get(k).cost();
                sum += costs[item][k];
            }
            least = sum > 0 ? Math.min(least, sum / (double) problem.weight(item)) : least;
            dearest = Math.max(dearest, sum);
        }
        rate = least;
        steep = dearest > STEEP * problem.dearestCost();
    }

    /** What the item's goals cost once so many pieces are cut in all. */
    public double cost(int item, long cut) {
        double total = 0;
        for (int k = pieces[item].length - 1; k >= 0 && pieces[item][k] > cut; k--) {
            total += costs[item][k] * (double) (pieces[item][k] - cut);
        }
        return total;
    }

    /** What the goals cost if nothing is cut. */
    public double allMissed() {
        return IntStream.range(0, pieces.length)
                .mapToDouble(item -> problem.shortCost(item, 0))
                .sum();
    }

    /** The count, from the demand up, at which pieces of this price and missed goals cost least together. */
    long best(int item, double price) {
        double saving = 0;
        for (int k = pieces[item].length - 1; k >= 0; k--) {
            saving += costs[item][k];
            if (saving > price) {
                return pieces[item][k];
            }
        }
        return problem.demand(item);
    }

    /** The least that further pieces of this price and missed goals can cost, once so many are cut. */
    double least(int item, long cut, double price) {
        long count = Math.max(cut, best(item, price));
        return price * (double) (count - cut) + cost(item, count);
    }
}
