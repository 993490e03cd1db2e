package org.nanlcp.api.spi;

import java.util.List;

/** Solves integer programs whose coefficients are whole numbers. */
public interface MipSolver extends Plugin {
    /** Solves on one thread until the budget ends. The same work limit should give the same result. */
    Result solve(MipProblem problem, Options options, Budget budget);

    /**
     * What is known when the solver stops.
     *
     * @param values the best solution found; empty if there is none
     * @param lowerBound no solution costs less; positive infinity proves that there is no solution
     */
    record Result(List<Long> values, double lowerBound) {}
}
