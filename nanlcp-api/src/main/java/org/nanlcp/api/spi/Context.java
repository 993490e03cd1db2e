package org.nanlcp.api.spi;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** What a plugin may use during one call, on the calling thread. nanlcp implements it; plugins do not. */
public interface Context {
    Budget budget();

    /** The only source of chance that keeps runs repeatable. */
    SplittableRandom random();

    /** The values of the called plugin's own options. */
    Options options();

    /** No valid plan's stock and missed goals cost less. */
    double leastMaterial();

    /** No valid plan has fewer patterns. */
    int leastPatterns();

    /** A price for each item, none negative, such that no useful layout's pieces are worth more than its stock. */
    double[] prices();

    /** The pool: layouts that earlier stages found. */
    List<Layout> columns();

    /** Opens the linear relaxation, started from the pool. */
    Relaxation openRelaxation();

    /** Solves an integer program with the chosen MIP solver; empty if none can load. */
    Optional<MipSolver.Result> solveMip(MipProblem problem, Budget budget);

    /** While no valid plan is known: the closest one that breaks only the pattern limit, or else the empty one. */
    Solution nearMiss();

    /**
     * Hands in a solution at once, so that it counts even if the run is stopped before the call returns. It must be
     * valid, except that it may have too many patterns; then it is kept as a near miss.
     */
    void offer(Solution solution);

    /**
     * Reports a proof that no plan costs less than {@code cost}, and that none of exactly that cost has fewer than
     * {@code patterns} patterns. An infinite cost says that no plan exists.
     */
    void prove(double cost, int patterns);
}
