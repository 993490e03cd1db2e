package org.nanlcp.knapsack;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;

/**
 * Solves bounded and unbounded knapsacks by dynamic programming over the load (Gilmore and Gomory 1961).
 *
 * <p>Exact. Time and memory grow with items times capacity, and again with each limit on pieces or lengths that binds,
 * so it refuses problems whose table would be too large.
 */
public final class DpPricer implements Pricer {
    private static final double MAX_CELLS = 16e6;

    @Override
    public String id() {
        return "dp";
    }

    @Override
    public String description() {
        return "knapsack by dynamic programming over the load";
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
