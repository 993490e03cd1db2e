package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.sequence.SetupOrder;

/**
 * Improves a plan by planning a few of its setups anew, again and again. A dearer plan is accepted now and then, less often as
 * a round cools. Each round is longer than the last, and none depends on the limits. For one thread at a time.
 */
public final class Annealer {
    /** The first round's work, for each line. */
    private static final long ROUND_PER_LINE = 150_000;

    private static final double ROUND_GROWTH = 1.6;

    /** The first heat of a round, as a share of what a mean setup's stock costs. */
    private static final double HEAT = 0.02;

    /** Where pieces are alike, costs move by whole rolls, and the heat is at least this share of one. */
    private static final double LEAST_PIECE_HEAT = 0.2;

    /** The last heat, as a share of the first. */
    private static final double COOLING = 0.1;

    /** While no plan meets all orders, every other round begins by accepting plans that miss this share of a strip more. */
    private static final double MISSING_HEAT = 0.03;

    /** Where some stock is plenty, beams get this share of the work. */
    private static final double BEAM_SHARE = 0.75;

    /** Stock is plenty from so many runs on hand. */
    private static final int PLENTY_RUNS = 5;

    /** While a plan has too many setups, one less is worth a roll at first, and so many more at the end of a round. */
    private static final double REWARD_GROWTH = 10;

    private final Yard yard;
    private final SplittableRandom random;
    private final RefillMove refill;
    private final boolean hasPlenty;
    private Slitting current;
    private @Nullable Slitting best;
    private int round;
    private long roundWork;
    private long done;
    private long beamWork;

    /** Starts from a plan that keeps the cap on stacks. It may have too many setups. */
    public Annealer(Yard yard, Slitting start, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        refill = new RefillMove(yard, random);
        hasPlenty = yard.sources.stream().anyMatch(source -> yard.onHand(source) >= PLENTY_RUNS * yard.minRun);
        roundWork = ROUND_PER_LINE * yard.lines.size();
        current = start;
        note(start);
    }

    /** The best plan so far that has no more setups than are allowed. */
    public Optional<Slitting> best() {
        return Optional.ofNullable(best);
    }

    /** Works for a turn. A new round starts from the best plan that is known, here or elsewhere. */
    public void search(Optional<Slitting> known, Budget budget) {
        known.ifPresent(this::note);
        while (!budget.exhausted()) {
            if (done >= roundWork) {
                round++;
                done = 0;
                beamWork = 0;
                roundWork = (long) (ROUND_GROWTH * (double) roundWork);
                current = best().orElse(current);
            }
            if (current.setups.size() > yard.maxSetups && progress() > 0.5) {
                accept(withoutLightest());
            }
            long before = budget.spent();
            budget.spend(100 + 4L * current.setups.size() + yard.orders.size() + yard.sources.size() / 16);
            boolean byBeam = hasPlenty && (double) beamWork < BEAM_SHARE * (double) done;
            move(byBeam, budget).ifPresent(this::accept);
            done += budget.spent() - before;
            beamWork += byBeam ? budget.spent() - before : 0;
        }
    }

    private Optional<Slitting> move(boolean byBeam, Budget budget) {
        double allowance = -heat() * Math.log(1 - random.nextDouble());
        if (byBeam) {
            return new BeamMove(yard, random).from(current, allowance, budget);
        }
        if (yard.capsStacks() && current.setups.size() > 2 && random.nextInt(4) == 0) {
            return reordered();
        }
        return refill.from(current, allowance, yard.rollCost * (1 + REWARD_GROWTH * progress()), budget);
    }

    private double progress() {
        return (double) done / (double) roundWork;
    }

    private double heat() {
        if (round % 2 == 1
                && progress() < 0.5
                && best().filter(plan -> plan.missing == 0).isEmpty()) {
            Line line = yard.lines.get(random.nextInt(yard.lines.size()));
            return MISSING_HEAT
                    * (1 - 2 * progress())
                    * yard.penalty
                    * line.piece().length().doubleValue();
        }
        double usualSetup = Math.max(yard.rollCost, current.cost / Math.max(1, current.setups.size()));
        return Math.max(HEAT * usualSetup, yard.job.coils().isPresent() ? 0 : LEAST_PIECE_HEAT * yard.rollCost)
                * Math.pow(COOLING, progress());
    }

    /** Another running order makes other setups neighbours. */
    private Optional<Slitting> reordered() {
        List<Setup> order = new ArrayList<>(current.setups);
        SetupOrder.shuffle(order, random);
        return Stacks.areWithinCap(yard, order) ? Optional.of(new Slitting(yard, order)) : Optional.empty();
    }

    private Slitting withoutLightest() {
        List<Setup> heaviest = new ArrayList<>(current.setups);
        Comparator<Setup> firstToGo = Comparator.comparing(Setup::locked)
                .thenComparingDouble(setup -> setup.group().mass());
        while (heaviest.size() > yard.maxSetups) {
            heaviest.remove(Collections.min(heaviest, firstToGo));
        }
        return new Slitting(yard, heaviest);
    }

    private void accept(Slitting plan) {
        current = plan;
        note(plan);
    }

    private void note(Slitting plan) {
        if (plan.setups.size() <= yard.maxSetups
                && (best == null || plan.isBetterThan(best))
                && new Conversion(yard).isExact(plan)) {
            best = plan;
        }
    }
}
