package org.nanlcp.knapsack;

import java.util.Set;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * Solves knapsacks by depth-first search in order of value per weight, cut off by Dantzig's bound (Horowitz and Sahni
 * 1974).
 *
 * <p>Memory is linear in the items, and nothing depends on the stock's length. Time is exponential at worst; when the
 * budget ends first, it returns its best layout and the root's bound.
 */
public final class BranchAndBoundPricer implements Pricer {
    @Override
    public String id() {
        return "branch-and-bound";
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
        return "knapsack by depth-first search, for stocks too long for a table";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK;
    }

    @Override
    public Workspace open(Options options) {
        return new BranchAndBound();
    }
}
