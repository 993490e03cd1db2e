package org.nanlcp.search;

/** Tries to fill a gap, and commits each filling that it finds. */
interface Rebuilder {
    /** How many runs to take out of a plan of this size. */
    int ruinSize(int patterns);

    /** Fills the gap that the plan's first {@code removed} runs leave. It leaves no drafts behind. */
    void rebuild(WorkingPlan plan, int removed);
}
