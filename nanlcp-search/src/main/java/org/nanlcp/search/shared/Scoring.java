package org.nanlcp.search.shared;

import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;

/**
 * What the search minimises: material, plus a charge for patterns, plus a charge for demand that is not covered.
 *
 * <p>A pattern is charged a trifle beyond its setup cost, so that fewer win a tie. Patterns over the limit and open
 * demand are charged more than any valid plan costs, so that the search can start from no plan at all.
 */
public final class Scoring {
    private final double setup;
    private final double tie;

    private final double excess;
    private final double openRoll;
    private final int limit;

    public Scoring(ProblemData data) {
        Problem problem = data.problem();
        tie = (problem.setupCost() > 0 ? 1 : data.step()) / (8.0 * problem.itemCount());
        setup = problem.setupCost() + tie;
        openRoll = 10 * (data.dearest() + setup);
        excess = openRoll
                        * IntStream.range(0, problem.itemCount())
                                .mapToDouble(i -> (double) problem.wanted(i))
                                .sum()
                + 2
                        * IntStream.range(0, problem.itemCount())
                                .mapToDouble(i -> problem.shortCost(i, 0))
                                .sum();
        limit = problem.maxPatterns();
    }

    /** What one pattern is charged. */
    public double setup() {
        return setup;
    }

    /** The least difference between two scores. */
    public double tie() {
        return tie;
    }

    public double patterns(int count) {
        return setup * count + (count > limit ? excess * (count - limit) : 0);
    }

    /** The charge for an item of which so many rolls' worth is missing. */
    public double open(double rolls) {
        return 2 * excess + openRoll * rolls;
    }
}
