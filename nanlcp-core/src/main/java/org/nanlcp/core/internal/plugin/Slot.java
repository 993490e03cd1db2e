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

    private Slot(Kind<T> kind) {
        this.kind = kind;
    }

    /** Plugins that the user named. They have loaded already. */
    static <T extends Plugin> Slot<T> named(Kind<T> kind, List<Chosen<T>> plugins) {
        Slot<T> slot = new Slot<>(kind);
        slot.candidates.addAll(plugins);
        plugins.forEach(plugin -> slot.loaded.add(plugin.id()));
        return slot;
    }

    /** Plugins that give way to the next when they fail. */
    static <T extends Plugin> Slot<T> byDefault(Kind<T> kind, List<Chosen<T>> plugins, Warnings warnings) {
        Slot<T> slot = new Slot<>(kind);
        plugins.forEach(plugin -> slot.candidates.add(plugin.handledBy(failure -> slot.drop(failure, warnings))));
        return slot;
    }

    /** The first that loads; empty if none does. */
    public Optional<Chosen<T>> find() {
        return candidates.stream().filter(this::loads).findFirst();
    }

    /** The first that loads, for a step that cannot do without. */
    public Chosen<T> get() {
        return find().orElseThrow(() -> new PluginDropped(
                new PluginException(
                        kind.label(), "is missing: no usable " + kind.label() + " plugin is on the class path", null),
                false));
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
        boolean first = candidates.removeIf(candidate -> candidate.id().equals(failure.pluginId()));
        String message = failure.getMessage() + whatNext();
        if (first && loaded.contains(failure.pluginId())) {
            warnings.add(message);
        } else if (first) {
            warnings.addOnceFor(String.valueOf(failure.getCause()), message);
        }
        return new PluginDropped(failure, standIn().isPresent());
    }
}
