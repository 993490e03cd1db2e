package org.nanlcp.core.internal.solve;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.Script;
import org.nanlcp.core.internal.run.SurplusTrimmer;
import org.nanlcp.core.internal.translate.Translation;
import org.nanlcp.core.internal.wiring.OwnSettings;

/** Takes a job from start to end: translate, solve each part, and put one checked plan together. */
public final class JobSolver {
    private final Settings settings;
    private final Selection selection;

    @Inject
    JobSolver(@OwnSettings Settings settings, Selection selection) {
        this.settings = settings;
        this.selection = selection;
    }

    public Plan solve(Job job, Monitor monitor) {
        SolveCall call = new SolveCall(job, settings, monitor);
        Optional<Verdict> start = call.checkStart(job);
        List<Part> parts = prepare(job, start, UnaryOperator.identity(), call);
        solve(job, parts, 1, call, stage -> report(stage, parts, call));
        return call.finish(assemble(job, parts, call).start(start.orElse(null)), call.pluginIds(parts));
    }

    /**
     * Chooses every part's plugins, so that a refusal comes before any work.
     *
     * @param strictest turns a part's problem into one with every rule that its plugins may meet
     */
    List<Part> prepare(Job job, Optional<Verdict> start, UnaryOperator<Problem> strictest, SolveCall call) {
        List<Part> parts = new ArrayList<>();
        for (Translation translation : Translation.byMaterial(job)) {
            Problem problem = translation.problem();
            Toolbox tools = selection.toolboxFor(strictest.apply(problem), call.warnings);
            Knowledge known = Diagnosis.obvious(translation).isPresent()
                    ? Knowledge.NOTHING.withProof(Knowledge.Proof.INFEASIBLE)
                    : Knowledge.initial(problem);
            if (start.filter(Verdict::valid).isPresent()) {
                known = known.withSolution(problem, SurplusTrimmer.trim(problem, translation.toSolution(job.start())));
            }
            Part part = new Part(translation, tools, known);
            if (!part.isInfeasible()) {
                part.update(Knowledge.NOTHING
                        .withSolution(problem, firstPlan(problem, tools.method()))
                        .merge(problem, known));
            }
            parts.add(part);
        }
        return parts;
    }

    /**
     * Solves the parts from the smallest up, so that time which one leaves goes to the larger ones.
     *
     * @param progress hears the stage after each step forward; no part ends worse than it then stands
     */
    void solve(Job job, List<Part> parts, double share, SolveCall call, Consumer<String> progress) {
        Chosen<Method> method = parts.get(0).tools.method();
        boolean weighsSetups =
                method.call(method.plugin()::weighsSetups) || job.setupCost().signum() == 0;
        double items = parts.stream().mapToInt(part -> part.problem.itemCount()).sum();
        double itemsLeft = items;
        if (weighsSetups) {
            progress.accept("start");
        }
        for (Part part : parts.stream()
                .sorted(Comparator.comparingInt(part -> part.problem.itemCount()))
                .toList()) {
            if (parts.stream().anyMatch(Part::isInfeasible)) {
                return;
            }
            int size = part.problem.itemCount();
            Problem objective = weighsSetups
                    ? part.problem
                    : part.problem.toBuilder().setupCost(0).build();
            ParallelSearch search = new ParallelSearch(
                    objective, part.tools, settings.threads(), call.plannedWork(share * size / items));
            Budget budget = call.budget(
                    share * size / itemsLeft, (long) Math.max(1, share * size / items * (double) settings.workLimit()));
            ParallelSearch.Outcome outcome =
                    search.run(Script.start(search), part.known(), settings.seed(), budget, (stage, known) -> {
                        if (weighsSetups) {
                            part.update(known);
                            progress.accept(stage);
                        }
                    });
            if (!weighsSetups && job.start().isEmpty()) {
                part.dropPlan();
            }
            part.update(outcome.knowledge());
            part.reason = outcome.reason();
            itemsLeft -= size;
        }
        if (!weighsSetups) {
            progress.accept(method.id());
        }
    }

    Plan.Builder assemble(Job job, List<Part> parts, SolveCall call) {
        Optional<Part> infeasible = parts.stream().filter(Part::isInfeasible).findFirst();
        if (infeasible.isPresent()) {
            String cause = Diagnosis.explain(infeasible.get(), call.budget(1, Long.MAX_VALUE));
            return call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).reason(cause);
        }
        BigDecimal bound = call.prices.toBound(total(parts, Part::bound));
        StopReason reason = parts.stream()
                .map(JobSolver::reason)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (!parts.stream().allMatch(Part::hasPlan)) {
            return call.noPlan(job, Status.UNKNOWN, reason)
                    .lowerBound(bound)
                    .reason(
                            "no plan was found within the limits, and none is ruled out; allow more time, or loosen a rule");
        }
        boolean optimal = parts.stream().allMatch(part -> part.known().costProven(part.problem));
        return call.plan(
                job, parts.stream().flatMap(part -> part.patterns().stream()).toList(), bound, optimal, reason);
    }

    private static Solution firstPlan(Problem problem, Chosen<Method> method) {
        Solution first = method.call(() -> method.plugin().firstPlan(problem));
        if (!first.isEmpty()) {
            problem.fault(first).ifPresent(fault -> {
                throw method.wrong(fault);
            });
        }
        return SurplusTrimmer.trim(problem, first);
    }

    private static StopReason reason(Part part) {
        boolean tieOnly = part.reason == StopReason.STALLED
                && part.problem.setupCost() > 0
                && part.known().costProven(part.problem);
        return tieOnly ? StopReason.PROVEN : part.reason;
    }

    private static void report(String stage, List<Part> parts, SolveCall call) {
        double none = Double.POSITIVE_INFINITY;
        call.report(
                stage,
                parts.stream().allMatch(Part::hasPlan) ? call.prices.toCost(total(parts, Part::amount)) : none,
                parts.stream().anyMatch(Part::isInfeasible) ? none : call.prices.toCost(total(parts, Part::bound)));
    }

    private static BigDecimal total(List<Part> parts, Function<Part, BigDecimal> amount) {
        return parts.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
