package org.nanlcp.io.internal.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.words.Concept;

/** What an offcut has from the stock that it is cut from. */
final class Offcuts {
    private static final MathContext WEIGHT_DIGITS = new MathContext(7);

    private Offcuts() {}

    /** Both its ends are cut clean, so it needs no trim. */
    static Stock of(Job job, Stock parent, @Nullable String material, BigDecimal length) {
        Map<String, String> details = new LinkedHashMap<>(Map.of(StockName.FROM, StockName.orLength(parent)));
        parent.details().forEach((heading, text) -> {
            if (isInherited(heading, StockName.of(parent).equals(Optional.of(text)))) {
                details.put(heading, text);
            }
        });
        details.putAll(figures(job, parent, length));
        return Stock.remnant(Decimals.plain(length))
                .withMaterial(material)
                .withTrimStart(BigDecimal.ZERO)
                .withTrimEnd(BigDecimal.ZERO)
                .withDetails(details);
    }

    /** A heat or a shelf holds for a part of a bar too; its own number, weight or price does not. */
    private static boolean isInherited(String heading, boolean namesParent) {
        Heading column = Heading.of(heading);
        boolean ofWhole = column.is(
                        Kind.PRICE,
                        Kind.WEIGHT,
                        Kind.RUN,
                        Kind.TOTAL,
                        Kind.TOTAL_LENGTH,
                        Kind.QUANTITY,
                        Kind.ON_HAND,
                        Kind.AMOUNT)
                || column.has(Concept.RUNNING)
                || column.words().isOnly(Concept.INCLUDE);
        boolean ownNumber = namesParent && column.words().isKnown() && !column.has(Concept.NOTE, Concept.STORAGE);
        return !ofWhole
                && !ownNumber
                && Stream.of(StockName.ID, StockName.FROM, StockName.LABEL).noneMatch(heading::equalsIgnoreCase);
    }

    /** A strip keeps its share of the roll's weight, and all its run length. */
    private static Map<String, String> figures(Job job, Stock parent, BigDecimal length) {
        Map<String, String> figures = new LinkedHashMap<>();
        Stream<Stock> alike = parent.isRemnant()
                ? job.stocks().stream()
                        .filter(other -> !other.isRemnant() && other.materials().isEmpty())
                : Stream.empty();
        Stock roll = Stream.concat(Stream.of(parent), alike)
                .filter(one -> one.weight().isPresent() || one.runLength().isPresent())
                .findFirst()
                .orElse(parent);
        roll.weight()
                .map(weight -> weight.multiply(length).divide(roll.length(), WEIGHT_DIGITS))
                .ifPresent(share -> figures.put(heading("weight", job.weightUnit()), Decimals.unmistakable(share)));
        roll.runLength()
                .ifPresent(run -> figures.put(heading("run length", job.runLengthUnit()), Decimals.unmistakable(run)));
        return figures;
    }

    private static String heading(String name, Optional<String> unit) {
        return name + unit.map(symbol -> " (" + symbol + ")").orElse("");
    }
}
