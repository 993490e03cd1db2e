package org.nanlcp.lp.commons;

import java.util.Set;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * Solves LPs in pure Java with Commons Math's dense simplex.
 *
 * <p>That simplex returns no duals and keeps no basis. So this solves the dual program over a working set of columns,
 * which it keeps between solves and grows until no column is violated, and then the primal over the tight columns. A
 * solve costs about the cube of the row count: fine for dozens of lengths, slow for hundreds.
 */
public final class CommonsLpSolver implements LpSolver {
    @Override
    public String id() {
        return "commons-math";
    }

    @Override
    public String description() {
        return "pure-Java simplex from Commons Math; needs no native code";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK / 2;
    }

    /** It sees rows and columns, and no rule. */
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
    public Model open(double[] rightHandSides, Options options) {
        return new DenseModel(rightHandSides);
    }
}
