package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * An item's order in whole pieces. The tolerances apply to its amount, which need not be whole.
 *
 * @param most {@link Long#MAX_VALUE} if there is no limit
 * @param missed whether no whole number is within the tolerances, though one was stated
 */
record Demand(long fewest, long ordered, long most, boolean missed) {
    /**
     * The demand of an item under the tolerances that apply to it.
     *
     * @param perUnit the pieces for one unit of its weight or run length
     */
    static Demand of(Item item, Ratio amount, Ratio perUnit, String under, String over) {
        if (amount.numerator().signum() <= 0) {
            return new Demand(0, 0, 0, false);
        }
        long tolerated = item.isOptional() ? 0 : Math.max(0, shifted(amount, under, -1, RoundingMode.CEILING));
        long fewest = item.min()
                .orElse(item.minAmount()
                        .map(least -> perUnit.times(least).rounded(RoundingMode.CEILING))
                        .orElse(tolerated));
        long most = item.max()
                .orElse(item.maxAmount()
                        .map(limit -> perUnit.times(limit).rounded(RoundingMode.FLOOR))
                        .orElse(most(amount, over)));
        long up = amount.rounded(RoundingMode.CEILING);
        long down = amount.rounded(RoundingMode.FLOOR);
        long ordered = up > most && down >= Math.max(1, fewest) ? down : up;
        boolean stated = !over.equals("0")
                || !under.equals("0")
                || item.minAmount().isPresent()
                || item.maxAmount().isPresent();
        return new Demand(fewest, ordered, Math.max(most, ordered), stated && fewest > most);
    }

    static long most(Ratio amount, String overrun) {
        return overrun.equals("any") ? Long.MAX_VALUE : shifted(amount, overrun, 1, RoundingMode.FLOOR);
    }

    private static long shifted(Ratio amount, String tolerance, int sign, RoundingMode mode) {
        if (!tolerance.endsWith("%")) {
            return amount.rounded(mode) + sign * Long.parseLong(tolerance);
        }
        BigDecimal share = new BigDecimal(tolerance.substring(0, tolerance.length() - 1)).movePointLeft(2);
        return amount.times(BigDecimal.ONE.add(sign < 0 ? share.negate() : share))
                .rounded(mode);
    }
}
