package org.nanlcp.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/**
 * BRURED (Waescher and Gau 1996): round every run up, then lower each while all demands stay met.
 *
 * <p>It adds no pattern and takes time linear in the plan, but can waste a roll for each pattern. Short runs are
 * lowered first, since one that reaches zero saves a setup.
 */
public final class BruredRounder implements Rounder {
    private static final double WHOLE = 1e-6;

    @Override
    public String id() {
        return "brured";
    }

    @Override
    public String description() {
        return "rounds up, then lowers each run while demand stays met";
    }

    @Override
    public Solution round(Problem problem, FractionalPlan plan, Context context) {
        return roundUpAndReduce(problem, plan);
    }

    static Solution roundUpAndReduce(Problem problem, FractionalPlan plan) {
        List<Run> runs = new ArrayList<>();
        plan.repeats().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> runs.add(new Run(
                        entry.getKey(), Math.max(problem.minRun(), (long) Math.ceil(entry.getValue() - WHOLE)))));
        long[] surplus = problem.produced(new Solution(runs));
        Arrays.setAll(surplus, item -> surplus[item] - problem.demand(item));
        // A solver's tolerance can leave an item a piece short; the longest run that holds it makes up for that.
        for (int j = runs.size() - 1; j >= 0; j--) {
            runs.set(j, shorten(runs.get(j), Math.min(0, spare(runs.get(j), surplus)), surplus));
        }
        if (Arrays.stream(surplus).anyMatch(pieces -> pieces < 0)) {
            return Solution.EMPTY;
        }
        runs.replaceAll(run -> {
            long spare = spare(run, surplus);
            return shorten(
                    run,
                    spare >= run.repeat() ? run.repeat() : Math.min(spare, run.repeat() - problem.minRun()),
                    surplus);
        });
        return new Solution(runs);
    }

    /** The rolls that the run can lose; negative if it needs more. */
    private static long spare(Run run, long[] surplus) {
        Layout layout = run.layout();
        return IntStream.range(0, layout.size())
                .mapToLong(k -> Math.floorDiv(surplus[layout.item(k)], layout.count(k)))
                .min()
                .orElse(0);
    }

    private static Run shorten(Run run, long rolls, long[] surplus) {
        Layout layout = run.layout();
        for (int k = 0; k < layout.size(); k++) {
            surplus[layout.item(k)] -= rolls * layout.count(k);
        }
        return new Run(layout, run.repeat() - rolls);
    }
}
