package org.nanlcp.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

    /** The last runs are fixed one by one. */
    private static final int FEW_CHOICES = 20;

    /** Before that, a step fixes one run for so many in the LP's plan. */
    private static final int CHOICES_PER_RUN = 8;

    /** Such a batch may use up this share of the way to the aim, or else this share of a roll. */
    private static final double BATCH_SHARE = 0.3;

    private static final double FREE_RISE = 0.02;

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

    /**
     * Completes the fixed runs with no more material than the limit; returns the empty solution if it cannot. It keeps
     * within the target as long as some step allows that.
     */
    Solution descend(double target, double limit) {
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
            double total = material + rest.get().cost();
            double aim = Math.min(limit, Math.max(target, roundedUp(problem, total)));
            int depth = fixed.size();
            FractionalPlan plan = rest.get().plan();
            rest = fixWholeParts(plan) ? relax(limit) : Optional.empty();
            if (rest.isEmpty()) {
                rest = step(depth, plan, total, aim, limit);
            }
        }
        return best;
    }

    /** The least that a plan's material can cost, at or above an LP's. */
    static double roundedUp(Problem problem, double cost) {
        return problem.materialStep() * Math.ceil(cost / problem.materialStep() - WHOLE);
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

    /** Fixes several of the runs nearest to whole if that costs little, or else one. */
    private Optional<Relaxation.Rest> step(int depth, FractionalPlan plan, double total, double aim, double limit) {
        Map<Layout, Double> appeal = new HashMap<>();
        plan.repeats()
                .forEach((layout, repeat) ->
                        appeal.put(layout, repeat * context.random().nextDouble(0.7, 1)));
        List<Layout> choices = plan.repeats().keySet().stream()
                .sorted(Comparator.comparing(appeal::get).reversed())
                .toList();
        for (int batch = (choices.size() - FEW_CHOICES) / CHOICES_PER_RUN; batch > 1; batch /= 3) {
            freeFrom(depth);
            choices.stream().limit(batch).filter(this::isNeededWhole).forEach(layout -> fix(layout, problem.minRun()));
            Optional<Relaxation.Rest> rest = fixed.size() > depth
                    ? relax(Math.min(
                            limit, total + Math.max(BATCH_SHARE * (aim - total), FREE_RISE * problem.dearestCost())))
                    : Optional.empty();
            if (rest.isPresent()) {
                return rest;
            }
        }
        Layout second = null;
        double least = limit;
        for (Layout layout : choices.subList(0, Math.min(TRIES_PER_STEP, choices.size()))) {
            Optional<Relaxation.Rest> rest = tryRun(depth, layout, plan, least);
            if (rest.isPresent() && isWithin(rest.get(), aim)) {
                return rest;
            }
            if (rest.isPresent()) {
                second = layout;
                least = material + rest.get().cost();
            }
        }
        return second == null ? Optional.empty() : tryRun(depth, second, plan, limit);
    }

    private Optional<Relaxation.Rest> tryRun(int depth, Layout layout, FractionalPlan plan, double limit) {
        freeFrom(depth);
        long repeat = Math.max(
                problem.minRun(), plan.repeats().getOrDefault(layout, 0.0).longValue() / 2);
        return fix(layout, repeat) ? relax(limit) : Optional.empty();
    }

    /** Whether no earlier run of the batch has taken a piece that the layout counts on. */
    private boolean isNeededWhole(Layout layout) {
        return IntStream.range(0, layout.size()).allMatch(k -> -tally.spare(layout.item(k)) >= layout.count(k));
    }

    private boolean isWithin(Relaxation.Rest rest, double limit) {
        return material + rest.cost() <= limit + WHOLE * (1 + rest.cost());
    }

    private Optional<Relaxation.Rest> relax(double limit) {
        return relaxation.solve(fixed, context.budget()).filter(rest -> isWithin(rest, limit));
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
