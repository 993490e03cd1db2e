package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/**
 * Some setups in a row that are taken out of a plan, and what their place must do. Its lines are numbered anew, so that a set
 * of them is a long.
 */
final class Stretch {
    static final int MOST_LINES = 26;
    private static final int MOST_SOURCES = 3;

    final List<Setup> before;
    final List<Setup> taken;
    final List<Setup> after;
    final List<Line> lines = new ArrayList<>();
    final List<Source> sources = new ArrayList<>();

    /** For each line, what its order should get here, and what it may get beyond that. */
    final double[] needs;

    final double[] spare;

    /** For each source, the rolls that the other setups leave. */
    final long[] rolls;

    /** The lines whose stacks are open at its start, and those that stay open past its end. */
    final long openBefore;

    final long openAfter;

    /** The stacks that its own lines may have open. */
    final int cap;

    private Stretch(Yard yard, Slitting plan, int from, int to, SplittableRandom random) {
        before = plan.setups.subList(0, from);
        after = plan.setups.subList(to, plan.setups.size());
        taken = plan.setups.subList(from, to);
        BitSet held = held(taken);
        held.stream().forEach(line -> lines.add(yard.lines.get(line)));
        List<Setup> kept = Stream.concat(before.stream(), after.stream()).toList();
        long[] left = yard.suppliesBeside(kept);
        List<Source> all = yard.sourcesOf.get(lines.get(0).material());
        Stream.concat(
                        taken.stream()
                                .flatMap(setup -> setup.group().rolls.stream())
                                .map(Group.Rolls::source),
                        Stream.of(all.get(random.nextInt(all.size()))))
                .map(Source::index)
                .distinct()
                .limit(MOST_SOURCES)
                .forEach(index -> sources.add(yard.sources.get(index)));
        rolls = sources.stream().mapToLong(source -> left[source.supply()]).toArray();
        double[] got = new Slitting(yard, kept).got();
        needs = new double[lines.size()];
        spare = new double[needs.length];
        BitSet earlier = held(before);
        BitSet later = held(after);
        long open = 0;
        long staying = 0;
        for (int k = 0; k < needs.length; k++) {
            Order order = lines.get(k).orders().get(0);
            // An order that is short may be so for a reason.
            double aim = plan.got(order) >= order.least && random.nextBoolean()
                    ? Math.min(order.wanted, plan.got(order))
                    : order.wanted;
            needs[k] = aim - got[order.index];
            spare[k] = order.most - aim;
            open |= earlier.get(lines.get(k).index()) ? 1L << k : 0;
            staying |= later.get(lines.get(k).index()) ? 1L << k : 0;
        }
        openBefore = open;
        openAfter = staying;
        cap = yard.capsStacks() ? yard.maxStacks - passing(plan, from, to, held) : MOST_LINES;
    }

    /** Up to so many setups from a random place; empty unless they are of one material, and each line has one order. */
    static Optional<Stretch> of(Yard yard, Slitting plan, int size, SplittableRandom random) {
        int count = plan.setups.size();
        if (count < 2) {
            return Optional.empty();
        }
        int from = Math.max(0, Math.min(count - size, random.nextInt(count + 1) - size / 2));
        int material = plan.setups.get(from).group().first().material();
        int to = from;
        while (to < Math.min(count, from + size)
                && suits(yard, plan.setups.get(to), material)
                && held(plan.setups.subList(from, to + 1)).cardinality() <= MOST_LINES) {
            to++;
        }
        return to - from < 2 ? Optional.empty() : Optional.of(new Stretch(yard, plan, from, to, random));
    }

    private static boolean suits(Yard yard, Setup setup, int material) {
        return !setup.locked()
                && setup.group().first().material() == material
                && setup.knives().stream()
                        .allMatch(
                                knives -> yard.lines.get(knives.line()).orders().size() == 1);
    }

    /** The stacks that are open all through it without being cut there. */
    private static int passing(Slitting plan, int from, int to, BitSet held) {
        BitSet both = held(plan.setups.subList(0, from));
        both.and(held(plan.setups.subList(to, plan.setups.size())));
        both.andNot(held);
        return both.cardinality();
    }

    private static BitSet held(List<Setup> setups) {
        BitSet lines = new BitSet();
        setups.forEach(setup -> setup.knives().forEach(knives -> lines.set(knives.line())));
        return lines;
    }
}
