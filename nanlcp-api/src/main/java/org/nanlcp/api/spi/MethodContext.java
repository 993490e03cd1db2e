package org.nanlcp.api.spi;

import java.util.Optional;

/**
 * What a {@link Method} may use on one thread: the chosen plugins, whose every answer is checked, and nanlcp's bounds.
 * Budgets that are passed in come from {@link #budget()}. nanlcp implements it; plugins do not.
 */
public interface MethodContext extends Context {
    /** The best valid plan that this thread knows, or the empty one. At first it may be the user's or an earlier run's. */
    Solution best();

    /** Catches up with the other threads, and says whether there is budget left and something to gain. */
    boolean proceed();

    /** This thread's number, from 0. */
    int thread();

    /** The threads that the user allows. */
    int threads();

    /** The work that this thread can expect to have, reckoned from the limits. Use it to size steps. */
    long plannedWork();

    /** The values that the user set for the options of any plugin, such as a method that this one builds on. */
    Options optionsOf(String id);

    /** Opens a model in the chosen LP solver. The caller closes it. */
    LpSolver.Model openLp(double[] rightHandSides);

    /**
     * Asks the chosen pricer for a stock's most valuable layout.
     *
     * @param bounds the most pieces of each item, at most {@link Problem#maxCount}
     * @param values the value of one piece of each item
     * @param threshold layouts worth no more than this are of no interest
     */
    Pricer.Result price(int stock, int[] bounds, double[] values, double threshold, Budget budget);

    /** Runs the chosen NLP solver from one start. Unlike the other steps, any thread may call it. */
    double[] solveNlp(SmoothedProblem problem, double[] start, Budget budget);

    /** Solves the LP of least material, which sets the bound on material, the prices and the pool; empty if it fails. */
    Optional<FractionalPlan> relax(Budget budget);

    /** Rounds with the chosen rounder, and offers the result. Returns it if it is valid, or else the empty solution. */
    Solution round(FractionalPlan plan, Budget budget);

    /** Lets each chosen improver work on a valid or empty plan in turn, offers what they find, and returns the last. */
    Solution improve(Solution start, Budget budget);

    /** Raises the bounds on patterns and on the whole cost. It does most after {@link #relax}, with a good plan in hand. */
    void bound(Budget budget);
}
