package org.nanlcp.core.internal.method.portfolio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.SetupDive;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Worker;

/**
 * What a worker does between rounds of the improvers. A local search changes a few runs at a time, but an LP sees what
 * each run costs all the others. That counts most with many patterns, or where hardly any material may be wasted.
 *
 * <p>While a roll might be saved, it rounds the material LP again. After that it dives for fewer patterns, from some of
 * the best plan's runs or from none. Each dive that brings nothing makes the next one wait longer. A dive sees demands
 * alone, so where items may fall short it only helps to a first plan.
 */
final class Rediving {
    private static final int FEWEST_ITEMS = 16;
    private static final int FEWEST_TIGHT_ITEMS = 24;

    /** Where setups are dear and patterns are fewer than this, the search does better alone. */
    private static final int FEWEST_PATTERNS = 10;

    /** About the items of the rest that is mended: enough to fill any gap, and few enough for a quick LP. */
    private static final int MENDED_ITEMS = 300;

    private static final int MOST_ITEMS = 130;
    private static final int FREE_FAILURES = 3;
    private static final int FULL_DIVE_PERIOD = 3;
    private static final long POLISH_WORK_PER_ITEM = 40_000;

    private static final long DIVE_WORK = 100_000_000;

    private final Worker worker;
    private final Problem problem;
    private int dives;
    private int failures;
    private long nextDive;

    Rediving(Worker worker) {
        this.worker = worker;
        problem = worker.problem();
    }

    void step(long work) {
        Knowledge known = worker.view();
        Solution best = known.best();
        boolean materialFirst = problem.setupCost() * best.size() < 4 * problem.dearestCost();
        boolean limitBinds = !known.nearMiss().isEmpty() || best.size() == problem.maxPatterns();
        if (known.columns().isEmpty() || limitBinds || (problem.has(Rule.UNDERRUN) && !best.isEmpty())) {
            return;
        }
        boolean wasteful =
                problem.costOf(best) > known.material() && problem.setupCost() == 0 && problem.stockCount() == 1;
        if (best.isEmpty() || wasteful) {
            roundAfter(List.of(), worker.budget().slice(4 * work));
        } else if (problem.itemCount() >= (materialFirst ? FEWEST_TIGHT_ITEMS : FEWEST_ITEMS)
                && problem.itemCount() <= MOST_ITEMS
                && (materialFirst || best.size() >= FEWEST_PATTERNS)) {
            diveFor(3 * work);
        }
    }

    /** Keeps the rolls that lose least at the items' prices, and rounds the LP of a rest with few enough items. */
    void mend(Budget budget) {
        Knowledge known = worker.view();
        Map<Run, Double> urgency = new HashMap<>();
        for (Run run : known.best().runs()) {
            Layout layout = run.layout();
            double loss = problem.cost(layout.stock())
                    - IntStream.range(0, layout.size())
                            .mapToDouble(k -> layout.count(k) * known.prices().get(layout.item(k)))
                            .sum();
            urgency.put(
                    run,
                    loss
                            * (double) run.repeat()
                            / layout.size()
                            * worker.random().nextDouble());
        }
        List<Run> runs = new ArrayList<>(known.best().runs());
        runs.sort(Comparator.comparing(urgency::get));
        BitSet open = new BitSet();
        while (!runs.isEmpty() && open.cardinality() < MENDED_ITEMS) {
            Layout layout = runs.remove(
                            worker.random().nextInt(3) == 0 ? worker.random().nextInt(runs.size()) : runs.size() - 1)
                    .layout();
            IntStream.range(0, layout.size()).forEach(k -> open.set(layout.item(k)));
        }
        roundAfter(runs, budget);
    }

    private void diveFor(long work) {
        Budget clock = worker.budget();
        long end = clock.spent() + work;
        while (clock.spent() >= nextDive && clock.spent() < end && worker.proceed()) {
            long before = clock.spent();
            failures = dive(worker.view().best()) ? 0 : failures + 1;
            nextDive = clock.spent() + (clock.spent() - before) * Math.max(0, failures - FREE_FAILURES) / 2;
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
                : roundAfter(fixed, worker.budget().slice(DIVE_WORK / 10));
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

    /** Rounds the given runs together with the material LP's plan for the rest. */
    private Solution roundAfter(List<Run> fixed, Budget budget) {
        Map<Layout, Double> repeats = new LinkedHashMap<>();
        fixed.forEach(run -> repeats.merge(run.layout(), (double) run.repeat(), Double::sum));
        try (Relaxation lp = worker.relaxations().borrow()) {
            Map<Layout, Double> rest =
                    lp.solve(fixed, budget).map(found -> found.plan().repeats()).orElse(Map.of());
            rest.forEach((layout, repeat) -> repeats.merge(layout, repeat, Double::sum));
        }
        return worker.round(new FractionalPlan(repeats), budget);
    }
}
