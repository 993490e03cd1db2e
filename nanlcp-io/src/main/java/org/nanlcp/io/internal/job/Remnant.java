package org.nanlcp.io.internal.job;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.Entry;
import org.nanlcp.io.internal.cutlist.Terms;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * A row of the rack, with all that must be written back.
 *
 * @param id its stock's id in the job; null if the job has no use for it
 * @param stock its length, quantity, cost and trims
 * @param unit the unit of those lengths, if it is known
 */
public record Remnant(
        @Nullable String id,
        Stock stock,
        @Nullable Unit unit,
        @Nullable String label,
        @Nullable String material,
        Map<String, String> details) {
    /** A row in the rack's own unit, so that a conversion never changes what stays on it. */
    static Remnant of(@Nullable String id, Entry entry, Stock read, @Nullable Unit unit) {
        Terms terms = entry.terms();
        Stock stock = Stock.remnant(entry.length())
                .withQuantity(read.quantity().orElseThrow())
                .withCost(read.cost().orElseThrow());
        stock = terms.trimStart() == null ? stock : stock.withTrimStart(terms.trimStart());
        stock = terms.trimEnd() == null ? stock : stock.withTrimEnd(terms.trimEnd());
        String material = entry.material() == null ? null : entry.material().name();
        return new Remnant(
                id, stock, unit, entry.label(), material, terms.details().get());
    }

    /** A row that was set aside is switched off on the rack, since it may have been skipped for being no remnant. */
    Remnant switchedOff() {
        Map<String, String> texts = new LinkedHashMap<>(details);
        String column = texts.keySet().stream()
                .filter(name -> Phrase.of(name).isOnly(Concept.INCLUDE))
                .findFirst()
                .orElse("include");
        texts.put(column, "no");
        return new Remnant(id, stock, unit, label, material, texts);
    }
}
