package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A kind of roll or bar to cut from. A remnant is a stock with a small quantity. Immutable. */
public final class Stock {
    private final BigDecimal length;
    private final @Nullable String id;
    private final @Nullable String material;
    private final @Nullable BigDecimal cost;
    private final OptionalLong quantity;

    private Stock(
            BigDecimal length,
            @Nullable String id,
            @Nullable String material,
            @Nullable BigDecimal cost,
            OptionalLong quantity) {
        this.length = Objects.requireNonNull(length);
        this.id = id;
        this.material = material;
        this.cost = cost;
        this.quantity = quantity;
    }

    public static Stock of(BigDecimal length) {
        return new Stock(length, null, null, null, OptionalLong.empty());
    }

    public static Stock of(double length) {
        return of(JobValidator.decimal("stock length", length));
    }

    public Stock withId(@Nullable String label) {
        return new Stock(length, label, material, cost, quantity);
    }

    /** Reserves this stock for items of one material. A stock without a material serves every item. */
    public Stock withMaterial(@Nullable String name) {
        return new Stock(length, id, name, cost, quantity);
    }

    public Stock withCost(BigDecimal each) {
        return new Stock(length, id, material, each, quantity);
    }

    public Stock withCost(double each) {
        return withCost(JobValidator.decimal("stock cost", each));
    }

    public Stock withQuantity(long onHand) {
        return new Stock(length, id, material, cost, OptionalLong.of(onHand));
    }

    public BigDecimal length() {
        return length;
    }

    /** The label, or else the length. Within a {@link Job} it is unique. */
    public String id() {
        return id != null ? id : length.stripTrailingZeros().toPlainString();
    }

    boolean isLabelled() {
        return id != null;
    }

    public Optional<String> material() {
        return Optional.ofNullable(material);
    }

    /** The cost of one; if empty, its length divided by the longest stock's. */
    public Optional<BigDecimal> cost() {
        return Optional.ofNullable(cost);
    }

    /** How many are on hand; if empty, there is no limit. */
    public OptionalLong quantity() {
        return quantity;
    }

    /** Whether the item's material may be cut from this stock. */
    public boolean serves(Item item) {
        return material == null || material().equals(item.material());
    }
}
