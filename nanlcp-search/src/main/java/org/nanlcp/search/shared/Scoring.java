package org.nanlcp.search.shared;

import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;

/**
 * What the search minimises: material, plus a charge for patterns, plus a charge for demand that is not covered.
 *
 * <p>A pattern is charged a trifle beyond its setup cost, so that fewer win a tie. Patterns over the limit and open
 * demand are charged more than any valid plan costs, so that the search can start from no plan at all.
 *
 * @param setup what one pattern is charged
 * @param tie the least difference between two scores
 * @param excess the charge for a pattern over the limit
 * @param openRoll the charge for a roll's worth of open demand
 */
public record Scoring(double setup, double tie, double excess, double openRoll, int limit) {
    static Scoring of(ProblemData data) {
        Problem problem = data.problem;
        // The trifles of even eight patterns an item add up to no more than the least step in cost.
        double tie = (problem.setupCost() > 0 ? 1 : data.step) / (8.0 * problem.itemCount());
        double setup = problem.setupCost() + tie;
        double openRoll = 10 * (data.dearest + setup);
        double pieces = IntStream.range(0, problem.itemCount())
                .mapToDouble(problem::wanted)
                .sum();
        return new Scoring(setup, tie, openRoll * pieces + 2 * data.goals.allMissed(), openRoll, problem.maxPatterns());
    }

    public double patterns(int count) {
        return setup * count + (count > limit ? excess * (count - limit) : 0);
    }

    /** The charge for an item of which so many rolls' worth is missing. */
    public double open(double rolls) {
        return 2 * excess + openRoll * rolls;
    }
}
