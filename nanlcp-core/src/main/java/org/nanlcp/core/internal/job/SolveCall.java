package org.nanlcp.core.internal.job;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;

/** One call of the solver: its clock, its warnings, and the last steps that every plan goes through. */
final class SolveCall {
    /** The work that one thread does in a second, roughly. It only sizes the stages' shares. */
    private static final double WORK_PER_SECOND = 4e7;

    /** The time kept back for sequencing and checking the plan. */
    private static final long FINISHING_NANOS_PER_ITEM = 50_000;

    private final Settings settings;
    private final Monitor monitor;
    private final long finishingNanos;
    private final Thread caller = Thread.currentThread();
    private final long began = System.nanoTime();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    SolveCall(Job job, Settings settings, Monitor monitor) {
        finishingNanos = Math.min(
                FINISHING_NANOS_PER_ITEM * job.items().size(),
                settings.timeLimit().toNanos() / 2);
        this.settings = settings;
        this.monitor = monitor;
    }

    void warn(String message) {
        if (warnings.add(message)) {
            monitor.warning(message);
        }
    }

    void report(String stage, double cost, double bound) {
        monitor.progress(new Progress(stage, cost, bound, elapsed()));
    }

    /** A budget with a share of the time that is left. */
    Budget budget(double shareOfTimeLeft, long work) {
        long nanos = Math.max(0, settings.timeLimit().minus(elapsed()).toNanos() - finishingNanos);
        return Budget.of(
                System::nanoTime, Duration.ofNanos((long) ((double) nanos * shareOfTimeLeft)), work, this::isCancelled);
    }

    /** The work that a share of the limits stands for. It does not depend on the clock. */
    long plannedWork(double share) {
        return (long) Math.max(
                1,
                share
                        * Math.min(
                                (double) settings.workLimit(),
                                (double) settings.timeLimit().toNanos() / 1e9 * WORK_PER_SECOND));
    }

    /** Checks the job's start plan, and warns of each rule that it breaks. */
    Optional<Verdict> checkStart(Job job) {
        Optional<Verdict> verdict =
                job.start().isEmpty() ? Optional.empty() : Optional.of(PlanChecker.check(job, job.start()));
        verdict.ifPresent(found -> found.faults().forEach(fault -> warn("the start plan is not used: " + fault)));
        return verdict;
    }

    /** Sequences and checks the patterns. No plan leaves the library any other way. */
    Plan.Builder plan(Job job, List<Pattern> patterns, BigDecimal bound, boolean optimal, StopReason reason) {
        RunningOrder order = RunningOrder.of(patterns, job.kerf(), settings.sequence());
        Verdict verdict = PlanChecker.check(job, order.patterns());
        if (!verdict.valid()) {
            throw new IllegalStateException("the solver made an invalid plan: " + String.join("; ", verdict.faults()));
        }
        if (bound.doubleValue() > verdict.cost().doubleValue() * (1 + 1e-9)) {
            throw new IllegalStateException("the bound " + bound + " is above a valid plan's cost of " + verdict.cost()
                    + ", so a pricer or improver made a false claim");
        }
        return noPlan(job, optimal ? Status.OPTIMAL : Status.FEASIBLE, reason)
                .patterns(order.patterns(), verdict, Deliveries.of(job, order.patterns()))
                .lowerBound(optimal ? verdict.cost() : bound.min(verdict.cost()))
                .sequenceCounts(order.knifeMoves(), order.openStacks());
    }

    Plan.Builder noPlan(Job job, Status status, StopReason reason) {
        return Plan.builder(job, status, reason == StopReason.TIME && isCancelled() ? StopReason.CANCELLED : reason);
    }

    Plan finish(Plan.Builder plan, Map<String, String> plugins) {
        return plan.solvedBy(settings.method(), plugins, settings.seed())
                .warnings(List.copyOf(warnings))
                .elapsed(elapsed())
                .build();
    }

    private boolean isCancelled() {
        return caller.isInterrupted() || monitor.cancelled();
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
