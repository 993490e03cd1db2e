package org.nanlcp.api;

import java.util.List;

/** A saved plan that breaks a rule of its job. */
public final class BrokenPlanException extends RuntimeException {
    private final List<String> faults;

    public BrokenPlanException(List<String> faults) {
        super("the plan is not valid: " + String.join("; ", faults));
        this.faults = List.copyOf(faults);
    }

    /** Each broken rule, in words. */
    public List<String> faults() {
        return faults;
    }
}
