package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What an order by weight or run length may get in a coil job, in its own unit.
 *
 * @param most null if there is no limit
 * @param smallest the least that one piece yields
 * @param largest the most that one piece yields
 */
record Window(
        BigDecimal least, BigDecimal ordered, @Nullable BigDecimal most, Ratio smallest, Ratio largest) {

    /** The tolerances are those that apply to the item, and none may be a count. */
    static Window of(Item item, BigDecimal ordered, String under, String over, Ratio smallest, Ratio largest) {
        BigDecimal least = item.isOptional() ? BigDecimal.ZERO : ordered.subtract(share(ordered, under));
        BigDecimal most = ordered.add(share(ordered, over));
        if (over.equals("0") && !item.isOptional() && ordered.signum() > 0) {
            most = ordered.add(largest.value(Coils.DIGITS));
        }
        return new Window(
                item.minAmount().orElse(least),
                ordered,
                item.maxAmount().orElse(over.equals("any") && ordered.signum() > 0 ? null : most),
                smallest,
                largest);
    }

    /** The counts of pieces that no plan can be outside of, and the fewest that make up the order. */
    Demand inPieces() {
        return new Demand(
                piecesFor(least),
                piecesFor(ordered),
                most == null
                        ? Long.MAX_VALUE
                        : Math.max(
                                piecesFor(ordered),
                                smallest.inverse().times(most).rounded(RoundingMode.CEILING)),
                false);
    }

    /** The fewest pieces that yield so much. */
    long piecesFor(BigDecimal amount) {
        return largest.inverse().times(amount.max(BigDecimal.ZERO)).rounded(RoundingMode.CEILING);
    }

    private static BigDecimal share(BigDecimal amount, String tolerance) {
        return tolerance.endsWith("%")
                ? amount.multiply(new BigDecimal(tolerance.replace("%", "")).movePointLeft(2))
                : BigDecimal.ZERO;
    }
}
