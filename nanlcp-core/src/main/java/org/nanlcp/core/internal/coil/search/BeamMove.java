package org.nanlcp.core.internal.coil.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;

/** Has a {@link Beam} plan a random stretch of the running order anew. Short stretches and narrow beams are the most frequent. */
record BeamMove(Yard yard, SplittableRandom random) {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 13;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 60;

    /** A plan that is less than an allowance dearer, if it finds one. */
    Optional<Slitting> from(Slitting plan, double allowance, Budget budget) {
        budget.spend(400 + 16L * plan.setups.size());
        double allowed = value(plan) + allowance;
        return Stretch.of(yard, plan, between(SHORTEST, LONGEST), random)
                .flatMap(stretch -> new Beam(yard, stretch, between(NARROWEST, WIDEST), random)
                        .search(charge(stretch.taken) + yard.cost(stretch.lines, plan) + allowance, random, budget)
                        .map(fresh -> Slitting.joined(
                                yard,
                                Stream.of(stretch.before, fresh, stretch.after)
                                        .flatMap(List::stream)
                                        .toList())))
                .filter(found -> value(found) < allowed
                        && found.setups.size() <= Math.max(yard.maxSetups, plan.setups.size())
                        && Stacks.areWithinCap(yard, found.setups));
    }

    private double value(Slitting plan) {
        return charge(plan.setups) + yard.cost(yard.lines, plan);
    }

    private double charge(List<Setup> setups) {
        return yard.charge(setups.stream().map(Setup::group).toList());
    }

    private int between(int least, int most) {
        return (int) Math.round(least * Math.pow((double) most / least, random.nextDouble()));
    }
}
