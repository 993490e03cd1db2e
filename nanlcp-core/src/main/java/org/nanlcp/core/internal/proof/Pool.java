package org.nanlcp.core.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.lp.simplex.SparseVectors;

/** A fixed list of runs that is priced by inspection. It keeps each count that was asked for as a sparse vector. */
final class Pool {
    /** Past so many entries for each run, the kept counts are dropped. */
    private static final int ENTRIES_PER_RUN = 40;

    private final Formulation formulation;
    private final Layout[] layouts;
    private final long[] rolls;
    private final double[] costs;
    private final int[][] holders;
    private final SparseVectors vectors = new SparseVectors();
    private final Map<RunCount, Integer> vectorOf = new HashMap<>();

    Pool(Formulation formulation, Layout[] layouts, long[] rolls, Budget budget) {
        this.formulation = formulation;
        this.layouts = layouts;
        this.rolls = rolls;
        costs = new double[rolls.length];
        int[] sizes = new int[formulation.problem.itemCount()];
        for (int run = 0; run < rolls.length; run++) {
            costs[run] = formulation.cost(layouts[run], rolls[run]);
            for (int k = 0; k < layouts[run].size(); k++) {
                sizes[layouts[run].item(k)]++;
            }
        }
        holders = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int run = rolls.length - 1; run >= 0; run--) {
            for (int k = 0; k < layouts[run].size(); k++) {
                holders[layouts[run].item(k)][--sizes[layouts[run].item(k)]] = run;
            }
        }
        budget.spend(50 + 2L * rolls.length);
    }

    int size() {
        return rolls.length;
    }

    Layout layout(int run) {
        return layouts[run];
    }

    long rolls(int run) {
        return rolls[run];
    }

    double cost(int run) {
        return costs[run];
    }

    /** The pool of these runs, in this order. */
    Pool keep(int[] runs, Budget budget) {
        Layout[] kept = Arrays.stream(runs).mapToObj(this::layout).toArray(Layout[]::new);
        long[] keptRolls = Arrays.stream(runs).mapToLong(this::rolls).toArray();
        return new Pool(formulation, kept, keptRolls, budget);
    }

    /** Every run's cost less the rows' duals, which are in money. */
    double[] reducedCosts(List<CountRow> rows, double[] duals, Budget budget) {
        double[] reduced = costs.clone();
        long entries = reduced.length;
        for (int row = 0; row < rows.size(); row++) {
            if (duals[row] != 0) {
                int vector = vector(rows.get(row).count(), budget);
                vectors.addTo(reduced, vector, -duals[row] * rows.get(row).factor());
                entries += 30 + vectors.end(vector) - vectors.start(vector);
            }
        }
        budget.spend(entries / 16);
        return reduced;
    }

    /** Takes the runs that a count is not 0 for out of a set. */
    void remove(RunCount count, BitSet runs, Budget budget) {
        int vector = vector(count, budget);
        for (int entry = vectors.start(vector); entry < vectors.end(vector); entry++) {
            runs.clear(vectors.index(entry));
        }
        budget.spend((vectors.end(vector) - vectors.start(vector)) / 10);
    }

    private int vector(RunCount count, Budget budget) {
        Integer known = vectorOf.get(count);
        if (known != null) {
            return known;
        }
        if (vectors.entries() > ENTRIES_PER_RUN * size() + 10_000) {
            vectors.truncate(0);
            vectorOf.clear();
        }
        List<Integer> items = count.items();
        BitSet runs = new BitSet(size());
        runs.set(0, items.isEmpty() ? size() : 0);
        for (int item : items) {
            for (int run : holders[item]) {
                runs.set(run);
            }
        }
        vectors.open();
        for (int run = runs.nextSetBit(0); run >= 0; run = runs.nextSetBit(run + 1)) {
            long value = count.of(layouts[run], rolls[run]);
            if (value != 0) {
                vectors.add(run, (double) value);
            }
        }
        budget.spend(20 + (long) runs.cardinality() * (2 + items.size()) / 4);
        vectorOf.put(count, vectors.size() - 1);
        return vectors.size() - 1;
    }
}
