package org.nanlcp.core.internal.bound;

/** The allowances for round-off in the bounds. Those that touch a bound all lower it. */
final class Tolerance {
    /** The share by which a sum of up to 100,000 doubles can be too high. A bound loses it before it is rounded up. */
    static final double SUM = 1e-11;

    /** The share of a step by which a bound must pass a multiple to be rounded up, for bounds near 0. */
    static final double STEP = 1e-7;

    /** The share that each dual's term loses, since terms of both signs cancel. */
    static final double DUAL_TERM = 1e-12;

    /** What Farley's factor is raised by, so that the scaled duals are feasible after the division too. */
    static final double FARLEY = 1e-14;

    /** The share that the bound on setups loses, since it is scaled twice and priced over many run lengths. */
    static final double SETUP_BOUND = 1e-10;

    /** The share of all demand that may stay unplaced by round-off, without the stock being short. */
    static final double SHORTAGE = 1e-9;

    /** With free stock, a bound above this proves that no plan exists. The artificial columns cost thousands. */
    static final double INFEASIBLE = 1e-3;

    /** A column enters if its reduced cost is below 0 by this share. LP solvers would not pivot on less. */
    static final double PROFITABLE = 1e-8;

    /** An LP's value or gap below this is 0. */
    static final double LP_ZERO = 1e-9;

    /** An LP's value within this of a whole number is that number; solvers meet their rows to about a tenth of it. */
    static final double LP_WHOLE = 1e-6;

    private Tolerance() {}
}
