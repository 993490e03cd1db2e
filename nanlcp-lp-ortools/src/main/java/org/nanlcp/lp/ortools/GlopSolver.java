package org.nanlcp.lp.ortools;

import java.util.List;
import java.util.Set;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * OR-Tools' GLOP simplex. Presolve and scaling are off, which keeps the basis warm as columns are added and saves most
 * pivots. A model that fails without scaling goes on with it.
 */
public final class GlopSolver implements LpSolver {
    @Override
    public String id() {
        return "glop";
    }

    @Override
    public String description() {
        return "OR-Tools' GLOP simplex, warm across columns";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK - 1;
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
    public void load() {
        OrTools.require();
    }

    @Override
    public Model open(double[] rightHandSides, Options options) {
        return new MpModel(
                "GLOP",
                List.of("use_preprocessing:false use_scaling:false", "use_preprocessing:false use_scaling:true"),
                rightHandSides);
    }
}
