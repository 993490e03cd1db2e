package org.nanlcp.lp.simplex;

/** The allowances for round-off in the simplex method. No bound rests on them: bounds are priced anew from the duals. */
final class SimplexTolerance {
    /** A basic value may be this far below 0. */
    static final double PRIMAL = 1e-9;

    /** It may be further by this share of the largest right-hand side, whose last digits every solve loses. */
    static final double PRIMAL_SHARE = 1e-14;

    /** A reduced cost may be this far below 0. */
    static final double DUAL = 1e-9;

    /** A smaller entry never becomes a pivot. */
    static final double PIVOT = 1e-9;

    /** A smaller entry is round-off, and is dropped. */
    static final double ZERO = 1e-13;

    /** The share by which a pivot may differ between its row and its column, before the factors are made anew. */
    static final double DRIFT = 1e-6;

    /** About what values and costs are shifted by, to break the ties that make the method stall. */
    static final double SHIFT = 1e-7;

    private SimplexTolerance() {}
}
