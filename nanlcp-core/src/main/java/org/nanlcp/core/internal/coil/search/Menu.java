package org.nanlcp.core.internal.coil.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nanlcp.core.internal.coil.model.Yard;

/** The ways of one line that a {@link Fill} has to choose from, the most promising first. */
final class Menu {
    final Ways ways;

    /** For each of the fill's rates, the least that a way costs with its mass at that rate. */
    final double[] least;

    int size;

    /** For each way, the first and the last place of the running order at which it cuts the line. */
    int[] from = new int[0];

    int[] to = new int[0];

    /** A way's cost above the least at the first rate, rounded down to a float, and its index. */
    private long[] ranked = new long[0];

    private int salt;

    Menu(Yard yard, int rates) {
        ways = new Ways(yard);
        least = new double[rates];
    }

    /** Takes the ways that the stacks allow, and finds the least costs. */
    void admit(double[] rates, int groups, @Nullable Stacks stacks) {
        if (ranked.length < ways.size) {
            ranked = new long[2 * ways.size];
            from = new int[ranked.length];
            to = new int[ranked.length];
        }
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        size = 0;
        for (int way = 0; way < ways.size; way++) {
            if (stacks == null || isAllowed(way, groups, stacks)) {
                ranked[size++] = way;
                for (int rate = 0; rate < rates.length; rate++) {
                    least[rate] = Math.min(least[rate], cost(way, rates[rate]));
                }
            }
        }
    }

    /** Drops the ways that pass the least by some rate's slack, and sorts the rest. The salt orders equal ones. */
    void rank(double[] rates, double[] slack, int anySalt) {
        salt = anySalt & Integer.MAX_VALUE;
        int kept = 0;
        for (int k = 0; k < size; k++) {
            int way = (int) ranked[k];
            boolean hopeful = true;
            for (int rate = 0; rate < rates.length; rate++) {
                hopeful &= cost(way, rates[rate]) - least[rate] < slack[rate];
            }
            if (hopeful) {
                float extra = Math.max(0, Math.nextDown((float) (cost(way, rates[0]) - least[0])));
                ranked[kept++] = ((long) Float.floatToIntBits(extra) << Integer.SIZE) | (way ^ salt);
            }
        }
        size = kept;
        Arrays.sort(ranked, 0, size);
    }

    int way(int rank) {
        return (int) ranked[rank] ^ salt;
    }

    /** Neither this way nor a later one is less above the least at the first rate. */
    double extra(int rank) {
        return Float.intBitsToFloat((int) (ranked[rank] >>> Integer.SIZE));
    }

    private double cost(int way, double rate) {
        return ways.costs[way] + rate * ways.masses[way];
    }

    private boolean isAllowed(int way, int groups, Stacks stacks) {
        from[way] = Integer.MAX_VALUE;
        to[way] = -1;
        for (int group = 0; group < groups; group++) {
            if (ways.counts[way * groups + group] > 0) {
                from[way] = Math.min(from[way], stacks.places[group]);
                to[way] = Math.max(to[way], stacks.places[group]);
            }
        }
        return stacks.allows(ways.line().index(), from[way], to[way]);
    }
}
