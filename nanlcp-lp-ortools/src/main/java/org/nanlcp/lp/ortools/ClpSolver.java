package org.nanlcp.lp.ortools;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;

/** COIN-OR's CLP simplex, as OR-Tools ships it. */
public final class ClpSolver extends OrToolsPlugin implements LpSolver {
    @Override
    public String id() {
        return "clp";
    }

    @Override
    public String description() {
        return "COIN-OR's CLP simplex, through OR-Tools";
    }

    @Override
    public Model open(double[] rightHandSides, Options options) {
        OrTools.require();
        return Holder.CLP
                .<Model>map(clp -> new ClpModel(clp, rightHandSides))
                .orElseGet(() -> new MpModel("CLP", List.of(), rightHandSides));
    }

    /** The JVM initialises this class once, on first use, which is after OR-Tools has loaded. */
    private static final class Holder {
        static final Optional<NativeLibrary> CLP = ClpModel.findLibrary();
    }
}
