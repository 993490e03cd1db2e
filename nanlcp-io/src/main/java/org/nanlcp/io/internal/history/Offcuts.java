package org.nanlcp.io.internal.history;

import java.math.BigDecimal;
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
    private Offcuts() {}

    /** Both its ends are cut clean, so it needs no trim. */
    static Stock of(Job job, Stock parent, @Nullable String material, BigDecimal length) {
        Map<String, String> details = new LinkedHashMap<>(Map.of(StockName.FROM, StockName.orLength(parent)));
        Winding.described(parent, job).details().forEach((heading, text) -> {
            if (isInherited(heading, StockName.of(parent).equals(Optional.of(text)))) {
                details.put(heading, text);
            }
        });
        Stock offcut = Stock.remnant(Decimals.plain(length))
                .withMaterial(material)
                .withTrimStart(BigDecimal.ZERO)
                .withTrimEnd(BigDecimal.ZERO)
                .withDetails(details);
        return Winding.described(Winding.ofPart(job, parent, offcut), job);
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
}
