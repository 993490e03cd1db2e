package org.nanlcp.search.shared;

import org.nanlcp.api.spi.Budget;

/** Counts the work of the kernels on one thread. Each adds its own; a search passes the sum to its budget per step. */
public final class Meter {
    private long work;

    public void add(long units) {
        work += units;
    }

    /** The work since the last charge. */
    public long uncharged() {
        return work;
    }

    /** Spends the work since the last charge, and returns it. */
    public long chargeTo(Budget budget) {
        long units = work;
        work = 0;
        budget.spend(units);
        return units;
    }
}
