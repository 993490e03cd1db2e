package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.rule.ShopRules;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.translate.Translation;

/** Finds the least material for each pattern count. It solves for least material first, then hands over to a sweep. */
record TradeoffSolver(JobSolver solver, Job job, SolveCall call) {
    private static final double FIRST_SHARE = 0.2;

    Tradeoff solve() {
        // A pattern limit, even this idle one, keeps all materials in one problem.
        Job free = job.toBuilder()
                .setupCost(BigDecimal.ZERO)
                .maxPatterns(job.maxPatterns().orElse(Integer.MAX_VALUE))
                .build();
        List<Part> parts = prepare(free);
        List<List<Pattern>> reported = new ArrayList<>();
        new PartsSolver(solver.selection(), call).solve(parts, FIRST_SHARE, FIRST_SHARE, stage -> {
            Part now = parts.get(0);
            if (now.hasPlan()) {
                Solution best = now.known().best();
                reported.add(now.patterns());
                BigDecimal bound = bound(best, now.bound(), now.known().patterns(), now);
                offer(List.of(best), point -> bound, now);
                call.report(stage, cost(best, now), call.prices.toCost(bound));
            }
        });
        Part whole = parts.get(0);
        if (!whole.hasPlan() || whole.patterns().isEmpty()) {
            return new Tradeoff(List.of(call.finish(
                    solver.withRemedies(job, new PlanAssembler(job, call).assemble(parts), call),
                    call.plugins(solver.selection(), parts))));
        }
        Front front = new Front(whole.problem, whole.known());
        Consumer<Solution> report = point -> {
            offer(front.points(), each -> bound(each, front, whole), whole);
            String stage = (point.size() - whole.translation.hiddenRuns()) + " patterns";
            call.report(stage, cost(point, whole), call.prices.toCost(bound(point, front, whole)));
        };
        StopReason reason = new Sweep(front, whole, call, report)
                .run(1 - FIRST_SHARE - TieSolver.share(parts), 1 - TieSolver.share(parts));
        // A plan that the first search left behind can still be a point, and the monitor has heard of it.
        reported.stream()
                .map(whole.translation::toSolution)
                .filter(plan -> whole.problem.fault(plan).isEmpty())
                .forEach(front::add);
        List<Plan.Builder> points = new ArrayList<>();
        List<Solution> choices = choices(front.points(), whole.translation);
        TieSolver ties = new TieSolver(call, choices.size());
        for (Solution point : choices) {
            int size = point.size() - whole.translation.hiddenRuns();
            BigDecimal least = bound(point, front, whole);
            boolean optimal = front.isProven(point.size())
                    && (job.setupCost().signum() == 0
                            || point.size() == front.leastPatterns()
                            || least.compareTo(amount(point, whole)) >= 0);

            BigDecimal bound = call.prices.toBound(least);
            points.add(call.plan(limited(size), Cutting.of(ties.settle(whole, point, size)), bound, optimal, reason));
        }
        Selection.Report plugins = call.plugins(solver.selection(), parts);
        return new Tradeoff(
                points.stream().map(point -> call.finish(point, plugins)).toList());
    }

    /** A partial plan that misses more than it must is no choice, and nor is cutting nothing. */
    private static List<Solution> choices(List<Solution> points, Translation translation) {
        BigDecimal penalty = translation.penaltyOf(points.get(points.size() - 1));
        return points.stream()
                .filter(point -> point.size() > translation.hiddenRuns()
                        && translation.penaltyOf(point).compareTo(penalty) == 0)
                .toList();
    }

    private Job limited(int patterns) {
        return job.toBuilder().maxPatterns(patterns).start(List.of()).build();
    }

    /** Hands the monitor the curve so far, unless it has no point yet. */
    private void offer(List<Solution> points, Function<Solution, BigDecimal> bound, Part whole) {
        Translation translation = whole.translation;
        List<Solution> choices = choices(points, translation);
        List<BigDecimal> bounds = choices.stream().map(bound).toList();
        if (!choices.isEmpty()) {
            call.offer(() -> JobResult.of(new Tradeoff(IntStream.range(0, choices.size())
                    .mapToObj(k -> call.interim(
                            limited(choices.get(k).size() - translation.hiddenRuns()),
                            Cutting.of(translation.toPatterns(choices.get(k))),
                            call.prices.toBound(bounds.get(k))))
                    .toList())));
        }
    }

    private List<Part> prepare(Job free) {
        Optional<Verdict> start = call.checkStart(job);
        UnaryOperator<Problem> limited = problem -> problem.toBuilder()
                .maxPatterns(Math.min(problem.maxPatterns(), Integer.MAX_VALUE - 1))
                .build();
        try {
            return new PartsSolver(solver.selection(), call).prepare(Translation.byMaterial(free), start, limited);
        } catch (InvalidInputException e) {
            boolean forTheLimit = e.diagnostics().get(0).parts().containsAll(ShopRules.nameOf(Rule.MAX_PATTERNS, free));
            throw forTheLimit ? e.at("tradeoff needs a pattern limit") : e;
        }
    }

    /** A point's cost with the job's own setup cost. */
    private double cost(Solution point, Part whole) {
        return call.prices.toCost(amount(point, whole));
    }

    private BigDecimal amount(Solution point, Part whole) {
        Translation translation = whole.translation;
        BigDecimal material = translation.amountOf(point).subtract(translation.penaltyOf(point));
        return material.add(call.prices.setups(point.size() - translation.hiddenRuns()));
    }

    /** The amount that no plan of at most the point's patterns is below: the least over its possible pattern counts. */
    private BigDecimal bound(Solution point, Front front, Part whole) {
        return front.steps(point.size())
                .mapToObj(patterns ->
                        bound(point, whole.translation.amountOf(front.leastMaterial(patterns)), patterns, whole))
                .min(BigDecimal::compareTo)
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal bound(Solution point, BigDecimal material, int fewest, Part whole) {
        return JobBound.of(whole.translation, point, material, BigDecimal.ZERO)
                .add(call.prices.setups(Math.max(0, fewest - whole.translation.hiddenRuns())));
    }
}
