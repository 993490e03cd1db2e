package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.words.Text;

/** A titled table that every writer can lay out. */
public record Table(String title, List<String> headings, List<List<Datum>> rows) {
    /** A cell: its text, and the number behind it if it is one. */
    public record Datum(String text, @Nullable BigDecimal number) {
        private static final Datum BLANK = new Datum("", null);

        /** A count is a number, what is absent is blank, and anything else is its text. */
        public static Datum of(@Nullable Object value) {
            if (value instanceof Optional<?> optional) {
                return of(optional.orElse(null));
            }
            if (value instanceof OptionalLong count) {
                return count.isPresent() ? of(count.getAsLong()) : BLANK;
            }
            if (value instanceof Long || value instanceof Integer) {
                return new Datum(value.toString(), BigDecimal.valueOf(((Number) value).longValue()));
            }
            return value instanceof Datum datum
                    ? datum
                    : value == null ? BLANK : new Datum(Text.printable(value.toString()), null);
        }

        static Datum of(@Nullable BigDecimal number, Function<BigDecimal, String> format) {
            return number == null ? BLANK : new Datum(format.apply(number), number);
        }
    }

    /** Fills a table column by column. It has a row for each subject. */
    public static final class Builder<T> {
        private final List<T> subjects;
        private final Table table;

        public Builder(String title, Collection<T> subjects) {
            this.subjects = List.copyOf(subjects);
            table = new Table(title, new ArrayList<>(), new ArrayList<>());
            subjects.forEach(subject -> table.rows.add(new ArrayList<>()));
        }

        /** Each cell is what {@link Datum#of(Object)} makes of its value. */
        public Builder<T> column(String heading, Function<T, @Nullable Object> value) {
            table.headings.add(Text.printable(heading));
            for (int row = 0; row < subjects.size(); row++) {
                table.rows.get(row).add(Datum.of(value.apply(subjects.get(row))));
            }
            return this;
        }

        Builder<T> column(
                String heading, Function<T, @Nullable BigDecimal> number, Function<BigDecimal, String> format) {
            return column(heading, subject -> Datum.of(number.apply(subject), format));
        }

        public Table build() {
            return table;
        }
    }

    /** The same table without the columns that are empty in every row. */
    public Table compact() {
        return keeping(
                title,
                column -> rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()));
    }

    /** Some of the columns, under a title. */
    public Table keeping(String newTitle, IntPredicate wanted) {
        int[] kept = IntStream.range(0, headings.size()).filter(wanted).toArray();
        return new Table(
                newTitle,
                only(headings, kept),
                rows.stream().map(row -> only(row, kept)).toList());
    }

    private static <T> List<T> only(List<T> row, int[] columns) {
        return Arrays.stream(columns).mapToObj(row::get).toList();
    }

    /** The characters of a column's longest text, or of its heading. */
    public int width(int column) {
        return rows.stream()
                .mapToInt(row -> row.get(column).text().length())
                .reduce(headings.get(column).length(), Math::max);
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number() != null);
    }
}
