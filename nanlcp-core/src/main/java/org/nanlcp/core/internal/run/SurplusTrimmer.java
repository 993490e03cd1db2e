package org.nanlcp.core.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/**
 * Takes surplus out of a solution that meets its demands: shortens runs, drops pieces that nobody needs, and splits a
 * run where an item would else exceed its limit. Afterwards no piece can go without an order falling short or a rule
 * breaking.
 */
public final class SurplusTrimmer {
    private final Problem problem;
    private final List<Run> runs;
    private final long[] surplus;

    private SurplusTrimmer(Problem problem, Solution solution) {
        this.problem = problem;
        runs = new ArrayList<>(solution.runs());
        runs.sort(Comparator.comparingLong(Run::repeat));
        surplus = problem.produced(solution);
        Arrays.setAll(surplus, item -> surplus[item] - problem.demand(item));
    }

    public static Solution trim(Problem problem, Solution solution) {
        SurplusTrimmer trimmer = new SurplusTrimmer(problem, solution);
        if (Arrays.stream(trimmer.surplus).anyMatch(pieces -> pieces < 0)
                || Arrays.stream(trimmer.surplus).allMatch(pieces -> pieces == 0)) {
            return solution;
        }
        trimmer.runs.replaceAll(trimmer::shorten);
        trimmer.runs.replaceAll(trimmer::dropPieces);
        for (int j = 0; j < trimmer.runs.size(); j++) {
            trimmer.split(j);
        }
        Solution trimmed = new Solution(trimmer.runs);
        // A dropped piece or a merged run can let another run get shorter.
        return Set.copyOf(trimmed.runs()).equals(Set.copyOf(solution.runs())) ? solution : trim(problem, trimmed);
    }

    private Run shorten(Run run) {
        Layout layout = run.layout();
        long spare = run.repeat();
        for (int k = 0; k < layout.size(); k++) {
            spare = Math.min(spare, surplus[layout.item(k)] / layout.count(k));
        }
        if (spare < run.repeat()) {
            spare = Math.max(0, Math.min(spare, run.repeat() - problem.minRun()));
        }
        for (int k = 0; k < layout.size(); k++) {
            surplus[layout.item(k)] -= spare * layout.count(k);
        }
        return new Run(layout, run.repeat() - spare);
    }

    private Run dropPieces(Run run) {
        Layout layout = run.layout();
        for (int k = layout.size() - 1; k >= 0 && run.repeat() > 0; k--) {
            int item = layout.item(k);
            int drop = (int) Math.min(removable(layout, k), surplus[item] / run.repeat());
            surplus[item] -= drop * run.repeat();
            if (drop > 0) {
                layout = layout.withCount(k, layout.count(k) - drop);
            }
        }
        return new Run(layout, run.repeat());
    }

    /** Moves some rolls of a run to a copy with one piece less, for each item that is still over its limit. */
    private void split(int index) {
        Layout layout = runs.get(index).layout();
        for (int k = 0; k < layout.size(); k++) {
            int item = layout.item(k);
            long over = surplus[item] - (problem.most(item) - problem.demand(item));
            long rolls = Math.max(over, problem.minRun());
            long repeat = runs.get(index).repeat();
            if (over <= 0 || rolls > surplus[item] || repeat - rolls < problem.minRun() || removable(layout, k) == 0) {
                continue;
            }
            surplus[item] -= rolls;
            runs.set(index, new Run(layout, repeat - rolls));
            runs.add(new Run(layout.withCount(k, layout.count(k) - 1), rolls));
        }
    }

    /** The pieces of the layout's k-th item that its minimum fill can spare. */
    private long removable(Layout layout, int k) {
        if (!problem.has(Rule.MAX_WASTE)) {
            return layout.count(k);
        }
        long spare = -problem.minFill(layout.stock());
        for (int j = 0; j < layout.size(); j++) {
            spare += (problem.weight(layout.item(j)) - problem.spacing()) * layout.count(j);
        }
        return Math.min(layout.count(k), spare / (problem.weight(layout.item(k)) - problem.spacing()));
    }
}
