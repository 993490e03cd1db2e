package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.sequence.SetupOrder;

/**
 * Improves a plan by taking a few setups out, choosing rolls for their place, and slitting those in the best way. A dearer
 * plan is accepted now and then, less often as a round cools. Each round is longer than the last, and none depends on the
 * limits. For one thread at a time.
 */
public final class Annealer {
    /** The proposals for one ruin. Most are dropped for their cost and mass alone. */
    private static final int PROPOSALS = Integer.getInteger("prop", 30);

    private static final long FILL_WORK = Integer.getInteger("fw", 4000);
    private static final int MOST_GROUPS = 6;

    /** The first round's work, for each line. */
    private static final long ROUND_PER_LINE = Integer.getInteger("round", 50_000);

    private static final double ROUND_GROWTH = 1.6;

    /** The first heat of a round, as a share of a roll's cost. Where pieces are alike, costs move by whole rolls. */
    private static final double COIL_HEAT = Double.parseDouble(System.getProperty("heat", "0.02"));

    private static final double PIECE_HEAT = Double.parseDouble(System.getProperty("pheat", "0.4"));

    /** The last heat, as a share of the first. */
    private static final double COOLING = Double.parseDouble(System.getProperty("cool", "0.1"));

    /** While no plan meets all orders, every other round begins by accepting plans that miss this share of a strip more. */
    private static final double MISSING_HEAT = 0.03;

    private final Yard yard;
    private final SplittableRandom random;
    private final Fill fill;
    private Slitting current;
    private @Nullable Slitting best;
    private long roundWork;
    private long done;
    private int round;

    /** Starts from a plan that keeps the cap on stacks. It may have too many setups. */
    public Annealer(Yard yard, Slitting start, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        fill = new Fill(yard, random, any -> true);
        roundWork = ROUND_PER_LINE * yard.lines.size();
        current = start;
        note(start);
    }

    /** What a setup counts for where it costs nothing, so that of equal plans that with fewer wins. */
    static double tieCost(Yard yard) {
        return yard.setupCost > 0 ? 0 : yard.rollCost * (yard.job.coils().isPresent() ? 1e-5 : 0.02);
    }

    /** The best plan so far that has no more setups than are allowed. */
    public Optional<Slitting> best() {
        return Optional.ofNullable(best);
    }

    /** Works for a turn. A new round starts from the best plan that is known, here or elsewhere. */
    public void search(Optional<Slitting> known, Budget budget) {
        known.ifPresent(this::note);
        while (!budget.exhausted()) {
            long before = budget.spent();
            if (done >= roundWork) {
                round++;
                done = 0;
                roundWork = (long) (ROUND_GROWTH * (double) roundWork);
                current = best().orElse(current);
            }
            if (current.setups.size() > yard.maxSetups && done > roundWork / 2) {
                current = withoutLightest();
            }
            move(budget);
            done += budget.spent() - before;
        }
    }

    private double heat() {
        double progress = (double) done / (double) roundWork;
        if (round % 2 == 1
                && progress < 0.5
                && best().filter(plan -> plan.missing == 0).isEmpty()) {
            Line line = yard.lines.get(random.nextInt(yard.lines.size()));
            return MISSING_HEAT
                    * (1 - 2 * progress)
                    * yard.penalty
                    * line.piece().length().doubleValue();
        }
        return yard.rollCost * (yard.job.coils().isPresent() ? COIL_HEAT : PIECE_HEAT) * Math.pow(COOLING, progress);
    }

    private void move(Budget budget) {
        budget.spend(100 + 4L * current.setups.size() + yard.orders.size() + yard.sources.size() / 16);
        if (yard.capsStacks() && current.setups.size() > 2 && random.nextInt(4) == 0) {
            reorder();
            return;
        }
        Ruin ruin = new Ruin(yard, current, random);
        Fill.Task task = Fill.Task.of(yard, ruin.lines, new Slitting(yard, ruin.kept).got(), false);
        List<Group> old = ruin.taken.stream().map(Setup::group).toList();
        double[] got = current.got();
        double allowed = cost(old)
                - heat() * Math.log(1 - random.nextDouble())
                + ruin.lines.stream()
                        .mapToDouble(line -> line.cost(got, yard.penalty))
                        .sum();
        Shelf shelf = new Shelf(yard, ruin.kept, random);
        Regrouping proposals = new Regrouping(yard, shelf, task, old, random);
        int most = Math.min(MOST_GROUPS, Math.max(old.size(), yard.maxSetups - ruin.kept.size()));
        for (int proposal = 0; proposal < PROPOSALS; proposal++) {
            List<Group> groups = proposals.next();
            budget.spend(20);
            double below = allowed - cost(groups) + reward(old.size() - groups.size());
            if (groups.size() <= most
                    && task.need().costWith(Group.mass(groups)) < below
                    && shelf.has(groups)
                    && refill(ruin, task, groups, below, budget)) {
                return;
            }
        }
    }

    /** While a plan has too many setups, one less is worth a roll, and later several. */
    private double reward(int saved) {
        return Math.max(0, Math.min(saved, current.setups.size() - yard.maxSetups))
                * yard.rollCost
                * (1 + 10.0 * (double) done / (double) roundWork);
    }

    private boolean refill(Ruin ruin, Fill.Task task, List<Group> groups, double below, Budget budget) {
        int[] places = places(ruin, groups.size());
        Stacks stacks = null;
        if (yard.capsStacks()) {
            stacks = new Stacks(yard, ruin.kept, places);
            budget.spend(10L + ruin.kept.size() + yard.lines.size() / 4);
        }
        Budget own = Budget.ofWork(FILL_WORK);
        Optional<List<Setup>> found = fill.best(task, groups, below, stacks, own);
        budget.spend(own.spent());
        found.ifPresent(fresh -> {
            List<Setup> all = new ArrayList<>(ruin.kept);
            for (int k = 0; k < places.length; k++) {
                all.add(places[k], fresh.get(k));
            }
            current = Slitting.joined(yard, all);
            budget.spend(20L * all.size());
            note(current);
        });
        return found.isPresent();
    }

    /** Rising places in the running order for some groups: those of the old ones, less any, or with more beside them. */
    private int[] places(Ruin ruin, int count) {
        List<Integer> gaps = new ArrayList<>(ruin.gaps);
        while (gaps.size() > count) {
            gaps.remove(random.nextInt(gaps.size()));
        }
        while (gaps.size() < count) {
            gaps.add(gaps.isEmpty() ? random.nextInt(ruin.kept.size() + 1) : gaps.get(random.nextInt(gaps.size())));
        }
        Collections.sort(gaps);
        int[] places = new int[count];
        Arrays.setAll(places, k -> gaps.get(k) + k);
        return places;
    }

    /** Turns a stretch of the running order round, or moves a part of it, so that other setups become neighbours. */
    private void reorder() {
        List<Setup> order = new ArrayList<>(current.setups);
        SetupOrder.shuffle(order, random);
        if (Stacks.areWithinCap(yard, order)) {
            current = new Slitting(yard, order);
        }
    }

    private Slitting withoutLightest() {
        List<Setup> heaviest = new ArrayList<>(current.setups);
        while (heaviest.size() > yard.maxSetups) {
            heaviest.remove(Collections.min(
                    heaviest,
                    Comparator.comparing(Setup::locked)
                            .thenComparingDouble(setup -> setup.group().mass())));
        }
        Slitting fewer = new Slitting(yard, heaviest);
        note(fewer);
        return fewer;
    }

    private double cost(List<Group> groups) {
        double cost = (yard.setupCost + tieCost(yard)) * groups.size();
        for (Group group : groups) {
            cost += group.cost;
        }
        return cost;
    }

    private void note(Slitting plan) {
        if (plan.setups.size() <= yard.maxSetups
                && (best == null || plan.isBetterThan(best))
                && new Conversion(yard).isExact(plan)) {
            best = plan;
        }
    }
}
