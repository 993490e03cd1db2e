package org.nanlcp.core;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.util.Comparator;
import java.util.List;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Planner;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.ResultWriter;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.FormatReader;
import org.nanlcp.core.internal.plugin.FormatWriter;
import org.nanlcp.core.internal.plugin.Listing;
import org.nanlcp.core.internal.replan.Replanner;
import org.nanlcp.core.internal.replan.Review;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.solve.JobSolver;

/**
 * Solves cutting stock jobs. One instance is safe to share between threads, and holds none of its own between solves.
 *
 * <p>Every plan is checked in exact arithmetic before it is returned. Methods throw {@link InvalidInputException} for
 * settings or rules that cannot be used, and {@link PluginException} when a plugin that the settings name fails. If
 * one fails that was chosen by default, the solve goes on without it, and the plan has a warning.
 */
public final class Nanlcp implements Planner {
    private final JobSolver solver;

    Nanlcp(JobSolver solver) {
        this.solver = solver;
    }

    /** A solver with the default settings. */
    public static Nanlcp create() {
        return create(Settings.builder().build());
    }

    /**
     * A solver with the given settings.
     *
     * @param extraPlugins plugins that the settings may choose, beside those that ServiceLoader finds
     */
    public static Nanlcp create(Settings settings, Plugin... extraPlugins) {
        try {
            return Guice.createInjector(new NanlcpModule(settings, extraPlugins))
                    .getInstance(Nanlcp.class);
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /**
     * A solver with this one's plugins, and the limits, seed, threads, effort, gap and sequence of other settings. Their
     * method, plugins and options are not looked at. Nothing is loaded anew, so a server can make one for each request.
     */
    public Nanlcp withLimits(Settings limits) {
        return new Nanlcp(solver.withLimits(limits));
    }

    public Plan solve(Job job) {
        return solve(job, Monitor.NONE);
    }

    /** Returns the best plan found; its status says if there is none. Interrupting the thread cancels the solve. */
    public Plan solve(Job job, Monitor monitor) {
        return solver.solve(job, monitor);
    }

    /** Finds the least material for each pattern count. The time limit covers the whole curve. */
    public Tradeoff tradeoff(Job job, Monitor monitor) {
        return solver.tradeoff(job, monitor);
    }

    @Override
    public Plan review(Plan stored) {
        return Review.of(stored);
    }

    @Override
    public Plan replan(OpenBars open, Monitor monitor) {
        return new Replanner(solver, open, monitor).run();
    }

    /**
     * The output format with this id or file extension, such as {@code html}. The built-in ones are in nanlcp-io.
     *
     * @throws InvalidInputException if there is none
     */
    public ResultWriter writer(String format) {
        return FormatWriter.of(solver.selection(), format);
    }

    /**
     * The input formats that these settings can see, each with its options set, for nanlcp-io's {@code ReadOptions.formats}.
     * It needs no solver.
     */
    public static List<InputFormat> inputFormats(Settings settings) {
        return FormatReader.all(settings);
    }

    /** Checks and costs any patterns against a job. It shares no logic with the solvers. */
    public static Verdict verify(Job job, List<Pattern> patterns) {
        return verify(job, patterns, List.of());
    }

    /** The same where a coil plan says which orders its strips go to. For any that it leaves open, the best orders are sought. */
    public static Verdict verify(Job job, List<Pattern> patterns, List<Delivery> deliveries) {
        return new Cutting(patterns, deliveries).verdict(job);
    }

    /** Lists the plugins that these settings can see, broken ones too. It loads each. */
    public static List<PluginInfo> plugins(Settings settings) {
        return Catalog.discover(settings.pluginPath(), List.of(), List.of()).listings().stream()
                .sorted(Comparator.comparing(Listing::kind).thenComparing(Listing::id))
                .map(entry -> new PluginInfo(
                        entry.kind(),
                        entry.id(),
                        entry.description(),
                        entry.options(),
                        entry.source(),
                        entry.loadFailure().orElse(null)))
                .toList();
    }
}
