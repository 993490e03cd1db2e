package org.nanlcp.core.internal.coil.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Need;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/** Lists every choice of rolls, and every division of it into setups, whose cost and mass leave room for a plan below a limit. */
final class Choices {
    private static final int MOST_CHOICES = 200_000;
    /** The work of one step, beside that for each stretch of the need. */
    private static final int STEP_WORK = 20;

    /** No search would end that slits more runs at once. */
    private static final int MOST_RUNS = 12;

    private final Yard yard;
    private final Need need;
    private final double limit;
    private final double requiredMass;
    private final double mostRolls;
    private final long[] left;

    /** For the sources from each one on: the least cost of mass, and all their mass. */
    private final double[] cheapest;

    private final double[] restMass;

    /** For each material, the greatest density of a group from which some line can take a strip. */
    private final double[] densest;

    private final List<Group> groups = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private long steps;
    private long mostSteps;

    /** Some groups, what they cost with their setups, and a bound on every plan that has just these. */
    record Choice(List<Group> groups, double cost, double bound) {}

    /** What the rolls that are chosen so far add up to. */
    private record Sum(double cost, double mass, long rolls, int runs) {}

    Choices(Yard yard, double limit) {
        this.yard = yard;
        this.limit = limit;
        need = yard.need(yard.lines, yard.penalty);
        requiredMass = yard.job.partial() ? 0 : need.requiredMass() * (1 - Slitting.SAME);
        mostRolls = yard.mostRolls();
        left = yard.suppliesBeside(List.of());
        int count = yard.sources.size();
        cheapest = new double[count + 1];
        restMass = new double[count + 1];
        cheapest[count] = Double.POSITIVE_INFINITY;
        for (int k = count - 1; k >= 0; k--) {
            Source source = yard.sources.get(k);
            cheapest[k] = Math.min(cheapest[k + 1], source.rate());
            restMass[k] = restMass[k + 1] + source.mass() * (double) yard.onHand(source);
        }
        densest = yard.linesOf.stream()
                .mapToDouble(lines -> lines.stream()
                                .mapToDouble(line -> line.mostMass() / (double) line.size())
                                .max()
                                .orElse(0)
                        * (1 + Slitting.SAME))
                .toArray();
    }

    /** By rising bound; empty if there are too many, or too many for so much work. */
    Optional<List<Choice>> list(long work, Budget budget) {
        long each = STEP_WORK + need.stretches.size() / 2L;
        mostSteps = work / each;
        boolean all = extend(0, 0, Long.MAX_VALUE, new Sum(0, 0, 0, 0));
        budget.spend(steps * each);
        if (!all) {
            return Optional.empty();
        }
        choices.sort(Comparator.comparingDouble(Choice::bound));
        return Optional.of(choices);
    }

    /**
     * Lists the present choice and those with more rolls. Sources are placed in their order, and each in the order of the
     * groups; the new groups that one source begins get ever shorter. So no choice comes twice.
     */
    private boolean extend(int fromSource, int fromGroup, long longestNew, Sum sum) {
        double bound = sum.cost + need.costWith(Group.mass(groups));
        if (bound < limit && sum.mass >= requiredMass) {
            choices.add(new Choice(List.copyOf(groups), sum.cost, bound));
        }
        for (int index = fromSource; index < yard.sources.size() && isHopeful(sum, index); index++) {
            boolean same = index == fromSource;
            for (int at = same ? fromGroup : 0; at <= groups.size(); at++) {
                if (!place(
                        yard.sources.get(index), at, same && at == groups.size() ? longestNew : Long.MAX_VALUE, sum)) {
                    return false;
                }
            }
        }
        return choices.size() <= MOST_CHOICES;
    }

    /** Tries each run of a source in the group at an index, or in a new one. */
    private boolean place(Source source, int at, long longest, Sum sum) {
        boolean isNew = at == groups.size();
        if (isNew ? at == yard.maxSetups : groups.get(at).first().knives() != source.knives()) {
            return true;
        }
        for (long repeat = yard.minRun; repeat <= Math.min(longest, left[source.supply()]); repeat += yard.bundle) {
            Group group = isNew
                    ? Group.of(source, repeat)
                    : Objects.requireNonNull(groups.get(at).plus(source, repeat));
            Sum next = new Sum(
                    sum.cost + (double) repeat * source.cost() + (isNew ? yard.setupCost : 0),
                    sum.mass + (double) repeat * source.mass(),
                    sum.rolls + repeat,
                    sum.runs + 1);
            if (next.cost >= limit || (double) next.rolls > mostRolls || group.density > densest[source.material()]) {
                break;
            }
            if (++steps > mostSteps || (isHopeful(next, source.index()) && !descend(source, at, group, repeat, next))) {
                return false;
            }
        }
        return true;
    }

    private boolean descend(Source source, int at, Group group, long repeat, Sum sum) {
        List<Group> before = List.copyOf(groups);
        boolean isNew = at == groups.size();
        if (isNew) {
            groups.add(group);
        } else {
            groups.set(at, group);
        }
        left[source.supply()] -= repeat;
        boolean all = sum.runs <= MOST_RUNS && extend(source.index(), at + 1, isNew ? repeat : Long.MAX_VALUE, sum);
        left[source.supply()] += repeat;
        groups.clear();
        groups.addAll(before);
        return all;
    }

    /** Whether the sources from an index on can make some rolls a plan below the limit. */
    private boolean isHopeful(Sum sum, int from) {
        double most = sum.mass + restMass[from];
        return most >= requiredMass
                && sum.cost + Math.max(need.costWith(sum.mass, cheapest[from]), need.costWith(most)) < limit;
    }
}
