package org.nanlcp.core.internal.plugin;

import java.util.List;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Rounder;

/**
 * An extension point.
 *
 * @param label its name in messages and in the plugin list
 * @param key its name in settings and plans
 * @param home the artifact that holds its default plugins
 * @param <T> its interface
 */
public record Kind<T extends Plugin>(Class<T> type, String label, String key, String home) {
    public static final Kind<LpSolver> LP = new Kind<>(LpSolver.class, "lp", "lp", "nanlcp-lp-simplex");
    public static final Kind<NlpSolver> NLP = new Kind<>(NlpSolver.class, "nlp", "nlp", "nanlcp-nlp-auglag");
    public static final Kind<Pricer> PRICER = new Kind<>(Pricer.class, "pricer", "pricer", "nanlcp-knapsack");
    public static final Kind<Rounder> ROUNDER = new Kind<>(Rounder.class, "rounder", "rounder", "nanlcp-rounding");
    public static final Kind<MipSolver> MIP = new Kind<>(MipSolver.class, "mip", "mip", "nanlcp-lp-ortools");
    public static final Kind<Improver> IMPROVER = new Kind<>(Improver.class, "improver", "improvers", "nanlcp-search");
    public static final Kind<Method> METHOD = new Kind<>(Method.class, "method", "method", "nanlcp-core");
    public static final Kind<OutputFormat> FORMAT = new Kind<>(OutputFormat.class, "format", "format", "nanlcp-io");
    public static final Kind<InputFormat> INPUT = new Kind<>(InputFormat.class, "input", "inputFormat", "nanlcp-io");

    /** The kinds that a method is composed from. */
    public static final List<Kind<?>> TOOLS = List.of(LP, NLP, PRICER, ROUNDER, MIP, IMPROVER);

    public static final List<Kind<?>> ALL = List.of(LP, NLP, PRICER, ROUNDER, MIP, IMPROVER, METHOD, FORMAT, INPUT);

    /** Whether all the chosen plugins of this kind run. Of other kinds the first does, and the rest stand by. */
    boolean runsAll() {
        return equals(IMPROVER);
    }
}
