package org.nanlcp.lp.simplex;

import java.util.Set;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** {@link Simplex} as a plugin. It loads no native code, and a warm solve costs only its pivots. */
public final class SimplexSolver implements LpSolver {
    @Override
    public String id() {
        return "simplex";
    }

    @Override
    public String description() {
        return "a sparse simplex in Java, for many warm solves";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK;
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
        return new Simplex(rightHandSides);
    }
}
