package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;

/**
 * A part of the search: the plans that obey some rows and use only some runs of a pool, with a start for its LP.
 *
 * @param columns the runs that its LP starts with
 * @param bound no plan in it costs less
 */
record TreeNode(Pool pool, BitSet live, List<CountRow> rows, BitSet columns, Basis basis, double bound, int depth) {
    /**
     * A basis, by what is in it and not by position, so that it outlives changes to the LP.
     *
     * @param tight the rows whose slack is outside it
     * @param wanting the rows whose shortage is inside it
     */
    record Basis(BitSet runs, Set<CountRow> tight, Set<CountRow> wanting) {
        static final Basis NONE = new Basis(new BitSet(), Set.of(), Set.of());
    }

    /** The same with other rows. */
    TreeNode with(List<CountRow> others) {
        return new TreeNode(pool, live, others, columns, basis, bound, depth);
    }

    /** The part of it that also obeys a row. */
    TreeNode child(CountRow row, Budget budget) {
        BitSet left = (BitSet) live.clone();
        List<CountRow> more = new ArrayList<>(rows);
        if (row.forbids()) {
            pool.remove(row.count(), left, budget);
        } else {
            more.add(row);
        }
        return new TreeNode(pool, left, more, columns, basis, bound, depth + 1);
    }

    /** The same in a pool of its own, if most runs are ruled out. */
    TreeNode compact(Budget budget) {
        if (pool.size() < 4 * live.cardinality() + 500) {
            return this;
        }
        int[] kept = live.stream().toArray();
        Basis start = new Basis(renumbered(basis.runs, kept), basis.tight, basis.wanting);
        return new TreeNode(
                pool.keep(kept, budget), renumbered(live, kept), rows, renumbered(columns, kept), start, bound, depth);
    }

    private static BitSet renumbered(BitSet runs, int[] kept) {
        BitSet places = new BitSet();
        IntStream.range(0, kept.length).filter(place -> runs.get(kept[place])).forEach(places::set);
        return places;
    }
}
