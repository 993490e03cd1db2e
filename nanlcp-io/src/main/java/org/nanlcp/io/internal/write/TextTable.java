package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.function.IntFunction;
import org.nanlcp.io.internal.view.Table;

/** Lays a table out in columns of text, with numbers to the right. */
final class TextTable {
    private TextTable() {}

    /** Appends the headings and the rows, without the title. */
    static void append(Table table, StringBuilder out) {
        int[] widths = table.headings().stream().mapToInt(String::length).toArray();
        boolean[] numeric = new boolean[widths.length];
        for (List<Table.Datum> row : table.rows()) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).text().length());
                numeric[column] |= row.get(column).number() != null;
            }
        }
        line(table.headings()::get, widths, numeric, out);
        table.rows().forEach(row -> line(column -> row.get(column).text(), widths, numeric, out));
    }

    private static void line(IntFunction<String> cells, int[] widths, boolean[] numeric, StringBuilder out) {
        int owed = 0;
        for (int column = 0; column < widths.length; column++) {
            String text = cells.apply(column);
            int padding = widths[column] - text.length();
            owed += 2 + (numeric[column] ? padding : 0);
            if (!text.isEmpty()) {
                out.append(" ".repeat(owed)).append(text);
                owed = 0;
            }
            owed += numeric[column] ? 0 : padding;
        }
        out.append('\n');
    }
}
