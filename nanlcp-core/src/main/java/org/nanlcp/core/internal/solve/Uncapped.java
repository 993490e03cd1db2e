package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.core.internal.coil.YardPart;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.sequence.Cutting;

/**
 * Solves a job of pieces without its cap on open stacks. That gives a bound, and the plan too if some order of its patterns
 * keeps the cap. Otherwise the job's yards start from them.
 */
final class Uncapped {
    /** The share of the limits for the first solve, and of the rest for another if that plan kept the cap. */
    private static final double FIRST_SHARE = 0.15;

    private static final double SECOND_SHARE = 0.7;

    /** The share of the call's work that it has left. */
    double workLeft = 1;

    private final JobSolver solver;
    private final Job job;
    private final SolveCall call;
    private final List<YardPart> parts;
    private final Given given;
    private Optional<Plan> last = Optional.empty();

    Uncapped(JobSolver solver, Job job, SolveCall call, List<YardPart> parts, Given given) {
        this.solver = solver;
        this.job = job;
        this.call = call;
        this.parts = parts;
        this.given = given;
    }

    /** The answer, if the job without its cap settles it. The listener hears when the yards have a plan meanwhile. */
    Optional<Plan.Builder> solve(Consumer<String> progress) {
        Plan plan = attempt(given.start().patterns().isEmpty() ? call.start() : given.start(), FIRST_SHARE);
        Optional<Cutting> within = withinCap(plan);
        if (within.isPresent() && wasCutShort(plan)) {
            handOver(plan);
            progress.accept("uncapped");
            plan = attempt(within.get(), SECOND_SHARE);
            within = withinCap(plan);
        }
        if (plan.status() == Status.INFEASIBLE) {
            return Optional.of(call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN)
                    .diagnosis(plan.diagnosis().orElse(null)));
        }
        if (within.isPresent() && !wasCutShort(plan)) {
            return Optional.of(
                    call.plan(job, within.get(), plan.lowerBound(), plan.status() == Status.OPTIMAL, plan.stopReason())
                            .gapByMaterial(plan.gapByMaterial()));
        }
        handOver(plan);
        return Optional.empty();
    }

    /** Adds the plugins that it chose, if it has run. */
    void addTo(Selection.Report plugins) {
        last.ifPresent(plan -> {
            plugins.chosen().putAll(plan.plugins());
            plugins.used().putAll(plan.used());
        });
    }

    private static boolean wasCutShort(Plan plan) {
        return plan.status() != Status.OPTIMAL
                && (plan.stopReason() == StopReason.TIME || plan.stopReason() == StopReason.WORK);
    }

    private Plan attempt(Cutting start, double share) {
        Job free = job.toBuilder()
                .maxOpenStacks(Integer.MAX_VALUE)
                .start(List.of())
                .build();
        Settings limits = call.limits(share, share * workLeft)
                .sequence(Settings.Sequence.OPEN_STACKS)
                .build();
        workLeft *= 1 - share;
        Plan plan = solver.withLimits(limits)
                .attempt(
                        start.verdict(free).valid()
                                ? free.toBuilder().start(start.patterns()).build()
                                : free,
                        call.inner());
        plan.warnings().forEach(call.warnings::add);
        last = Optional.of(plan);
        return plan;
    }

    /** That solve knows nothing of locks. */
    private boolean isUsable(Plan plan) {
        return plan.diagnosis().isEmpty() && given.locked().patterns().isEmpty();
    }

    private Optional<Cutting> withinCap(Plan plan) {
        return Optional.of(plan)
                .filter(this::isUsable)
                .map(found -> Cutting.of(found).inAllowedOrder(job))
                .filter(cutting -> cutting.verdict(job).valid());
    }

    /** Each yard takes its share of a plan as a start, and its share of the bound. That of a partial plan does not carry over. */
    private void handOver(Plan plan) {
        for (YardPart part : parts) {
            Slitting own = new Conversion(part.yard).toSlitting(Cutting.of(plan), false);
            if (isUsable(plan)) {
                part.startFrom(own);
            }
            if (parts.size() == 1 && !job.partial()) {
                part.prove(plan.lowerBound().doubleValue());
            } else if (plan.diagnosis().isEmpty() && !job.partial()) {
                part.prove(own.cost
                        - plan.gapByMaterial()
                                .getOrDefault(part.material(), BigDecimal.ZERO)
                                .doubleValue());
            }
        }
    }
}
