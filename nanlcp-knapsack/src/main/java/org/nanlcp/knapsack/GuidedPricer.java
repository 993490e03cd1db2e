package org.nanlcp.knapsack;

import java.util.Set;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * Solves knapsacks of many items by a search that a coarse table guides, and finds many good layouts in one call.
 *
 * <p>The table has at most two million cells, however long the stock. The search is exact if it ends within its budget;
 * otherwise the table gives the bound. Values that are not proportional to their counts go to a plain branch and bound.
 */
public final class GuidedPricer implements Pricer {
    /** With fewer items, one layout a call is enough, and the table does not pay. */
    private static final int FEWEST_ITEMS = 64;

    @Override
    public String id() {
        return "guided";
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
        return "knapsack by a search on a coarse table, for many lengths";
    }

    @Override
    public int rank(Problem problem) {
        return problem.itemCount() >= FEWEST_ITEMS ? DEFAULT_RANK + 2 : DEFAULT_RANK / 4;
    }

    @Override
    public Workspace open(Options options) {
        return new GuidedSearch();
    }
}
