package org.nanlcp.search.shared;
/** The allowances for round-off in the search. Each errs towards keeping a candidate, so that no proof skips a plan. */
public final class SearchTolerance {
    /** The share by which a sum over a residual's items can be off. Demands lose it, and capacities gain it. */
    public static final double SUM = 1e-12;

    /** The share of the dearest stock by which a layout's loss can be off, since prices come from an LP. */
    public static final double COST = 1e-9;

    /** A quotient within this of a whole number is that number. */
    public static final double WHOLE = 1e-6;

    /** What a MIP solver's bound on a whole-number objective can be too high by. */
    public static final double MIP_BOUND = 1e-3;

    private SearchTolerance() {}
}
