package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.core.internal.market.Holdings;
import org.nanlcp.core.internal.sequence.Cutting;

/** The best whole plan and bound of a job whose materials are tied. It tells the monitor of each step forward. */
final class Standing {
    private final Job job;
    private final SolveCall call;
    /** Other threads look whether there is one. */
    private volatile @Nullable Holdings best;

    private @Nullable Holdings cheapest;
    private BigDecimal bound = BigDecimal.ZERO;

    Standing(Job job, SolveCall call) {
        this.job = job;
        this.call = call;
    }

    Optional<Holdings> best() {
        return Optional.ofNullable(best);
    }

    /** For a partial job, the cheapest plans for all materials, even if they take more than there is. */
    Optional<Holdings> cheapest() {
        return Optional.ofNullable(cheapest);
    }

    /** The amount that no plan is below. For a partial job, it speaks of those that cut all that any stock can give. */
    BigDecimal bound() {
        return bound;
    }

    /** Takes the plans if they are valid together and better, and the bound if it is higher. Returns whether they are cheaper. */
    boolean offer(String stage, Holdings plans, BigDecimal proven) {
        if (job.partial() && plans.isComplete() && (cheapest == null || plans.rankAgainst(cheapest) < 0)) {
            cheapest = plans.copy();
        }
        boolean better = plans.isValid()
                && best().filter(old -> plans.rankAgainst(old) >= 0).isEmpty();
        boolean cheaper = better
                && best().filter(old -> plans.amount().compareTo(old.amount()) == 0)
                        .isEmpty();
        boolean ahead = better || proven.compareTo(bound) > 0;
        best = better ? plans.copy() : best;
        bound = bound.max(proven);
        if (ahead) {
            report(stage);
        }
        return cheaper;
    }

    /** Whether there is a plan within this share of its cost from the bound. */
    boolean isWithin(double gap) {
        BigDecimal share = BigDecimal.valueOf(1 - gap);
        return best().filter(plans -> plans.amount().multiply(share).compareTo(bound) <= 0)
                .isPresent();
    }

    double cost() {
        return best().map(plans -> call.prices.toCost(plans.amount())).orElse(Double.POSITIVE_INFINITY);
    }

    private void report(String stage) {
        Holdings plans = best;
        BigDecimal least = call.prices.toBound(bound);
        if (plans != null) {
            call.offer(() -> JobResult.of(call.interim(job, Cutting.of(plans.patterns()), least)));
        }
        call.report(stage, cost(), plans == null && job.partial() ? 0 : call.prices.toCost(bound));
    }
}
