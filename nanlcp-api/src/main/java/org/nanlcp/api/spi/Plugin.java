package org.nanlcp.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What all extension points share. A plugin is a public class with a public constructor of no arguments, listed in
 * {@code META-INF/services} under its interface. One instance serves all threads, so it holds no state.
 */
public interface Plugin {
    /** The {@link #rank} of nanlcp's own first choices. A plugin of lower rank stands in when those are not there. */
    int DEFAULT_RANK = 100;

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

    /**
     * The rules that it honours. It is never handed a problem that has another: it is passed over, or refused by name
     * if the user chose it. The default is the rules of release 0.1, and never grows.
     */
    default Set<Rule> understands() {
        return Set.of(
                Rule.LIMITED_STOCK,
                Rule.LIMITED_OVERRUN,
                Rule.MAX_PIECES,
                Rule.MAX_DISTINCT,
                Rule.MAX_WASTE,
                Rule.MIN_RUN,
                Rule.MAX_PATTERNS);
    }

    /**
     * Its claim to be chosen for the problem when the user names none of its kind. The highest rank is tried first, and
     * of improvers all above 0 run, the highest first. At 0 it runs only when named, as methods and formats always do.
     */
    default int rank(Problem problem) {
        return 0;
    }
}
