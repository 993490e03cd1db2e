package org.nanlcp.lp.ortools;

import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
/** OR-Tools' GLOP simplex. Its presolve is off, so that the basis stays warm as columns are added. */
public final class GlopSolver implements LpSolver {
    @Override public String id() { return "glop"; }

    @Override public String description() { return "OR-Tools' GLOP simplex, warm across columns"; }

    @Override public void load() { NativeLibrary.require(); }

    @Override public Model open(double[] rightHandSides, Options options) {
        return new NativeModel("GLOP", "use_preprocessing:false", rightHandSides);
    }
}
