package org.nanlcp.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;

/** A stack of fixed runs that grows along the LP's solution until every demand is met, and no goal is worth more stock. */
final class Dive {
    private static final double WHOLE = BruredRounder.WHOLE;
    private static final int TRIES_PER_STEP = 4;

    private final Problem problem;
    private final Relaxation relaxation;
    private final Context context;
    private final List<Run> fixed = new ArrayList<>();
    private final Tally tally;
    private double material;

    Dive(Problem problem, Relaxation relaxation, Context context) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.context = context;
        tally = new Tally(problem, List.of());
    }

    /** Fixes the whole part of every run, and returns whether there was any. */
    boolean fixWholeParts(FractionalPlan plan) {
        int before = fixed.size();
        plan.repeats().forEach((layout, repeat) -> {
            if (repeat + WHOLE >= (double) problem.minRun()) {
                fix(layout, (long) (repeat + WHOLE));
            }
        });
        return fixed.size() > before;
    }

    /** Completes the fixed runs with no more material than the limit; returns the empty solution if it cannot. */
    Solution descend(double limit) {
        Solution best = Solution.EMPTY;
        Optional<Relaxation.Rest> rest = relax(limit);
        while (rest.isPresent()) {
            if (tally.isComplete()) {
                Solution complete = new Solution(fixed);
                best = ResidualRounder.material(problem, complete) < ResidualRounder.material(problem, best)
                        ? complete
                        : best;
                if (!problem.has(Rule.UNDERRUN) || rest.get().plan().repeats().isEmpty()) {
                    break;
                }
            }
            rest = step(rest.get().plan(), limit);
        }
        return best;
    }

    /** Frees the last runs, which had the least choice, and a roll or more of some earlier ones. */
    void freeSome(double share) {
        SplittableRandom random = context.random();
        List<Run> runs = List.copyOf(fixed);
        freeFrom(0);
        for (Run run : runs.subList(0, (int) (runs.size() * (1 - share)))) {
            long keep = run.repeat() - (random.nextDouble() < share * share ? random.nextInt(1, 4) : 0);
            if (keep >= problem.minRun()) {
                fix(run.layout(), keep);
            }
        }
    }

    private Optional<Relaxation.Rest> step(FractionalPlan plan, double limit) {
        int depth = fixed.size();
        Optional<Relaxation.Rest> rest = fixWholeParts(plan) ? relax(limit) : Optional.empty();
        Map<Layout, Double> appeal = new HashMap<>();
        plan.repeats()
                .forEach((layout, repeat) ->
                        appeal.put(layout, repeat * context.random().nextDouble(0.7, 1)));
        Iterator<Layout> choices = plan.repeats().keySet().stream()
                .sorted(Comparator.comparing(appeal::get).reversed())
                .iterator();
        for (int tries = 0; rest.isEmpty() && tries < TRIES_PER_STEP && choices.hasNext(); tries++) {
            freeFrom(depth);
            Layout layout = choices.next();
            if (fix(
                    layout,
                    Math.max(
                            problem.minRun(),
                            plan.repeats().getOrDefault(layout, 0.0).longValue() / 2))) {
                rest = relax(limit);
            }
        }
        return rest;
    }

    private Optional<Relaxation.Rest> relax(double limit) {
        return relaxation
                .solve(fixed, context.budget())
                .filter(rest -> material + rest.cost() <= limit + WHOLE * (1 + rest.cost()));
    }

    /** Fixes a run, without the pieces that nobody needs if the rules let them go. Returns false if it cannot. */
    private boolean fix(Layout wanted, long repeat) {
        Layout layout = wanted;
        boolean needed = false;
        for (int k = wanted.size() - 1; k >= 0; k--) {
            int item = wanted.item(k);
            long open = Math.max(0, -tally.spare(item));
            long room = tally.allowed(item) / repeat;
            long useful = problem.has(Rule.MAX_WASTE) ? room : Math.min(room, (open + repeat - 1) / repeat);
            if (useful < wanted.count(k)) {
                layout = layout.withCount(k, (int) useful);
            }
            needed |= open > 0 && useful > 0;
        }
        int supply = problem.supplyOf(layout.stock());
        if (!needed || !problem.allows(layout) || repeat > tally.left(supply)) {
            return false;
        }
        Run run = new Run(layout, repeat);
        fixed.add(run);
        tally.add(run);
        material += cost(run);
        return true;
    }

    private void freeFrom(int depth) {
        while (fixed.size() > depth) {
            Run run = fixed.remove(fixed.size() - 1);
            tally.remove(run);
            material -= cost(run);
        }
    }

    private double cost(Run run) {
        return problem.cost(run.layout().stock()) * (double) run.repeat();
    }
}
