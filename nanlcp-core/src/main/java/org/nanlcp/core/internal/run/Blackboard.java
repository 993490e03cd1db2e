package org.nanlcp.core.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;

/**
 * Where workers share what they find, in a way that does not depend on how their threads are scheduled.
 *
 * <p>Each worker's spent work is its clock. A finding carries its worker's clock, and is committed, in clock order, once
 * every other worker has passed that time. A worker reads only what was committed somewhat before its own time, waiting
 * if it is too far ahead. The decision to stop is taken on the committed sequence alone. So a run repeats exactly,
 * unless the real clock ends it. Only committed findings become news, since a decision discards the others.
 */
final class Blackboard {
    private static final long WAIT_NANOS = 100_000;

    /** A worker reads what is older than its clock by this much work, plus a part of that clock, so that it seldom waits. */
    private static final long LAG = 1_000_000;

    private static final int LAG_DIVISOR = 8;

    private final Problem problem;
    private final StopRule stopRule;
    private final long workLimit;
    private final Map<Integer, Budget> running = new HashMap<>();
    private final PriorityQueue<Finding> pending = new PriorityQueue<>(Comparator.comparingLong(Finding::time)
            .thenComparingInt(Finding::worker)
            .thenComparingLong(Finding::serial));
    private final NavigableMap<Long, Knowledge> history = new TreeMap<>();
    private final Map<Integer, Budget> clocks = new HashMap<>();
    private final PhaseLog phases = new PhaseLog();
    private final List<News> news = new ArrayList<>();
    private Knowledge committed;
    private long lastProgress;
    private long proofUntil;
    private long reached;
    private long serial;
    private boolean closeEnough;
    private boolean closed;
    private volatile @Nullable StopReason decision;

    /** All that was known after a stage made progress. */
    record News(String stage, Knowledge knowledge) {}

    /** Without knowledge, it only says that the worker begins a turn of the phase that the stage names. */
    private record Finding(
            long time,
            int worker,
            long serial,
            String stage,
            @Nullable Knowledge knowledge,
            long proofUntil) {}

    /** It decides to stop at the work limit, which is for workers that do not know it. */
    Blackboard(Problem problem, Knowledge seed, StopRule stopRule, long workLimit) {
        this.workLimit = workLimit;
        this.problem = problem;
        this.stopRule = stopRule;
        committed = seed;
        closeEnough = stopRule.isCloseEnough(seed);
        history.put(Long.MIN_VALUE, seed);
    }

    synchronized void enter(int worker, Budget clock) {
        running.put(worker, clock);
        clocks.put(worker, clock);
    }

    synchronized void leave(int worker) {
        running.remove(worker);
    }

    synchronized void post(int worker, long time, String stage, @Nullable Knowledge knowledge, long until) {
        if (!closed) {
            pending.add(new Finding(time, worker, serial++, stage, knowledge, until));
        }
    }

    /** What a worker may know at its present time. */
    Knowledge read(Budget clock) {
        long visible = clock.spent() - clock.spent() / LAG_DIVISOR - LAG;
        while (commit() < visible && !clock.interrupted()) {
            LockSupport.parkNanos(WAIT_NANOS);
        }
        synchronized (this) {
            return Objects.requireNonNull(history.lowerEntry(visible)).getValue();
        }
    }

    /** Commits what every worker has passed, and returns the time up to which the history is complete. */
    synchronized long commit() {
        long horizon = Long.MAX_VALUE;
        for (Budget clock : running.values()) {
            horizon = Math.min(horizon, clock.spent());
        }
        while (decision == null && !closed) {
            Finding next = pending.peek();
            boolean ready = next != null && isPassed(next);
            long now = next == null ? horizon : ready ? next.time() : Math.min(horizon, next.time());
            long stall = stopRule.stallsAt(committed, lastProgress, proofUntil);
            if (stopRule.isProven(committed)) {
                decision = StopReason.PROVEN;
            } else if (closeEnough) {
                decision = StopReason.FINISHED;
            } else if ((ready || !running.isEmpty()) && now > Math.min(stall, workLimit)) {
                reached = Math.min(stall, workLimit);
                decision = stall < workLimit ? StopReason.STALLED : StopReason.WORK;
            } else if (ready) {
                apply(pending.remove());
            } else {
                break;
            }
        }
        return horizon;
    }

    /** The progress since the last call. */
    synchronized List<News> takeNews() {
        List<News> taken = List.copyOf(news);
        news.clear();
        return taken;
    }

    /** Why the committed sequence says to stop, if it does. */
    Optional<StopReason> decision() {
        return Optional.ofNullable(decision);
    }

    /** The work at the decision, or at the last finding. */
    synchronized long reached() {
        return reached;
    }

    synchronized boolean isEmpty() {
        return running.isEmpty();
    }

    /** Returns the state at the decision; without one, everything that was found. Later findings are ignored. */
    synchronized Knowledge close() {
        closed = true;
        while (decision == null && !pending.isEmpty() && pending.element().time() <= workLimit) {
            apply(pending.remove());
        }
        long end = decision == null ? workLimit : reached;
        clocks.forEach((worker, clock) -> phases.end(worker, Math.min(end, clock.spent())));
        return committed;
    }

    /** It is complete after the close. */
    PhaseLog phases() {
        return phases;
    }

    /** Whether no finding can still come that sorts before this one. */
    private boolean isPassed(Finding finding) {
        for (Map.Entry<Integer, Budget> other : running.entrySet()) {
            if (other.getKey() != finding.worker() && other.getValue().spent() <= finding.time()) {
                return false;
            }
        }
        return true;
    }

    private void apply(Finding finding) {
        if (finding.knowledge() == null) {
            phases.begin(finding.worker(), finding.time(), finding.stage());
            return;
        }
        reached = finding.time();
        proofUntil = finding.proofUntil() < 0 ? proofUntil : finding.proofUntil();
        Knowledge before = committed;
        committed = committed.merge(problem, finding.knowledge());
        if (committed.hasBetterPlanThan(problem, before)) {
            lastProgress = finding.time();
        }
        if (committed.isAheadOf(problem, before) && !committed.isContradicted(problem)) {
            news.add(new News(finding.stage(), committed));
            phases.credit(finding.worker(), problem, before, committed);
            closeEnough = stopRule.isCloseEnough(committed);
        }
        history.put(finding.time(), committed);
        // No worker reads further back than this, but one that was left behind may still run after the close.
        Long oldest = closed ? null : history.lowerKey(finding.time() / 2 - LAG);
        if (oldest != null) {
            history.subMap(Long.MIN_VALUE, false, oldest, false).clear();
        }
    }
}
