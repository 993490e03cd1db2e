package org.nanlcp.api;

/** Why a solve ended. */
public enum StopReason {
    /** The plan is proven best, or the job impossible. */
    PROVEN,
    /** The method ran all its steps, or the plan is within the gap that was asked for. */
    FINISHED,
    /** Much work went by without a better plan. */
    STALLED,
    /** The time limit ran out. */
    TIME,
    /** The work limit ran out. */
    WORK,
    /** The caller asked it to stop. */
    CANCELLED
}
