package org.nanlcp.core.internal.rule;

import java.util.List;
import java.util.Optional;
import org.nanlcp.api.spi.Rule;

/** The list of rules. */
public final class ShopRules {
    /** In the order in which their faults are reported. */
    public static final List<ShopRule> ALL = List.of(
            new Fit(),
            new MaxPieces(),
            new MaxDistinct(),
            new MaxWaste(),
            new MinRun(),
            new Materials(),
            new Quantities(),
            new StockOnHand(),
            new MaxPatterns());

    private ShopRules() {}

    /** The planner's words for a feature of a problem. */
    public static String nameOf(Rule feature) {
        return ALL.stream()
                .filter(rule -> rule.feature().equals(Optional.of(feature)))
                .findFirst()
                .orElseThrow()
                .name();
    }
}
