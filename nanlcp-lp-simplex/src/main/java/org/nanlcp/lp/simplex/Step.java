package org.nanlcp.lp.simplex;

/** How one step of a simplex method ended. */
enum Step {
    PIVOTED,
    /** There is nothing left to mend. */
    DONE,
    /** A row cannot be met. */
    INFEASIBLE,
    /** The arithmetic has drifted, and nothing was changed. */
    UNSTABLE
}
