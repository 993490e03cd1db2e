package org.nanlcp.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A titled table that every writer can lay out. */
record Table(String title, List<String> headings, List<List<Value>> rows) {
    /** A cell: its text, and the number behind it if it is one. */
    record Value(String text, @Nullable BigDecimal number) {
        static Value of(@Nullable String label) {
            return new Value(label == null ? "" : Labels.printable(label), null);
        }

        static Value of(long count) {
            return new Value(Long.toString(count), BigDecimal.valueOf(count));
        }
    }

    static Table empty(String title, String... headings) {
        return new Table(title, List.of(headings), new ArrayList<>());
    }

    void add(Value... row) {
        rows.add(List.of(row));
    }

    /** The same table without the columns that are empty in every row. */
    Table compact() {
        int[] kept = IntStream.range(0, headings.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
                .toArray();
        return new Table(
                title,
                Arrays.stream(kept).mapToObj(headings::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }
}
