package org.nanlcp.core.internal.replan;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.api.Settings;
import org.nanlcp.core.internal.solve.Given;
import org.nanlcp.core.internal.solve.JobSolver;

/** The many solves of one re-plan. They share its limits and its monitor, and what they report is gathered here. */
final class Solves {
    /** A gap that only a proof meets. With it, a search does not go on to save patterns that cost nothing. */
    private static final double PROOF = 1e-15;

    /** What a trial may take: about a tenth of a second. */
    private static final long TRIAL_WORK = 4_000_000;

    private static final long SHORTEST_NANOS = 1_000_000;

    final Settings settings;
    final Set<String> warnings = new LinkedHashSet<>();
    private final JobSolver solver;
    private final Monitor monitor;
    private final long began = System.nanoTime();
    private final Map<String, String> plugins = new LinkedHashMap<>();
    private final Map<String, String> used = new LinkedHashMap<>();
    private boolean userChosePlugins;

    /** When the time of the materials in hand ends, and their share of the work. */
    private long deadline;

    private double workShare;

    Solves(JobSolver solver, Monitor monitor) {
        this.solver = solver;
        this.monitor = monitor;
        settings = solver.settings();
    }

    /** Turns to other materials, which get a share of the time that is left, and one of all the work. */
    void allot(double ofTimeLeft, double ofWork) {
        long now = System.nanoTime();
        deadline = now
                + (long) (ofTimeLeft * (double) (began + settings.timeLimit().toNanos() - now));
        workShare = ofWork;
    }

    boolean hasTime() {
        return deadline - System.nanoTime() > 0 && !isCancelled();
    }

    boolean isCancelled() {
        return Thread.currentThread().isInterrupted() || monitor.cancelled();
    }

    /** Solves as the user asked, with a share of what is allotted and left. */
    Plan inFull(Job job, double share) {
        return from(job, Given.NOTHING, share);
    }

    /** The same from some patterns, for a job that is solved as yards. */
    Plan from(Job job, Given given, double share) {
        return solve(job, given, limits(share), null);
    }

    /** The same, for the cost alone. */
    Plan forCost(Job job, double share) {
        return solve(job, Given.NOTHING, limits(share).gap(Math.max(PROOF, settings.gap())), null);
    }

    /** Solves a job that has no plan, for the reason and the remedies. */
    Plan forReason(Job job) {
        return solver.withLimits(limits(1).build()).solve(job, new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        });
    }

    /** A short search, which is given up once no plan can cost so little. */
    Plan trial(Job job, @Nullable BigDecimal most) {
        return solve(
                job,
                Given.NOTHING,
                limits(1)
                        .gap(PROOF)
                        .threads(1)
                        .effort(Settings.Effort.QUICK)
                        .workLimit(Math.min(TRIAL_WORK, settings.workLimit())),
                most);
    }

    Plan finish(Plan.Builder plan) {
        warnings.forEach(monitor::warning);
        return plan.solvedBy(settings.method(), plugins, settings.seed())
                .used(used, userChosePlugins)
                .sequence(settings.sequence())
                .warnings(List.copyOf(warnings))
                .elapsed(Duration.ofNanos(System.nanoTime() - began))
                .build();
    }

    private Settings.Builder limits(double share) {
        long nanos = Math.max(SHORTEST_NANOS, (long) (share * (double) (deadline - System.nanoTime())));
        long work = settings.workLimit() == Long.MAX_VALUE
                ? Long.MAX_VALUE
                : (long) Math.max(1, share * workShare * (double) settings.workLimit());
        // The running order of a part is of no use, and one by date would warn where a part has no dates.
        return settings.toBuilder()
                .timeLimit(Duration.ofNanos(nanos))
                .workLimit(work)
                .sequence(Settings.Sequence.KNIFE_MOVES);
    }

    private Plan solve(Job job, Given given, Settings.Builder limits, @Nullable BigDecimal most) {
        // A bound comes as a double, so it must pass the cost by more than round-off.
        double hopeless = most == null ? Double.POSITIVE_INFINITY : most.doubleValue() * (1 + 1e-9);
        Plan plan = solver.withLimits(limits.build())
                .attempt(
                        job,
                        new Monitor() {
                            private boolean ruledOut;

                            @Override
                            public void progress(Progress event) {
                                ruledOut = event.lowerBound() > hopeless;
                            }

                            @Override
                            public void phase(PhaseStatistics statistics) {
                                monitor.phase(statistics);
                            }

                            @Override
                            public boolean cancelled() {
                                return ruledOut || monitor.cancelled();
                            }
                        },
                        given);
        if (!plan.patterns().isEmpty()) {
            plan.warnings().stream()
                    .filter(warning -> !job.warnings().contains(warning))
                    .forEach(warnings::add);
        }
        plan.plugins().forEach(plugins::putIfAbsent);
        plan.used().forEach(used::putIfAbsent);
        userChosePlugins |= plan.userChosePlugins();
        return plan;
    }
}
