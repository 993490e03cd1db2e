package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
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
    private static final int TAIL = 2;

    private final LpSolver.Model model;
    private final double[] rightHandSides;
    private final double[] penalties;
    private final int hardRows;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Run> known = new HashSet<>();
    private double[] centre;
    private double bound;
    private Set<Run> inUse = Set.of();

    /** Finds columns for given duals. */
    interface Pricing {
        /** Adds profitable columns to the list, and returns the lower bound that the duals prove. */
        double price(double[] duals, List<Column> found, Budget budget);
    }

    Master(Toolbox tools, double[] rightHandSides, double penalty, double[] softPenalties, double[] dualGuess) {
        this.rightHandSides = rightHandSides.clone();
        hardRows = rightHandSides.length - softPenalties.length;
        penalties = new double[rightHandSides.length];
        Arrays.setAll(penalties, row -> row < hardRows ? penalty : softPenalties[row - hardRows]);
        centre = feasible(dualGuess);
        model = tools.openLp(rightHandSides);
        for (int row = 0; row < rightHandSides.length; row++) {
            model.addColumn(penalties[row], new int[] {row}, new double[] {1});
        }
    }

    boolean add(Column column) {
        if (!known.add(column.run)) {
            return false;
        }
        columns.add(column);
        column.addTo(model);
        return true;
    }

    void setRightHandSide(int row, double value) {
        rightHandSides[row] = value;
        model.setRightHandSide(row, value);
    }

    void enableOnly(Predicate<Run> wanted) {
        for (int j = 0; j < columns.size(); j++) {
            model.setEnabled(rightHandSides.length + j, wanted.test(columns.get(j).run));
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
        return Stream.concat(
                        inUse.stream(),
                        columns.stream()
                                .sorted(Comparator.comparingDouble(column -> column.reducedCost(centre)))
                                .limit(count)
                                .map(column -> column.run))
                .distinct()
                .toList();
    }

    /**
     * Adds columns until none is profitable, the budget ends, or the bound is as good as the objective.
     *
     * @param rounding maps a bound to the least cost that a plan can have at or above it
     * @param tolerance if above 0, it also stops this close to the bound, or once a few rounds gain less than this
     * @return the last optimum, if there was one
     */
    Optional<Mix> converge(Pricing pricing, DoubleUnaryOperator rounding, double tolerance, Budget budget) {
        bound = Math.max(0, pricing.price(centre, new ArrayList<>(), budget));
        Optional<Mix> last = Optional.empty();
        List<Double> costs = new ArrayList<>();
        while (true) {
            Optional<Mix> next = model.solve(budget).map(this::mix);
            if (next.isEmpty()) {
                return last;
            }
            last = next;
            Mix mix = next.get();
            inUse = mix.weights.keySet();
            costs.add(mix.cost);
            boolean tailing =
                    mix.feasible && costs.size() > TAIL && costs.get(costs.size() - 1 - TAIL) - mix.cost < tolerance;
            boolean closed = (tolerance > 0 && tailing)
                    || rounding.applyAsDouble(bound) + tolerance
                            >= rounding.applyAsDouble(mix.cost) - Tolerance.LP_ZERO * (1 + mix.cost);
            if (closed || !(price(pricing, mix.duals, SMOOTHING, budget) || price(pricing, mix.duals, 0, budget))) {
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

    /** Lowers the soft rows' duals, in place, to what their slack costs. */
    private double[] feasible(double[] duals) {
        for (int row = hardRows; row < duals.length; row++) {
            duals[row] = Math.min(duals[row], penalties[row]);
        }
        return duals;
    }

    private Mix mix(LpSolver.Optimum optimum) {
        Mix mix = new Mix(optimum.duals());
        double[] primal = optimum.primal();
        for (int j = 0; j < primal.length; j++) {
            if (primal[j] <= Tolerance.LP_ZERO) {
                continue;
            }
            if (j < rightHandSides.length) {
                mix.cost += penalties[j] * primal[j];
                mix.feasible &= j >= hardRows || primal[j] < Tolerance.LP_WHOLE;
            } else {
                Column column = columns.get(j - rightHandSides.length);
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
        double cost;
        /** False if it leans on artificial columns. */
        boolean feasible = true;

        private Mix(double[] duals) {
            this.duals = duals;
        }

        FractionalPlan plan() {
            Map<Layout, Double> repeats = new LinkedHashMap<>();
            weights.forEach((run, weight) -> repeats.merge(run.layout(), weight * (double) run.repeat(), Double::sum));
            return new FractionalPlan(repeats);
        }
    }
}
