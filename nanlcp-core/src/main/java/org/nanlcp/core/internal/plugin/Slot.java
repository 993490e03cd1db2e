package org.nanlcp.core.internal.plugin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Plugin;

/**
 * The plugins of one kind that work on one problem. Each loads on first use, since native code is slow to load.
 * Thread-safe, and never locked, so that a plugin which hangs while it loads holds up only the threads that need it.
 *
 * @param <T> the plugins' interface
 */
public final class Slot<T extends Plugin> {
    final Kind<T> kind;
    private final List<Chosen<T>> candidates = new CopyOnWriteArrayList<>();
    private final Set<String> loaded = ConcurrentHashMap.newKeySet();

    /** Takes plugins that the user named, which have loaded already. */
    Slot(Kind<T> kind, List<Chosen<T>> plugins) {
        this.kind = kind;
        candidates.addAll(plugins);
        plugins.forEach(plugin -> loaded.add(plugin.id()));
    }

    /** Takes plugins that give way to the next when they fail. */
    Slot(Kind<T> kind, List<Chosen<T>> plugins, Warnings warnings) {
        this.kind = kind;
        plugins.forEach(plugin -> candidates.add(plugin.handledBy(failure -> drop(failure, warnings))));
    }

    /** The first that loads; empty if none does. */
    public Optional<Chosen<T>> find() {
        return candidates.stream().filter(this::loads).findFirst();
    }

    /** The first that loads, for a step that cannot do without. */
    public Chosen<T> get() {
        String lack = "is missing: none is chosen, or no usable one is on the class path";
        return find().orElseThrow(() -> new PluginDropped(new PluginException(kind.label(), lack, null), false));
    }

    /** All that load. */
    public List<Chosen<T>> all() {
        return candidates.stream().filter(this::loads).toList();
    }

    /** Those that are in use, or would be: a plugin counts as sound until it has failed. */
    List<Chosen<T>> inUse() {
        return candidates.stream().limit(kind.runsAll() ? Long.MAX_VALUE : 1).toList();
    }

    /** The end of a warning about a plugin that is left out. */
    String whatNext() {
        return standIn().map(next -> "; using \"" + next.id() + "\" instead").orElse("; going on without it");
    }

    private Optional<Chosen<T>> standIn() {
        return kind.runsAll() ? Optional.empty() : candidates.stream().findFirst();
    }

    private boolean loads(Chosen<T> candidate) {
        try {
            if (!loaded.contains(candidate.id())) {
                candidate.ask(() -> {
                    candidate.plugin().load();
                    return loaded.add(candidate.id());
                });
            }
            return true;
        } catch (PluginDropped e) {
            return false;
        }
    }

    private PluginDropped drop(PluginException failure, Warnings warnings) {
        if (candidates.removeIf(candidate -> candidate.id().equals(failure.pluginId()))) {
            warnings.add(failure.getMessage() + whatNext());
        }
        return new PluginDropped(failure, standIn().isPresent());
    }
}
