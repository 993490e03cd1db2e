package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Text;

/** Takes one table through the steps: roles for its columns, roles for its rows, its numbers, its materials. */
final class TableReader {
    final DecimalMark mark;
    /** The unit that the header or a title gives. */
    final @Nullable Unit stated;
    /** Each line's length with the unit of its row, if that has one; zero where it is wrong. */
    final List<Length> measures = new ArrayList<>();

    final Columns columns;
    final LengthColumns lengths;

    private final Quantities quantities;
    private final LimitColumns limits;
    private final TrimColumns trims;
    private final DetailColumns details;
    private final PriceColumn prices;
    private final MaterialColumns material;
    private final List<ListColumn> labels;
    private final List<Line> lines;
    private final Cells cells;

    TableReader(ListTable table, @Nullable Length stock, Account account) {
        columns = new Columns(table, stock, account);
        Optional<List<ListColumn>> named =
                columns.isTyped() ? Optional.empty() : columns.named(Setting.QUANTITY_COLUMN, "\\*");
        named.ifPresent(chosen -> chosen.forEach(column -> columns.assign(column, Role.QUANTITY)));
        Optional<AmountColumn> amounts = AmountColumn.named(columns);
        limits = new LimitColumns(columns);
        trims = new TrimColumns(columns);
        lengths = new LengthColumns(columns);
        quantities = new Quantities(columns, lengths, named, amounts);
        UnitSources units = quantities.units;
        limits.takeMax(quantities.hasAmounts());
        prices = new PriceColumn(columns, quantities.main);
        material = new MaterialColumns(columns, lengths.length);
        labels = columns.chooseLabels();
        details = new DetailColumns(columns);
        lines = RowRoles.lines(columns, lengths, quantities, labels);
        stated = units.stated(lines);
        mark = NumberStyle.mark(columns, lines, units.ofLength, stated != null ? stated : columns.hints.unit());
        cells = new Cells(columns, lengths, units, mark);
        lines.forEach(line -> measures.add(cells.length(line)));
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
                cells.complain(line.row(), lengths.length, CutList.tooLong(longest));
            }
            remnants = line.above().isEmpty()
                    ? remnants
                    : columns.hints.isOfStock()
                            && line.above().stream().anyMatch(title -> TextRows.namesRemnants(title.text()));
            Amount amount = quantities.amount(line, cells);
            Long quantity = amount != null && !columns.hints.isOfStock() ? null : quantities.count(line, cells);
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
                    label(line.row()),
                    materials.of(row, sources),
                    prices.of(line.row(), cells),
                    new Terms(
                            amount,
                            limits.read(line.row(), amount, cells),
                            TrimColumns.read(trims.start, line.row(), unit, cells),
                            TrimColumns.read(trims.end, line.row(), unit, cells),
                            details.of(line.row()))));
        }
        return entries;
    }

    /** What each source of material says of each line. It lists the sources too. */
    private List<List<String>> materialValues(List<Heading> sources, boolean alone) {
        List<List<String>> values = new ArrayList<>();
        GroupHeadings headings = new GroupHeadings(lines, material, alone, columns.account);
        MaterialCells materialCells = new MaterialCells(columns, material, lines);
        for (ListColumn column : columns.all) {
            if (material.whole.contains(column)) {
                values.add(materialCells.whole(column));
                sources.add(column.heading);
            } else if (material.described.contains(column)) {
                values.add(materialCells.described(
                        column, measures.stream().map(Length::value).toList()));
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

    private boolean isRemnant(Row row) {
        return TextRows.namesRemnants(lengths.length.heading.text())
                || row.filled().stream().anyMatch(cell -> TextRows.namesRemnants(cell.text()));
    }

    private @Nullable String label(Row row) {
        StringJoiner label = new StringJoiner(" ");
        for (ListColumn column : labels) {
            String shown = column.of(row).shown();
            if (!shown.isEmpty()) {
                label.add(shown);
            }
        }
        return label.length() == 0 ? null : Text.composed(label.toString());
    }

    /** Numbers that are not used, and that a person might expect to be. */
    private void warnOfOtherFigures() {
        for (ListColumn column : columns.free(column -> column.isNumeric() && column.largest() > 0)) {
            if (column.is(Kind.DONE) && quantities.main != null) {
                columns.account.warn(column + " is not taken off the quantity");
            } else if (column.is(Kind.UNKNOWN)
                    && !column.isCounter()
                    && (column.heading.text().isEmpty()
                            || (columns.hints.isOfStock() && !columns.ownRack && prices.column == null))) {
                columns.account.warn(column + " holds numbers, and is not used");
            }
        }
    }
}
