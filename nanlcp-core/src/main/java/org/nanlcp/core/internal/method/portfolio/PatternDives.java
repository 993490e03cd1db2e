package org.nanlcp.core.internal.method.portfolio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.SetupDive;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Worker;

/**
 * Dives on the LP whose columns are runs, from some of the best plan's runs or from none. A local search changes a few
 * runs at a time, but the LP sees what each costs all the others. That counts most with many patterns, or where hardly
 * any material may be wasted. Each dive that brings nothing makes the next one wait longer.
 */
final class PatternDives {
    private static final int FEWEST_ITEMS = 16;
    private static final int FEWEST_TIGHT_ITEMS = 24;

    /** Where setups are dear and patterns are fewer than this, the search does better alone. */
    private static final int FEWEST_PATTERNS = 10;

    private static final int MOST_ITEMS = 130;
    private static final int FREE_FAILURES = 3;
    private static final int FULL_DIVE_PERIOD = 3;
    private static final long POLISH_WORK_PER_ITEM = 40_000;

    private static final long DIVE_WORK = 100_000_000;

    private final Worker worker;
    private final Problem problem;
    private final MaterialDives material;
    private int dives;
    private int failures;
    private long nextDive;

    PatternDives(Worker worker, MaterialDives material) {
        this.worker = worker;
        this.material = material;
        problem = worker.problem();
    }

    /** Takes a turn of a few times this work, if the job is of a size at which dives pay. The worker must have a plan. */
    void step(long work) {
        int patterns = worker.view().best().size();
        boolean tight = problem.setupCost() * patterns < 4 * problem.dearestCost();
        boolean pays = tight
                ? problem.itemCount() >= FEWEST_TIGHT_ITEMS
                : problem.itemCount() >= FEWEST_ITEMS && patterns >= FEWEST_PATTERNS;
        if (pays && problem.itemCount() <= MOST_ITEMS) {
            diveFor(3 * work, tight);
        }
    }

    private void diveFor(long work, boolean tight) {
        Budget clock = worker.budget();
        long end = clock.spent() + work;
        while (clock.spent() >= nextDive && clock.spent() < end && worker.proceed()) {
            long before = clock.spent();
            failures = dive(worker.view().best()) ? 0 : failures + 1;
            double rest = tight ? Math.max(0, failures - FREE_FAILURES) / 2.0 : failures;
            nextDive = clock.spent() + (long) (rest * (double) (clock.spent() - before));
        }
    }

    private boolean dive(Solution best) {
        Problem priced = problem.toBuilder()
                .setupCost(Math.max(problem.setupCost(), problem.materialStep() / best.size()))
                .build();
        Budget budget = worker.budget().slice(DIVE_WORK);
        if (!BoundStages.canPrice(priced, budget)) {
            worker.budget().spend(100_000);
            return false;
        }
        Knowledge known = worker.view();
        SetupDive dive = new SetupDive(priced, worker.tools(), known.prices(), known.material(), worker.random());
        List<Run> kept = dives++ % FULL_DIVE_PERIOD == 0 ? List.of() : keepSome(best);
        List<Run> fixed = dive.complete(kept, best, priced.costOf(best) + priced.setupCost(), budget);
        Solution found = fixed.size() == kept.size()
                ? Solution.EMPTY
                : material.roundAfter(fixed, worker.budget().slice(DIVE_WORK / 10));
        for (Chosen<Improver> improver : worker.tools().improvers().all()) {
            if (!found.isEmpty() && improver.call(improver.plugin()::randomized)) {
                found = worker.improve(
                        improver, found, worker.budget().slice(POLISH_WORK_PER_ITEM * problem.itemCount()));
            }
        }
        return problem.ranking().compare(found, best) < 0;
    }

    /** About a third of the runs, rather those that finish many items alone. */
    private List<Run> keepSome(Solution best) {
        SplittableRandom random = worker.random();
        Map<Run, Double> merit = new HashMap<>();
        for (Run run : best.runs()) {
            merit.put(run, SetupDive.finished(problem, run) + 2 * random.nextDouble());
        }
        return best.runs().stream()
                .sorted(Comparator.comparing(merit::get).reversed())
                .limit((long) (best.size() * random.nextDouble(0.15, 0.45)))
                .toList();
    }
}
