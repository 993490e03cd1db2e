package org.nanlcp.io.internal.cutlist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/** The columns that change no plan, and whose texts travel with each piece or remnant. */
final class DetailColumns {
    /** More do not fit a label. A rack keeps all its columns. */
    private static final int MOST = 12;

    private final Map<String, ListColumn> byName = new LinkedHashMap<>();

    /** Takes what the other roles have left, so it goes last. */
    DetailColumns(Columns columns) {
        boolean rack = columns.hints.isOfRack();
        for (ListColumn column : columns.all) {
            String heading = column.heading.text();
            boolean wanted = rack
                    ? columns.isFree(column) || columns.has(column, Role.WEIGHT) || columns.has(column, Role.RUN_LENGTH)
                    : columns.isFree(column) && !heading.isEmpty() && !isOfWholeRow(column) && byName.size() < MOST;
            if (wanted && !columns.isTyped()) {
                String name = heading.isEmpty() ? "note" : heading;
                byName.put(byName.containsKey(name) ? name + " " + (column.index + 1) : name, column);
            }
        }
    }

    /** The row's texts by their headings. A long order would hold them twice if they were worked out at once. */
    Supplier<Map<String, String>> of(Row row) {
        return byName.isEmpty() ? Map::of : () -> texts(row);
    }

    private Map<String, String> texts(Row row) {
        Map<String, String> texts = new LinkedHashMap<>();
        byName.forEach((name, column) -> {
            if (!row.isBlank(column.index)) {
                texts.put(name, Text.composed(column.of(row).shown()));
            }
        });
        return texts;
    }

    /** Sums, counts and prices would mislead on one piece. */
    private static boolean isOfWholeRow(ListColumn column) {
        return column.heading.has(Concept.TOTAL)
                || column.heading.words().isOnly(Concept.INCLUDE)
                || column.is(Kind.PRICE, Kind.WEIGHT)
                || (column.isNumeric()
                        && column.is(Kind.QUANTITY, Kind.AMOUNT, Kind.ASSEMBLIES, Kind.ON_HAND, Kind.DONE, Kind.RUN));
    }
}
