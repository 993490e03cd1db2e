package org.nanlcp.lp.ortools;

import java.util.List;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;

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
    public void load() {
        NativeLibrary.require();
    }

    @Override
    public Model open(double[] rightHandSides, Options options) {
        return new NativeModel(
                "GLOP",
                List.of("use_preprocessing:false use_scaling:false", "use_preprocessing:false use_scaling:true"),
                rightHandSides);
    }
}
