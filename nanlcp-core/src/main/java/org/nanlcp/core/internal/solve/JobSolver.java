package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Remedy;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.remedy.RemedySearch;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.translate.Translation;

/** Takes a job from start to end: translate, solve each part, and put one checked plan together. */
public record JobSolver(Settings settings, Selection selection) {
    /** The same plugins under the limits of other settings. */
    public JobSolver withLimits(Settings limits) {
        return new JobSolver(limits.toBuilder().method(settings.method()).build(), selection);
    }

    /** If there is no plan, it keeps some of the time to look for what would give one. */
    public Plan solve(Job job, Monitor monitor) {
        return solve(job, new SolveCall(job, settings, monitor, true), Given.NOTHING);
    }

    /** The same without that, for a solve that is part of another. */
    public Plan attempt(Job job, Monitor monitor) {
        return attempt(job, monitor, Given.NOTHING);
    }

    /** The same from some patterns, which count only where the job {@link #isSolvedAsYards}. */
    public Plan attempt(Job job, Monitor monitor, Given given) {
        return solve(job, new SolveCall(job, settings, monitor, false), given);
    }

    /** Whether it is a coil job, or has a cap on open stacks that can bind. */
    public static boolean isSolvedAsYards(Job job) {
        return YardSolver.suits(job);
    }

    private Plan solve(Job job, SolveCall call, Given given) {
        if (isEmpty(job) && given.locked().patterns().isEmpty()) {
            return CheckedPlan.of(job, Cutting.NOTHING, Dispatch.Priority.NONE)
                    .builder(Status.OPTIMAL, StopReason.PROVEN, BigDecimal.ZERO)
                    .solvedBy(settings.method(), Map.of(), settings.seed())
                    .build();
        }
        Optional<Verdict> start = call.checkStart(job);
        if (YardSolver.suits(job)) {
            YardSolver yards = new YardSolver(this, job, call, given);
            return call.finish(withRemedies(job, yards.solve(), call).start(start.orElse(null)), yards.plugins());
        }
        PartsSolver solver = new PartsSolver(selection, call);
        if (TiedSolver.suits(job, selection)) {
            TiedSolver tied = new TiedSolver(solver, job, start);
            return call.finish(withRemedies(job, tied.solve(), call).start(start.orElse(null)), tied.plugins());
        }
        List<Part> parts = solver.prepare(Translation.byMaterial(job), start, UnaryOperator.identity());
        double share = 1 - TieSolver.share(parts);
        PlanAssembler assembler = new PlanAssembler(job, call);
        solver.solve(parts, share, share, stage -> assembler.report(stage, parts));
        return call.finish(
                withRemedies(job, assembler.assemble(parts), call).start(start.orElse(null)),
                call.plugins(selection, parts));
    }

    public Tradeoff tradeoff(Job job, Monitor monitor) {
        if (isEmpty(job)) {
            return new Tradeoff(List.of(solve(job, monitor)));
        }
        SolveCall call = new SolveCall(job, settings, monitor, true);
        return YardSolver.suits(job)
                ? new YardCurve(this, job, call).solve()
                : new TradeoffSolver(this, job, call).solve();
    }

    /** The answer as it is, if that has a plan. */
    Plan.Builder withRemedies(Job job, Plan.Builder answer, SolveCall call) {
        Plan failed = answer.build();
        if (!call.seeksRemedies || failed.diagnosis().isEmpty()) {
            return answer;
        }
        Budget budget = call.budget(1, Long.MAX_VALUE);
        Monitor quiet = new Monitor() {
            @Override
            public boolean cancelled() {
                return budget.interrupted();
            }
        };
        RemedySearch search = new RemedySearch(
                job, settings, (loose, limits) -> withLimits(limits).attempt(loose, quiet), budget);
        search.run();
        if (search.unchanged().isPresent()) {
            return call.plan(job, search.unchanged().get(), failed.lowerBound(), false, failed.stopReason());
        }
        List<Remedy> remedies = search.remedies();
        return answer.remedies(remedies)
                .diagnosis(Diagnosis.noPlan(failed.diagnosis().get().parts(), search.sentences(remedies)));
    }

    private static boolean isEmpty(Job job) {
        return job.items().stream().allMatch(item -> item.quantity() == 0);
    }
}
