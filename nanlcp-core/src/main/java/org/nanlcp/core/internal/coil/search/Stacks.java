package org.nanlcp.core.internal.coil.search;

import java.util.Arrays;
import java.util.List;
import org.nanlcp.core.internal.coil.model.Setup;
import org.nanlcp.core.internal.coil.model.Yard;

/** The stacks that are open at each place of a running order, of which some places are still to be filled. */
final class Stacks {
    /** The place of each group that is to be filled. */
    final int[] places;

    private final int cap;
    private final int[] open;
    private final int[] first;
    private final int[] last;

    /** The kept setups take the other places, in their order. */
    Stacks(Yard yard, List<Setup> kept, int[] places) {
        this.places = places;
        cap = yard.maxStacks;
        open = new int[kept.size() + places.length + 1];
        first = new int[yard.lines.size()];
        last = new int[first.length];
        Arrays.fill(first, Integer.MAX_VALUE);
        Arrays.fill(last, -1);
        boolean[] taken = new boolean[open.length];
        for (int place : places) {
            taken[place] = true;
        }
        int place = 0;
        for (Setup setup : kept) {
            while (taken[place]) {
                place++;
            }
            for (Setup.Knives knives : setup.knives()) {
                first[knives.line()] = Math.min(first[knives.line()], place);
                last[knives.line()] = place;
            }
            place++;
        }
        for (int line = 0; line < first.length; line++) {
            if (last[line] >= 0) {
                open[first[line]]++;
                open[last[line] + 1]--;
            }
        }
        for (int at = 1; at < open.length; at++) {
            open[at] += open[at - 1];
        }
    }

    /** Whether some setups keep the cap in this order. */
    static boolean areWithinCap(Yard yard, List<Setup> setups) {
        return !yard.capsStacks()
                || Arrays.stream(new Stacks(yard, setups, new int[0]).open).allMatch(count -> count <= yard.maxStacks);
    }

    /** Whether a line can be cut at two places, and so be open between them too. */
    boolean allows(int line, int from, int to) {
        if (last[line] < 0) {
            return hasRoom(from, to);
        }
        return to < from || (hasRoom(from, first[line] - 1) && hasRoom(last[line] + 1, to));
    }

    /** Opens a line's stack over two places, or with a change of -1 takes that back. */
    void change(int line, int from, int to, int by) {
        if (last[line] < 0) {
            add(from, to, by);
        } else if (from <= to) {
            add(from, first[line] - 1, by);
            add(last[line] + 1, to, by);
        }
    }

    private boolean hasRoom(int from, int to) {
        for (int place = from; place <= to; place++) {
            if (open[place] >= cap) {
                return false;
            }
        }
        return true;
    }

    private void add(int from, int to, int by) {
        for (int place = from; place <= to; place++) {
            open[place] += by;
        }
    }
}
