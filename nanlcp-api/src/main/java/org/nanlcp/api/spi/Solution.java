package org.nanlcp.api.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs of different layouts. Runs of one layout are merged, and those with no pieces or no repeats are dropped. */
public record Solution(List<Run> runs) {
    /** No runs: stands for "no plan yet". */
    public static final Solution EMPTY = new Solution(List.of());

    public Solution {
        Map<Layout, Run> merged = new LinkedHashMap<>();
        for (Run run : runs) {
            if (run.repeat() != 0 && run.layout().size() > 0) {
                merged.merge(run.layout(), run, (a, b) -> new Run(a.layout(), a.repeat() + b.repeat()));
            }
        }
        runs = List.copyOf(merged.values());
    }

    public int size() {
        return runs.size();
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }
}
