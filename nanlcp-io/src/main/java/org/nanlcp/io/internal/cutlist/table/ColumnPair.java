package org.nanlcp.io.internal.cutlist.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;

/** A column of lengths and the count right after it, in a table that has several such pairs in each row. */
public record ColumnPair(ColumnProfile length, ColumnProfile count) {
    /** The hint's value by which each pair is a piece. */
    public static final String EACH = "pairs";

    /** The table's pairs; none unless it has several. */
    public static List<ColumnPair> of(List<ColumnProfile> columns) {
        List<ColumnPair> pairs = IntStream.range(1, columns.size())
                .mapToObj(index -> new ColumnPair(columns.get(index - 1), columns.get(index)))
                .filter(pair -> (pair.count.heading.namesCount() || pair.count.says(Concept.QUANTITY))
                        && pair.count.isMostlyWhole()
                        && pair.length.isNumeric()
                        && (pair.length.heading.namesSize() || pair.length.is(Kind.UNKNOWN, Kind.LIKELY_LENGTH)))
                .toList();
        return pairs.size() > 1 ? pairs : List.of();
    }

    /** The table with a row for each filled pair. What the headings call the pairs, such as "Sash", is their profile. */
    public static ListTable unfolded(ListTable table, Hints hints) {
        List<ColumnPair> pairs = hints.is(Setting.PIECES_IN, EACH) ? of(table.columns(hints)) : List.of();
        if (pairs.isEmpty()) {
            return table;
        }
        List<ColumnProfile> others = table.columns(hints).stream()
                .filter(column ->
                        pairs.stream().noneMatch(pair -> pair.length.equals(column) || pair.count.equals(column)))
                .toList();
        boolean named = pairs.stream().anyMatch(pair -> !pair.name().isEmpty());
        Stream<String> added = Stream.of("cut length", "quantity", "profile").limit(named ? 3 : 2);
        List<String> headings = Stream.concat(others.stream().map(column -> column.heading.text()), added)
                .toList();
        return table.rewritten(headings, row -> {
            List<ColumnPair> filled =
                    pairs.stream().filter(pair -> pair.isIn(row)).toList();
            Function<Stream<Cell>, Row> with =
                    cells -> row.with(Stream.concat(others.stream().map(column -> column.of(row)), cells)
                            .toList());
            return filled.isEmpty()
                    ? Stream.of(with.apply(Stream.of()))
                    : filled.stream()
                            .map(pair -> with.apply(Stream.of(
                                            pair.lengthIn(row),
                                            pair.count.of(row),
                                            Cell.of(pair.name(), Cell.Kind.NAME))
                                    .limit(named ? 3 : 2)));
        });
    }

    private boolean isIn(Row row) {
        return Stream.of(length, count)
                .map(column -> column.of(row))
                .anyMatch(cell -> !cell.isEmptyOrDash() && cell.whole() != 0);
    }

    /** Each pair may have a unit of its own. */
    private Cell lengthIn(Row row) {
        Cell cell = length.of(row);
        Unit unit = length.heading.unit();
        boolean bare = cell.measure().filter(measure -> measure.unit() == null).isPresent();
        return unit != null && bare ? Cell.of(cell.text() + " " + unit.symbol(), cell.shown(), cell.kind()) : cell;
    }

    /** The words of its heading that say more than "length 2". */
    private String name() {
        return Stream.of(length.heading.text().split("[\\s_()\\[\\]]+", -1))
                .filter(word -> !word.matches("\\p{L}?\\d?")
                        && !Heading.of(word).is(Kind.LENGTH, Kind.WIDTH, Kind.LIKELY_LENGTH))
                .collect(Collectors.joining(" "));
    }
}
