package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.core.internal.sequence.Cutting;

/** Puts a job's parts together: to a checked plan, to the reason why there is none, or to a report on the way. */
record PlanAssembler(Job job, SolveCall call) {
    static final Diagnostic NOT_FOUND = Diagnosis.noPlan(
            "no plan was found within the limits, and none is ruled out; raise ",
            new Mention("timeLimit"),
            ", or loosen a rule");
    static final Diagnostic NOTHING_CUT = Diagnosis.noPlan(
            "not one piece can be cut from this stock under these rules; check the units, or add stock");

    Plan.Builder assemble(List<Part> parts) {
        return assemble(parts, (index, patterns) -> true);
    }

    /** The same, where the tie-break may only change a part's patterns if they are admitted. */
    Plan.Builder assemble(List<Part> parts, BiPredicate<Integer, List<Pattern>> admits) {
        if (parts.stream().anyMatch(Part::isInfeasible)) {
            Diagnostic cause = Diagnosis.explain(parts, call.budget(1, Long.MAX_VALUE));
            return call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).diagnosis(cause);
        }
        BigDecimal bound = call.prices.toBound(JobBound.of(parts));
        StopReason reason =
                parts.stream().map(this::reason).max(Comparator.naturalOrder()).orElseThrow();
        if (!parts.stream().allMatch(Part::hasPlan)) {
            return call.noPlan(job, Status.UNKNOWN, reason).lowerBound(bound).diagnosis(NOT_FOUND);
        }
        boolean optimal = parts.stream().allMatch(part -> part.known().costProven(part.problem));
        if (job.partial()
                && parts.stream().allMatch(part -> part.patterns().isEmpty())
                && job.items().stream().anyMatch(item -> item.quantity() > 0 && !item.isOptional())) {
            return optimal
                    ? call.noPlan(job, Status.INFEASIBLE, StopReason.PROVEN).diagnosis(NOTHING_CUT)
                    : call.noPlan(job, Status.UNKNOWN, reason).diagnosis(NOT_FOUND);
        }
        List<Pattern> patterns = new ArrayList<>();
        TieSolver ties = new TieSolver(call, parts.size());
        for (int index = 0; index < parts.size(); index++) {
            List<Pattern> settled = ties.settle(parts.get(index));
            patterns.addAll(
                    admits.test(index, settled) ? settled : parts.get(index).patterns());
        }
        return call.plan(job, Cutting.of(patterns), bound, optimal, reason).gapByMaterial(gaps(parts));
    }

    private StopReason reason(Part part) {
        boolean gaveUp =
                part.reason == StopReason.STALLED || (part.reason == StopReason.FINISHED && call.settings.gap() > 0);
        boolean tieOnly = gaveUp && part.problem.setupCost() > 0 && part.known().costProven(part.problem);
        return tieOnly ? StopReason.PROVEN : part.reason;
    }

    /** Tells the monitor how the parts stand. */
    void report(String stage, List<Part> parts) {
        double cost = Double.POSITIVE_INFINITY;
        if (parts.stream().allMatch(Part::hasPlan)) {
            cost = call.prices.toCost(parts.stream().map(Part::amount).reduce(BigDecimal.ZERO, BigDecimal::add));
            List<Part> now = parts.stream().map(Part::snapshot).toList();
            call.offer(() -> JobResult.of(call.interim(
                    job,
                    Cutting.of(now.stream()
                            .flatMap(part -> part.patterns().stream())
                            .toList()),
                    call.prices.toBound(JobBound.of(now)))));
        }
        boolean infeasible = parts.stream().anyMatch(Part::isInfeasible);
        call.report(stage, cost, infeasible ? Double.POSITIVE_INFINITY : call.prices.toCost(JobBound.of(parts)));
    }

    private Map<String, BigDecimal> gaps(List<Part> parts) {
        Map<String, BigDecimal> gaps = new LinkedHashMap<>();
        for (Part part : parts) {
            if (parts.size() > 1 && !part.known().costProven(part.problem)) {
                BigDecimal bound = JobBound.of(part.translation, part.known().best(), part.bound(), BigDecimal.ZERO);
                gaps.put(
                        part.translation.materials().get(0),
                        call.prices.toBound(part.amount().subtract(bound).max(BigDecimal.ZERO)));
            }
        }
        return gaps;
    }
}
