package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.nanlcp.api.spi.Budget;

/** A part of the search: the plans that obey some rows and use only some runs of a pool, with a start for its LP. */
final class Node {
    final Pool pool;
    final BitSet live;
    final List<Row> rows;

    /** The runs that its LP starts with. */
    final int[] columns;

    final Basis basis;

    /** No plan in it costs less. */
    final double bound;

    final int depth;

    /**
     * A basis, by what is in it and not by position, so that it outlives changes to the LP.
     *
     * @param tight the rows whose slack is outside it
     * @param wanting the rows whose shortage is inside it
     */
    record Basis(BitSet runs, Set<Row> tight, Set<Row> wanting) {
        static final Basis NONE = new Basis(new BitSet(), Set.of(), Set.of());
    }

    Node(Pool pool, BitSet live, List<Row> rows, int[] columns, Basis basis, double bound, int depth) {
        this.pool = pool;
        this.live = live;
        this.rows = rows;
        this.columns = columns;
        this.basis = basis;
        this.bound = bound;
        this.depth = depth;
    }

    /** The same with other rows. */
    Node with(List<Row> others) {
        return new Node(pool, live, others, columns, basis, bound, depth);
    }

    /** The part of it that also obeys a row. */
    Node child(Row row, Budget budget) {
        BitSet left = (BitSet) live.clone();
        List<Row> more = new ArrayList<>(rows);
        if (row.forbids()) {
            pool.remove(row.count(), left, budget);
        } else {
            more.add(row);
        }
        return new Node(pool, left, more, columns, basis, bound, depth + 1);
    }

    /** The same in a pool of its own, if most runs are ruled out. */
    Node compact(Budget budget) {
        if (pool.size() < 4 * live.cardinality() + 500) {
            return this;
        }
        int[] kept = live.stream().toArray();
        IntUnaryOperator renumber = run -> Arrays.binarySearch(kept, run);
        BitSet all = new BitSet();
        all.set(0, kept.length);
        BitSet basic = new BitSet();
        basis.runs.stream().map(renumber).filter(run -> run >= 0).forEach(basic::set);
        return new Node(
                pool.keep(kept, budget),
                all,
                rows,
                Arrays.stream(columns).map(renumber).filter(run -> run >= 0).toArray(),
                new Basis(basic, basis.tight, basis.wanting),
                bound,
                depth);
    }
}
