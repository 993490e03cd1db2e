package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.words.Text;

/** A titled table that every writer can lay out. */
public record Table(String title, List<String> headings, List<List<Datum>> rows) {
    /** A cell: its text, and the number behind it if it is one. */
    public record Datum(String text, @Nullable BigDecimal number) {
        private static final Datum BLANK = new Datum("", null);

        public static Datum of(@Nullable String label) {
            return label == null || label.isEmpty() ? BLANK : new Datum(Text.printable(label), null);
        }

        public static Datum of(long count) {
            return new Datum(Long.toString(count), BigDecimal.valueOf(count));
        }
    }

    public static Table empty(String title, String... headings) {
        return new Table(title, List.of(headings), new ArrayList<>());
    }

    public void add(Datum... row) {
        rows.add(List.of(row));
    }

    /** The same table without the columns that are empty in every row. */
    public Table compact() {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
                .toArray();
        return kept.length == headings.size() ? this : keeping(kept, title);
    }

    /** The same table under another title, without the first column of this heading. */
    Table without(String heading, String newTitle) {
        int dropped = headings.indexOf(heading);
        return keeping(
                IntStream.range(0, headings.size())
                        .filter(column -> column != dropped)
                        .toArray(),
                newTitle);
    }

    private Table keeping(int[] kept, String newTitle) {
        return new Table(
                newTitle,
                Arrays.stream(kept).mapToObj(headings::get).toList(),
                rows.stream().map(row -> only(row, kept)).toList());
    }

    private static List<Datum> only(List<Datum> row, int[] columns) {
        Datum[] values = new Datum[columns.length];
        Arrays.setAll(values, k -> row.get(columns[k]));
        return Arrays.asList(values);
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }
}
