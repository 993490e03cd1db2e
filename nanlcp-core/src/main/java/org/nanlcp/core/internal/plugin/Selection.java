package org.nanlcp.core.internal.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;

/** The plugins that the settings and the method choose. Making one checks every id and option. */
public final class Selection {
    /** Past this many items times units of length, a table is slower than a search. */
    private static final double TABLE_CELLS = 5e5;

    private final Catalog catalog;
    private final Settings settings;
    private final Needs needs;

    public Selection(Catalog catalog, Settings settings, Needs needs, Set<String> methodNames) {
        this.catalog = catalog;
        this.settings = settings;
        this.needs = needs;
        settings.plugins().forEach((key, ids) -> ids.forEach(id -> requireLoads(kindOf(key), id)));
        settings.options().keySet().stream()
                .filter(owner -> !methodNames.contains(owner))
                .forEach(owner -> checkOptions(owner, methodNames));
    }

    /** What the user should hear about plugins that are broken but not needed. */
    public List<String> warnings() {
        return catalog.entries().stream()
                .filter(entry -> entry.fault() != null)
                .map(entry -> "skipped " + entry.kind() + (entry.id().equals("?") ? "" : " \"" + entry.id() + "\"")
                        + ", which " + entry.fault())
                .distinct()
                .toList();
    }

    /**
     * Picks the plugins for one problem.
     *
     * @throws InvalidInputException if the method or a plugin that the user named cannot handle it
     */
    public Toolbox toolboxFor(Problem problem, Consumer<String> warn) {
        for (Rule rule : Rule.values()) {
            if (problem.has(rule) && needs.refused().contains(rule)) {
                throw new InvalidInputException("the method " + needs.method() + " cannot honour " + RuleNames.of(rule)
                        + "; use --method best");
            }
        }
        if (!needs.defaults().containsKey(Kind.IMPROVER)
                && !settings.plugins()
                        .getOrDefault(Kind.IMPROVER.key(), List.of())
                        .isEmpty()) {
            warn.accept("the method " + needs.method() + " runs no improvers");
        }
        return new Toolbox(
                slot(Kind.LP, LpSolver.class, problem, warn),
                slot(Kind.NLP, NlpSolver.class, problem, warn),
                slot(Kind.PRICER, Pricer.class, problem, warn),
                slot(Kind.ROUNDER, Rounder.class, problem, warn),
                slot(Kind.MIP, MipSolver.class, problem, message -> {}),
                candidates(Kind.IMPROVER, Improver.class, problem));
    }

    private <T extends Plugin> Slot<T> slot(Kind kind, Class<T> type, Problem problem, Consumer<String> warn) {
        return new Slot<>(kind, candidates(kind, type, problem), warn);
    }

    private <T extends Plugin> List<Chosen<T>> candidates(Kind kind, Class<T> type, Problem problem) {
        List<String> named = settings.plugins().get(kind.key());
        List<Chosen<T>> accepted = new ArrayList<>();
        if (!needs.defaults().containsKey(kind)) {
            return accepted;
        }
        for (String id : named != null ? named : defaults(kind, problem)) {
            for (Catalog.Entry entry : catalog.of(kind)) {
                if (!entry.id().equals(id) || entry.plugin() == null) {
                    continue;
                }
                Chosen<T> chosen = new Chosen<>(id, type.cast(entry.plugin()), options(entry));
                Optional<String> refusal = chosen.call(() -> chosen.plugin().refusal(problem));
                if (refusal.isEmpty()) {
                    accepted.add(chosen);
                } else if (named != null) {
                    throw new InvalidInputException(
                            "the " + kind.label() + " \"" + id + "\" cannot handle this job: " + refusal.get());
                }
            }
        }
        return accepted;
    }

    private List<String> defaults(Kind kind, Problem problem) {
        List<String> ids = new ArrayList<>(needs.defaults().getOrDefault(kind, List.of()));
        if (kind == Kind.PRICER && !suitsATable(problem)) {
            ids.sort(Comparator.comparing(id -> id.equals("dp")));
        }
        return ids;
    }

    private static boolean suitsATable(Problem problem) {
        double width = 0;
        for (int stock = 0; stock < problem.stockCount(); stock++) {
            width += (double) problem.capacity(stock);
        }
        boolean countsPieces = problem.has(Rule.MAX_PIECES) || (problem.has(Rule.MAX_WASTE) && problem.spacing() > 0);
        return width * problem.itemCount() <= TABLE_CELLS && !countsPieces && !problem.has(Rule.MAX_DISTINCT);
    }

    private Options options(Catalog.Entry entry) {
        try {
            return Options.of(entry.options(), settings.options().getOrDefault(entry.id(), Map.of()));
        } catch (InvalidInputException e) {
            throw e.at("options." + entry.id());
        }
    }

    private void checkOptions(String owner, Set<String> methodNames) {
        List<Catalog.Entry> owners = catalog.entries().stream()
                .filter(entry -> entry.id().equals(owner))
                .toList();
        if (owners.isEmpty()) {
            Set<String> known = new TreeSet<>(methodNames);
            known.addAll(usableIds(catalog.entries()));
            throw InvalidInputException.unknown("plugin or method", owner, known)
                    .at("options");
        }
        owners.stream().filter(entry -> entry.plugin() != null).forEach(this::options);
    }

    private void requireLoads(Kind kind, String id) {
        Catalog.Entry entry = catalog.of(kind).stream()
                .filter(other -> other.id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(kind, id));
        entry.loadFailure().ifPresent(failure -> {
            throw new PluginException(id, failure, null);
        });
    }

    /** The plugin that is asked for may be one that failed to load, so those are named too. */
    private InvalidInputException unknown(Kind kind, String id) {
        List<String> choices = usableIds(catalog.of(kind));
        List<String> problems = new ArrayList<>(
                InvalidInputException.unknown(kind.label(), id, choices).problems());
        problems.addAll(warnings());
        return new InvalidInputException(problems);
    }

    private static List<String> usableIds(List<Catalog.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.plugin() != null)
                .map(Catalog.Entry::id)
                .toList();
    }

    private static Kind kindOf(String key) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.key().equals(key))
                .findFirst()
                .orElseThrow(() -> InvalidInputException.unknown(
                        "kind of plugin",
                        key,
                        Arrays.stream(Kind.values()).map(Kind::key).toList()));
    }
}
