package org.nanlcp.search.lns;

import org.nanlcp.search.shared.WorkingPlan;

/** Tries to fill a residual, and commits each filling that it finds. */
interface Rebuilder {
    /** How many runs to take out of a plan of this size. */
    int ruinSize(int patterns);

    /** Fills the residual that the plan's first {@code removed} runs leave. It leaves no drafts behind. */
    void rebuild(WorkingPlan plan, int removed);
}
