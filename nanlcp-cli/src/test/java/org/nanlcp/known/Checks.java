package org.nanlcp.known;

import java.util.Map;
import java.util.TreeMap;

/** Counts the checks of each step, and fails at the first that does not hold. */
public final class Checks {
    private final Map<String, Long> counts = new TreeMap<>();

    /** A step has ruled out the known plan, which it had promised to keep. */
    public static final class CutOff extends AssertionError {
        private final String step;

        CutOff(String step, String detail) {
            super("the step \"" + step + "\" cuts off the known plan: " + detail);
            this.step = step;
        }

        public String step() {
            return step;
        }
    }

    /** Call it only where the step could have failed, so that the count means something. */
    public void that(String step, boolean holds, String format, Object... figures) {
        counts.merge(step, 1L, Long::sum);
        if (!holds) {
            throw new CutOff(step, format.formatted(figures));
        }
    }

    /** Checks a lower bound against what the known plan has. */
    public void bound(String step, double bound, double known) {
        that(step, bound <= known, "a bound of %s, where the plan has %s", bound, known);
    }

    public Map<String, Long> counts() {
        return counts;
    }
}
