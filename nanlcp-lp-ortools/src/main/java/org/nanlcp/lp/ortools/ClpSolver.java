package org.nanlcp.lp.ortools;

import com.sun.jna.NativeLibrary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Rule;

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
