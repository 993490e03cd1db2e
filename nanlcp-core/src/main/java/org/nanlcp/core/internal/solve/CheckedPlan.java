package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.sequence.Dispatch;
import org.nanlcp.core.internal.sequence.RunningOrder;

/** Patterns that have passed the check, in running order and with their deliveries. No plan leaves the library any other way. */
public record CheckedPlan(Job job, List<Pattern> patterns, Verdict verdict, Dispatch dispatch) {
    /**
     * Checks a solver's patterns, and brings the urgent ones forward.
     *
     * @param pins the deliveries that are settled already
     * @throws IllegalStateException if they break a rule
     */
    public static CheckedPlan of(Job job, List<Pattern> patterns, List<Delivery> pins, Dispatch.Priority priority) {
        Verdict verdict = PlanChecker.check(job, patterns);
        if (!verdict.valid()) {
            throw new IllegalStateException("the solver made an invalid plan: " + String.join("; ", verdict.faults()));
        }
        Dispatch dispatch = new Dispatch(job, patterns, pins, priority);
        return new CheckedPlan(job, dispatch.inOrder(patterns), verdict, dispatch);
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
