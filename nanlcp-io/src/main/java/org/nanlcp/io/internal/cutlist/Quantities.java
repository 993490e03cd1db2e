package org.nanlcp.io.internal.cutlist;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.cutlist.Totals.Figures;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;

/** How much each row of a table orders, or has on hand: in pieces, by weight or by run length, and row by row if need be. */
final class Quantities {
    /** No bar is this many metres or feet long; a slit roll is. */
    private static final double ROLL_LENGTH = 100;

    /** The column in which most rows say it; null if each row is one piece, or a stock without a limit. */
    final @Nullable ListColumn main;

    final UnitSources units;

    private final Columns columns;
    private final List<ListColumn> counts;
    private final @Nullable AmountColumn amounts;

    /** The column for the rows that leave the main one blank. */
    private final @Nullable ListColumn other;

    /**
     * Finds the columns.
     *
     * @param named the counts that the user named
     * @param given the amounts that were taken before the length
     */
    Quantities(Columns columns, LengthColumns lengths, Optional<List<ListColumn>> named, Optional<AmountColumn> given) {
        this.columns = columns;
        ListColumn length = lengths.length;
        boolean ofStock = columns.hints.isOfStock();
        boolean byAmount = given.isPresent() && !ofStock;
        counts = named.orElseGet(
                () -> byAmount ? countsBeside(given.get().column) : new CountColumns(columns, length).choose());
        counts.forEach(column -> columns.assign(column, Role.QUANTITY));
        ListColumn count = counts.isEmpty() ? null : counts.get(0);
        boolean open = count == null ? named.isEmpty() : counts.size() == 1 && leavesGaps(count, length);
        Optional<AmountColumn> own = given.or(() -> ofStock
                ? AmountColumn.ofStock(columns)
                : open ? AmountColumn.found(columns, length) : Optional.empty());
        ListColumn amount = ofStock ? null : own.map(found -> found.column).orElse(null);
        main = byAmount || count == null ? amount : count;
        other = main == amount ? count : amount;
        units = new UnitSources(columns, lengths, named.isPresent() && amount == null ? null : main);
        amounts = own.or(() -> count == null || ofStock || counts.size() > 1 || named.isPresent() || columns.isTyped()
                        ? Optional.empty()
                        : AmountColumn.amongCounts(columns, count, units.ofQuantity))
                .orElse(null);
        explain(length);
    }

    boolean hasAmounts() {
        return amounts != null;
    }

    Cell cell(Row row) {
        Cell cell = main == null ? Cell.EMPTY : main.of(row);
        return other != null && cell.isEmptyOrDash() ? other.of(row) : cell;
    }

    /** A row's figures, in which a weight or run length stands for the count. */
    Figures figures(Cell length, Cell quantity) {
        Figures plain = Figures.of(length, quantity);
        if (amounts == null || plain.hasCount() || columns.hints.isOfStock()) {
            return plain;
        }
        Optional<Double> amount =
                AmountColumn.written(quantity).map(number -> number.value().doubleValue());
        return new Figures(plain.withPoint(), plain.withComma(), amount.orElse(Double.NaN));
    }

    /** A row's weight or run length; null if it has none. */
    @Nullable
    Amount amount(Line line, Cells cells) {
        if (amounts == null) {
            return null;
        }
        if (columns.hints.isOfStock()) {
            return amounts.read(line.row(), amounts.column.of(line.row()), null, cells)
                    .orElse(null);
        }
        return source(line) == amounts.column
                ? amounts.read(line.row(), line.quantity(), units.ofQuantity, cells)
                        .orElse(null)
                : null;
    }

    /** A row's pieces; null if it is wrong, or a stock without a limit. */
    @Nullable
    Long count(Line line, Cells cells) {
        boolean ofStock = columns.hints.isOfStock();
        ListColumn source = source(line);
        long product = 1;
        cells.checkCountsPieces(line.row());
        for (ListColumn column : counts.size() > 1 || source == null ? counts : List.of(source)) {
            Cell cell = column == source ? line.quantity() : column.of(line.row());
            Optional<Long> count = cells.count(line.row(), column, cell);
            if (cell.isEmpty() && !ofStock) {
                cells.complain(line.row(), column, "is empty; give a quantity, or 0 to leave the row out");
            }
            if (count.isEmpty()) {
                return null;
            }
            product = (long) Math.min(Long.MAX_VALUE, (double) product * (double) count.get());
        }
        return source == null && ofStock ? null : product;
    }

    private @Nullable ListColumn source(Line line) {
        boolean gap = main != null && main.of(line.row()).isEmptyOrDash();
        return gap && other != null && !other.of(line.row()).isEmpty() ? other : main;
    }

    /** The column that counts the rows which have no amount. */
    private List<ListColumn> countsBeside(ListColumn amount) {
        return columns
                .free(column -> column.is(Kind.QUANTITY)
                        && column.isWhole()
                        && column.filled.size() > column.rowsWith(amount).count())
                .stream()
                .limit(1)
                .toList();
    }

    /** Whether some rows have a weight or run length in place of a count. */
    private boolean leavesGaps(ListColumn count, ListColumn length) {
        return AmountColumn.candidates(columns, length).stream()
                .anyMatch(amount -> amount.rowsWith(length).anyMatch(row -> Double.isNaN(count.at(row)))
                        && (AmountColumn.isExpected(columns.hints)
                                || amount.rowsWith(count).count() == 0));
    }

    private void explain(ListColumn length) {
        Hints hints = columns.hints;
        if (main == null) {
            columns.account.fact(
                    hints.isOfRack()
                            ? "one of each"
                            : hints.isOfStock() ? "no quantities, so no limits" : "each row is one piece");
        }
        if (main == null && !hints.isOfStock() && length.is(Kind.WIDTH) && hints.get(Setting.QUANTITY_COLUMN) == null) {
            columns.free(column -> column.is(Kind.LENGTH)
                            && column.median() >= ROLL_LENGTH
                            && column.heading.isInMetresOrFeet())
                    .forEach(column -> columns.account.warn(
                            "each row is one roll; if " + column + " is the run length that is ordered, say so with ",
                            hints.mention(Setting.RUN_LENGTH_COLUMN, column.reference())));
        }
    }
}
