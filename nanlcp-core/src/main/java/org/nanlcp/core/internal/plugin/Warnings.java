package org.nanlcp.core.internal.plugin;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The warnings of one solve, each once. Any thread may add to them. */
public final class Warnings {
    private final Set<String> causes = ConcurrentHashMap.newKeySet();
    private final List<String> messages = new CopyOnWriteArrayList<>();

    public void add(String message) {
        addOnceFor(message, message);
    }

    /** Several plugins fail to load when the one library behind them does, and the user need hear of that only once. */
    void addOnceFor(String cause, String message) {
        if (causes.add(cause)) {
            messages.add(message);
        }
    }

    /** All so far, in order. */
    public List<String> list() {
        return List.copyOf(messages);
    }
}
