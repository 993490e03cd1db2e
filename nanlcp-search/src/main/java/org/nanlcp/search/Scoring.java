package org.nanlcp.search;

import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;

/**
 * What the search minimises: material, plus a charge for patterns, plus a charge for demand that is not covered.
 *
 * <p>A pattern is charged a trifle beyond its setup cost, so that fewer win a tie. Patterns over the limit and open
 * demand are charged more than any valid plan costs, so that the search can start from no plan at all.
 */
final class Scoring {
    final double setup;
    /** The least difference between two scores. */
    final double tie;

    private final double excess;
    private final double openRoll;
    private final int limit;

    Scoring(Shop shop) {
        Problem problem = shop.problem;
        tie = (problem.setupCost() > 0 ? 1 : shop.step) / (8.0 * problem.itemCount());
        setup = problem.setupCost() + tie;
        openRoll = 10 * (shop.dearest + setup);
        excess = openRoll
                * IntStream.range(0, problem.itemCount())
                        .mapToDouble(i -> (double) problem.demand(i))
                        .sum();
        limit = problem.maxPatterns();
    }

    double patterns(int count) {
        return setup * count + (count > limit ? excess * (count - limit) : 0);
    }

    /** The charge for an item of which so many rolls' worth is missing. */
    double open(double rolls) {
        return 2 * excess + openRoll * rolls;
    }
}
