package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.sequence.RunningOrder;
import org.nanlcp.core.internal.sequence.SetupOrder;

/** Patterns that have passed the check, in running order and with their deliveries. No plan leaves the library any other way. */
public record CheckedPlan(Job job, List<Pattern> patterns, Verdict verdict, Dispatch dispatch) {
    /**
     * Checks a solver's patterns, and brings the urgent ones forward.
     *
     * @throws IllegalStateException if they break a rule
     */
    public static CheckedPlan of(Job job, Cutting given, Dispatch.Priority priority) {
        Cutting cutting = given.shared(job);
        Verdict verdict = valid(PlanChecker.check(job, cutting.patterns(), cutting.pins()));
        Dispatch dispatch = new Dispatch(job, cutting.patterns(), cutting.pins(), priority);
        List<Pattern> patterns = dispatch.inOrder(cutting.patterns());
        return new CheckedPlan(
                job,
                patterns,
                SetupOrder.binds(job) ? valid(PlanChecker.check(job, patterns, dispatch.deliveries)) : verdict,
                dispatch);
    }

    private static Verdict valid(Verdict verdict) {
        if (!verdict.valid()) {
            throw new IllegalStateException("the solver made an invalid plan: " + String.join("; ", verdict.faults()));
        }
        return verdict;
    }

    /** An optimal plan's bound is its cost. */
    public Plan.Builder builder(Status status, StopReason reason, BigDecimal bound) {
        RunningOrder counts = RunningOrder.asGiven(patterns, job);
        return Plan.builder(job, status, reason)
                .patterns(patterns, verdict, dispatch.deliveries)
                .lowerBound(status == Status.OPTIMAL ? verdict.cost() : bound.min(verdict.cost()))
                .sequenceCounts(counts.knifeMoves(), counts.openStacks());
    }
}
