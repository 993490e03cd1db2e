package org.nanlcp.core.internal.plugin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** The method and the plugins that the settings choose, and their options. */
public final class Selection {
    private static final String NONE = "none";

    final Catalog catalog;
    private final Map<String, Options> options = new HashMap<>();
    final Chosen<Method> method;

    /** The plugins of each kind that the user chose for, if only to have none. */
    final Map<Kind<?>, List<Listing>> named = new LinkedHashMap<>();

    /** The plugins that were chosen and those that worked, as a plan gives them; and whether the user chose any. */
    public record Report(Map<String, String> chosen, Map<String, String> used, boolean byUser) {}

    /** Checks that all that the settings name exists and loads. */
    public Selection(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        settings.options().forEach((id, values) -> options.put(id, catalog.options(id, values)));
        List<String> keys = Kind.TOOLS.stream().map(Kind::key).toList();
        for (String key : settings.plugins().keySet()) {
            if (!keys.contains(key)) {
                throw InvalidInputException.unknown("kind of plugin", key, keys);
            }
        }
        method = choose(Kind.METHOD, catalog.require(Kind.METHOD, settings.method()));
        for (Kind<?> kind : Kind.TOOLS) {
            List<String> ids = settings.plugins().get(kind.key());
            if (ids != null) {
                Stream<String> wanted = ids.stream()
                        .filter(id -> !id.equals(NONE) || catalog.find(kind, id).isPresent());
                named.put(kind, wanted.map(id -> catalog.require(kind, id)).toList());
            }
        }
    }

    /**
     * Picks the plugins for one problem.
     *
     * @param names the planner's words for each feature of the problem
     * @throws InvalidInputException if the method or a plugin that the user named cannot handle it
     */
    public Toolbox toolboxFor(Problem problem, Function<Rule, Object> names, Warnings warnings) {
        method.objection(problem, names).ifPresent(objection -> {
            throw InvalidInputException.of(
                            Code.UNSUPPORTED,
                            "the method " + method.id() + " ",
                            objection.parts(),
                            "; use ",
                            new Mention(Kind.METHOD.key(), "best"))
                    .about(Kind.METHOD.key());
        });
        catalog.warnings().forEach(warnings::add);
        Choice choice = new Choice(this, problem, names, warnings);
        return new Toolbox(
                method,
                choice.slot(Kind.LP),
                choice.slot(Kind.NLP),
                choice.slot(Kind.PRICER),
                choice.slot(Kind.ROUNDER),
                choice.slot(Kind.MIP),
                choice.slot(Kind.IMPROVER),
                this::optionsOf,
                warnings);
    }

    /**
     * What a plan says of the plugins in a solve's toolboxes. It also warns of each named plugin that the method
     * ignored. A run that a proof or a limit ended may just not have come to the stage that needs one, which is no cause
     * for a warning; but no stage of nanlcp's own ever needs an NLP solver.
     *
     * @param twins those of the problems that were solved for a start, of which only the plugins that worked count
     * @param finished whether the method ran all its steps
     */
    public Report report(List<Toolbox> toolboxes, List<Toolbox> twins, boolean finished, Warnings warnings) {
        Report report = new Report(new LinkedHashMap<>(), new LinkedHashMap<>(), !named.isEmpty());
        for (Kind<?> kind : Kind.TOOLS) {
            List<Chosen<?>> chosen = Stream.concat(
                            toolboxes.stream().flatMap(tools -> tools.inUse(kind)),
                            twins.stream().flatMap(tools -> tools.inUse(kind)).filter(plugin -> plugin.usage.counts()))
                    .toList();
            List<String> used = put(report.used, kind, chosen.stream().filter(plugin -> plugin.usage.counts()));
            put(report.chosen, kind, chosen.stream());
            for (Listing listing : named.getOrDefault(kind, List.of())) {
                if (!used.contains(listing.id()) && (finished || kind.equals(Kind.NLP) || !methodUses(kind))) {
                    warnings.add("the method " + method.id() + " did not call the " + kind.label() + " \""
                            + listing.id() + "\", so that choice had no effect");
                }
            }
        }
        return report;
    }

    /**
     * Refuses what cannot work on coils or under a cap on open stacks. Only nanlcp's own method can; and for coils it has
     * no use for plugins that take a whole problem.
     */
    public void requireOwnSearch(boolean coils, boolean isOwn) {
        Object rule = coils ? "coils that differ in weight or run length" : new Mention("maxOpenStacks");
        if (!isOwn) {
            throw InvalidInputException.of(
                            Code.UNSUPPORTED,
                            "the method " + method.id() + " cannot honour ",
                            rule,
                            "; use ",
                            new Mention(Kind.METHOD.key(), "best"))
                    .about(Kind.METHOD.key());
        }
        for (Kind<?> kind : coils ? List.<Kind<?>>of(Kind.NLP, Kind.ROUNDER, Kind.IMPROVER) : List.<Kind<?>>of()) {
            List<Listing> chosen = named.getOrDefault(kind, List.of());
            if (!chosen.isEmpty()) {
                throw InvalidInputException.of(
                                Code.UNSUPPORTED,
                                "the " + kind.label() + " \"" + chosen.get(0).id() + "\" cannot honour ",
                                rule,
                                "; leave out ",
                                new Mention(kind.key()))
                        .about(kind.key());
            }
        }
    }

    public Method method() {
        return method.plugin();
    }

    <T extends Plugin> Chosen<T> choose(Kind<T> kind, Listing listing) {
        T plugin = kind.type().cast(Objects.requireNonNull(listing.plugin()));
        return new Chosen<>(listing.id(), plugin, optionsOf(listing.id()));
    }

    private Options optionsOf(String id) {
        return options.getOrDefault(id, Options.DEFAULTS);
    }

    boolean methodUses(Kind<?> kind) {
        return method.ask(() -> method.plugin().uses().contains(kind.type()));
    }

    /** Enters the plugins' ids as a plan gives them, and returns them. */
    private static List<String> put(Map<String, String> byKind, Kind<?> kind, Stream<Chosen<?>> plugins) {
        List<String> ids = plugins.map(Chosen::id).distinct().toList();
        if (!ids.isEmpty()) {
            byKind.put(kind.key(), String.join(",", ids));
        }
        return ids;
    }
}
