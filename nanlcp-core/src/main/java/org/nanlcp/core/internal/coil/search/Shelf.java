package org.nanlcp.core.internal.coil.search;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.nanlcp.core.internal.coil.model.Group;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Order;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/** The rolls that a plan leaves, and random choices among them. For one thread. */
final class Shelf {
    /** So many rolls are drawn to find one that suits an order. */
    private static final int DRAWS = 6;

    /** A search for a roll of some mass looks at so many on each side. */
    private static final int REACH = 12;

    private final Yard yard;
    private final long[] left;
    private final SplittableRandom random;

    Shelf(Yard yard, List<Setup> taken, SplittableRandom random) {
        this.yard = yard;
        this.random = random;
        left = yard.suppliesBeside(taken);
    }

    void take(Group group) {
        book(group, -1);
    }

    /** Whether it has all of some groups' rolls. */
    boolean has(List<Group> groups) {
        boolean enough = true;
        for (Group group : groups) {
            book(group, -1);
        }
        for (Group group : groups) {
            for (Group.Rolls rolls : group.rolls) {
                enough &= left[rolls.source().supply()] >= 0;
            }
        }
        for (Group group : groups) {
            book(group, 1);
        }
        return enough;
    }

    /** The allowed repeat that is nearest to one, as far as there are rolls. */
    long repeat(Source source, double wanted) {
        long most = Math.min(Integer.MAX_VALUE, left[source.supply()] / yard.bundle);
        return Math.max(yard.minRun, Math.min(most, Math.round(wanted / (double) yard.bundle)) * yard.bundle);
    }

    /** Whether there are enough of a source for runs of several lengths. */
    boolean isPlenty(Source source) {
        return left[source.supply()] >= yard.minRun + yard.bundle;
    }

    /** Any source of a material that has a run left; if it is to join a group, one that can. */
    @Nullable
    Source any(int material, @Nullable Group joining) {
        List<Source> sources = yard.sourcesOf.get(material);
        for (int k = 0, at = 0; k < sources.size() + DRAWS && !sources.isEmpty(); k++) {
            at = k < DRAWS ? random.nextInt(sources.size()) : (at + 1) % sources.size();
            if (fits(sources.get(at), joining)) {
                return sources.get(at);
            }
        }
        return null;
    }

    /** The same with about some mass, if there is one. */
    @Nullable
    Source near(int material, @Nullable Group joining, double mass) {
        List<Source> sources = yard.sourcesOf.get(material);
        int low = 0;
        for (int high = sources.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sources.get(middle).mass() < mass) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int step = 0; step < 2 * REACH; step++) {
            int at = step % 2 == 0 ? low + step / 2 : low - 1 - step / 2;
            if (at >= 0 && at < sources.size() && fits(sources.get(at), joining) && random.nextInt(4) > 0) {
                return sources.get(at);
            }
        }
        return any(material, joining);
    }

    /** Rolls of which some count of strips is about what an order of a line still wants. */
    @Nullable
    Group suiting(Line line, double[] got) {
        Order order = line.orders().get(random.nextInt(line.orders().size()));
        double wanted = order.wanted - got[order.index];
        Group best = null;
        int bestMiss = Integer.MAX_VALUE;
        for (int draw = 0; draw < DRAWS && bestMiss > 0; draw++) {
            Source source = any(line.material(), null);
            if (source != null && source.room().capacity() >= line.size()) {
                int most = (int) Math.min(yard.maxPieces, source.room().capacity() / line.size());
                double rolls = wanted / order.of(source) / (1 + random.nextInt(most));
                Group group =
                        Group.of(source, repeat(source, random.nextBoolean() ? Math.ceil(rolls) : Math.floor(rolls)));
                int miss = miss(order, got[order.index], order.of(group), most);
                if (miss < bestMiss) {
                    best = group;
                    bestMiss = miss;
                }
            }
        }
        return best;
    }

    /** 0 if some count of strips brings an order within its limits or fills the roll, 1 if one brings it nearer, and else 2. */
    private static int miss(Order order, double got, double strip, int mostStrips) {
        double count = Math.min(mostStrips, Math.floor((order.most - got) / strip));
        return count < 1 ? 2 : got + count * strip >= order.least || count == mostStrips ? 0 : 1;
    }

    private boolean fits(Source source, @Nullable Group joining) {
        return left[source.supply()] >= yard.minRun
                && (joining == null || joining.first().knives() == source.knives());
    }

    private void book(Group group, int sign) {
        for (Group.Rolls rolls : group.rolls) {
            left[rolls.source().supply()] += sign * rolls.repeat();
        }
    }
}
