package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.io.internal.view.Table;

/** A table of the report. A long and narrow one is cut into parts that stand side by side. */
final class TableFields {
    /** In ems: a printed line of A4 in a table's type and in small type, what parts two columns, and what parts two parts. */
    private static final double LINE = 63;

    private static final double SMALL_LINE = 73;
    private static final double PADDING = 0.9;
    private static final double GAP = 1.4;

    /** A drawing allows for wide letters. A table that is misjudged only wraps, so it reckons with usual ones. */
    private static final double TYPICAL = 0.86;

    private static final int FEWEST_ROWS = 4;

    /** Parts side by side are read one after the other, so they should fit a page. */
    private static final int MOST_ROWS = 45;

    private TableFields() {}

    static Fields whole(Table table) {
        return of(table, table.headings(), table.rows().size());
    }

    /** A long table is in small type, and may have its headings on two lines if that makes room for another part. */
    static Fields packed(Table table) {
        boolean isLong = table.rows().size() > MOST_ROWS;
        double line = isLong ? SMALL_LINE : LINE;
        List<String> broken = table.headings().stream().map(TableFields::broken).toList();
        List<String> headings =
                isLong && parts(table, broken, line) > parts(table, table.headings(), line) ? broken : table.headings();
        return sideBySide(
                        table,
                        headings,
                        Math.min(parts(table, headings, line), table.rows().size() / FEWEST_ROWS))
                .with("long", isLong);
    }

    /** A small table in small type, in as few lines as its width allows. */
    static Fields low(Table table) {
        return sideBySide(table, table.headings(), parts(table, table.headings(), SMALL_LINE));
    }

    private static String broken(String heading) {
        return heading.replaceFirst(" ", "\n");
    }

    private static int parts(Table table, List<String> headings, double line) {
        double width = GAP - PADDING / 2;
        for (int column = 0; column < headings.size(); column++) {
            int own = column;
            Stream<String> texts = Stream.concat(
                    headings.get(own).lines(),
                    table.rows().stream().map(row -> row.get(own).text()));
            width += PADDING
                    + texts.mapToDouble(text -> Svg.width(text, TYPICAL)).max().orElse(0);
        }
        return (int) ((line + GAP) / width);
    }

    private static Fields sideBySide(Table table, List<String> headings, int parts) {
        int all = table.rows().size();
        int count = parts <= 1 ? 1 : parts * ((all + parts * MOST_ROWS - 1) / (parts * MOST_ROWS));
        int rows = (all + count - 1) / count;
        return of(table, headings, rows);
    }

    private static Fields of(Table table, List<String> headings, int rowsInPart) {
        List<String> aligns = IntStream.range(0, headings.size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "text")
                .toList();
        List<Fields> rows = table.rows().stream()
                .map(values -> row(aligns, k -> values.get(k).text()))
                .toList();
        return new Fields()
                .with("caption", table.title())
                .with("head", row(aligns, headings::get))
                .withRuns("parts", "rows", rows, rowsInPart);
    }

    private static Fields row(List<String> aligns, IntFunction<String> text) {
        IntFunction<Fields> cell = k -> new Fields().with("text", text.apply(k)).with("align", aligns.get(k));
        return new Fields().withEach("cells", aligns.size(), cell);
    }
}
