package org.nanlcp.nlp.auglag;

import java.util.List;
import java.util.Set;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.SmoothedProblem;

/**
 * The outer loop of the augmented Lagrangian method, as Moretti and Salles Neto (2008) use it: for each k, minimise
 * {@link Lagrangian} over x &ge; 0 with rho = k, then update the multipliers.
 *
 * <p>It finds a local minimum and proves nothing. An iteration takes time linear in the matrix's entries. It departs
 * from the paper in one way: at the last k it repeats the update until the demands are met.
 */
abstract class AugmentedLagrangian implements NlpSolver {
    private static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 400, 1, 1_000_000, "inner iterations for each k");
    private static final Option<Double> TOLERANCE =
            Option.number("tolerance", 0.01, 0, 1, "the projected gradient at which an inner solve ends");
    private static final double FEASIBLE = 1e-3;
    private static final int EXTRA_UPDATES = 8;

    abstract BoxSolver innerSolver(int size);

    /** The smoothed problem knows an item by its limits alone. */
    @Override
    public final Set<Rule> understands() {
        return Set.of(
                Rule.LIMITED_STOCK,
                Rule.LIMITED_OVERRUN,
                Rule.MAX_PIECES,
                Rule.MAX_DISTINCT,
                Rule.MAX_WASTE,
                Rule.MIN_RUN,
                Rule.MAX_PATTERNS,
                Rule.UNDERRUN,
                Rule.MIN_LOAD);
    }

    @Override
    public final List<Option<?>> options() {
        return List.of(ITERATIONS, TOLERANCE);
    }

    @Override
    public final double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget) {
        Lagrangian function = new Lagrangian(problem);
        BoxSolver inner = innerSolver(start.length);
        double[] x = start.clone();
        int last = problem.sharpness().size() - 1;
        for (int round = 0; round <= last + EXTRA_UPDATES && !budget.exhausted(); round++) {
            function.setSharpness(problem.sharpness().get(Math.min(round, last)));
            inner.minimise(function, x, options.get(ITERATIONS), options.get(TOLERANCE), budget);
            if (function.updateMultipliers(x) < FEASIBLE && round >= last) {
                break;
            }
        }
        return x;
    }
}
