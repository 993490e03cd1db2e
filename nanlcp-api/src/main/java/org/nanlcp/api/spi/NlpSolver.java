package org.nanlcp.api.spi;

/** Finds a local minimum of the smoothed problem. Several threads call it at once, each with its own start. */
public interface NlpSolver extends Plugin {
    /**
     * Solves Pk for each k in turn, each from the point that the last one reached.
     *
     * @param start one run length for each column; it stays the caller's and must not be changed
     * @return finite run lengths, none negative. Unless the budget ran out or no point is feasible, each item's pieces
     *     are within 0.01 of its limits. The same arguments give the same result.
     */
    double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget);
}
