package org.nanlcp.core.internal.rule;

import java.math.BigDecimal;

/** The one form in which decimals are compared and shown. */
public final class PlainDecimals {
    private PlainDecimals() {}

    /** The value without trailing zeros or an exponent. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
