package org.nanlcp.core.internal.method;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.plugin.Kind;

/** What the methods' needs have in common. */
final class Defaults {
    /** Rules that a sequential heuristic can only meet by luck. */
    static final Set<Rule> BEYOND_SEQUENTIAL =
            Set.of(Rule.LIMITED_STOCK, Rule.MAX_WASTE, Rule.MIN_RUN, Rule.MAX_PATTERNS);

    private Defaults() {}

    /** A map that the caller may change, with the usual ids of the given kinds. */
    static Map<Kind, List<String>> of(Kind... kinds) {
        Map<Kind, List<String>> ids = new EnumMap<>(Kind.class);
        for (Kind kind : kinds) {
            ids.put(kind, kind.usualIds());
        }
        return ids;
    }
}
