package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The least cost of stock and missing pieces found for each count of setups that saves any.
 *
 * @param points plans from the fewest patterns to the least material, solved without a setup cost. If the job has no
 *     plan, the one point says why.
 */
public record Tradeoff(List<Plan> points) {
    public Tradeoff {
        points = List.copyOf(points);
    }

    /** The setup costs at which a point is the cheapest of all; empty if it never is. */
    public Optional<Range> bestFor(int point) {
        Plan plan = points.get(point);
        BigDecimal from = BigDecimal.ZERO;
        BigDecimal to = null;
        for (Plan other : points) {
            int extra = other.setups() - plan.setups();
            if (extra == 0) {
                continue;
            }
            BigDecimal even = plan.materialCost()
                    .add(plan.shortCost())
                    .subtract(other.materialCost().add(other.shortCost()))
                    .divide(BigDecimal.valueOf(extra), MathContext.DECIMAL64);
            if (extra > 0) {
                from = from.max(even);
            } else {
                to = to == null ? even : to.min(even);
            }
        }
        return to != null && to.compareTo(from) < 0 ? Optional.empty() : Optional.of(new Range(from, to));
    }

    /** Setup costs from {@code from} to {@code to}, both included; a null {@code to} means no upper end. */
    public record Range(BigDecimal from, @Nullable BigDecimal to) {}
}
