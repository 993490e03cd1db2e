package org.nanlcp.core.internal.job;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;

/** What a setup can tell apart: a length of a material. */
record Piece(@Nullable String material, BigDecimal length) {
    static Piece of(@Nullable String material, BigDecimal length) {
        return new Piece(material, PlanChecker.plain(length));
    }

    static Piece of(Item item) {
        return of(item.material().orElse(null), item.length());
    }

    @Override
    public String toString() {
        return "length " + length.toPlainString() + (material == null ? "" : " of " + material);
    }
}
