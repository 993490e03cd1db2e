package org.nanlcp.api.spi;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * A deadline, a work limit and a cancel flag. Every loop that can run long calls {@link #spend} and polls
 * {@link #exhausted}. A unit of work is about 25 nanoseconds' worth, but is counted, never timed, so that runs repeat.
 * Thread-safe.
 */
public final class Budget {
    private final LongSupplier clock;
    private final long deadline;
    private final BooleanSupplier cancelled;
    private final AtomicLong work;
    private final long workLimit;

    private Budget(LongSupplier clock, long deadline, BooleanSupplier cancelled, AtomicLong work, long workLimit) {
        this.clock = clock;
        this.deadline = deadline;
        this.cancelled = cancelled;
        this.work = work;
        this.workLimit = workLimit;
    }

    /** Starts a budget now, on a monotonic clock of nanoseconds. */
    public static Budget of(LongSupplier clock, Duration time, long work, BooleanSupplier cancelled) {
        return new Budget(clock, clock.getAsLong() + time.toNanos(), cancelled, new AtomicLong(), work);
    }

    /** A budget that only work can exhaust. */
    public static Budget ofWork(long work) {
        return of(() -> 0, Duration.ofDays(1), work, () -> false);
    }

    public void spend(long units) {
        work.addAndGet(units);
    }

    public boolean exhausted() {
        return work.get() >= workLimit || interrupted();
    }

    /** Whether the clock or a cancellation ended it, as opposed to the work limit. */
    public boolean interrupted() {
        return cancelled.getAsBoolean() || clock.getAsLong() - deadline >= 0;
    }

    public long spent() {
        return work.get();
    }

    public long workLeft() {
        return Math.max(0, workLimit - work.get());
    }

    public Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, deadline - clock.getAsLong()));
    }

    /** A part of this budget that ends after at most so much more work. What it spends counts here too. */
    public Budget slice(long units) {
        return new Budget(clock, deadline, cancelled, work, spent() + Math.min(units, workLeft()));
    }

    /** A budget for another thread: the same deadline, its own work count, and one more way to be cancelled. */
    public Budget fork(long units, BooleanSupplier stop) {
        return new Budget(
                clock, deadline, () -> stop.getAsBoolean() || cancelled.getAsBoolean(), new AtomicLong(), units);
    }
}
