package org.nanlcp.api.spi;

import java.util.List;
import java.util.Optional;

/**
 * The linear relaxation of least material (Gilmore and Gomory), solved by column generation with the chosen LP solver
 * and pricer. It stays warm while runs are fixed and freed. It ignores setups, the minimum run and the pattern limit.
 * One thread uses it at a time, and closes it. nanlcp implements it; plugins do not.
 */
public interface Relaxation extends AutoCloseable {
    /** Relaxes what is left after the fixed runs; empty if that has no solution, or the budget ran out. */
    Optional<Rest> solve(List<Run> fixed, Budget budget);

    @Override
    void close();

    /**
     * The relaxed plan for what is left.
     *
     * @param cost its material cost, with that of the goals which it and the fixed runs miss
     * @param prices the marginal cost of one more piece of each item
     */
    record Rest(FractionalPlan plan, double cost, List<Double> prices) {}
}
