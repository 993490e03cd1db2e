package org.nanlcp.core.internal.solve;

import com.google.common.base.Throwables;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.plugin.Warnings;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.translate.Prices;

/**
 * One call of the solver: its clock, its warnings, its monitor, and the last steps that every plan goes through.
 *
 * <p>Only the calling thread talks to the monitor. It does so whenever it looks at a budget, which is every few
 * milliseconds while it waits for the workers; they see only the flag that it sets.
 */
final class SolveCall {
    /** The work that one thread does in a second, roughly. It only sizes the stages' shares. */
    private static final double WORK_PER_SECOND = 4e7;

    /** The time kept back for sequencing and checking the plan. */
    private static final long FINISHING_NANOS_PER_ITEM = 50_000;

    private static final long FINISHING_NANOS_PER_COIL = 200_000;

    /** The share of the time that is kept back for remedies while there is no plan, up to some seconds. */
    private static final double REMEDY_SHARE = 0.2;

    private static final double MOST_REMEDY_NANOS = 5e9;

    private static final double SHORTEST_NANOS = 1e6;

    final Warnings warnings = new Warnings();
    final Prices prices;

    final Settings settings;
    /** Whether a search that has no plan gives up early, so that remedies can be looked for. */
    final boolean seeksRemedies;

    private final Monitor monitor;
    private final long finishingNanos;
    private final Thread caller = Thread.currentThread();
    private final long began = System.nanoTime();
    private volatile boolean cancelled;
    private int warningsTold;
    private Cutting start = Cutting.NOTHING;
    private @Nullable Throwable monitorFailure;

    SolveCall(Job job, Settings settings, Monitor monitor, boolean seeksRemedies) {
        this.seeksRemedies = seeksRemedies;
        this.settings = settings;
        this.monitor = monitor;
        prices = new Prices(job);
        job.warnings().forEach(warnings::add);
        if (settings.sequence() == Settings.Sequence.DUE_DATES
                && job.items().stream().allMatch(item -> item.due().isEmpty())) {
            warnings.add("no piece has a due date, so the running order serves none; give a column the role \"due\"");
        }
        long halfTheTime = settings.timeLimit().toNanos() / 2;
        finishingNanos = Math.min(
                FINISHING_NANOS_PER_ITEM * job.items().size()
                        + (job.coils().isPresent()
                                ? FINISHING_NANOS_PER_COIL * job.stocks().size()
                                : 0),
                halfTheTime);
    }

    void report(String stage, double cost, double bound) {
        tell(() -> monitor.progress(new Progress(stage, cost, Math.min(cost, bound), elapsed())));
    }

    void report(List<PhaseStatistics> phases) {
        tell(() -> phases.forEach(monitor::phase));
    }

    /** Hands the monitor the best result so far. The supplier must hold nothing that the solve goes on to change. */
    void offer(Supplier<JobResult> best) {
        tell(() -> monitor.best(best));
    }

    /** A plan while the search goes on, for any thread. It claims no proof, since a bound may yet be taken back. */
    Plan interim(Job job, Cutting cutting, BigDecimal bound) {
        return stamp(checked(job, cutting, bound, Status.FEASIBLE, StopReason.CANCELLED), Map.of());
    }

    /** A budget with a share of the time that is left. */
    Budget budget(double shareOfTimeLeft, long work) {
        attend();

        Duration time = Duration.ofNanos((long) ((double) nanosLeft() * shareOfTimeLeft));
        return Budget.of(System::nanoTime, time, work, this::isCancelled);
    }

    /**
     * The same for a search that has no plan yet, without which the job has none. It may outlast its share until it has one,
     * and ends early if it is time to give up. Any thread may ask whether it has.
     */
    Budget budgetUntil(BooleanSupplier hasPlan, double shareOfTimeLeft, long work) {
        Budget share = budget(shareOfTimeLeft, work);
        return budget(1, work).fork(work, () -> hasPlan.getAsBoolean() ? share.interrupted() : isTimeToGiveUp());
    }

    /** The limits of a solve within this one: a share of the time that is left, and one of all the work. */
    Settings.Builder limits(double timeShare, double workShare) {
        return settings.toBuilder()
                .timeLimit(Duration.ofNanos((long) Math.max(SHORTEST_NANOS, timeShare * (double) nanosLeft())))
                .workLimit(work(workShare));
    }

    long work(double share) {
        return settings.workLimit() == Long.MAX_VALUE
                ? Long.MAX_VALUE
                : (long) Math.max(1, share * (double) settings.workLimit());
    }

    /** The monitor of such a solve, which passes on its phases and is cancelled with this one. */
    Monitor inner() {
        return new Monitor() {
            @Override
            public void phase(PhaseStatistics statistics) {
                report(List.of(statistics));
            }

            @Override
            public boolean cancelled() {
                return isCancelled();
            }
        };
    }

    boolean isTimeToGiveUp() {
        return seeksRemedies
                && (double) nanosLeft()
                        < Math.min(
                                MOST_REMEDY_NANOS,
                                REMEDY_SHARE * (double) settings.timeLimit().toNanos());
    }

    double secondsLeft() {
        return (double) nanosLeft() / 1e9;
    }

    /** The work that a share of the limits stands for. It does not depend on the clock. */
    long plannedWork(double share) {
        double byTime = (double) settings.timeLimit().toNanos() / 1e9 * WORK_PER_SECOND;
        return (long) Math.max(1, share * Math.min((double) settings.workLimit(), byTime));
    }

    /** Checks the job's start plan, and warns of each rule that it breaks. */
    Optional<Verdict> checkStart(Job job) {
        Cutting given = job.start().isEmpty()
                ? Cutting.NOTHING
                : Cutting.of(job.start()).inAllowedOrder(job).shared(job);
        Optional<Verdict> verdict = job.start().isEmpty() ? Optional.empty() : Optional.of(given.verdict(job));
        verdict.ifPresent(
                found -> found.faults().forEach(fault -> warnings.add("the start plan is not used: " + fault)));
        start = verdict.filter(Verdict::valid).isPresent() ? given : Cutting.NOTHING;
        return verdict;
    }

    /** The start plan, once it is checked; empty if there is none that is valid. */
    Cutting start() {
        return start;
    }

    /** The plan that a search ends with. */
    Plan.Builder plan(Job job, Cutting cutting, BigDecimal bound, boolean optimal, StopReason reason) {
        if (cutting.patterns().isEmpty()) {
            warnings.add("nothing is cut: every piece may be left out, and none is worth its stock and setup");
        }
        return checked(job, cutting, bound, optimal ? Status.OPTIMAL : Status.FEASIBLE, reason);
    }

    private Plan.Builder checked(Job job, Cutting cutting, BigDecimal bound, Status status, StopReason reason) {
        return CheckedPlan.of(
                        job, cutting.inGoodOrder(job, settings.sequence()), Dispatch.Priority.of(settings.sequence()))
                .builder(status, told(reason), bound);
    }

    Plan.Builder noPlan(Job job, Status status, StopReason reason) {
        return Plan.builder(job, status, told(reason));
    }

    private StopReason told(StopReason reason) {
        return reason == StopReason.TIME && isCancelled() ? StopReason.CANCELLED : reason;
    }

    /** The plugins of all parts, once their work is done; they can differ where the solver picked. */
    Selection.Report plugins(Selection selection, List<Part> parts) {
        return plugins(selection, parts, List.of());
    }

    /** The same, where other plugins have worked beside them. */
    Selection.Report plugins(Selection selection, List<Part> parts, List<Toolbox> others) {
        List<Toolbox> toolboxes = Stream.concat(parts.stream().map(part -> part.tools), others.stream())
                .toList();
        List<Toolbox> twins = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.firm))
                .map(firm -> firm.tools)
                .toList();
        boolean finished = settings.gap() == 0
                && others.isEmpty()
                && parts.stream().allMatch(part -> part.reason == StopReason.FINISHED);
        return selection.report(toolboxes, twins, finished, warnings);
    }

    Plan finish(Plan.Builder plan, Selection.Report plugins) {
        attend();
        return stamp(plan.used(plugins.used(), plugins.byUser()), plugins.chosen());
    }

    private Plan stamp(Plan.Builder plan, Map<String, String> plugins) {
        return plan.solvedBy(settings.method(), plugins, settings.seed())
                .warnings(warnings.list())
                .elapsed(elapsed())
                .sequence(settings.sequence())
                .build();
    }

    /** Brings the monitor up to date, and throws what it has thrown. */
    private void attend() {
        isCancelled();
        if (monitorFailure != null) {
            Throwables.throwIfUnchecked(monitorFailure);
        }
    }

    private boolean isCancelled() {
        if (Thread.currentThread().equals(caller)) {
            tell(() -> {
                List<String> all = warnings.list();
                while (warningsTold < all.size()) {
                    monitor.warning(all.get(warningsTold++));
                }
                cancelled = cancelled || caller.isInterrupted() || monitor.cancelled();
            });
        }
        return cancelled;
    }

    /** A plugin's code may be on the stack, so the monitor's exception is kept until the workers have stopped. */
    private void tell(Runnable call) {
        try {
            if (monitorFailure == null) {
                call.run();
            }
        } catch (RuntimeException | Error e) {
            monitorFailure = e;
            cancelled = true;
        }
    }

    private long nanosLeft() {
        return Math.max(0, settings.timeLimit().minus(elapsed()).toNanos() - finishingNanos);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
