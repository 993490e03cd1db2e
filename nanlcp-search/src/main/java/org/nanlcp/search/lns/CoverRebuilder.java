package org.nanlcp.search.lns;

import java.util.Arrays;
import org.nanlcp.search.shared.Drafts;
import org.nanlcp.search.shared.LayoutList;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.Residual;
import org.nanlcp.search.shared.SearchTolerance;
import org.nanlcp.search.shared.WorkingPlan;

/**
 * Fills a residual in which so little may be wasted that all usable layouts can be listed. It searches as for an exact
 * cover: take the item that the fewest layouts hold, and try those that finish the most items first.
 */
final class CoverRebuilder extends Operator implements Rebuilder {
    private static final int LISTING_NODES = 20_000;
    private static final double MOST_RUIN_SIZES = 12;
    private static final int SEARCH_WORK = 10_000;
    private static final int DETOURS = 3;
    /** Using up all the slack weighs as much as finishing this many items. */
    private static final double SLACK_WEIGHT = 2;

    private static final int MAX_LAYOUTS = 1500;
    private static final int MAX_DEPTH = 40;
    private static final int WIDTH = 4;
    /** The ruin grows while the lists stay short. It settles where about one list in eleven is too long. */
    private static final double GROWTH = 0.05;

    private static final double SHRINKAGE = 0.5;

    private final LayoutList list;
    private final Drafts layouts;
    /** The layouts that are still usable at each depth. */
    private final int[][] usable = new int[MAX_DEPTH + 1][MAX_LAYOUTS];

    private final int[][] choices = new int[MAX_DEPTH][WIDTH];
    private final long[][] repeats = new long[MAX_DEPTH][WIDTH];
    private final double[] merits = new double[WIDTH];
    private final int[] holders;
    private long workLimit;
    private double size = 6;

    CoverRebuilder(Repair repair) {
        super(repair);
        list = new LayoutList(data, meter, MAX_LAYOUTS);
        layouts = list.layouts;
        holders = new int[problem.itemCount()];
    }

    @Override
    public int ruinSize(int patterns) {
        return 3 + random.nextInt((int) size);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        Residual rest = repair.rest();
        int least = repair.leastPatterns();
        if (least == 0) {
            return;
        }
        boolean listed =
                list.list(rest, repair.materialRoom(Math.max(least, removed - 1)) - rest.worth, false, LISTING_NODES);
        size = Math.max(2, Math.min(MOST_RUIN_SIZES, size + (listed ? GROWTH : -SHRINKAGE)));
        if (!listed) {
            return;
        }
        for (int index = 0; index < layouts.size(); index++) {
            usable[0][index] = index;
        }
        workLimit = meter.uncharged() + SEARCH_WORK;
        cover(0, layouts.size(), DETOURS);
    }

    /** Limited-discrepancy search: leaving the best choice uses up one of a few detours. */
    private void cover(int depth, int count, int detours) {
        Residual rest = repair.rest();
        int least = repair.leastPatterns();
        if (least == 0) {
            repair.commit();
            return;
        }
        double slack = repair.materialRoom(least) - rest.worth;
        if (slack < 0 || depth == MAX_DEPTH || meter.uncharged() > workLimit) {
            return;
        }
        int left = filter(depth, count, slack);
        int pivot = scarcest();
        int found = holders[pivot] == 0 ? 0 : rank(depth, left, pivot, slack);
        for (int choice = 0; choice < found && (choice == 0 || detours > 0) && !repair.isFilled(); choice++) {
            repair.drafts.copy(layouts, choices[depth][choice], repeats[depth][choice]);
            repair.apply();
            cover(depth + 1, left, detours - Math.min(1, choice));
            repair.undo();
        }
    }

    private int filter(int depth, int count, double slack) {
        Residual rest = repair.rest();
        Arrays.fill(holders, 0, rest.size(), 0);
        int left = 0;
        for (int index = 0; index < count; index++) {
            int layout = usable[depth][index];
            int end = layouts.end(layout);
            int e = layouts.start(layout);
            while (e < end
                    && layouts.count(e) <= (data.padded ? rest.room(layouts.item(e)) : rest.need(layouts.item(e)))) {
                e++;
            }
            if (e < end || list.loss(layout) > slack + data.costTolerance) {
                continue;
            }
            usable[depth + 1][left++] = layout;
            for (e = layouts.start(layout); e < end; e++) {
                holders[layouts.item(e)]++;
            }
        }
        meter.add(8 + count / 2 + left + rest.size() / 2);
        return left;
    }

    private int scarcest() {
        Residual rest = repair.rest();
        int pivot = -1;
        for (int k = 0; k < rest.size(); k++) {
            if (rest.need(k) > 0 && (pivot < 0 || holders[k] < holders[pivot])) {
                pivot = k;
            }
        }
        return pivot;
    }

    /** Keeps the best few runs that hold the pivot. */
    private int rank(int depth, int count, int pivot, double slack) {
        Residual rest = repair.rest();
        int found = 0;
        for (int index = 0; index < count; index++) {
            int layout = usable[depth + 1][index];
            long repeat = longestRun(layout, pivot, slack);
            if (repeat < data.minRun) {
                continue;
            }
            double merit = random.nextDouble()
                    - SLACK_WEIGHT * list.loss(layout) * (double) repeat / (slack + SearchTolerance.COST);
            for (int e = layouts.start(layout); e < layouts.end(layout); e++) {
                long need = rest.need(layouts.item(e));
                merit += need > 0 && layouts.count(e) * repeat >= need ? 1 : 0;
            }
            meter.add(6);
            if (found == WIDTH && merit <= merits[WIDTH - 1]) {
                continue;
            }
            int at = found < WIDTH ? found++ : WIDTH - 1;
            for (; at > 0 && merits[at - 1] < merit; at--) {
                merits[at] = merits[at - 1];
                choices[depth][at] = choices[depth][at - 1];
                repeats[depth][at] = repeats[depth][at - 1];
            }
            merits[at] = merit;
            choices[depth][at] = layout;
            repeats[depth][at] = repeat;
        }
        meter.add(count / 3);
        return found;
    }

    /** The run that finishes the layout's first item, as far as limits allow; 0 if the layout lacks the pivot. */
    private long longestRun(int layout, int pivot, double slack) {
        Residual rest = repair.rest();
        int e = layouts.start(layout);
        while (e < layouts.end(layout) && layouts.item(e) != pivot) {
            e++;
        }
        if (e == layouts.end(layout)) {
            return 0;
        }
        long useful = Long.MAX_VALUE;
        long allowed = Math.min(
                rest.supplyOf(layouts.stock(layout)), (long) ((slack + data.costTolerance) / list.loss(layout)));
        for (e = layouts.start(layout); e < layouts.end(layout); e++) {
            int position = layouts.item(e);
            if (rest.need(position) > 0) {
                useful = Math.min(useful, ProblemData.ceilDiv(rest.need(position), layouts.count(e)));
            }
            allowed = Math.min(allowed, rest.room(position) / layouts.count(e));
        }
        return Math.min(allowed, Math.max(useful, data.minRun));
    }
}
