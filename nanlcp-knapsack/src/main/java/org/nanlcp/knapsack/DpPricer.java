package org.nanlcp.knapsack;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * Solves bounded and unbounded knapsacks by dynamic programming over the load (Gilmore and Gomory 1961).
 *
 * <p>Exact. Time and memory grow with items times capacity, and again with each limit on pieces or lengths that binds,
 * so it refuses problems whose table would be too large.
 */
public final class DpPricer implements Pricer {
    private static final double MAX_CELLS = 16e6;

    /** Past this many items times units of length, a table is slower than a search. */
    private static final double FAST_CELLS = 5e5;

    @Override
    public String id() {
        return "dp";
    }

    @Override
    public Set<Rule> understands() {
        return Set.of(
                Rule.LIMITED_STOCK,
                Rule.LIMITED_OVERRUN,
                Rule.MAX_PIECES,
                Rule.MAX_DISTINCT,
                Rule.MAX_WASTE,
                Rule.MIN_RUN,
                Rule.MAX_PATTERNS,
                Rule.UNDERRUN,
                Rule.MIN_LOAD);
    }

    @Override
    public String description() {
        return "knapsack by dynamic programming over the load";
    }

    /** It beats a search while its table is small, and need not count pieces or lengths. */
    @Override
    public int rank(Problem problem) {
        double width = IntStream.range(0, problem.stockCount())
                .mapToDouble(problem::capacity)
                .sum();
        boolean counts = problem.has(Rule.MAX_PIECES)
                || problem.has(Rule.MAX_DISTINCT)
                || (problem.has(Rule.MAX_WASTE) && problem.spacing() > 0);
        return width * problem.itemCount() <= FAST_CELLS && !counts ? DEFAULT_RANK + 1 : DEFAULT_RANK / 2;
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        double cells = IntStream.range(0, problem.stockCount())
                .mapToDouble(stock -> LoadTable.cells(problem, stock))
                .max()
                .orElse(0);
        return cells <= MAX_CELLS
                ? Optional.empty()
                : Optional.of("the stock is too long for its table; use the pricer branch-and-bound");
    }

    @Override
    public Workspace open(Options options) {
        return new LoadTable();
    }
}
