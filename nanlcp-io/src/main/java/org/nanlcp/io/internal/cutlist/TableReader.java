package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Measure;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hint;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Text;

/** Takes one table through the steps: roles for its columns, roles for its rows, its numbers, its materials. */
final class TableReader {
    final DecimalMark mark;
    /** The unit that the header or a title gives. */
    final @Nullable Unit stated;
    /** Each line's length with the unit of its row, if that has one; zero where it is wrong. */
    final List<Measure> measures = new ArrayList<>();

    final Columns columns;
    final LengthColumns lengths;

    private final List<Column> counts;
    private final @Nullable Column max;
    private final Prices prices;
    private final MaterialColumns material;
    private final List<Column> labels;
    private final List<Line> lines;
    private final Cells cells;

    TableReader(Table table, @Nullable Measure stock, Account account) {
        columns = new Columns(table, stock, account);
        Optional<List<Column>> named =
                columns.isTyped() ? Optional.empty() : columns.named(Hint.QUANTITY_COLUMN, "\\*");
        named.ifPresent(chosen -> chosen.forEach(column -> columns.assign(column, Role.QUANTITY)));
        lengths = new LengthColumns(columns);
        counts = named.orElseGet(() -> CountColumns.choose(columns, lengths.length));
        counts.forEach(column -> columns.assign(column, Role.QUANTITY));
        if (counts.isEmpty()) {
            account.fact(columns.hints.isOfStock() ? "no quantities, so no limits" : "each row is one piece");
        }
        Column quantity = counts.isEmpty() ? null : counts.get(0);
        UnitSources units = new UnitSources(columns, lengths, named.isPresent() ? null : quantity);
        boolean ofStock = columns.hints.isOfStock();
        max = ofStock
                ? null
                : columns.free(Kind.MAX).stream()
                        .findFirst()
                        .map(column -> columns.assign(column, Role.MAX))
                        .orElse(null);
        prices = new Prices(columns, quantity);
        material = new MaterialColumns(columns, lengths.length);
        labels = columns.chooseLabels();
        lines = RowRoles.lines(columns, lengths, quantity, labels);
        stated = units.stated(lines);
        mark = NumberStyle.mark(columns, lines, units.ofLength, stated != null ? stated : columns.hints.unit());
        cells = new Cells(columns, lengths, units, mark);
        lines.forEach(line -> measures.add(cells.length(line).orElse(new Measure(BigDecimal.ZERO, null, false))));
        warnOfOtherFigures();
    }

    /**
     * The entries.
     *
     * @param unit the list's unit
     * @param longest the longest stock in it, which no piece may exceed
     */
    List<Entry> entries(@Nullable Unit unit, @Nullable BigDecimal longest, Materials materials, boolean alone) {
        List<Heading> sources = new ArrayList<>();
        List<List<String>> values = materialValues(sources, alone);
        List<Entry> entries = new ArrayList<>(lines.size());
        List<String> row = new ArrayList<>();
        boolean remnants = false;
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            BigDecimal length = measures.get(index).assuming(stated).in(unit);
            if (longest != null && length.compareTo(longest) > 0) {
                cells.complain(
                        line.row(),
                        lengths.length,
                        "is longer than any stock (" + longest.toPlainString()
                                + "); check the units, or add a longer stock");
            }
            remnants = line.above().isEmpty()
                    ? remnants
                    : columns.hints.isOfStock()
                            && line.above().stream().anyMatch(title -> TextRows.namesRemnants(title.text()));
            Long quantity = quantity(line);
            if (quantity == null && line.quantity().isEmpty() && (remnants || isRemnant(line.row()))) {
                quantity = 1L;
                columns.account.fact("one of each remnant");
            }
            row.clear();
            for (List<String> source : values) {
                row.add(source.get(index));
            }
            entries.add(new Entry(
                    line.row(),
                    length,
                    quantity,
                    max == null
                            ? null
                            : cells.count(line.row(), max, max.of(line.row())).orElse(null),
                    label(line.row()),
                    materials.of(row, sources),
                    prices.of(line.row(), mark, cells)));
        }
        return entries;
    }

    /** What each source of material says of each line. It lists the sources too. */
    private List<List<String>> materialValues(List<Heading> sources, boolean alone) {
        List<List<String>> values = new ArrayList<>();
        GroupHeadings headings = new GroupHeadings(lines, material, alone, columns.account);
        MaterialCells materialCells = new MaterialCells(columns, material, lines);
        for (Column column : columns.all) {
            if (material.whole.contains(column)) {
                values.add(materialCells.whole(column));
                sources.add(column.heading);
            } else if (material.described.contains(column)) {
                values.add(materialCells.described(
                        column, measures.stream().map(Measure::value).toList()));
                sources.add(column.heading);
            }
        }
        values.addAll(List.of(headings.substances, headings.sections, headings.finishes, headings.thicknesses));
        Stream.of(Kind.UNKNOWN, Kind.UNKNOWN, Kind.FINISH, Kind.THICKNESS)
                .forEach(kind -> sources.add(Heading.of("").as(kind)));
        if (columns.isTyped() && !material.isEmpty()) {
            columns.account.fact("material from the labels");
        }
        return values;
    }

    private @Nullable Long quantity(Line line) {
        boolean ofStock = columns.hints.isOfStock();
        long product = 1;
        cells.checkCountsPieces(line.row());
        for (Column column : counts) {
            Cell cell = column == counts.get(0) ? line.quantity() : column.of(line.row());
            Optional<Long> count = cells.count(line.row(), column, cell);
            if (cell.isEmpty() && !ofStock) {
                cells.complain(line.row(), column, "is empty; give a quantity, or 0 to leave the row out");
            }
            if (count.isEmpty()) {
                return null;
            }
            product = (long) Math.min(Long.MAX_VALUE, (double) product * (double) count.get());
        }
        return counts.isEmpty() && ofStock ? null : product;
    }

    private boolean isRemnant(Row row) {
        return TextRows.namesRemnants(lengths.length.heading.text())
                || row.filled().stream().anyMatch(cell -> TextRows.namesRemnants(cell.text()));
    }

    private @Nullable String label(Row row) {
        StringJoiner label = new StringJoiner(" ");
        for (Column column : labels) {
            String shown = column.of(row).shown();
            if (!shown.isEmpty()) {
                label.add(shown);
            }
        }
        return label.length() == 0 ? null : Text.composed(label.toString());
    }

    /** Numbers that are not used, and that a person might expect to be. */
    private void warnOfOtherFigures() {
        for (Column column : columns.free(column -> column.isNumeric() && column.largest() > 0)) {
            if (column.is(Kind.DONE) && !counts.isEmpty()) {
                columns.account.warn(column + " is not taken off the quantity");
            } else if (column.is(Kind.UNKNOWN)
                    && !column.isCounter()
                    && (column.heading.text().isEmpty() || (columns.hints.isOfStock() && prices.column == null))) {
                columns.account.warn(column + " holds numbers, and is not used");
            }
        }
    }
}
