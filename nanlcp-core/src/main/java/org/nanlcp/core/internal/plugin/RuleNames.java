package org.nanlcp.core.internal.plugin;

import org.nanlcp.api.spi.Rule;

/** The planner's words for each rule. */
public final class RuleNames {
    private RuleNames() {}

    public static String of(Rule rule) {
        return switch (rule) {
            case LIMITED_STOCK -> "the stock quantities";
            case LIMITED_OVERRUN -> "the overrun limit";
            case MAX_PIECES -> "maxPieces";
            case MAX_DISTINCT -> "maxDistinct";
            case MAX_WASTE -> "maxWaste";
            case MIN_RUN -> "minRun";
            case MAX_PATTERNS -> "maxPatterns";
        };
    }
}
