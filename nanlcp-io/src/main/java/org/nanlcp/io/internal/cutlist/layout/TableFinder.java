package org.nanlcp.io.internal.cutlist.layout;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.cutlist.layout.Headers.Header;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.cutlist.table.ListTable.Block;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Cuts a grid into tables: wherever a header or a title such as "Stock" stands, and between tables side by side. */
final class TableFinder {
    private static final int TOP_ROWS = 60;

    private final Grid grid;
    private final List<ListTable> tables = new ArrayList<>();
    private List<String> headings;
    private Block block = new Block(List.of(), List.of(), new ArrayList<>());
    private boolean headed;

    private TableFinder(Grid grid) {
        this.grid = grid;
        headed = grid.origin() == Grid.Origin.TYPED;
        headings = headed ? TypedList.COLUMNS : List.of();
    }

    /** The tables in order, each of one block. Every row is in one of them. */
    static List<ListTable> find(Grid grid) {
        int gap = grid.origin() == Grid.Origin.TYPED ? -1 : secondTable(grid);
        if (gap < 0) {
            return new TableFinder(grid).scan();
        }
        List<ListTable> both = new ArrayList<>(find(slice(grid, 0, gap)));
        both.addAll(find(slice(grid, gap, Integer.MAX_VALUE)));
        return both;
    }

    /** Whether the row could be pieces: it has two numbers, and no word that makes them a date or a setting. */
    static boolean looksLikePieces(Row row) {
        return row.numbers() > 1
                && row.filled().stream()
                        .noneMatch(cell -> cell.text().endsWith(":")
                                || Phrase.of(cell.text())
                                        .startsWith(Concept.NOTE, Concept.FIGURE, Concept.STOCK, Concept.TOTAL));
    }

    private List<ListTable> scan() {
        List<Row> rows = grid.rows();
        int start = 0;
        for (int index = 0; index < rows.size(); index++) {
            if (isData(rows.get(index), index)) {
                if (start < index) {
                    textBefore(rows.subList(start, index), rows.get(index));
                } else if (index > 0
                        && rows.get(index).number() > rows.get(index - 1).number() + 1
                        && mayEndAside(List.of(), rows.get(index))) {
                    close();
                    block = new Block(List.of(), List.of(), new ArrayList<>());
                }
                block.body().add(rows.get(index));
                start = index + 1;
            }
        }
        List<Row> rest = rows.subList(start, rows.size());
        Optional<Header> header = headed ? Optional.empty() : Headers.find(rest, true);
        if (header.isPresent() && block.body().stream().noneMatch(TableFinder::looksLikePieces)) {
            begin(rest, header.get());
        } else {
            OptionalInt other = IntStream.range(0, rest.size() - 1)
                    .filter(index -> opensTable(rest, index, rest.get(index + 1), false))
                    .findFirst();
            other.ifPresentOrElse(
                    index -> begin(rest, Headers.alone(rest, index)),
                    () -> block.body().addAll(rest));
        }
        close();
        return tables;
    }

    /** A header may have a number beside it, such as a year or a setting. */
    private boolean isData(Row row, int index) {
        if (grid.origin() == Grid.Origin.TYPED) {
            return !row.cell(0).isEmpty();
        }
        return row.hasNumber() && (headed || index > TOP_ROWS || !hasTwoNames(row));
    }

    /** Whether it has two plain names of lengths or counts, or begins with three names, as "Mark, Dia, Length, 8 mm, 10 mm" does. */
    private static boolean hasTwoNames(Row row) {
        List<Heading> first = row.cells().stream()
                .takeWhile(cell -> !Text.hasDigit(cell.text()))
                .map(cell -> Heading.of(cell.text()))
                .filter(name -> !name.is(Kind.UNKNOWN))
                .toList();
        if (first.size() > 2
                && first.stream().anyMatch(Heading::namesSize)
                && row.filled().stream().noneMatch(cell -> cell.whole() >= 0)) {
            return true;
        }
        if (isNumberedNames(row)) {
            return true;
        }
        int names = 0;
        for (int column = 0; column < row.width(); column++) {
            Heading name = Heading.of(row.cell(column).text());
            boolean plain = name.words().isKnown() && !name.words().any(Phrase.Term::isNumber);
            names += plain
                            && name.is(Kind.LENGTH, Kind.WIDTH, Kind.QUANTITY)
                            && !row.cell(column + 1).isNumeric()
                            && name.text().length() > 2
                    ? 1
                    : 0;
        }
        return names > 1;
    }

    /** "Length 1, Qty 1, Length 2, Qty 2" */
    private static boolean isNumberedNames(Row row) {
        return row.filled().stream().allMatch(cell -> cell.matches("\\p{L}\\D*(\\d\\D*)?"))
                && row.filled().stream()
                                .filter(cell -> Heading.of(cell.text()).namesSize())
                                .count()
                        > 1;
    }

    private void textBefore(List<Row> text, Row data) {
        Optional<Header> header = grid.origin() == Grid.Origin.TYPED ? Optional.empty() : Headers.find(text, !headed);
        // A group's heading may stand between the names and the first piece.
        int last = text.size() - 1;
        while (last > 0 && text.get(last).filled().size() == 1) {
            last--;
        }
        boolean fresh = !headed && block.body().stream().noneMatch(TableFinder::looksLikePieces);
        // Names in an unknown language are a header if they stand over the numbers.
        if (fresh
                && (header.isEmpty() || header.get().headings().size() < 2)
                && standsOver(text.get(last), data)
                && (last == text.size() - 1
                        || (header.isEmpty() && text.get(last).width() == data.width()))) {
            header = Optional.of(Headers.around(text, last));
        }
        if (header.isEmpty()) {
            header = IntStream.range(0, text.size())
                    .filter(index ->
                            opensTable(text, index, index + 1 < text.size() ? text.get(index + 1) : data, true))
                    .mapToObj(index -> Headers.alone(text, index))
                    .findFirst();
        }
        if (header.isPresent()) {
            begin(text, header.get());
        } else if (block.body().isEmpty() || Purpose.ofTitles(text).isPresent() || mayEndAside(text, data)) {
            close();
            block = new Block(text, List.of(), new ArrayList<>());
        } else {
            block.body().addAll(text);
        }
    }

    /**
     * Whether a row of names below a list begins a table of other things, though it names no length.
     *
     * @param figures whether numbers follow, which may be more of the list under a heading of several cells
     */
    private boolean opensTable(List<Row> text, int index, Row next, boolean figures) {
        Row names = text.get(index);
        if (block.body().isEmpty()
                || names.filled().size() < 2
                || next.filled().size() < 2
                || Text.hasDigit(names.text())) {
            return false;
        }
        Row before =
                index > 0 ? text.get(index - 1) : block.body().get(block.body().size() - 1);
        boolean apart = names.number() > before.number() + 1 || before.filled().size() == 1;
        boolean ruled = grid.origin() == Grid.Origin.BARS && next.number() == names.number() + 2;
        return apart
                && (ruled
                        || (!figures
                                && Heading.of(names.filled().get(0).text())
                                        .is(Kind.LABEL, Kind.DESCRIPTION, Kind.POSITION)));
    }

    /** What stands under a title such as "Stock" may end at a gap or a heading, unless that names a material. */
    private boolean mayEndAside(List<Row> text, Row data) {
        return !block.body().isEmpty()
                && Purpose.ofTitles(block.lead())
                        .filter(Purpose::rulesOutPieces)
                        .isPresent()
                && looksLikePieces(data)
                && !TextRows.namesMaterial(text);
    }

    private static boolean standsOver(Row names, Row data) {
        boolean over = names.filled().size() > 1
                && !TextRows.isCommented(names)
                && !names.cell(0).text().endsWith(":");
        for (int column = 0; column < data.width(); column++) {
            over &= !data.cell(column).isNumeric() || !names.cell(column).isEmpty() || column == 0;
        }
        // With one piece to a row there is but one number, so then the names must show that they are some.
        boolean named = names.width() == data.width()
                && names.filled().size() > 2
                && names.filled().stream()
                        .anyMatch(cell -> !Heading.of(cell.text()).is(Kind.UNKNOWN));
        return over && (looksLikePieces(data) || named);
    }

    private void begin(List<Row> text, Header header) {
        List<Row> lead = new ArrayList<>();
        // What came before the first real table, such as "Job no, 4711", is part of its title.
        if (tables.isEmpty() && block.body().stream().noneMatch(TableFinder::looksLikePieces) && !isList()) {
            lead.addAll(block.rows());
        } else {
            close();
        }
        lead.addAll(text.subList(0, header.from()));
        block = new Block(
                lead,
                text.subList(header.from(), header.to()),
                new ArrayList<>(text.subList(header.to(), text.size())));
        headings = header.headings();
        headed = true;
    }

    /** Whether the open block has numbers under a name for lengths, as a list with no quantities does. */
    private boolean isList() {
        return IntStream.range(0, headings.size())
                .filter(column -> Heading.of(headings.get(column)).namesSize())
                .anyMatch(column ->
                        block.body().stream().anyMatch(row -> row.cell(column).isNumeric()));
    }

    private void close() {
        if (!block.rows().isEmpty()) {
            tables.add(new ListTable(grid.origin(), headings, List.of(block)));
        }
    }

    /** The column where a second table begins beside the first, or -1. */
    private static int secondTable(Grid grid) {
        List<Row> top = grid.rows().subList(0, Math.min(grid.rows().size(), TOP_ROWS));
        Optional<Header> found = Headers.first(top);
        List<Heading> names = found.map(Header::headings).orElse(List.of()).stream()
                .map(Heading::of)
                .toList();
        int first = 0;
        while (first < names.size() && names.get(first).text().isEmpty()) {
            first++;
        }
        for (int at = first + 1; at < names.size(); at++) {
            List<Heading> left = names.subList(first, at);
            List<Heading> right = names.subList(at, names.size());
            int before = at - 1;
            boolean gap = names.get(before).text().isEmpty()
                    && top.stream().allMatch(row -> row.cell(before).isEmpty())
                    && left.stream().anyMatch(Heading::namesCount)
                    && right.stream().anyMatch(name -> name.namesCount() || name.isOfStock());
            boolean repeats = left.size() > 1
                    && right.size() >= left.size()
                    && right.subList(0, left.size()).equals(left);
            boolean lengths = left.stream().anyMatch(Heading::namesSize)
                    && right.stream().anyMatch(name -> name.is(Kind.LENGTH, Kind.WIDTH, Kind.STOCK));
            if (!names.get(at).text().isEmpty() && lengths && (gap || repeats)) {
                return at;
            }
        }
        return -1;
    }

    /** The grid with all other columns blank, so that each column keeps its number. */
    private static Grid slice(Grid grid, int from, int to) {
        List<Row> rows = new ArrayList<>();
        for (Row row : grid.rows()) {
            Row part = row.with(new AbstractList<>() {
                @Override
                public Cell get(int column) {
                    return column < from ? Cell.EMPTY : row.cell(column);
                }

                @Override
                public int size() {
                    return Math.min(to, row.cells().size());
                }
            });
            if (part.width() > 0) {
                rows.add(part);
            }
        }
        return new Grid(rows, grid.kind(), grid.origin());
    }
}
