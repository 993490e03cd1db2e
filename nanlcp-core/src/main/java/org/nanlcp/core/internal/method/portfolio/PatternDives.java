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
import org.nanlcp.core.internal.run.Tuning;
import org.nanlcp.core.internal.run.Worker;

/**
 * Dives on the LP whose columns are runs, from some of the best plan's runs or from none. A local search changes a few
 * runs at a time, but the LP sees what each costs all the others. That counts most with many patterns, or where hardly
 * any material may be wasted. Each dive that brings nothing makes the next one wait longer.
 */
final class PatternDives {
    /** One dive in so many keeps none of the best plan's runs, and so can reach a plan of another shape. */
    private static final int FULL_DIVE_PERIOD = 3;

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

    /** Whether the job is of a size at which dives pay, and the wait after the last one is over. The worker must have a plan. */
    boolean isDue() {
        int items = problem.itemCount();
        boolean manyPatterns = worker.view().best().size() >= Tuning.DIVE_PATTERNS;
        boolean pays = isTight() ? items >= Tuning.TIGHT_DIVE_ITEMS : items >= Tuning.DIVE_ITEMS && manyPatterns;
        return pays && items <= Tuning.MOST_DIVE_ITEMS && worker.budget().spent() >= nextDive;
    }

    void dive(long work) {
        boolean tight = isTight();
        Budget turn = worker.budget().slice(work);
        while (turn.spent() >= nextDive && !turn.exhausted() && worker.proceed()) {
            long before = turn.spent();
            failures = improves(worker.view().best()) ? 0 : failures + 1;
            double rest = tight ? Math.max(0, failures - Tuning.FREE_DIVE_FAILURES) / 2.0 : failures;
            nextDive = turn.spent() + (long) (rest * (double) (turn.spent() - before));
        }
    }

    private boolean isTight() {
        return problem.setupCost() * worker.view().best().size() < Tuning.TIGHT_ROLLS * problem.dearestCost();
    }

    private boolean improves(Solution best) {
        Problem priced = problem.toBuilder()
                .setupCost(Math.max(problem.setupCost(), problem.materialStep() / best.size()))
                .build();
        Budget budget = worker.budget().slice(Tuning.DIVE_WORK);
        if (!BoundStages.canPrice(priced, budget)) {
            worker.budget().spend(Tuning.REFUSED_DIVE_WORK);
            return false;
        }
        Knowledge known = worker.view();
        SetupDive dive = new SetupDive(priced, worker.tools(), known.prices(), known.material(), worker.random());
        List<Run> kept = dives++ % FULL_DIVE_PERIOD == 0 ? List.of() : keepSome(best);
        List<Run> fixed = dive.complete(kept, best, priced.costOf(best) + priced.setupCost(), budget);
        Solution found = fixed.size() == kept.size()
                ? Solution.EMPTY
                : material.roundAfter(fixed, worker.budget().slice(Tuning.DIVE_ROUNDING_WORK));
        for (Chosen<Improver> improver : worker.tools().improvers().all()) {
            if (!found.isEmpty() && improver.call(improver.plugin()::randomized)) {
                found = worker.improve(
                        improver, found, worker.budget().slice(Tuning.POLISH_WORK_PER_ITEM * problem.itemCount()));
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
