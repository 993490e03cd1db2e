package org.nanlcp.io.internal.cutlist;

import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;

/** The longest stock as a yardstick for a list's numbers. */
final class Stocks {
    private Stocks() {}

    /**
     * Its length in the unit of the list's bare numbers; NaN if there is no stock, or the two cannot be compared.
     *
     * @param bare that unit, if it is known
     */
    static double inBareUnit(@Nullable Length stock, @Nullable Unit bare) {
        Unit own = stock == null ? null : stock.unit();
        return stock == null || (bare == null && own != null && !own.isUsual())
                ? Double.NaN
                : stock.in(bare).doubleValue();
    }
}
