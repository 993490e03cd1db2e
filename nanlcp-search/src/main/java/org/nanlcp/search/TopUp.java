package org.nanlcp.search;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Run;

/**
 * Puts open pieces into the free space of runs that stay in the plan. That costs nothing, and lets a step reach beyond
 * the few runs that it takes out.
 */
final class TopUp {
    private static final int MAX_RUNS = 48;
    private static final int MAX_CHANGES = 16;
    /** The share of steps that add pieces only where they finish an item. */
    private static final double FINISHING_SHARE = 0.25;

    private final Gap gap;
    private final Shop shop;
    private final SplittableRandom random;
    private final int[] runIndex = new int[MAX_CHANGES];
    private final int[] item = new int[MAX_CHANGES];
    private final int[] count = new int[MAX_CHANGES];
    private int size;

    TopUp(Gap gap, SplittableRandom random) {
        this.gap = gap;
        this.random = random;
        shop = gap.shop;
    }

    void clear() {
        size = 0;
    }

    /** Chooses pieces for the runs after the first {@code removed}, and takes them off the gap's demand. */
    void choose(WorkingPlan plan, int removed) {
        int kept = plan.size() - removed;
        int offset = kept == 0 ? 0 : random.nextInt(kept);
        boolean onlyToFinish = random.nextDouble() < FINISHING_SHARE;
        for (int step = 0; step < Math.min(kept, MAX_RUNS) && gap.size > 0 && size < MAX_CHANGES; step++) {
            int index = removed + (offset + step < kept ? offset + step : offset + step - kept);
            fill(index, plan.run(index), onlyToFinish);
        }
    }

    /** Puts the chosen pieces into the plan's runs. */
    void applyTo(WorkingPlan plan) {
        for (int change = 0; change < size; change++) {
            plan.addPieces(runIndex[change], item[change], count[change]);
        }
    }

    private void fill(int index, Run run, boolean onlyToFinish) {
        Layout layout = run.layout();
        long free = shop.capacity[layout.stock()];
        long pieces = shop.maxPieces;
        for (int k = 0; k < layout.size(); k++) {
            free -= shop.weight[layout.item(k)] * layout.count(k);
            pieces -= layout.count(k);
        }
        gap.work += 1 + layout.size() / 3;
        int lengths = layout.size();
        for (int k = 0;
                k < gap.size && free >= gap.weight[gap.size - 1] && size < MAX_CHANGES && lengths < shop.maxDistinct;
                k++) {
            if (gap.need[k] <= 0 || gap.weight[k] > free || !gap.fits(layout.stock(), k)) {
                continue;
            }
            long finishing = Shop.ceilDiv(gap.need[k], run.repeat());
            long added =
                    Math.min(Math.min(finishing, pieces), Math.min(free / gap.weight[k], gap.room[k] / run.repeat()));
            gap.work += 2;
            if (added == 0 || (onlyToFinish && added < finishing) || random.nextInt(4) == 0) {
                continue;
            }
            runIndex[size] = index;
            item[size] = gap.item[k];
            count[size++] = (int) added;
            gap.need[k] -= added * run.repeat();
            gap.room[k] -= added * run.repeat();
            free -= added * gap.weight[k];
            pieces -= added;
            lengths++;
        }
    }
}
