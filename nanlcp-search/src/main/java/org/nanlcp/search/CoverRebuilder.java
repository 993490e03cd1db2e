package org.nanlcp.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Fills a gap in which so little may be wasted that all usable layouts can be listed. It searches as for an exact
 * cover: take the item that the fewest layouts hold, and try those that finish the most items first.
 */
final class CoverRebuilder implements Rebuilder {
    private static final int LISTING_NODES = 20_000;
    private static final double MOST_RUIN_SIZES = 12;
    private static final int SEARCH_WORK = 10_000;
    private static final int DETOURS = 3;
    /** Using up all the slack weighs as much as finishing this many items. */
    private static final double SLACK_WEIGHT = 2;

    private static final int MAX_LAYOUTS = 1500;
    private static final int MAX_DEPTH = 40;
    private static final int WIDTH = 4;

    private final Gap gap;
    private final Shop shop;
    private final SplittableRandom random;
    private final LayoutList list;
    private final Drafts layouts;
    /** The layouts that are still usable at each depth, and the longest run of each. */
    private final int[][] usable = new int[MAX_DEPTH + 1][MAX_LAYOUTS];

    private final int[][] choices = new int[MAX_DEPTH][WIDTH];
    private final long[][] repeats = new long[MAX_DEPTH][WIDTH];
    private final double[] merits = new double[WIDTH];
    private final int[] holders;
    private long workLimit;
    private double size = 6;

    CoverRebuilder(Gap gap, SplittableRandom random) {
        this.gap = gap;
        this.random = random;
        shop = gap.shop;
        list = new LayoutList(gap, MAX_LAYOUTS);
        layouts = list.layouts;
        holders = new int[gap.item.length];
    }

    @Override
    public int ruinSize(int patterns) {
        return 3 + random.nextInt((int) size);
    }

    @Override
    public void rebuild(WorkingPlan plan, int removed) {
        int least = gap.leastPatterns();
        if (least == 0) {
            return;
        }
        boolean listed = list.list(gap.materialRoom(Math.max(least, removed - 1)) - gap.worth(), false, LISTING_NODES);
        // The ruin grows while the lists stay short.
        size = Math.max(2, Math.min(MOST_RUIN_SIZES, size + (listed ? 0.05 : -0.5)));
        if (!listed) {
            return;
        }
        for (int index = 0; index < layouts.size; index++) {
            usable[0][index] = index;
        }
        workLimit = gap.work + SEARCH_WORK;
        cover(0, layouts.size, DETOURS);
    }

    /** Limited-discrepancy search: leaving the best choice uses up one of a few detours. */
    private void cover(int depth, int count, int detours) {
        int least = gap.leastPatterns();
        if (least == 0) {
            gap.commit();
            return;
        }
        double slack = gap.materialRoom(least) - gap.worth();
        if (slack < 0 || depth == MAX_DEPTH || gap.work > workLimit) {
            return;
        }
        int left = filter(depth, count, slack);
        int pivot = scarcest();
        int found = holders[pivot] == 0 ? 0 : rank(depth, left, pivot, slack);
        for (int choice = 0; choice < found && (choice == 0 || detours > 0) && !gap.isFilled(); choice++) {
            gap.drafts.copy(layouts, choices[depth][choice], repeats[depth][choice]);
            gap.apply();
            cover(depth + 1, left, detours - Math.min(1, choice));
            gap.undo();
        }
    }

    private int filter(int depth, int count, double slack) {
        Arrays.fill(holders, 0, gap.size, 0);
        int left = 0;
        for (int index = 0; index < count; index++) {
            int layout = usable[depth][index];
            int end = layouts.start[layout + 1];
            int e = layouts.start[layout];
            while (e < end
                    && layouts.count[e] <= (shop.padded ? gap.room[layouts.item[e]] : gap.need[layouts.item[e]])) {
                e++;
            }
            if (e < end || list.loss[layout] > slack + 1e-9 * shop.dearest) {
                continue;
            }
            usable[depth + 1][left++] = layout;
            for (e = layouts.start[layout]; e < end; e++) {
                holders[layouts.item[e]]++;
            }
        }
        gap.work += 8 + count / 2 + left + gap.size / 2;
        return left;
    }

    private int scarcest() {
        int pivot = -1;
        for (int k = 0; k < gap.size; k++) {
            if (gap.need[k] > 0 && (pivot < 0 || holders[k] < holders[pivot])) {
                pivot = k;
            }
        }
        return pivot;
    }

    /** Keeps the best few runs that hold the pivot. */
    private int rank(int depth, int count, int pivot, double slack) {
        int found = 0;
        for (int index = 0; index < count; index++) {
            int layout = usable[depth + 1][index];
            long repeat = longestRun(layout, pivot, slack);
            if (repeat < shop.minRun) {
                continue;
            }
            double merit = random.nextDouble() - SLACK_WEIGHT * list.loss[layout] * (double) repeat / (slack + 1e-9);
            for (int e = layouts.start[layout]; e < layouts.start[layout + 1]; e++) {
                merit +=
                        gap.need[layouts.item[e]] > 0 && layouts.count[e] * repeat >= gap.need[layouts.item[e]] ? 1 : 0;
            }
            gap.work += 6;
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
        gap.work += count / 3;
        return found;
    }

    /** The run that finishes the layout's first item, as far as limits allow; 0 if the layout lacks the pivot. */
    private long longestRun(int layout, int pivot, double slack) {
        int e = layouts.start[layout];
        while (e < layouts.start[layout + 1] && layouts.item[e] != pivot) {
            e++;
        }
        if (e == layouts.start[layout + 1]) {
            return 0;
        }
        long useful = Long.MAX_VALUE;
        long allowed = Math.min(
                gap.supplyOf(layouts.stock[layout]), (long) ((slack + 1e-9 * shop.dearest) / list.loss[layout]));
        for (e = layouts.start[layout]; e < layouts.start[layout + 1]; e++) {
            int position = layouts.item[e];
            if (gap.need[position] > 0) {
                useful = Math.min(useful, Shop.ceilDiv(gap.need[position], layouts.count[e]));
            }
            allowed = Math.min(allowed, gap.room[position] / layouts.count[e]);
        }
        return Math.min(allowed, Math.max(useful, shop.minRun));
    }
}
