package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;
import org.nanlcp.io.internal.number.Amount;

/**
 * What a row says beyond its length, count and names.
 *
 * @param amount its weight or run length
 * @param limits sets an item's tolerances, and whether it is optional
 * @param trimStart a stock's own trim, in the list's unit
 * @param details the texts of its other columns by their headings, worked out when asked for
 */
public record Terms(
        @Nullable Amount amount,
        Function<Item, Item> limits,
        @Nullable BigDecimal trimStart,
        @Nullable BigDecimal trimEnd,
        Supplier<Map<String, String>> details) {}
