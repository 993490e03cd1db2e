package org.nanlcp.core.internal.method;

import java.util.List;
import java.util.Set;
import org.nanlcp.api.spi.Rule;

/** The plugins that the methods try, in order, when the user names none. */
final class Defaults {
    static final List<String> LP = List.of("glop", "commons-math");
    static final List<String> NLP = List.of("auglag", "auglag-spg");
    static final List<String> PRICER = List.of("dp", "branch-and-bound");
    static final List<String> ROUNDER = List.of("residual", "brured");

    /** Rules that a sequential heuristic can only meet by luck. */
    static final Set<Rule> BEYOND_SEQUENTIAL =
            Set.of(Rule.LIMITED_STOCK, Rule.MAX_WASTE, Rule.MIN_RUN, Rule.MAX_PATTERNS);

    private Defaults() {}
}
