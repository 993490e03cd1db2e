package org.nanlcp.core.internal.plugin;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Plugin;

/**
 * The first of several candidates that loads. It is settled on first use, since native code is slow to load.
 *
 * @param <T> the plugins' interface
 */
public final class Slot<T extends Plugin> {
    private final Kind kind;
    private final List<Chosen<T>> candidates;
    private final Consumer<String> warn;
    private volatile int first;
    private boolean settled;

    Slot(Kind kind, List<Chosen<T>> candidates, Consumer<String> warn) {
        this.kind = kind;
        this.candidates = candidates;
        this.warn = warn;
    }

    /** Empty if no candidate loads. */
    public synchronized Optional<Chosen<T>> find() {
        while (!settled && first < candidates.size()) {
            Chosen<T> candidate = candidates.get(first);
            try {
                candidate.run(candidate.plugin()::load);
                settled = true;
            } catch (PluginException e) {
                first = first + 1;
                warn.accept(e.getMessage()
                        + id().map(next -> "; using \"" + next + "\" instead").orElse(""));
            }
        }
        return current();
    }

    public Chosen<T> get() {
        return find().orElseThrow(() -> new PluginException(
                kind.label(), "is missing: no usable " + kind.label() + " plugin is on the class path", null));
    }

    /** The id of the candidate in use or next in line, without loading it. */
    Optional<String> id() {
        return current().map(Chosen::id);
    }

    Kind kind() {
        return kind;
    }

    private Optional<Chosen<T>> current() {
        int index = first;
        return index < candidates.size() ? Optional.of(candidates.get(index)) : Optional.empty();
    }
}
