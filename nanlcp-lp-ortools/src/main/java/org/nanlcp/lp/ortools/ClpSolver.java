package org.nanlcp.lp.ortools;

import java.util.List;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;

/** COIN-OR's CLP simplex, as OR-Tools ships it. */
public final class ClpSolver implements LpSolver {
    @Override
    public String id() {
        return "clp";
    }

    @Override
    public String description() {
        return "COIN-OR's CLP simplex, through OR-Tools";
    }

    @Override
    public void load() {
        NativeLibrary.require();
    }

    @Override
    public Model open(double[] rightHandSides, Options options) {
        return new NativeModel("CLP", List.of(), rightHandSides);
    }
}
