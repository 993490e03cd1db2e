package org.nanlcp.core.internal.plugin;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Function;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;

/** The method and the plugins that the settings choose. */
public final class Selection {
    private final Catalog catalog;
    private final PluginOptions options;
    private final Chosen<Method> method;
    private final Choice<LpSolver> lp;
    private final Choice<NlpSolver> nlp;
    private final Choice<Pricer> pricer;
    private final Choice<Rounder> rounder;
    private final Choice<MipSolver> mip;
    private final Choice<Improver> improvers;

    @Inject
    Selection(
            Catalog catalog,
            PluginOptions options,
            Chosen<Method> method,
            Choice<LpSolver> lp,
            Choice<NlpSolver> nlp,
            Choice<Pricer> pricer,
            Choice<Rounder> rounder,
            Choice<MipSolver> mip,
            Choice<Improver> improvers) {
        this.catalog = catalog;
        this.options = options;
        this.method = method;
        this.lp = lp;
        this.nlp = nlp;
        this.pricer = pricer;
        this.rounder = rounder;
        this.mip = mip;
        this.improvers = improvers;
    }

    /** The method that the settings name. This also checks that they name no unknown kind of plugin. */
    public static Chosen<Method> method(Catalog catalog, PluginOptions options, Settings settings) {
        List<String> keys = Kind.TOOLS.stream().map(Kind::key).toList();
        for (String key : settings.plugins().keySet()) {
            if (!keys.contains(key)) {
                throw InvalidInputException.unknown("kind of plugin", key, keys);
            }
        }
        return Chosen.of(Kind.METHOD, catalog.require(Kind.METHOD, settings.method()), options);
    }

    /**
     * Picks the plugins for one problem.
     *
     * @param names the planner's words for each feature of the problem
     * @throws InvalidInputException if the method or a plugin that the user named cannot handle it
     */
    public Toolbox toolboxFor(Problem problem, Function<Rule, String> names, Warnings warnings) {
        method.objection(problem, names).ifPresent(objection -> {
            throw new InvalidInputException("the method " + method.id() + " " + objection).about(Kind.METHOD.key());
        });
        catalog.warnings().forEach(warnings::add);
        return new Toolbox(
                method,
                lp.slotFor(problem, names, method, warnings),
                nlp.slotFor(problem, names, method, warnings),
                pricer.slotFor(problem, names, method, warnings),
                rounder.slotFor(problem, names, method, warnings),
                mip.slotFor(problem, names, method, warnings),
                improvers.slotFor(problem, names, method, warnings),
                options,
                warnings);
    }
}
