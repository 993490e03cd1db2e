package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.io.internal.cutlist.layout.Headers.Header;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;

/** Mends what a separator splits too often in a file that was written by hand. */
final class SplitCells {
    private static final int TOP_ROWS = 60;

    private SplitCells() {}

    static List<Row> mended(List<Row> rows, char delimiter) {
        List<Row> top = rows.subList(0, Math.min(rows.size(), TOP_ROWS));
        if (delimiter == '\t' && isAlignedByTabs(top, rows)) {
            return rows.stream().map(row -> row.with(row.filled())).toList();
        }
        List<Row> mended = new ArrayList<>(rows);
        for (int index = 0; index < top.size() && !top.get(index).hasNumber(); index++) {
            mended.set(index, withBracketsWhole(top.get(index), delimiter));
        }
        return mended;
    }

    /** Whether every row has as many values as the header has names, and they do not stand under them. */
    private static boolean isAlignedByTabs(List<Row> top, List<Row> rows) {
        List<String> names = Headers.first(top).map(Header::headings).orElse(List.of());
        long named = names.stream().filter(name -> !name.isEmpty()).count();
        return named > 1
                && top.stream().anyMatch(row -> row.numbers() > 1 && row.width() > names.size())
                && rows.stream()
                        .filter(row -> row.numbers() > 1)
                        .allMatch(row -> row.filled().size() == named);
    }

    /** "Qty (optional, 1 if blank)" is one name. */
    private static Row withBracketsWhole(Row row, char delimiter) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < row.width(); column++) {
            String text = row.cell(column).text();
            boolean split = text.lastIndexOf('(') > text.lastIndexOf(')')
                    && row.cell(column + 1).matches("[^(]*\\).*");
            cells.add(
                    split ? Cell.of(text + delimiter + " " + row.cell(++column).text()) : row.cell(column));
        }
        return cells.size() == row.width() ? row : row.with(cells);
    }
}
