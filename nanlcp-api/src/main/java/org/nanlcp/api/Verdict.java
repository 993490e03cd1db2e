package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.List;

/**
 * The result of checking patterns against a job, in exact arithmetic.
 *
 * @param faults each broken rule, in words; empty for a valid plan
 * @param cost the cost of the stock, the setups and the missing pieces
 * @param materialCost the cost of the stock alone
 */
public record Verdict(List<String> faults, BigDecimal cost, BigDecimal materialCost, long stockUsed, int patternCount) {
    public Verdict {
        faults = List.copyOf(faults);
    }

    public boolean valid() {
        return faults.isEmpty();
    }
}
