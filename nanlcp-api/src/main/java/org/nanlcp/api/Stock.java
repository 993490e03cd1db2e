package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A kind of roll or bar to cut from. Immutable. */
public final class Stock {
    private final Fields fields;

    private Stock(Fields fields) {
        this.fields = fields;
    }

    public static Stock of(BigDecimal length) {
        return new Stock(new Fields(Objects.requireNonNull(length)));
    }

    public static Stock of(double length) {
        return of(JobValidator.decimal("stock length", length));
    }

    /** A piece from the rack. There is one, and it costs nothing, unless that is changed. It is never "the longest stock". */
    public static Stock remnant(BigDecimal length) {
        return of(length).withCost(BigDecimal.ZERO).withQuantity(1).with(copy -> copy.remnant = true);
    }

    public Stock withId(@Nullable String label) {
        return with(copy -> copy.id = label);
    }

    /** Reserves this stock for items of one material. A stock without a material serves every item. */
    public Stock withMaterial(@Nullable String name) {
        return withMaterials(name == null ? List.of() : List.of(name));
    }

    /** Reserves this stock for items of any of these materials, which share its quantity. None lets it serve all. */
    public Stock withMaterials(Collection<String> names) {
        return with(copy -> copy.materials = Collections.unmodifiableSet(new LinkedHashSet<>(names)));
    }

    public Stock withCost(BigDecimal each) {
        return with(copy -> copy.cost = each);
    }

    public Stock withCost(double each) {
        return withCost(JobValidator.decimal("stock cost", each));
    }

    public Stock withQuantity(long onHand) {
        return with(copy -> copy.quantity = OptionalLong.of(onHand));
    }

    /** Sets the weight of one, for orders by weight. */
    public Stock withWeight(BigDecimal each) {
        return with(copy -> copy.weight = each);
    }

    /** Sets the running length that is wound on one, for orders by run length. */
    public Stock withRunLength(BigDecimal each) {
        return with(copy -> copy.runLength = each);
    }

    /** Beats the job's trim at the first end. */
    public Stock withTrimStart(BigDecimal value) {
        return with(copy -> copy.trimStart = value);
    }

    /** Beats the job's trim at the last end. */
    public Stock withTrimEnd(BigDecimal value) {
        return with(copy -> copy.trimEnd = value);
    }

    /** Attaches texts by name, such as a shelf or a heat number. They change no plan, and its offcuts inherit them. */
    public Stock withDetails(Map<String, String> texts) {
        return with(copy ->
                copy.details = texts.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(texts)));
    }

    public BigDecimal length() {
        return fields.length;
    }

    /** The label, or else the length. Within a {@link Job} it is unique. */
    public String id() {
        return fields.id != null
                ? fields.id
                : fields.length.stripTrailingZeros().toPlainString();
    }

    boolean isLabelled() {
        return fields.id != null;
    }

    /** The material that it is reserved for, if that is exactly one. */
    public Optional<String> material() {
        return materials().size() == 1 ? Optional.of(materials().iterator().next()) : Optional.empty();
    }

    /** The materials that it is reserved for; empty if it serves every item. */
    public Set<String> materials() {
        return fields.materials;
    }

    /** The cost of one; if empty, its length divided by that of the longest stock that is no remnant. */
    public Optional<BigDecimal> cost() {
        return Optional.ofNullable(fields.cost);
    }

    /** How many are on hand; if empty, there is no limit. */
    public OptionalLong quantity() {
        return fields.quantity;
    }

    public Optional<BigDecimal> weight() {
        return Optional.ofNullable(fields.weight);
    }

    public Optional<BigDecimal> runLength() {
        return Optional.ofNullable(fields.runLength);
    }

    public Optional<BigDecimal> trimStart() {
        return Optional.ofNullable(fields.trimStart);
    }

    public Optional<BigDecimal> trimEnd() {
        return Optional.ofNullable(fields.trimEnd);
    }

    public Map<String, String> details() {
        return fields.details;
    }

    public boolean isRemnant() {
        return fields.remnant;
    }

    /** Whether the item's material may be cut from this stock. */
    public boolean serves(Item item) {
        return materials().isEmpty()
                || item.material().filter(materials()::contains).isPresent();
    }

    private Stock with(Consumer<Fields> change) {
        Fields copy = fields.copy();
        change.accept(copy);
        return new Stock(copy);
    }

    /** A stock's values. */
    private static final class Fields extends Copyable<Fields> {
        private final BigDecimal length;
        private @Nullable String id;
        private Set<String> materials = Set.of();
        private @Nullable BigDecimal cost;
        private OptionalLong quantity = OptionalLong.empty();
        private @Nullable BigDecimal weight;
        private @Nullable BigDecimal runLength;
        private @Nullable BigDecimal trimStart;
        private @Nullable BigDecimal trimEnd;
        private boolean remnant;
        private Map<String, String> details = Map.of();

        Fields(BigDecimal length) {
            this.length = length;
        }
    }
}
