package org.nanlcp.core.internal.job;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.method.Method;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Race;
import org.nanlcp.core.internal.run.SurplusTrimmer;

/** Takes a job from start to end: translate, solve each part, and put one checked plan together. */
public final class JobSolver {
    private final Settings settings;
    private final Method method;
    private final Selection selection;

    @Inject
    JobSolver(Settings settings, Method method, Selection selection) {
        this.settings = settings;
        this.method = method;
        this.selection = selection;
    }

    public Plan solve(Job job, Monitor monitor) {
        SolveCall call = new SolveCall(job, settings, monitor);
        Optional<Verdict> start = call.checkStart(job);
        List<Part> parts = prepare(job, start, call);
        solve(job, parts, 1, call);
        return call.finish(assemble(job, parts, call).start(start.orElse(null)), pluginIds(parts));
    }

    /** Chooses every part's plugins, so that a refusal comes before any work. */
    List<Part> prepare(Job job, Optional<Verdict> start, SolveCall call) {
        selection.warnings().forEach(call::warn);
        List<Part> parts = new ArrayList<>();
        for (Translation translation : Translation.byMaterial(job)) {
            Problem problem = translation.problem();
            Toolbox tools = selection.toolboxFor(problem, call::warn);
            Knowledge known = Diagnosis.obvious(translation).isPresent()
                    ? Knowledge.NOTHING.withProof(Double.POSITIVE_INFINITY, 0)
                    : method.seed(problem);
            if (start.filter(Verdict::valid).isPresent()) {
                known = known.withSolution(problem, SurplusTrimmer.trim(problem, translation.toSolution(job.start())));
            }
            parts.add(new Part(translation, tools, known));
        }
        return parts;
    }

    /** Solves the parts from the smallest up, so that time which one leaves goes to the larger ones. */
    void solve(Job job, List<Part> parts, double share, SolveCall call) {
        CostScale costs = new CostScale(job);
        double items = parts.stream().mapToInt(part -> part.problem.itemCount()).sum();
        double itemsLeft = items;
        for (Part part : parts.stream()
                .sorted(Comparator.comparingInt(part -> part.problem.itemCount()))
                .toList()) {
            if (parts.stream().anyMatch(Part::isInfeasible)) {
                return;
            }
            int size = part.problem.itemCount();
            Consumer<String> report = stage -> report(stage, parts, costs, call);
            report.accept("start");
            Race race = new Race(
                    method.objective(part.problem),
                    part.tools,
                    settings.threads(),
                    call.plannedWork(share * size / items));
            Budget budget = call.budget(
                    share * size / itemsLeft, (long) Math.max(1, share * size / items * (double) settings.workLimit()));
            Knowledge seed = part.known;
            Race.Outcome outcome = race.run(method.script(race), seed, settings.seed(), budget, (stage, known) -> {
                part.known = known;
                report.accept(stage);
            });
            // A method with an objective of its own must still not lose to the start plan.
            part.known = job.start().isEmpty()
                    ? outcome.knowledge()
                    : outcome.knowledge().withSolution(part.problem, seed.best());
            part.reason = outcome.reason();
            // A job can end before its first LP. The plan must still name a solver that loads.
            if (!budget.interrupted()) {
                part.tools.lp().find();
            }
            itemsLeft -= size;
        }
    }

    Plan.Builder assemble(Job job, List<Part> parts, SolveCall call) {
        Optional<Part> infeasible = parts.stream().filter(Part::isInfeasible).findFirst();
        if (infeasible.isPresent()) {
            String cause = Diagnosis.explain(infeasible.get(), call.budget(1, Long.MAX_VALUE));
            return call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).reason(cause);
        }
        BigDecimal bound = new CostScale(job).toCost(Math.min(Double.MAX_VALUE, total(parts, Part::bound)));
        StopReason reason = parts.stream()
                .map(JobSolver::reason)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (parts.stream().anyMatch(part -> part.known.best().isEmpty())) {
            return call.noPlan(job, Status.UNKNOWN, reason)
                    .lowerBound(bound)
                    .reason(
                            "no plan was found within the limits, and none is ruled out; allow more time, or loosen a rule");
        }
        boolean optimal = parts.stream().allMatch(part -> part.known.costProven(part.problem));
        return call.plan(
                job, parts.stream().flatMap(part -> part.patterns().stream()).toList(), bound, optimal, reason);
    }

    /** The plugins of all parts; they can differ where the solver picked. */
    private static Map<String, String> pluginIds(List<Part> parts) {
        Map<String, String> ids = new LinkedHashMap<>();
        for (Part part : parts) {
            part.tools.ids().forEach((kind, id) -> ids.merge(kind, id, JobSolver::union));
        }
        return ids;
    }

    private static String union(String ids, String more) {
        return Arrays.stream((ids + "," + more).split(",", -1)).distinct().collect(Collectors.joining(","));
    }

    private static StopReason reason(Part part) {
        boolean tieOnly = part.reason == StopReason.STALLED
                && part.problem.setupCost() > 0
                && part.known.costProven(part.problem);
        return tieOnly ? StopReason.PROVEN : part.reason;
    }

    private static void report(String stage, List<Part> parts, CostScale costs, SolveCall call) {
        double unit = costs.toCost(1).doubleValue();
        call.report(stage, unit * total(parts, Part::cost), unit * total(parts, Part::bound));
    }

    private static double total(List<Part> parts, ToDoubleFunction<Part> figure) {
        return parts.stream().mapToDouble(figure).sum();
    }
}
