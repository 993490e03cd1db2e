package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An order: at least {@code quantity} pieces of one length. Immutable. */
public final class Item {
    private final BigDecimal length;
    private final long quantity;
    private final @Nullable String id;
    private final @Nullable String material;
    private final OptionalLong max;

    private Item(BigDecimal length, long quantity, @Nullable String id, @Nullable String material, OptionalLong max) {
        this.length = Objects.requireNonNull(length);
        this.quantity = quantity;
        this.id = id;
        this.material = material;
        this.max = max;
    }

    public static Item of(BigDecimal length, long quantity) {
        return new Item(length, quantity, null, null, OptionalLong.empty());
    }

    /** Takes the length as it prints, so {@code 0.1} is exactly one tenth. */
    public static Item of(double length, long quantity) {
        return of(JobValidator.decimal("item length", length), quantity);
    }

    public Item withId(@Nullable String label) {
        return new Item(length, quantity, label, material, max);
    }

    public Item withMaterial(@Nullable String name) {
        return new Item(length, quantity, id, name, max);
    }

    /** Allows at most this many pieces, whatever the job's overrun. */
    public Item withMax(long pieces) {
        return new Item(length, quantity, id, material, OptionalLong.of(pieces));
    }

    public BigDecimal length() {
        return length;
    }

    public long quantity() {
        return quantity;
    }

    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    public Optional<String> material() {
        return Optional.ofNullable(material);
    }

    public OptionalLong max() {
        return max;
    }
}
