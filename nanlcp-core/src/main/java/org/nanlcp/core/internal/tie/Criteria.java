package org.nanlcp.core.internal.tie;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.nanlcp.api.Preference;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.core.internal.translate.Yield;

/** The order of plans under a preference. It judges a change by itself, so a small one is quick to judge. */
record Criteria(Problem problem, Yield yields, Preference prefer) {
    boolean byOffcuts() {
        return prefer == Preference.OFFCUTS;
    }

    boolean usesUpRemnants() {
        return prefer == Preference.REMNANTS;
    }

    boolean isBetter(Solution other, Solution known) {
        Map<Layout, Long> change = new LinkedHashMap<>();
        other.runs().forEach(run -> change.merge(run.layout(), run.repeat(), Long::sum));
        known.runs().forEach(run -> change.merge(run.layout(), -run.repeat(), Long::sum));
        return judge(change, other.size() - known.size(), new Tally(problem, known.runs()), false) < 0;
    }

    /**
     * Negative if the change makes a plan better, and 0 if it makes no difference.
     *
     * @param change the rolls that each layout gains
     * @param patterns the patterns that the plan gains
     * @param gathering whether scrap in fewer, longer ends counts before patterns; such an end can grow into an offcut
     */
    int judge(Map<Layout, Long> change, int patterns, Tally before, boolean gathering) {
        double cost = problem.setupCost() * patterns;
        Map<Integer, Long> pieces = new HashMap<>();
        for (Map.Entry<Layout, Long> entry : change.entrySet()) {
            Layout layout = entry.getKey();
            cost += problem.cost(layout.stock()) * (double) entry.getValue();
            for (int k = 0; k < layout.size(); k++) {
                pieces.merge(layout.item(k), entry.getValue() * layout.count(k), Long::sum);
            }
        }
        double missing = 0;
        double surplus = 0;
        for (Map.Entry<Integer, Long> entry : pieces.entrySet()) {
            int item = entry.getKey();
            long was = before.produced(item);
            long now = was + entry.getValue();
            cost += problem.shortCost(item, now) - problem.shortCost(item, was);
            missing +=
                    yields.length(item) * (double) (Math.max(0, lacking(item, now)) - Math.max(0, lacking(item, was)));
            surplus += (double) (Math.max(0, -lacking(item, now)) - Math.max(0, -lacking(item, was)));
        }
        return firstSign(
                cost,
                // No piece is cut only to use a remnant up.
                usesUpRemnants() ? surplus : 0,
                cost == 0 ? judgeRemnants(change) : 0,
                byOffcuts() && cost == 0 ? judgeLeftovers(change, gathering) : 0,
                patterns,
                missing,
                surplus);
    }

    /** The pieces that are ordered and not cut, at this count of the problem's; negative for a surplus. */
    long lacking(int item, long count) {
        return yields.ordered(item) - yields.bundle() * count;
    }

    private int judgeRemnants(Map<Layout, Long> change) {
        double count = 0;
        double length = 0;
        for (Map.Entry<Layout, Long> entry : change.entrySet()) {
            count += Math.signum(yields.fromRack(entry.getKey())) * (double) entry.getValue();
            length += yields.fromRack(entry.getKey()) * (double) entry.getValue();
        }
        return usesUpRemnants() ? firstSign(-count, length) : firstSign(count);
    }

    private int judgeLeftovers(Map<Layout, Long> change, boolean gathering) {
        double scrap = 0;
        double spread = 0;
        NavigableMap<Double, Long> offcuts = new TreeMap<>();
        for (Map.Entry<Layout, Long> entry : change.entrySet()) {
            double each = yields.scrap(entry.getKey());
            scrap += each * (double) entry.getValue();
            spread -= each * each * (double) entry.getValue();
            offcuts.merge(yields.offcut(entry.getKey()), entry.getValue(), Long::sum);
        }
        offcuts.remove(0.0);
        offcuts.values().removeIf(count -> count == 0);
        double count = offcuts.values().stream().mapToDouble(Long::doubleValue).sum();
        double longest = offcuts.isEmpty() ? 0 : (double) -offcuts.lastEntry().getValue();
        return firstSign(scrap, count, longest, gathering ? spread : 0);
    }

    private static int firstSign(double... differences) {
        for (double difference : differences) {
            if (difference != 0) {
                return difference < 0 ? -1 : 1;
            }
        }
        return 0;
    }
}
