package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Run;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * Column generation, stabilised by pricing between the LP's duals and the best duals so far (Wentges 1997).
 *
 * <p>Each row has a costly artificial column, so the LP always has a solution. The bound comes from pricing alone, so
 * it holds whenever the loop is stopped. The last rows may be soft: their artificial columns are part of the problem.
 */
final class Master implements AutoCloseable {
    private static final double SMOOTHING = 0.6;

    /** With more columns in the LP than this for each row, the least promising half rests. */
    private static final int COLUMNS_PER_ROW = 3;

    private static final int SPARE_COLUMNS = 300;

    private final LpSolver.Model model;
    private final double[] rightHandSides;
    private final double[] penalties;
    private final int hardRows;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Run, Integer> known = new HashMap<>();

    /** The columns that are left out of the LP until pricing finds them again. */
    private final BitSet resting = new BitSet();

    private int firstRun;
    private double[] centre;
    private double bound;
    private Set<Run> inUse = Set.of();

    /** What the last so many rounds have gained; infinite if there were fewer. */
    static double gain(List<Double> costs, int rounds) {
        int last = costs.size() - 1;
        return last < rounds ? Double.POSITIVE_INFINITY : costs.get(last - rounds) - costs.get(last);
    }

    /** Finds columns for given duals. */
    interface Pricing {
        /** Adds profitable columns to the list, and returns the lower bound that the duals prove. */
        double price(double[] duals, List<Column> found, Budget budget);
    }

    /** Says when more columns are not worth their time. */
    interface Closing {
        Closing NEVER = (bound, costs) -> false;

        /** Takes the best bound so far, and the LP's cost after each round so far. */
        boolean isEnough(double bound, List<Double> costs);
    }

    Master(Toolbox tools, double[] rightHandSides, double penalty, double[] softPenalties, double[] dualGuess) {
        this.rightHandSides = rightHandSides.clone();
        hardRows = rightHandSides.length - softPenalties.length;
        penalties = new double[rightHandSides.length];
        Arrays.setAll(penalties, row -> row < hardRows ? penalty : softPenalties[row - hardRows]);
        centre = feasible(dualGuess);
        firstRun = rightHandSides.length;
        model = tools.openLp(rightHandSides);
        for (int row = 0; row < rightHandSides.length; row++) {
            model.addColumn(penalties[row], new int[] {row}, new double[] {1});
        }
    }

    /** Adds a column of no cost that moves a unit from one row to another, or drops it if there is no other. */
    void addLink(int from, int to) {
        model.addColumn(
                0, to < 0 ? new int[] {from} : new int[] {from, to}, to < 0 ? new double[] {-1} : new double[] {-1, 1});
        firstRun++;
    }

    void enableLinks(boolean enabled) {
        for (int j = rightHandSides.length; j < firstRun; j++) {
            model.setEnabled(j, enabled);
        }
    }

    /** Adds a run, once all links are in. Returns whether the LP has changed. */
    boolean add(Column column) {
        Integer index = known.putIfAbsent(column.run, columns.size());
        if (index != null) {
            boolean rested = resting.get(index);
            resting.clear(index);
            model.setEnabled(firstRun + index, true);
            return rested;
        }
        columns.add(column);
        column.addTo(model);
        return true;
    }

    int size() {
        return columns.size();
    }

    void setRightHandSide(int row, double value) {
        rightHandSides[row] = value;
        model.setRightHandSide(row, value);
    }

    void enableOnly(Predicate<Run> wanted) {
        for (int j = 0; j < columns.size(); j++) {
            model.setEnabled(firstRun + j, !resting.get(j) && wanted.test(columns.get(j).run));
        }
    }

    /** The duals times the right-hand sides of the first rows and the soft ones, less a margin for round-off. */
    double dualValue(double[] duals, int rows) {
        double value = 0;
        for (int row = 0; row < duals.length; row++) {
            double term = row < rows || row >= hardRows ? duals[row] * rightHandSides[row] : 0;
            value += term - Tolerance.DUAL_TERM * Math.abs(term);
        }
        return value;
    }

    /** The best bound of the last {@link #converge}. */
    double bound() {
        return bound;
    }

    /** The duals that gave that bound. */
    double[] bestDuals() {
        return centre;
    }

    /** The runs of the last optimum, and those of least reduced cost. */
    List<Run> cheapest(int count) {
        double[] reduced = columns.stream()
                .mapToDouble(column -> column.reducedCost(centre))
                .toArray();
        Stream<Run> cheapest = IntStream.range(0, reduced.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> reduced[j]))
                .limit(count)
                .map(j -> columns.get(j).run);
        return Stream.concat(inUse.stream(), cheapest).distinct().toList();
    }

    /**
     * Adds columns until none is profitable, the budget ends, or the closing rule says so.
     *
     * @return the last optimum, if there was one
     */
    Optional<Mix> converge(Pricing pricing, Closing closing, Budget budget) {
        bound = 0;
        Optional<Mix> last = Optional.empty();
        List<Double> costs = new ArrayList<>();
        while (true) {
            Optional<Mix> next = model.solve(budget).map(this::mix);
            next.ifPresent(mix -> costs.add(mix.cost));
            if (last.isEmpty() && (next.isEmpty() || !closing.isEnough(bound, costs))) {
                bound = Math.max(0, pricing.price(centre, new ArrayList<>(), budget));
            }
            if (next.isEmpty()) {
                return last;
            }
            last = next;
            Mix mix = next.get();
            inUse = mix.weights.keySet();
            if (closing.isEnough(bound, costs) || mix.cost - bound <= Tolerance.LP_ZERO * (1 + mix.cost)) {
                return last;
            }
            if (costs.size() == 1 || mix.cost < costs.get(costs.size() - 2)) {
                rest(mix);
            }
            if (!(price(pricing, mix.duals, SMOOTHING, budget) || price(pricing, mix.duals, 0, budget))) {
                return last;
            }
        }
    }

    @Override
    public void close() {
        model.close();
    }

    private boolean price(Pricing pricing, double[] duals, double smoothing, Budget budget) {
        double[] point = new double[duals.length];
        Arrays.setAll(point, row -> smoothing * centre[row] + (1 - smoothing) * Math.max(0, duals[row]));
        List<Column> found = new ArrayList<>();
        double proven = pricing.price(feasible(point), found, budget);
        if (proven > bound) {
            bound = proven;
            centre = point;
        }
        boolean added = false;
        for (Column column : found) {
            added |= column.reducedCost(duals) < -Tolerance.PROFITABLE * (1 + column.cost) && add(column);
        }
        return added;
    }

    /** Keeps the LP small, since each pivot looks at every column. */
    private void rest(Mix mix) {
        int most = COLUMNS_PER_ROW * rightHandSides.length + SPARE_COLUMNS;
        if (columns.size() - resting.cardinality() <= most) {
            return;
        }
        int[] active =
                IntStream.range(0, columns.size()).filter(j -> !resting.get(j)).toArray();
        double[] reduced = Arrays.stream(active)
                .mapToDouble(j -> columns.get(j).reducedCost(mix.duals))
                .toArray();
        double dearest =
                Math.max(Tolerance.LP_WHOLE, Arrays.stream(reduced).sorted().toArray()[most / 2]);
        for (int k = 0; k < active.length; k++) {
            if (reduced[k] > dearest) {
                resting.set(active[k]);
                model.setEnabled(firstRun + active[k], false);
            }
        }
    }

    /** Lowers the soft rows' duals, in place, to what their slack costs. */
    private double[] feasible(double[] duals) {
        for (int row = hardRows; row < duals.length; row++) {
            duals[row] = Math.min(duals[row], penalties[row]);
        }
        return duals;
    }

    private Mix mix(LpSolver.Optimum optimum) {
        Mix mix = new Mix(optimum.duals(), Arrays.copyOfRange(optimum.primal(), rightHandSides.length, firstRun));
        double[] primal = optimum.primal();
        for (int j = 0; j < primal.length; j++) {
            if (primal[j] <= Tolerance.LP_ZERO) {
                continue;
            }
            if (j < rightHandSides.length) {
                mix.cost += penalties[j] * primal[j];
                mix.feasible &= j >= hardRows || primal[j] < Tolerance.LP_WHOLE;
            } else if (j >= firstRun) {
                Column column = columns.get(j - firstRun);
                mix.cost += column.cost * primal[j];
                mix.weights.put(column.run, primal[j]);
            }
        }
        return mix;
    }

    /** An optimum of the LP over the columns so far. */
    static final class Mix {
        final Map<Run, Double> weights = new LinkedHashMap<>();
        final double[] duals;
        final double[] links;
        double cost;
        /** False if it leans on artificial columns. */
        boolean feasible = true;

        private Mix(double[] duals, double[] links) {
            this.duals = duals;
            this.links = links;
        }

        FractionalPlan plan() {
            Map<Layout, Double> repeats = new LinkedHashMap<>();
            weights.forEach((run, weight) -> repeats.merge(run.layout(), weight * (double) run.repeat(), Double::sum));
            return new FractionalPlan(repeats);
        }
    }
}
