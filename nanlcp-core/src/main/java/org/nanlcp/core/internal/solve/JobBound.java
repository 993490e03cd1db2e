package org.nanlcp.core.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.translate.Translation;

/** The bound on a whole job's cost, from those of its parts. */
final class JobBound {
    private JobBound() {}

    /** The amount that no plan is below; for a partial job, no plan that misses no more than the parts' plans do. */
    static BigDecimal of(List<Part> parts) {
        BigDecimal doubt = parts.stream().map(JobBound::avoidable).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal total = BigDecimal.ZERO;
        for (Part part : parts) {
            total = total.add(of(part.translation, part.known().best(), part.bound(), doubt.subtract(avoidable(part))));
        }
        return total;
    }

    /**
     * The same for one part.
     *
     * @param elsewhere the length that the other parts could still save, and that this one could then miss
     */
    static BigDecimal of(Translation part, Solution plan, BigDecimal bound, BigDecimal elsewhere) {
        if (!part.job().partial()) {
            return bound;
        }
        BigDecimal penalty = part.penaltyOf(plan);
        BigDecimal byLength =
                part.leastAmountMissing(part.missingLength(penalty).add(elsewhere));
        return plan.isEmpty()
                ? BigDecimal.ZERO
                : elsewhere.signum() > 0 ? byLength : byLength.max(bound.subtract(penalty));
    }

    /** Whether a state's plan is within a share of its cost from the bound. A partial one must also miss the least. */
    static boolean isWithin(double gap, Translation part, Knowledge known) {
        Solution plan = known.best();
        BigDecimal bound = part.amountOf(
                Math.min(known.bound(part.problem()), part.problem().costOf(plan)));
        BigDecimal penalty = part.penaltyOf(plan);
        BigDecimal cost = part.amountOf(plan).subtract(penalty);
        BigDecimal distance = cost.subtract(of(part, plan, bound, BigDecimal.ZERO));
        return part.missingLength(bound).compareTo(part.missingLength(penalty)) >= 0
                && distance.compareTo(cost.multiply(BigDecimal.valueOf(gap))) <= 0;
    }

    /** The missing length that is not proven to be unavoidable. */
    private static BigDecimal avoidable(Part part) {
        Translation translation = part.translation;
        if (!translation.job().partial()) {
            return BigDecimal.ZERO;
        }
        BigDecimal missing =
                translation.missingLength(translation.penaltyOf(part.known().best()));
        return missing.subtract(translation.missingLength(part.bound())).max(BigDecimal.ZERO);
    }
}
