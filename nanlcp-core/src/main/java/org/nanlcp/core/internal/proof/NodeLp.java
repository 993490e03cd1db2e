package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Run;
import org.nanlcp.lp.simplex.Simplex;

/**
 * The LP of a {@link TreeNode}, over a few of its runs at a time. The rest of the pool is priced after each solve.
 *
 * <p>The bound is the duals' value, less the most negative reduced cost for every run that a plan can have, and less a
 * margin for round-off. So it holds whatever the simplex method returns. Each lower limit has a dear column for its
 * shortage, which makes the LP feasible, and a node without a plan merely costly.
 */
final class NodeLp {
    /** What a wholly missed row costs, in plans. */
    private static final double PENALTY = 20;

    /** The share of the terms' sizes by which a sum of them can be off. */
    private static final double ROUND_OFF = 1e-12;

    /** A run enters if its reduced cost is below 0 by this share of a typical run's cost. */
    private static final double PROFITABLE = 1e-8;

    private static final int RUNS_PER_ROUND = 60;
    private static final int KEPT_PER_ROW = 2;

    private final TreeNode node;
    private final Pool pool;
    private final Scale scale;
    private final List<CountRow> rows;
    private final Simplex simplex;
    private final int[][] rowsOf;
    private final int[] shortRows;
    private final BitSet inLp = new BitSet();
    private final int[] entryRows;
    private final double[] entryValues;
    private final int[] seen;
    private int[] columns = new int[64];
    private int size;
    private double[] weights = new double[0];
    private double[] reducedCosts = new double[0];
    private double objective;
    private double bound;

    /**
     * The sizes of a search.
     *
     * @param plan about what a plan costs
     * @param run about what a run costs
     * @param mostRuns no plan of interest has more runs
     */
    record Scale(int items, double plan, double run, long mostRuns) {}

    /** The spare rows come last, and do not bind until {@link #probe} tries one. */
    NodeLp(TreeNode node, List<CountRow> spare, Scale scale, Budget budget) {
        this.node = node;
        this.scale = scale;
        pool = node.pool();
        rows = new ArrayList<>(node.rows());
        rows.addAll(spare);
        double[] sides = new double[rows.size()];
        Arrays.setAll(sides, row -> row < node.rows().size() ? rows.get(row).side() : -1e4);
        simplex = new Simplex(sides);
        rowsOf = indexRows();
        entryRows = new int[rows.size()];
        entryValues = new double[rows.size()];
        seen = new int[rows.size()];
        shortRows = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).side() > 0)
                .toArray();
        for (int row : shortRows) {
            simplex.addColumn(shortCost(row) / scale.run, new int[] {row}, new double[] {1});
        }
        for (int run : node.columns().stream().toArray()) {
            if (node.live().get(run) || node.basis().runs().get(run)) {
                add(run, budget);
            }
        }
        simplex.setBasis(startingBasis());
        budget.spend(200 + 25L * rows.size());
    }

    /** Solves until the bound passes the limit or no run is profitable. False if the arithmetic or the budget gave out. */
    boolean solve(double limit, Budget budget) {
        do {
            Optional<LpSolver.Optimum> optimum = simplex.solve(budget);
            if (optimum.isEmpty()) {
                return false;
            }
            read(optimum.get().primal());
            price(optimum.get().duals(), budget);
        } while (!(bound > limit) && addProfitable(budget));
        return true;
    }

    /** Solves over the node's first runs alone, so that spare rows can be tried. */
    boolean solveWithoutPricing(Budget budget) {
        Optional<LpSolver.Optimum> optimum = simplex.solve(budget);
        optimum.ifPresent(found -> read(found.primal()));
        return optimum.isPresent();
    }

    /** An estimate of what a spare row adds to the cost, up to a limit. */
    double probe(int spare, double most, int pivots, Budget budget) {
        int row = node.rows().size() + spare;
        double cost = simplex.probe(row, rows.get(row).side(), pivots, (objective + most) / scale.run, budget);
        return Math.max(0, Math.min(most, cost * scale.run - objective));
    }

    /** No plan of the node costs less. */
    double bound() {
        return bound;
    }

    /** The runs of the optimum, with their weights. */
    Map<Run, Double> solution() {
        Map<Run, Double> solution = new LinkedHashMap<>();
        for (int j = 0; j < size; j++) {
            if (weights[shortRows.length + j] > 1e-9) {
                solution.put(new Run(pool.layout(columns[j]), pool.rolls(columns[j])), weights[shortRows.length + j]);
            }
        }
        return solution;
    }

    /** The node at this optimum, without the runs that would take a plan past the limit. */
    TreeNode narrowed(double limit, Budget budget) {
        BitSet live = (BitSet) node.live().clone();
        for (int run = live.nextSetBit(0); run >= 0; run = live.nextSetBit(run + 1)) {
            if (bound + reducedCosts[run] > limit) {
                live.clear(run);
            }
        }
        TreeNode.Basis basis = basis();
        BitSet kept = cheapest(live, Double.POSITIVE_INFINITY, KEPT_PER_ROW * rows.size());
        kept.or(basis.runs());
        budget.spend(100 + node.live().cardinality() / 4);
        return new TreeNode(pool, live, node.rows(), kept, basis, bound, node.depth());
    }

    /** For each item the rows that count it, and last those that count any run. */
    private int[][] indexRows() {
        int[][] index = new int[scale.items + 1][0];
        for (int row = 0; row < rows.size(); row++) {
            List<Integer> items = rows.get(row).count().items();
            for (int item : items.isEmpty() ? List.of(scale.items) : items) {
                index[item] = Arrays.copyOf(index[item], index[item].length + 1);
                index[item][index[item].length - 1] = row;
            }
        }
        return index;
    }

    private double shortCost(int row) {
        CountRow limit = rows.get(row);
        return Double.isInfinite(limit.shortCost())
                ? PENALTY * scale.plan * Math.sqrt((double) limit.limit())
                : limit.shortCost() * (double) limit.limit();
    }

    private void add(int run, Budget budget) {
        Layout layout = pool.layout(run);
        long rolls = pool.rolls(run);
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
        }
        columns[size++] = run;
        inLp.set(run);
        int entries = 0;
        for (int k = 0; k <= layout.size(); k++) {
            for (int row : rowsOf[k < layout.size() ? layout.item(k) : scale.items]) {
                if (seen[row] != size) {
                    seen[row] = size;
                    entryRows[entries] = row;
                    entryValues[entries++] = rows.get(row).factor()
                            * (double) rows.get(row).count().of(layout, rolls);
                }
            }
        }
        simplex.addColumn(pool.cost(run) / scale.run, entryRows, entryValues, entries);
        simplex.setEnabled(shortRows.length + size - 1, node.live().get(run));
        budget.spend(3 + entries * 2 / 3);
    }

    /** What the node's basis names, cut or filled up with slacks to one entry for each row. */
    private int[] startingBasis() {
        IntStream.Builder basis = IntStream.builder();
        IntStream.range(0, size)
                .filter(j -> node.basis().runs().get(columns[j]))
                .forEach(j -> basis.add(shortRows.length + j));
        IntStream.range(0, shortRows.length)
                .filter(j -> node.basis().wanting().contains(rows.get(shortRows[j])))
                .forEach(basis::add);
        IntStream.Builder tight = IntStream.builder();
        for (int row = 0; row < rows.size(); row++) {
            (node.basis().tight().contains(rows.get(row)) ? tight : basis).add(~row);
        }
        return IntStream.concat(basis.build(), tight.build()).limit(rows.size()).toArray();
    }

    private TreeNode.Basis basis() {
        BitSet runs = new BitSet();
        Set<CountRow> tight = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<CountRow> wanting = Collections.newSetFromMap(new IdentityHashMap<>());
        BitSet slack = new BitSet();
        for (int entry : simplex.basis()) {
            if (entry < 0) {
                slack.set(~entry);
            } else if (entry < shortRows.length) {
                wanting.add(rows.get(shortRows[entry]));
            } else {
                runs.set(columns[entry - shortRows.length]);
            }
        }
        IntStream.range(0, rows.size()).filter(row -> !slack.get(row)).forEach(row -> tight.add(rows.get(row)));
        return new TreeNode.Basis(runs, tight, wanting);
    }

    private void read(double[] primal) {
        weights = primal;
        objective = 0;
        for (int j = 0; j < primal.length; j++) {
            if (primal[j] > 0) {
                objective += primal[j]
                        * (j < shortRows.length ? shortCost(shortRows[j]) : pool.cost(columns[j - shortRows.length]));
            }
        }
    }

    private void price(double[] duals, Budget budget) {
        Arrays.setAll(duals, row -> duals[row] * scale.run);
        for (int row : shortRows) {
            duals[row] = Math.min(duals[row], shortCost(row));
        }
        double value = 0;
        double sizes = scale.plan;
        for (int row = 0; row < duals.length; row++) {
            value += duals[row] * rows.get(row).side();
            sizes += duals[row];
        }
        reducedCosts = pool.reducedCosts(rows, duals, budget);
        double least = 0;
        for (int run = node.live().nextSetBit(0); run >= 0; run = node.live().nextSetBit(run + 1)) {
            least = reducedCosts[run] < least ? reducedCosts[run] : least;
        }
        bound = value + least * (double) scale.mostRuns - ROUND_OFF * sizes;
        budget.spend(30 + size / 8 + node.live().cardinality() / 8);
    }

    private boolean addProfitable(Budget budget) {
        BitSet outside = (BitSet) node.live().clone();
        outside.andNot(inLp);
        BitSet profitable = cheapest(outside, -PROFITABLE * scale.run, RUNS_PER_ROUND);
        profitable.stream().forEach(run -> add(run, budget));
        budget.spend(outside.cardinality() / 8);
        return !profitable.isEmpty();
    }

    /** At most so many of the runs, those of least reduced cost below a limit. */
    private BitSet cheapest(BitSet runs, double below, int count) {
        long[] keys = new long[3 * count];
        int filled = 0;
        double limit = below;
        for (int run = runs.nextSetBit(0); run >= 0; run = runs.nextSetBit(run + 1)) {
            if (reducedCosts[run] < limit) {
                int bits = Float.floatToIntBits((float) reducedCosts[run]);
                // Whole numbers that sort as the costs do, with the run in the low half.
                keys[filled++] = ((long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32) | run;
                if (filled == keys.length) {
                    Arrays.sort(keys);
                    filled = count;
                    limit = reducedCosts[(int) keys[count - 1]];
                }
            }
        }
        Arrays.sort(keys, 0, filled);
        BitSet cheapest = new BitSet();
        for (int k = 0; k < Math.min(filled, count); k++) {
            cheapest.set((int) keys[k]);
        }
        return cheapest;
    }
}
