package org.nanlcp.store;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.material.Material;
import org.nanlcp.io.internal.history.StockName;
import org.nanlcp.io.internal.job.StockRow;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/**
 * Equal pieces of stock on the rack. As JSON it is part of the store's format.
 *
 * @param id what is written on them; the rack makes one up if they have none
 * @param unit the symbol of the unit of its length and trims, if that is known
 * @param material null if it serves any
 * @param cost that of one; null if it is free
 * @param held whether it is set aside, so that no plan may take it
 * @param details such as its shelf and heat
 */
public record Remnant(
        @Nullable String id,
        BigDecimal length,
        @Nullable String unit,
        long quantity,
        @Nullable String material,
        @Nullable String label,
        @Nullable BigDecimal cost,
        @Nullable BigDecimal trimStart,
        @Nullable BigDecimal trimEnd,
        boolean held,
        Map<String, String> details) {

    /** A plan's stock or offcut, for pieces of a material. */
    static Remnant of(Stock stock, @Nullable Unit unit, @Nullable String material, long count) {
        return of(StockRow.of(stock.withMaterial(material).withQuantity(count), unit));
    }

    /** A row of a file. Its label is its id if it has no other. One that only says where it lies is just a detail. */
    static Remnant of(StockRow row) {
        Stock stock = row.stock();
        String label = stock.details().getOrDefault(StockName.LABEL, row.label());
        String name = StockName.identity(stock.withId(label)).orElse(null);
        String id = StockName.detail(stock, StockName.ID).orElse(name);
        Map<String, String> details = new LinkedHashMap<>(stock.details());
        details.keySet().removeIf(Remnant::isField);
        return new Remnant(
                id,
                Decimals.plain(row.written().length()),
                row.unit() == null ? null : row.unit().symbol(),
                stock.quantity().orElse(1),
                row.material(),
                Objects.equals(id, name) ? null : name,
                stock.cost()
                        .filter(cost -> cost.signum() > 0)
                        .map(Decimals::plain)
                        .orElse(null),
                row.written().trimStart().map(Decimals::plain).orElse(null),
                row.written().trimEnd().map(Decimals::plain).orElse(null),
                row.held(),
                details);
    }

    /** Whether a heading is that of a field, and so of no detail. */
    static boolean isField(String heading) {
        return heading.equalsIgnoreCase(StockName.ID)
                || heading.equalsIgnoreCase(StockName.LABEL)
                || Phrase.of(heading).isOnly(Concept.INCLUDE);
    }

    /** As a row of a file. */
    StockRow row() {
        Map<String, String> texts = new LinkedHashMap<>(id == null ? Map.of() : Map.of(StockName.ID, id));
        texts.putAll(details);
        Stock stock = Stock.remnant(length).withQuantity(quantity).withDetails(texts);
        stock = cost == null ? stock : stock.withCost(cost);
        stock = trimStart == null ? stock : stock.withTrimStart(trimStart);
        stock = trimEnd == null ? stock : stock.withTrimEnd(trimEnd);
        StockRow row = new StockRow(stock, stock, measure(), label == null ? id : label, material, null, false);
        return held ? row.switchedOff() : row;
    }

    @Nullable
    Unit measure() {
        return unit == null ? null : Unit.named(unit).orElseThrow();
    }

    /** Its length in a unit. With none on either side, the figure stays. */
    BigDecimal lengthIn(@Nullable Unit other) {
        return new Length(length, measure(), false).in(other);
    }

    boolean isAsLongAs(Remnant other) {
        return lengthIn(other.measure()).compareTo(other.length) == 0;
    }

    /** Whether pieces of a material may be cut from it. */
    boolean serves(@Nullable String ordered) {
        return material == null
                || (ordered != null
                        && (material.equalsIgnoreCase(ordered)
                                || Material.named(material)
                                        .asTwin()
                                        .matches(Material.named(ordered).asTwin())));
    }

    /** Whether it has another's details, wherever it lies by now. */
    boolean hasDetailsOf(Remnant other) {
        return other.details.entrySet().stream()
                .allMatch(detail ->
                        detail.getValue().equals(details.get(detail.getKey())) || StockName.isPlace(detail.getKey()));
    }

    /** Whether a plan that counts on another can be cut from this one alike. */
    boolean cutsLike(Remnant other) {
        return isAsLongAs(other)
                && Objects.equals(material, other.material)
                && Arrays.asList(trimStart, trimEnd).equals(Arrays.asList(other.trimStart, other.trimEnd));
    }

    Remnant counted(long count) {
        return new Remnant(id, length, unit, count, material, label, cost, trimStart, trimEnd, held, details);
    }

    Remnant called(@Nullable String name, @Nullable String caption, Map<String, String> texts) {
        return new Remnant(name, length, unit, quantity, material, caption, cost, trimStart, trimEnd, held, texts);
    }

    /** Without the apostrophe that a CSV file has before a text which looks like a formula. */
    Remnant unguarded() {
        UnaryOperator<@Nullable String> plain = text -> text == null ? null : text.replaceFirst("^'(?=\\s*[-=+@])", "");
        Map<String, String> texts = new LinkedHashMap<>(details);
        texts.replaceAll((heading, text) -> Objects.requireNonNull(plain.apply(text)));
        return new Remnant(
                plain.apply(id),
                length,
                unit,
                quantity,
                plain.apply(material),
                plain.apply(label),
                cost,
                trimStart,
                trimEnd,
                held,
                texts);
    }

    /** What the same remnant has in common however its length and material are written. */
    List<Object> kind() {
        return List.of(
                lengthIn(Unit.MM),
                material == null ? "" : Material.named(material).twinKey());
    }

    /** The same figures, said to be in a unit. */
    Remnant takenAs(@Nullable String symbol) {
        return new Remnant(id, length, symbol, quantity, material, label, cost, trimStart, trimEnd, held, details);
    }

    /** Its length as people write it in its unit. */
    String lengthText() {
        return new LengthNotation(unit, measure() == Unit.IN, false).withUnit(length);
    }

    /** Such as "R017 (2980 mm of FR-101)". */
    String inWords() {
        String size = lengthText() + (material == null ? "" : " of " + material);
        return Text.printable(id == null ? size : id + " (" + size + ")");
    }

    /** What a search finds it by. */
    String words() {
        return Search.words(
                Stream.concat(Stream.of(id, label, material, length.toPlainString()), details.values().stream()));
    }
}
