package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.AmountColumns;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * Reads how much each row orders, or has on hand: in pieces, by weight or by run length, and row by row if need be. A
 * cell's own unit beats that of its row, which beats the heading's and a title's.
 */
public final class Quantities {
    private final Cells cells;
    private final Assignment table;
    private final List<ColumnProfile> factors;
    private final @Nullable ColumnProfile amounts;
    /** What a bare number in that column is; null if it counts pieces. */
    private final @Nullable Amount bare;

    /** The same for each column of a stock's figures. */
    private final Map<ColumnProfile, Amount> ofStock = new LinkedHashMap<>();

    public Quantities(Cells cells) {
        this.cells = cells;
        table = cells.table();
        factors = table.all(Role.TIMES);
        amounts = table.hints.isOfStock() ? null : table.amount();
        if (table.hints.isOfStock()) {
            table.all(Role.WEIGHT, Role.TOTAL_WEIGHT, Role.RUN_LENGTH)
                    .forEach(column -> ofStock.put(column, headed(column)));
        }
        bare = amounts == null
                ? null
                : table.has(amounts, Role.QUANTITY)
                        ? AmountColumns.titled(table).orElse(null)
                        : headed(amounts);
        if (table.quantity() == null && !table.hints.isOfStock()) {
            cells.account().fact("each row is one piece");
        }
    }

    /** The weight or run length that a row orders; null if it has none. */
    public @Nullable Amount amount(Line line) {
        if (amounts == null || table.quantityIn(line.row()) != amounts) {
            return null;
        }
        Amount amount = read(line.row(), amounts, line.quantity(), bare, table.one(Role.QUANTITY_UNIT));
        return amount == null
                ? null
                : amount.times(BigDecimal.valueOf(Objects.requireNonNullElse(times(1, line.row()), 0L)));
    }

    /** The weight and the run length of one of a row's stocks, as far as it gives them. */
    public List<Amount> figures(Row row, @Nullable Long onHand) {
        List<Amount> figures = new ArrayList<>();
        ofStock.forEach((column, unit) -> {
            Amount figure = read(
                    row,
                    column,
                    column.of(row),
                    unit,
                    column.equals(table.weight()) ? table.one(Role.WEIGHT_UNIT) : null);
            if (figure != null) {
                long shares = table.has(column, Role.TOTAL_WEIGHT) && onHand != null ? Math.max(1, onHand) : 1;
                figures.add(new Amount(
                        figure.kind(),
                        Decimals.plain(Decimals.divide(figure.value(), BigDecimal.valueOf(shares))),
                        figure.unit()));
            }
        });
        return figures;
    }

    private @Nullable Amount read(
            Row row, ColumnProfile column, Cell cell, @Nullable Amount usual, @Nullable ColumnProfile units) {
        Optional<Amount.Written> number =
                AmountColumns.written(cell).flatMap(any -> Amount.split(cell.text(), cell.markIn(cells.mark())));
        String unit = number.map(Amount.Written::suffix)
                .filter(suffix -> !suffix.isEmpty())
                .orElse(units == null ? "" : units.of(row).text());
        BigDecimal value = number.map(Amount.Written::value).orElse(BigDecimal.ZERO);
        Optional<Amount> amount = unit.isEmpty()
                ? Optional.ofNullable(usual).map(one -> new Amount(one.kind(), value, one.unit()))
                : Amount.of(value, unit);
        boolean pieces = amount.isEmpty() && (usual == null || Phrase.of(unit).isOnly(Concept.COUNTED, Concept.PIECES));
        if (cell.isEmpty() || pieces) {
            return null;
        }
        if (number.isEmpty() || amount.isEmpty() || value.signum() < 0) {
            cells.complain(row, column, "is no weight or run length; write it like 828, 3.6 t or 12000 m");
            return new Amount(Amount.Kind.WEIGHT, BigDecimal.ZERO, null);
        }
        return amount.get();
    }

    /** A row's pieces; null if it is wrong, or a stock without a limit. */
    public @Nullable Long count(Line line) {
        ColumnProfile source = table.quantityIn(line.row());

        if (source == null) {
            return table.hints.isOfStock() && factors.isEmpty() ? null : times(1, line.row());
        }
        Row row = line.row();
        int ofUnit = cells.piecesInUnit(row);
        Long count = count(row, source, line.quantity());
        long pieces = inPieces(Objects.requireNonNullElse(count, 0L), source, line.quantity(), ofUnit);
        for (ColumnProfile part : table.addedIn(row)) {
            long more = inPieces(cells.count(row, part, part.of(row)).orElse(0L), part, part.of(row), ofUnit);
            pieces = (long) Math.min(Long.MAX_VALUE, (double) pieces + (double) more);
        }
        return count == null ? null : times(pieces, row);
    }

    /** A bare number may count pairs or dozens. If it is multiplied by another column, that says how many are in each. */
    private long inPieces(long count, ColumnProfile column, Cell cell, int ofUnit) {
        int each = ofUnit > 0 ? ofUnit : factors.isEmpty() ? column.heading.piecesInEach() : 1;
        if (each == 1 || cell.count().filter(Count::marked).isPresent()) {
            return count;
        }
        cells.account().fact(each == 2 ? "two pieces to a pair" : "twelve pieces to a dozen");
        return Count.product(count, each);
    }

    private @Nullable Long times(long count, Row row) {
        long product = count;
        for (ColumnProfile column : factors) {
            Long factor = count(row, column, column.of(row));
            if (factor == null) {
                return null;
            }
            product = Count.product(product, factor);
        }
        return product;
    }

    private @Nullable Long count(Row row, ColumnProfile column, Cell cell) {
        if (cell.isEmpty() && !table.hints.isOfStock()) {
            cells.complain(row, column, "is empty; give a quantity");
        }
        return cells.count(row, column, cell).orElse(null);
    }

    private Amount headed(ColumnProfile column) {
        Amount.Kind kind = column.equals(table.weight()) ? Amount.Kind.WEIGHT : Amount.Kind.RUN_LENGTH;
        Optional<Amount> named = column.heading.amount();
        if (column.heading.isMultiple()
                || column.heading.namesArea()
                || named.filter(amount -> amount.kind() != kind).isPresent()) {
            cells.account()
                    .problem(column + " is not a plain " + kind.words()
                            + ", to judge by its heading; write the full figures, under their unit");
        }
        return named.orElse(new Amount(kind, BigDecimal.ONE, null));
    }
}
