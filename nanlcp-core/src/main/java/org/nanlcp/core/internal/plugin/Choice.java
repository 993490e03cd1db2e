package org.nanlcp.core.internal.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/**
 * The choice of one kind of plugin: those that the user named, or else those that the method is defined with, or else
 * the highest in rank for each problem. Making one checks that each named plugin exists and loads.
 *
 * @param <T> the plugins' interface
 */
public final class Choice<T extends Plugin> {
    private static final String NONE = "none";

    private final Kind<T> kind;
    private final Catalog catalog;
    private final PluginOptions options;
    private final @Nullable List<Listing> named;

    public Choice(Kind<T> kind, Catalog catalog, PluginOptions options, Settings settings) {
        this.kind = kind;
        this.catalog = catalog;
        this.options = options;
        List<String> ids = settings.plugins().get(kind.key());
        named = ids == null
                ? null
                : ids.stream()
                        .filter(id -> !id.equals(NONE) || catalog.find(kind, id).isPresent())
                        .map(id -> catalog.require(kind, id))
                        .toList();
    }

    /**
     * The plugins that may work on a problem, in the order to try them.
     *
     * @throws InvalidInputException if one that the user named cannot handle it
     */
    Slot<T> slotFor(Problem problem, Function<Rule, String> names, Chosen<Method> method, Warnings warnings) {
        if (!method.call(() -> method.plugin().uses().contains(kind.type()))) {
            if (kind.equals(Kind.IMPROVER) && named != null && !named.isEmpty()) {
                warnings.add("the method " + method.id() + " runs no improvers");
            }
            return Slot.named(kind, List.of());
        }
        if (named != null) {
            return Slot.named(
                    kind,
                    named.stream()
                            .map(listing -> accepting(listing, problem, names))
                            .toList());
        }
        List<String> preferred = method.call(() -> List.copyOf(method.plugin().prefers(kind.type())));
        List<Listing> defaults =
                preferred.isEmpty() ? ranked(problem, warnings) : preferred(preferred, method, warnings);
        List<Chosen<T>> willing = new ArrayList<>();
        for (Listing listing : defaults) {
            Chosen<T> chosen = Chosen.of(kind, listing, options);
            try {
                if (chosen.objection(problem, names).isEmpty()) {
                    willing.add(chosen);
                }
            } catch (PluginException e) {
                warnings.add(e.getMessage() + "; going on without it");
            }
        }
        if (willing.isEmpty() && !defaults.isEmpty()) {
            warnings.add("no " + kind.label() + " plugin can handle this job; going on without one");
        }
        return Slot.byDefault(kind, willing, warnings);
    }

    private Chosen<T> accepting(Listing listing, Problem problem, Function<Rule, String> names) {
        Chosen<T> chosen = Chosen.of(kind, listing, options);
        chosen.objection(problem, names).ifPresent(objection -> {
            throw new InvalidInputException("the " + kind.label() + " \"" + chosen.id() + "\" " + objection)
                    .about(kind.key());
        });
        return chosen;
    }

    private List<Listing> preferred(List<String> ids, Chosen<Method> method, Warnings warnings) {
        List<Listing> found = new ArrayList<>();
        for (String id : ids) {
            catalog.find(kind, id)
                    .filter(listing -> listing.plugin() != null)
                    .ifPresentOrElse(
                            found::add,
                            () -> warnings.add("the " + kind.label() + " \"" + id + "\", which the method "
                                    + method.id() + " uses, is not on the class path"));
        }
        return found;
    }

    private List<Listing> ranked(Problem problem, Warnings warnings) {
        Map<String, Integer> ranks = new HashMap<>();
        catalog.usable(kind).forEach(listing -> ranks.put(listing.id(), rank(listing, problem, warnings)));
        List<Listing> ranked = catalog.usable(kind).stream()
                .filter(listing -> ranks.getOrDefault(listing.id(), 0) > 0)
                .sorted(Comparator.<Listing>comparingInt(listing -> -ranks.getOrDefault(listing.id(), 0))
                        .thenComparing(Listing::id))
                .toList();
        if (ranks.values().stream().allMatch(rank -> rank < Plugin.DEFAULT_RANK)) {
            warnings.add("the default " + kind.label() + " plugin is not on the class path (add " + kind.home() + "); "
                    + (ranked.isEmpty()
                            ? "going on without one"
                            : "using \"" + ranked.get(0).id() + "\" instead"));
        }
        return ranked;
    }

    private int rank(Listing listing, Problem problem, Warnings warnings) {
        Chosen<T> chosen = Chosen.of(kind, listing, options);
        Plugin replaced = listing.replaced();
        try {
            return chosen.call(
                    () -> Math.max(chosen.plugin().rank(problem), replaced == null ? 0 : replaced.rank(problem)));
        } catch (PluginException e) {
            warnings.add(e.getMessage() + "; going on without it");
            return 0;
        }
    }
}
