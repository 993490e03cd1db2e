package org.nanlcp.core.internal.method.portfolio;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.Worker;

/** Runs the improvers on one worker, in rounds that grow with the work done so far. */
final class Improvement {
    static final long FIRST_ROUND = 500_000;

    /** Up to this much, a turn is half the work so far. */
    private static final long LONG_TURN = 5_000_000;

    /** After that it is this part, since the last turn is cut short and loses its cooling. */
    private static final int PART = 6;

    /** On a wide job every turn gains, and only one worker's gains are kept; so there they compare more often. */
    private static final int WIDE_PART = 16;

    private final Worker worker;
    private final long shortest;

    /** Gives no turn less than so much work. */
    Improvement(Worker worker, long shortest) {
        this.worker = worker;
        this.shortest = Math.max(1, shortest);
    }

    /** The work of a turn that starts now. */
    long turn() {
        long spent = worker.budget().spent();
        int part = worker.problem().itemCount() < Course.WIDE_ITEMS ? PART : WIDE_PART;
        return Math.max(shortest, Math.min(spent / 2, Math.max(LONG_TURN, spent / part)));
    }

    /** Gives a turn of so much work to each improver that draws on chance. */
    void search(long work) {
        run(true, work);
    }

    /** The same for the others. One worker is enough for them. */
    void settle(long work) {
        run(false, work);
    }

    private void run(boolean randomized, long work) {
        for (Chosen<Improver> improver : worker.tools().improvers().all()) {
            worker.attempt(improver.id(), () -> {
                if (improver.call(improver.plugin()::randomized) == randomized && worker.proceed()) {
                    long end = worker.budget().spent() + (randomized ? work / 4 : 0);
                    worker.improve(
                            improver, worker.view().best(), worker.budget().slice(work));
                    // Improvers that count no work must not keep the run from stalling.
                    worker.budget().spend(Math.max(1000, end - worker.budget().spent()));
                }
            });
        }
    }
}
