package org.nanlcp.server;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Bars;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Reading;
import org.nanlcp.store.Revisions;

/** One job on its way from the queue to its result. Any thread may watch it or stop it. */
final class Task implements Monitor {
    /** A line of an order with its share of the reading and the plan takes about this much memory. */
    private static final int BYTES_PER_ITEM = 1500;

    /** Its 122 bits come from a secure source. */
    final String id = UUID.randomUUID().toString();

    final Source source;
    final boolean isCurve;

    /** Roughly the memory that it holds. */
    final long bytes;

    private final Function<Monitor, JobResult> search;
    private final Consumer<Throwable> failures;
    private volatile boolean stopped;
    private State state = State.QUEUED;
    private long began;
    private long ended;
    private int revision;
    private @Nullable Progress progress;
    private @Nullable Supplier<JobResult> best;
    private @Nullable Refusal failure;

    /** Where it stands. */
    enum State {
        QUEUED,
        RUNNING,
        DONE
    }

    /**
     * A task at one moment.
     *
     * @param revision it grows with each better plan or bound
     * @param answer the best result so far, which is worked out when it is asked for
     */
    record Snapshot(
            State state,
            int revision,
            double seconds,
            @Nullable Progress progress,
            Supplier<Optional<Answer>> answer,
            @Nullable Refusal failure) {}

    /**
     * What it is a search for.
     *
     * @param name the job's, or the saved plan's
     * @param reading null for a re-plan
     * @param done the bars that a re-plan takes from the saved progress as done
     */
    record Source(String name, @Nullable Reading reading, Bars done) {}

    private Task(
            Source source,
            Function<Monitor, JobResult> search,
            boolean isCurve,
            long bytes,
            Consumer<Throwable> failures) {
        this.source = source;
        this.search = search;
        this.isCurve = isCurve;
        this.bytes = bytes;
        this.failures = failures;
    }

    static Task solving(Intake.Order order, Nanlcp solver, boolean isCurve, Consumer<Throwable> failures) {
        Job job = order.reading().job();
        return new Task(
                new Source(order.reading().name(), order.reading(), Bars.NONE),
                monitor -> isCurve
                        ? JobResult.of(solver.tradeoff(job, monitor))
                        : JobResult.of(solver.solve(job, monitor)),
                isCurve,
                order.bytes() + (long) BYTES_PER_ITEM * job.items().size(),
                failures);
    }

    static Task replanning(
            Revisions.Start start, Function<Monitor, Answer> search, long addedBytes, Consumer<Throwable> failures) {
        return new Task(
                new Source(start.plan().name(), null, start.done()),
                search::apply,
                false,
                addedBytes + BYTES_PER_ITEM * start.plan().bars(),
                failures);
    }

    /** Solves, and returns what ends the task, so that its place can be freed before anybody hears that it is done. */
    Runnable solve() {
        synchronized (this) {
            state = State.RUNNING;
            began = System.nanoTime();
        }
        try {
            JobResult result = search.apply(this);
            return () -> end(() -> result, null);
        } catch (RuntimeException | Error e) {
            Refusal refusal = Refusal.of(e, failures);
            return () -> end(null, refusal);
        }
    }

    void stop() {
        stopped = true;
    }

    @Override
    public boolean cancelled() {
        return stopped;
    }

    @Override
    public synchronized void best(Supplier<JobResult> soFar) {
        best = soFar;
    }

    @Override
    public synchronized void progress(Progress event) {
        progress = event;
        revision++;
    }

    synchronized Snapshot snapshot() {
        Supplier<JobResult> result = best;
        long nanos = state == State.QUEUED ? 0 : (state == State.DONE ? ended : System.nanoTime()) - began;
        double seconds = (double) TimeUnit.NANOSECONDS.toMillis(nanos) / 1000;
        Supplier<Optional<Answer>> answer =
                () -> Optional.ofNullable(result).map(Supplier::get).map(this::answer);
        return new Snapshot(state, revision, seconds, progress, answer, failure);
    }

    /** Waits until it is done, or for so long, and says whether it is. */
    synchronized boolean awaitDone(long millis) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (state != State.DONE && end - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return state == State.DONE;
    }

    /** After a failure, the last plan that was offered stays. */
    private synchronized void end(@Nullable Supplier<JobResult> result, @Nullable Refusal refusal) {
        best = result == null ? best : result;
        failure = refusal;
        state = State.DONE;
        ended = System.nanoTime();
        revision++;
        notifyAll();
    }

    /** One plan of its curve as an answer of its own. */
    Answer answer(Plan plan) {
        return answer(JobResult.of(plan));
    }

    private Answer answer(JobResult result) {
        Reading reading = source.reading;
        if (result instanceof Answer ready) {
            return ready;
        }
        Answer bare = result.curve()
                .map(Answer::of)
                .orElseGet(() -> Answer.of(result.plans().get(0)));
        return reading == null ? bare : bare.as(reading);
    }
}
