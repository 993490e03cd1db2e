package org.nanlcp.api.spi;

import java.util.Collection;

/** The pieces that some runs cut and the stock that they take, kept up as runs come and go. For one thread. */
public final class Tally {
    private final Problem problem;
    private final long[] produced;
    private final long[] taken;

    /** Starts from the given runs, whose layouts must be allowed. */
    public Tally(Problem problem, Collection<Run> runs) {
        this.problem = problem;
        produced = new long[problem.itemCount()];
        taken = new long[problem.supplyCount()];
        runs.forEach(this::add);
    }

    public void add(Run run) {
        count(run.layout(), run.repeat());
    }

    public void remove(Run run) {
        count(run.layout(), -run.repeat());
    }

    /** The pieces cut beyond the item's demand; negative while some are missing. */
    public long surplus(int item) {
        return produced[item] - problem.demand(item);
    }

    /** The pieces of the item that are missing, or 0. */
    public long needed(int item) {
        return Math.max(0, -surplus(item));
    }

    /** The pieces cut beyond {@link Problem#wanted}, which can go at no cost; negative while a goal is missed. */
    public long spare(int item) {
        return produced[item] - problem.wanted(item);
    }

    public long produced(int item) {
        return produced[item];
    }

    /** The pieces of the item that may still be cut. */
    public long allowed(int item) {
        return problem.most(item) - produced[item];
    }

    /** The rolls that are left in a supply. */
    public long left(int supply) {
        return problem.supply(supply) - taken[supply];
    }

    /** Whether every demand is met. */
    public boolean isComplete() {
        for (int item = 0; item < produced.length; item++) {
            if (surplus(item) < 0) {
                return false;
            }
        }
        return true;
    }

    /** A counted run, as short as its spare pieces and the minimum run allow; of no rolls if it can go. It changes nothing. */
    public Run shortened(Run run) {
        Layout layout = run.layout();
        long spare = run.repeat();
        for (int k = 0; k < layout.size() && spare > 0; k++) {
            long surplus = spare(layout.item(k));
            spare = surplus < layout.count(k) ? 0 : Math.min(spare, surplus / layout.count(k));
        }
        long repeat = problem.shortestRun(run.repeat(), spare);
        return repeat == run.repeat() ? run : new Run(layout, repeat);
    }

    private void count(Layout layout, long rolls) {
        for (int k = 0; k < layout.size(); k++) {
            produced[layout.item(k)] += rolls * layout.count(k);
        }
        taken[problem.supplyOf(layout.stock())] += rolls;
    }
}
