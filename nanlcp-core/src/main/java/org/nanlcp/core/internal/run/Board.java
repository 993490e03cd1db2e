package org.nanlcp.core.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;

/**
 * Where lanes share what they find, in a way that does not depend on how their threads are scheduled.
 *
 * <p>Each lane's spent work is its clock. A finding carries its lane's clock, and is committed, in clock order, once
 * every lane has passed that time. A lane reads only what was committed somewhat before its own time, waiting if it is
 * too far ahead. The decision to stop is taken on the committed sequence alone. So a run repeats exactly, unless the
 * real clock ends it.
 */
final class Board {
    private static final long WAIT_NANOS = 100_000;

    private final Problem problem;
    private final StopRule stopRule;
    private final BiConsumer<String, Knowledge> listener;
    private final Map<Integer, Budget> running = new HashMap<>();
    private final PriorityQueue<Finding> pending = new PriorityQueue<>(Comparator.comparingLong(Finding::time)
            .thenComparingInt(Finding::lane)
            .thenComparingLong(Finding::serial));
    private final NavigableMap<Long, Knowledge> history = new TreeMap<>();
    private Knowledge committed;
    private Knowledge latest;
    private long lastProgress;
    private long serial;
    private boolean closed;
    private volatile @Nullable StopReason decision;

    private record Finding(long time, int lane, long serial, Knowledge knowledge) {}

    Board(Problem problem, Knowledge seed, StopRule stopRule, BiConsumer<String, Knowledge> listener) {
        this.problem = problem;
        this.stopRule = stopRule;
        this.listener = listener;
        committed = seed;
        latest = seed;
        history.put(Long.MIN_VALUE, seed);
    }

    synchronized void enter(int lane, Budget clock) {
        running.put(lane, clock);
    }

    synchronized void leave(int lane) {
        running.remove(lane);
    }

    synchronized void post(int lane, long time, String stage, Knowledge knowledge) {
        pending.add(new Finding(time, lane, serial++, knowledge));
        Knowledge before = latest;
        latest = latest.merge(problem, knowledge);
        if (decision == null && !closed && latest.isAheadOf(problem, before)) {
            listener.accept(stage, latest);
        }
    }

    /** What a lane may know at its present time. */
    Knowledge read(Budget clock) {
        long visible = clock.spent() - clock.spent() / 8 - 1_000_000;
        while (commit() < visible && !clock.interrupted()) {
            LockSupport.parkNanos(WAIT_NANOS);
        }
        synchronized (this) {
            return Objects.requireNonNull(history.lowerEntry(visible)).getValue();
        }
    }

    /** Commits what every lane has passed, and returns the time up to which the history is complete. */
    synchronized long commit() {
        long horizon = Long.MAX_VALUE;
        for (Budget clock : running.values()) {
            horizon = Math.min(horizon, clock.spent());
        }
        while (decision == null) {
            Finding next = pending.peek();
            boolean ready = next != null && next.time() < horizon;
            if (stopRule.isProven(committed)) {
                decision = StopReason.PROVEN;
            } else if ((ready || !running.isEmpty())
                    && (next != null && ready ? next.time() : horizon) > stopRule.stallsAt(committed, lastProgress)) {
                decision = StopReason.STALLED;
            } else if (ready) {
                apply(pending.remove());
            } else {
                break;
            }
        }
        return horizon;
    }

    /** Why the committed sequence says to stop, if it does. */
    Optional<StopReason> decision() {
        return Optional.ofNullable(decision);
    }

    boolean isDecided() {
        return decision != null;
    }

    synchronized boolean isEmpty() {
        return running.isEmpty();
    }

    /** Returns the state at the decision; without one, everything that was found. The listener hears no more. */
    synchronized Knowledge close() {
        closed = true;
        return decision != null ? committed : latest;
    }

    private void apply(Finding finding) {
        Knowledge before = committed;
        committed = committed.merge(problem, finding.knowledge());
        if (committed.hasBetterPlanThan(problem, before)) {
            lastProgress = finding.time();
        }
        history.put(finding.time(), committed);
        // No lane reads further back than this.
        Long oldest = history.lowerKey(finding.time() / 2 - 1_000_000);
        if (oldest != null) {
            history.subMap(Long.MIN_VALUE, false, oldest, false).clear();
        }
    }
}
