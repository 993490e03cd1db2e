package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kind of roll or bar to cut from. A remnant is a stock with a small quantity. Immutable. */
public final class Stock {
    private final BigDecimal length;
    private final @Nullable String id;
    private final Set<String> materials;
    private final @Nullable BigDecimal cost;
    private final OptionalLong quantity;

    private Stock(
            BigDecimal length,
            @Nullable String id,
            Set<String> materials,
            @Nullable BigDecimal cost,
            OptionalLong quantity) {
        this.length = Objects.requireNonNull(length);
        this.id = id;
        this.materials = materials;
        this.cost = cost;
        this.quantity = quantity;
    }

    public static Stock of(BigDecimal length) {
        return new Stock(length, null, Set.of(), null, OptionalLong.empty());
    }

    public static Stock of(double length) {
        return of(JobValidator.decimal("stock length", length));
    }

    public Stock withId(@Nullable String label) {
        return new Stock(length, label, materials, cost, quantity);
    }

    /** Reserves this stock for items of one material. A stock without a material serves every item. */
    public Stock withMaterial(@Nullable String name) {
        return withMaterials(name == null ? List.of() : List.of(name));
    }

    /** Reserves this stock for items of any of these materials, which share its quantity. None lets it serve all. */
    public Stock withMaterials(Collection<String> names) {
        return new Stock(length, id, Collections.unmodifiableSet(new LinkedHashSet<>(names)), cost, quantity);
    }

    public Stock withCost(BigDecimal each) {
        return new Stock(length, id, materials, each, quantity);
    }

    public Stock withCost(double each) {
        return withCost(JobValidator.decimal("stock cost", each));
    }

    public Stock withQuantity(long onHand) {
        return new Stock(length, id, materials, cost, OptionalLong.of(onHand));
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

    /** The material that it is reserved for, if that is exactly one. */
    public Optional<String> material() {
        return materials.size() == 1 ? Optional.of(materials.iterator().next()) : Optional.empty();
    }

    /** The materials that it is reserved for; empty if it serves every item. */
    public Set<String> materials() {
        return materials;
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
        return materials.isEmpty()
                || item.material().filter(materials::contains).isPresent();
    }
}
