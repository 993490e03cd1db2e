package org.nanlcp.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.plugin.Toolbox;

/** Runs a script on several lanes, and returns on time even if a plugin does not. */
public final class Race {
    private static final long POLL_NANOS = 2_000_000;
    private static final long GRACE_NANOS = 200_000_000;

    private final Problem problem;
    private final Problem withoutPatternLimit;
    private final Toolbox tools;
    private final int threads;
    private final long plannedWork;

    /** What a run found, and why it ended. */
    public record Outcome(Knowledge knowledge, StopReason reason) {}

    /**
     * What the lanes run.
     *
     * @param lanes how many threads run the script
     */
    public record Script(int lanes, StopRule stopRule, Consumer<Lane> body) {}

    /**
     * Prepares a run.
     *
     * @param plannedWork the work that a lane can expect to have; stages take shares of it
     */
    public Race(Problem problem, Toolbox tools, int threads, long plannedWork) {
        this.problem = problem;
        this.tools = tools;
        this.threads = threads;
        this.plannedWork = plannedWork;
        withoutPatternLimit = problem.has(Rule.MAX_PATTERNS)
                ? problem.toBuilder().maxPatterns(Integer.MAX_VALUE).build()
                : problem;
    }

    public Problem problem() {
        return problem;
    }

    public Toolbox tools() {
        return tools;
    }

    public int threads() {
        return threads;
    }

    public long plannedWork() {
        return plannedWork;
    }

    Problem withoutPatternLimit() {
        return withoutPatternLimit;
    }

    /** Gives each lane the budget's deadline and its whole work limit. */
    public Outcome run(
            Script script, Knowledge seed, long randomSeed, Budget budget, BiConsumer<String, Knowledge> listener) {
        Board board = new Board(problem, seed, script.stopRule(), listener);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        SplittableRandom random = new SplittableRandom(randomSeed);
        List<Lane> lanes = new ArrayList<>();
        for (int index = 0; index < script.lanes(); index++) {
            Budget clock = budget.fork(budget.workLeft(), () -> board.isDecided() || failure.get() != null);
            board.enter(index, clock);
            lanes.add(new Lane(index, this, board, clock, random.split(), seed));
        }
        List<Thread> workers =
                lanes.stream().map(lane -> start(lane, script, board, failure)).toList();
        while (!board.isEmpty() && !lanes.get(0).budget().interrupted()) {
            LockSupport.parkNanos(POLL_NANOS);
            board.commit();
        }
        boolean late = budget.interrupted();
        awaitBriefly(board, workers);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        if (!late) {
            board.commit();
        }
        boolean worked = lanes.stream().anyMatch(lane -> lane.budget().workLeft() == 0);
        StopReason reason =
                board.decision().orElse(late ? StopReason.TIME : worked ? StopReason.WORK : StopReason.FINISHED);
        return new Outcome(board.close(), reason);
    }

    private static Thread start(Lane lane, Script script, Board board, AtomicReference<Throwable> failure) {
        Thread supervisor = Thread.currentThread();
        Thread worker = new Thread(
                () -> {
                    try {
                        script.body().accept(lane);
                    } catch (RuntimeException | Error e) {
                        failure.compareAndSet(null, e);
                    } finally {
                        board.leave(lane.index());
                        LockSupport.unpark(supervisor);
                    }
                },
                "nanlcp-lane-" + lane.index());
        worker.setDaemon(true);
        worker.start();
        return worker;
    }

    /** Lets the lanes hand in their last results. One that does not stop is interrupted and left behind. */
    private static void awaitBriefly(Board board, List<Thread> workers) {
        long deadline = System.nanoTime() + GRACE_NANOS;
        while (!board.isEmpty() && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (!board.isEmpty()) {
            workers.forEach(Thread::interrupt);
        }
    }
}
