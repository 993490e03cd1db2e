package org.nanlcp.api.spi;

import java.util.List;
import java.util.Optional;

/**
 * What all extension points share. A plugin is a public class with a public constructor of no arguments, listed in
 * {@code META-INF/services} under its interface. One instance serves all threads, so it holds no state.
 */
public interface Plugin {
    /** The stable name that selects it: lower-case letters, digits and dashes. */
    String id();

    /** One line for {@code nanlcp plugins}. */
    String description();

    /** The options that it reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** Loads what it needs, such as native code, and throws if it cannot. Called before first use, maybe often. */
    default void load() {}

    /** Says, before any work starts, why it cannot handle the problem; empty if it can. */
    default Optional<String> refusal(Problem problem) {
        return Optional.empty();
    }
}
