package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;

/** A stock list's columns of trims: one for each end, or one for both. */
final class TrimColumns {
    final @Nullable ListColumn start;
    final @Nullable ListColumn end;

    TrimColumns(Columns columns) {

        List<ListColumn> trims = columns.free(column -> columns.hints.isOfStock()
                && column.heading.has(Concept.TRIM)
                && !column.heading.has(Concept.TOTAL, Concept.PERCENT, Concept.MAX)
                && column.heading.words().isKnown()
                && (column.filled.isEmpty() || column.isNumeric()));
        // "End trim" alone is what a saw takes off each end.
        boolean sided = trims.size() > 1
                || trims.stream().anyMatch(column -> !column.heading.words().startsWith(Concept.END));
        start = choose(columns, trims, sided, Concept.END, Role.TRIM_START);
        end = choose(columns, trims, sided, Concept.START, Role.TRIM_END);
    }

    /** The trim in a row, in the list's unit; null if the cell is blank. */
    static @Nullable BigDecimal read(@Nullable ListColumn column, Row row, @Nullable Unit unit, Cells cells) {
        if (column == null || column.of(row).isEmpty()) {
            return null;
        }
        if (column.of(row).isDash()) {
            return BigDecimal.ZERO;
        }
        Length trim = column.of(row)
                .measure(cells.mark())
                .map(length -> length.assuming(column.heading.unit()))
                .orElse(null);
        if (trim == null || trim.value().signum() < 0) {
            cells.complain(row, column, "is not a length of 0 or more");
            return null;
        }
        if (unit == null && trim.unit() != null && trim.value().signum() > 0) {
            cells.complain(row, column, "has a unit, but the stock's length has none; give that with ", Unit.ANY);
            return null;
        }
        return unit == null ? trim.value() : trim.in(unit);
    }

    private static @Nullable ListColumn choose(
            Columns columns, List<ListColumn> trims, boolean sided, Concept other, Role role) {
        return trims.stream()
                .filter(column -> !sided || !column.heading.has(other) || column.heading.has(Concept.EACH, Concept.PER))
                .max(Comparator.comparing(column -> column.heading.has(Concept.START, Concept.END)))
                .map(column -> columns.assign(column, role))
                .orElse(null);
    }
}
