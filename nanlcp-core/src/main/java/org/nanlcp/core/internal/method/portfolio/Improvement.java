package org.nanlcp.core.internal.method.portfolio;

import org.nanlcp.api.spi.Improver;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.Worker;

/** Runs the improvers on one worker, in rounds that grow with the work done so far. */
final class Improvement {
    static final long FIRST_ROUND = 500_000;

    /** A turn takes this part of the work so far. The last one is cut short, and loses its cooling. */
    private static final int GROWTH = 4;

    private final Worker worker;
    private final long shortest;

    /** Gives no turn less than so much work. */
    Improvement(Worker worker, long shortest) {
        this.worker = worker;
        this.shortest = Math.max(1, shortest);
    }

    /** The work of a turn that starts now. */
    long turn() {
        return Math.max(shortest, worker.budget().spent() / GROWTH);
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
