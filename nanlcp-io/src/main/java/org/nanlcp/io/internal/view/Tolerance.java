package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.nanlcp.api.Coils;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.job.AmountOrders;

/**
 * Judges what an order gets by what it allows. On equal stock an order by amount is taken in whole pieces, even if no
 * whole number is within its tolerance, so a valid plan can be outside of that.
 */
final class Tolerance {
    /** A sum of rounded quotients may miss a limit in its last digits. */
    private static final MathContext COMPARED = new MathContext(14);

    private Tolerance() {}

    static boolean isMet(Plan plan, int index) {
        Job job = plan.job();
        long pieces = plan.produced(index);
        Optional<BigDecimal> delivered = plan.delivered(index);
        if (job.coils().isPresent() && delivered.isPresent()) {
            return plan.missing(index) == 0;
        }
        if (delivered.isEmpty() || isUnstated(job, index)) {
            return job.fewest(index) <= pieces && pieces <= job.most(index);
        }
        Item item = job.items().get(index);
        BigDecimal ordered = AmountOrders.amount(item).orElseThrow();
        BigDecimal got = delivered.get().round(COMPARED);
        Optional<BigDecimal> least = item.minAmount()
                .or(() -> share(ordered, item.underrun().orElse(job.underrun()).toString())
                        .map(ordered::subtract))
                .filter(any -> item.min().isEmpty());
        Optional<BigDecimal> most = item.maxAmount()
                .or(() -> share(ordered, item.overrun().orElse(job.overrun()).toString())
                        .map(ordered::add))
                .filter(any -> item.max().isEmpty());
        return least.map(limit -> got.compareTo(limit.round(COMPARED)) >= 0).orElse(job.fewest(index) <= pieces)
                && most.map(limit -> got.compareTo(limit.round(COMPARED)) <= 0).orElse(pieces <= job.most(index));
    }

    /** Whether an order by amount has no limit of any kind, and so is rounded up to whole pieces. */
    static boolean isUnstated(Job job, int index) {
        Item item = job.items().get(index);
        return AmountOrders.amount(item).isPresent()
                && item.overrun().orElse(job.overrun()).equals(Overrun.NONE)
                && item.underrun().orElse(job.underrun()).equals(Underrun.NONE)
                && item.minAmount().or(item::maxAmount).isEmpty()
                && item.min().isEmpty()
                && item.max().isEmpty();
    }

    /** By how much an order by amount in a coil job is below its minimum, if it is. */
    static Optional<BigDecimal> belowMinimum(Plan plan, Coils coils, int index) {
        return plan.delivered(index)
                .filter(any -> plan.missing(index) > 0)
                .map(delivered -> coils.least(index).subtract(delivered).round(MathContext.DECIMAL64))
                .filter(lack -> lack.signum() > 0);
    }

    /** Empty if the tolerance counts pieces, or has no limit. */
    private static Optional<BigDecimal> share(BigDecimal amount, String tolerance) {
        return tolerance.equals("0") || tolerance.endsWith("%")
                ? Optional.of(amount.multiply(new BigDecimal(tolerance.replace("%", "")).movePointLeft(2)))
                : Optional.empty();
    }
}
