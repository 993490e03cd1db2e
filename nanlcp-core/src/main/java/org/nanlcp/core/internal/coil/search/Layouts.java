package org.nanlcp.core.internal.coil.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.coil.model.Line;
import org.nanlcp.core.internal.coil.model.Source;
import org.nanlcp.core.internal.coil.model.Yard;

/** Lists ways to slit a roll among the lines of a {@link Stretch}: all of one or two lines, and the fullest of the others. */
final class Layouts {
    private static final int KEPT_PER_LINE = 300;

    /** With more sets of so many lines, a sample of them is taken. */
    private static final int MOST_SETS = 4000;

    private static final int STEPS_PER_SET = 300;

    /** A way of three lines or more must fill this share of its roll. */
    private static final double LEAST_FILL = 0.9;

    private final Yard yard;
    private final Stretch stretch;
    private final List<Layout> few = new ArrayList<>();
    private final List<Layout> many = new ArrayList<>();
    private long steps;

    /**
     * One way, by the stretch's sources and lines.
     *
     * @param set its lines
     * @param yields what one roll gives each of those
     * @param waste the share of the roll that is left
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Layout(int source, long set, int[] lines, int[] counts, double[] yields, double waste) {}

    Layouts(Yard yard, Stretch stretch) {
        this.yard = yard;
        this.stretch = stretch;
    }

    Layout[] list(SplittableRandom random, Budget budget) {
        int count = stretch.lines.size();
        double sets = 1;
        for (int size = 1;
                size <= Math.min(Math.min(count, stretch.cap), Math.min(yard.maxLines, yard.maxPieces));
                size++) {
            sets = sets * (count - size + 1) / size;
            for (long set : sets <= MOST_SETS ? allSets(count, size) : someSets(count, size, random)) {
                int[] lines = BitSet.valueOf(new long[] {set}).stream().toArray();
                for (int source = 0; source < stretch.sources.size(); source++) {
                    fill(
                            source,
                            lines,
                            new int[size],
                            0,
                            stretch.sources.get(source).room().capacity(),
                            steps + STEPS_PER_SET);
                }
                steps += 20;
            }
        }
        many.sort(Comparator.comparingDouble(Layout::waste));
        few.addAll(many.subList(0, Math.min(many.size(), KEPT_PER_LINE * count)));
        budget.spend(steps / 3 + 4L * many.size());
        return few.toArray(Layout[]::new);
    }

    /** Null if it breaks a rule. */
    @Nullable
    Layout of(int source, int[] lines, int[] counts) {
        Source from = stretch.sources.get(source);
        long set = 0;
        long load = 0;
        long pieces = 0;
        double[] yields = new double[lines.length];
        for (int k = 0; k < lines.length; k++) {
            Line line = stretch.lines.get(lines[k]);
            set |= 1L << lines[k];
            load += counts[k] * line.size();
            pieces += counts[k];
            yields[k] = counts[k] * line.orders().get(0).of(from);
        }
        return yard.allows(from, load, pieces) && lines.length <= yard.maxLines
                ? new Layout(
                        source,
                        set,
                        lines,
                        counts.clone(),
                        yields,
                        1 - (double) load / (double) from.room().capacity())
                : null;
    }

    /** Each line has a strip at least. */
    private void fill(int source, int[] lines, int[] counts, int at, long room, long until) {
        Source from = stretch.sources.get(source);
        boolean isFew = lines.length <= 2;
        if (at == lines.length) {
            Layout layout = isFew
                            || (double) room
                                    <= (1 - LEAST_FILL) * (double) from.room().capacity()
                    ? of(source, lines, counts)
                    : null;
            if (layout != null) {
                steps += 10;
                (isFew ? few : many).add(layout);
            }
            return;
        }
        long free = room;
        for (int k = at + 1; k < lines.length; k++) {
            free -= stretch.lines.get(lines[k]).size();
        }
        Line line = stretch.lines.get(lines[at]);
        double wanted = (stretch.needs[lines[at]] + stretch.spare[lines[at]])
                / line.orders().get(0).of(from)
                / (double) yard.minRun;
        int most = (int) Math.min(Math.min(free / line.size(), yard.maxPieces), (long) wanted);
        int least = at == lines.length - 1 && at > 0 ? Math.max(1, isFew ? most - 1 : most) : 1;
        for (counts[at] = most; counts[at] >= least && ++steps < until; counts[at]--) {
            fill(source, lines, counts, at + 1, room - counts[at] * line.size(), until);
        }
    }

    /** In Gosper's order. */
    private static long[] allSets(int count, int size) {
        return LongStream.iterate((1L << size) - 1, set -> set < 1L << count, set -> {
                    long lowest = set & -set;
                    long carried = set + lowest;
                    return carried | (((set ^ carried) >>> 2) / lowest);
                })
                .toArray();
    }

    private static long[] someSets(int count, int size, SplittableRandom random) {
        return LongStream.generate(() -> {
                    long set = 0;
                    while (Long.bitCount(set) < size) {
                        set |= 1L << random.nextInt(count);
                    }
                    return set;
                })
                .limit(MOST_SETS)
                .distinct()
                .toArray();
    }
}
