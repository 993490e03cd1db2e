package org.nanlcp.core.internal.plugin;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** The warnings of one solve, each once. Any thread may add to them. */
public final class Warnings {
    private final Set<String> messages = new CopyOnWriteArraySet<>();

    public void add(String message) {
        messages.add(message);
    }

    /** All so far, in order. */
    public List<String> list() {
        return List.copyOf(messages);
    }
}
