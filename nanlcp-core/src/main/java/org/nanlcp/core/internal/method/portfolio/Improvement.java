package org.nanlcp.core.internal.method.portfolio;

import java.util.function.LongConsumer;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.Worker;

/** Runs the improvers on one worker, in rounds that grow with the work done so far. */
final class Improvement {
    static final long FIRST_ROUND = 500_000;

    private final Worker worker;
    private final long shortest;

    /** Gives no turn less than so much work. */
    Improvement(Worker worker, long shortest) {
        this.worker = worker;
        this.shortest = Math.max(1, shortest);
    }

    /** Runs rounds until the worker must stop. After each, the extra step gets to know the round's size. */
    void runRounds(LongConsumer extraStep) {
        while (worker.proceed() && !worker.tools().improvers().all().isEmpty()) {
            long work = runRound(worker.index() == 0);
            if (worker.proceed()) {
                extraStep.accept(work);
            }
        }
    }

    /** Gives each improver one turn, and returns the work of a turn. */
    long runRound(boolean deterministicToo) {
        long spent = worker.budget().spent();
        long work = Math.max(shortest, Math.min(spent / 2, worker.plannedWork() / 6));
        for (Chosen<Improver> improver : worker.tools().improvers().all()) {
            worker.attempt(improver.id(), () -> {
                boolean randomized = improver.call(improver.plugin()::randomized);
                if ((deterministicToo || randomized) && worker.proceed()) {
                    // A randomized improver runs on every worker, so the others get longer turns on their one.
                    worker.improve(
                            improver, worker.view().best(), worker.budget().slice(randomized ? work : 3 * work));
                }
            });
        }
        // Improvers that count no work must not keep the run from stalling.
        worker.budget()
                .spend(Math.max(
                        0, spent + Math.max(1, work / 4) - worker.budget().spent()));
        return work;
    }
}
