package org.nanlcp.core.internal.run;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * Runs a task on several workers, and returns on time even if a plugin does not.
 *
 * @param plannedWork the work that a worker can expect to have; stages take shares of it
 */
public record ParallelSearch(Problem problem, Toolbox tools, int threads, long plannedWork) {
    /** The warning for a bound that a valid plan beats. */
    public static final String FALSE_BOUND =
            "a bound was above the cost of a valid plan, so only the simplest bounds are kept";

    private static final long POLL_NANOS = 2_000_000;
    private static final long GRACE_NANOS = 200_000_000;

    /** What a run found, why it ended, after how much work, and where that work went. */
    public record Outcome(Knowledge knowledge, StopReason reason, long work, PhaseLog phases) {}

    /**
     * Gives each worker the budget's deadline and its whole work limit, and keeps track of the plugins that work.
     *
     * @param listener hears, on the calling thread, each stage that made progress; the outcome knows all that it heard
     */
    public Outcome run(
            SearchTask task, Knowledge seed, long randomSeed, Budget budget, BiConsumer<String, Knowledge> listener) {
        Blackboard board =
                new Blackboard(problem, seed, task.stopRule(), task.anytime() ? budget.workLeft() : Long.MAX_VALUE);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        SplittableRandom random = new SplittableRandom(randomSeed);
        List<Worker> workers = new ArrayList<>();
        for (int index = 0; index < task.workers(); index++) {
            long work = task.anytime() ? Long.MAX_VALUE : budget.workLeft();
            Budget clock = budget.fork(work, () -> board.decision().isPresent() || failure.get() != null);
            board.enter(index, clock);
            workers.add(new Worker(index, this, board, clock, random.split(), seed));
        }
        List<Thread> started = workers.stream()
                .map(worker -> start(worker, task, board, failure))
                .toList();
        while (!board.isEmpty() && !workers.get(0).budget().interrupted()) {
            LockSupport.parkNanos(POLL_NANOS);
            board.commit();
            board.takeNews().forEach(news -> listener.accept(news.stage(), news.knowledge()));
        }
        boolean late = budget.interrupted();
        awaitBriefly(board, started);
        if (failure.get() != null) {
            Throwables.throwIfUnchecked(failure.get());
        }
        if (!late) {
            board.commit();
        }
        Knowledge known = board.close();
        board.takeNews().forEach(news -> listener.accept(news.stage(), news.knowledge()));
        boolean worked = workers.stream().anyMatch(worker -> worker.budget().workLeft() == 0);
        StopReason reason =
                board.decision().orElse(late ? StopReason.TIME : worked ? StopReason.WORK : StopReason.FINISHED);
        if (known.isContradicted(problem)) {
            known = retract(known);
            reason = StopReason.FINISHED;
        }
        boolean dropsLaterWork = switch (reason) {
            case PROVEN, STALLED -> true;
            case FINISHED, WORK -> task.anytime();
            case TIME, CANCELLED -> false;
        };
        tools.endSearch(
                dropsLaterWork ? board.reached() : Long.MAX_VALUE, known.proof().claimant());
        return new Outcome(known, reason, board.reached(), board.phases());
    }

    /** A valid plan beats a bound, so a plugin lied. If that does not end the solve, only the plans are kept. */
    private Knowledge retract(Knowledge known) {
        Chosen<?> claimant = known.proof().claimant();
        boolean boundsHold = !known.withProof(Knowledge.Proof.NONE).isContradicted(problem);
        Chosen<?> liar =
                claimant != null && boundsHold ? claimant : tools.pricerInUse().orElse(null);
        if (liar != null
                && liar.wrong("it claims a bound above the cost of a valid plan") instanceof PluginException e) {
            throw e;
        }
        tools.warnings().add(FALSE_BOUND);
        return Knowledge.initial(problem).withSolution(problem, known.best());
    }

    private static Thread start(Worker worker, SearchTask task, Blackboard board, AtomicReference<Throwable> failure) {
        Thread supervisor = Thread.currentThread();
        Runnable body = () -> {
            try {
                worker.run(task.body());
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                board.leave(worker.index());
                LockSupport.unpark(supervisor);
            }
        };
        Thread thread = new Thread(body, "nanlcp-worker-" + worker.index());
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Lets the workers hand in their last results. One that does not stop is interrupted and left behind. */
    private static void awaitBriefly(Blackboard board, List<Thread> threads) {
        long deadline = System.nanoTime() + GRACE_NANOS;
        while (!board.isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (!board.isEmpty()) {
            threads.forEach(Thread::interrupt);
        }
    }
}
