package org.nanlcp.io.internal.history;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Item;

/**
 * How far the done coils have taken an order past its least and past its amount, in its own unit. What is left of an order
 * cannot go below 0, so without this a spoiled strip would be made up for in full, even where a part of it was surplus.
 */
public record Excess(
        String id, BigDecimal length, @Nullable String material, BigDecimal overLeast, BigDecimal overOrdered) {
    /** That of an order which is still short of its least. */
    public static Excess none(Item item) {
        return new Excess(
                item.id().orElseThrow(), item.length(), item.material().orElse(null), BigDecimal.ZERO, BigDecimal.ZERO);
    }

    public boolean isOf(Item item) {
        return item.id().equals(Optional.of(id))
                && item.length().compareTo(length) == 0
                && item.material().equals(Optional.ofNullable(material));
    }

    public Excess with(BigDecimal pastLeast, BigDecimal pastOrdered) {
        return new Excess(id, length, material, pastLeast.max(BigDecimal.ZERO), pastOrdered.max(BigDecimal.ZERO));
    }
}
