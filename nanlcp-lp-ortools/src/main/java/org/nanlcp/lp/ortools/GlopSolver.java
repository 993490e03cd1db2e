package org.nanlcp.lp.ortools;

import java.util.List;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;

/**
 * OR-Tools' GLOP simplex. Presolve and scaling are off, which keeps the basis warm as columns are added and saves most
 * pivots. A model that fails without scaling goes on with it.
 */
public final class GlopSolver extends OrToolsPlugin implements LpSolver {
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

    @Override
    public Model open(double[] rightHandSides, Options options) {
        return new MpModel(
                "GLOP",
                List.of("use_preprocessing:false use_scaling:false", "use_preprocessing:false use_scaling:true"),
                rightHandSides);
    }
}
