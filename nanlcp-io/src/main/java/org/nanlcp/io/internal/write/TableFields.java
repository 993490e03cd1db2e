package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.view.Table;

/** A table of the report. A long and narrow one is cut into parts that stand side by side. */
final class TableFields {
    /** The characters in a printed line, and those that the space between two columns takes. */
    private static final int LINE = 122;

    private static final int PADDING = 2;
    private static final int FEWEST_ROWS = 4;

    /** Parts side by side are read one after the other, so they should fit a page. */
    private static final int MOST_ROWS = 45;

    private TableFields() {}

    static Fields whole(Table table) {
        return of(table, table.rows().size());
    }

    static Fields packed(Table table) {
        int width = PADDING
                + IntStream.range(0, table.headings().size())
                        .map(column -> PADDING + table.width(column))
                        .sum();
        int parts = Math.max(1, Math.min(LINE / width, table.rows().size() / FEWEST_ROWS));
        int rows = (table.rows().size() + parts - 1) / parts;
        return of(table, parts == 1 ? rows : Math.min(rows, MOST_ROWS));
    }

    private static Fields of(Table table, int rowsInPart) {
        List<String> aligns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "text")
                .toList();
        List<Fields> rows = table.rows().stream()
                .map(values -> row(aligns, k -> values.get(k).text()))
                .toList();
        return new Fields()
                .with("caption", table.title())
                .with("head", row(aligns, table.headings()::get))
                .withRuns("parts", "rows", rows, rowsInPart);
    }

    private static Fields row(List<String> aligns, IntFunction<String> text) {
        IntFunction<Fields> cell = k -> new Fields().with("text", text.apply(k)).with("align", aligns.get(k));
        return new Fields().withEach("cells", aligns.size(), cell);
    }
}
