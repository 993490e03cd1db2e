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
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Tuning;
import org.nanlcp.core.internal.run.Worker;

/** Further dives on the material LP, for a first plan or while a roll might still be saved. */
final class MaterialDives {
    /** One in so many of the runs that are mended is drawn blindly, so that the rest has lengths of all sizes. */
    private static final int BLIND_ODDS = 3;

    private final Worker worker;
    private final Problem problem;
    private final Endgame endgame;

    MaterialDives(Worker worker) {
        this.worker = worker;
        problem = worker.problem();
        endgame = new Endgame(worker);
    }

    boolean suitsEndgame() {
        Knowledge known = worker.view();
        boolean open = !known.best().isEmpty() && !known.costProven(problem);
        return open && Endgame.suits(problem) && problem.itemCount() <= Tuning.QUICK_LP_ITEMS;
    }

    void playEndgames(long work) {
        Budget turn = worker.budget().slice(work);
        while (!turn.exhausted() && worker.proceed() && suitsEndgame()) {
            endgame.play(worker.budget().slice(Tuning.ENDGAME_WORK));
            turn.spend(Tuning.IDLE_WORK);
        }
    }

    /** Whether a dive for the whole plan can help: there is no plan, or rolls of one stock are all that counts. */
    boolean isDue() {
        Knowledge known = worker.view();
        boolean onlyRolls = problem.setupCost() == 0 && problem.stockCount() == 1;
        return known.best().isEmpty() || (onlyRolls && !known.costProven(problem));
    }

    void dive(long work) {
        roundAfter(List.of(), worker.budget().slice(work));
    }

    /** Keeps the runs that lose least at the items' prices, and rounds the LP of a rest with few enough items. */
    void mend(long work) {
        Knowledge known = worker.view();
        SplittableRandom random = worker.random();
        Map<Run, Double> urgency = new HashMap<>();
        for (Run run : known.best().runs()) {
            Layout layout = run.layout();
            double worth = IntStream.range(0, layout.size())
                    .mapToDouble(k -> layout.count(k) * known.prices().get(layout.item(k)))
                    .sum();
            double loss = (problem.cost(layout.stock()) - worth) * (double) run.repeat();
            urgency.put(run, loss / layout.size() * random.nextDouble());
        }
        List<Run> runs = new ArrayList<>(known.best().runs());
        runs.sort(Comparator.comparing(urgency::get));
        BitSet open = new BitSet();
        while (!runs.isEmpty() && open.cardinality() < Tuning.QUICK_LP_ITEMS) {
            int next = random.nextInt(BLIND_ODDS) == 0 ? random.nextInt(runs.size()) : runs.size() - 1;
            Layout layout = runs.remove(next).layout();
            IntStream.range(0, layout.size()).forEach(k -> open.set(layout.item(k)));
        }
        roundAfter(runs, worker.budget().slice(work));
    }

    /** Rounds the given runs together with the material LP's plan for the rest. */
    Solution roundAfter(List<Run> fixed, Budget budget) {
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
