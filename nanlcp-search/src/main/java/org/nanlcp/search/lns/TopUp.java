package org.nanlcp.search.lns;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Run;
import org.nanlcp.search.shared.Meter;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Repair;
import org.nanlcp.search.shared.Residual;
import org.nanlcp.search.shared.WorkingPlan;

/**
 * Puts open pieces into the free space of runs that stay in the plan. That costs nothing, and lets a step reach beyond
 * the few runs that it takes out.
 */
final class TopUp {
    private static final int MAX_RUNS = 48;
    private static final int MAX_CHANGES = 16;
    /** The share of steps that add pieces only where they finish an item. */
    private static final double FINISHING_SHARE = 0.25;

    private final Repair repair;
    private final ProblemData data;
    private final Meter meter;
    private final SplittableRandom random;
    private final int[] runIndex = new int[MAX_CHANGES];
    private final int[] item = new int[MAX_CHANGES];
    private final int[] count = new int[MAX_CHANGES];
    private int size;

    TopUp(Repair repair, SplittableRandom random) {
        this.repair = repair;
        this.random = random;
        data = repair.data();
        meter = repair.meter();
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    /** Chooses pieces for the runs after the first {@code removed}, and takes them off the residual's demand. */
    void choose(WorkingPlan plan, int removed) {
        int kept = plan.size() - removed;
        int offset = kept == 0 ? 0 : random.nextInt(kept);
        boolean onlyToFinish = random.nextDouble() < FINISHING_SHARE;
        for (int step = 0; step < Math.min(kept, MAX_RUNS) && repair.rest().size() > 0 && size < MAX_CHANGES; step++) {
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
        long free = data.capacity(layout.stock());
        long pieces = data.maxPieces;
        for (int k = 0; k < layout.size(); k++) {
            free -= data.weight(layout.item(k)) * layout.count(k);
            pieces -= layout.count(k);
        }
        meter.add(1 + layout.size() / 3);
        int lengths = layout.size();
        Residual rest = repair.rest();
        for (int k = 0;
                k < rest.size()
                        && free >= rest.weight(rest.size() - 1)
                        && size < MAX_CHANGES
                        && lengths < data.maxDistinct;
                k++) {
            if (rest.want(k) <= 0 || rest.weight(k) > free || !rest.fits(layout.stock(), k)) {
                continue;
            }
            long finishing = ProblemData.ceilDiv(rest.want(k), run.repeat());
            long added =
                    Math.min(Math.min(finishing, pieces), Math.min(free / rest.weight(k), rest.room(k) / run.repeat()));
            meter.add(2);
            if (added == 0 || (onlyToFinish && added < finishing) || random.nextInt(4) == 0) {
                continue;
            }
            runIndex[size] = index;
            item[size] = rest.item(k);
            count[size++] = (int) added;
            repair.cutElsewhere(k, added * run.repeat());
            free -= added * rest.weight(k);
            pieces -= added;
            lengths++;
        }
    }
}
