package org.nanlcp.io.internal.cutlist.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.AmountColumns;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Totals.Figures;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.ListTable.Block;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.ReadLimits;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Gives every row of a table its role: a line to read, text above such lines, left out for a reason, or in doubt. */
public final class RowRoles {
    /** Before the rows have their roles, this many more than the limit may still turn out to be totals. */
    private static final int SPARE_ROWS = ReadLimits.ITEMS / 10;

    /** Below this share of the stock, the figures of "Page, 1, 2" are no piece. */
    private static final double TINY = 0.01;

    private final Assignment table;
    private final Account account;
    private final Hints hints;
    private final ColumnProfile lengths;
    private final @Nullable ColumnProfile quantity;
    private final TotalRows totals;
    private final Statuses statuses;
    private final ShiftedCells shifts;
    private final double stock;
    private final boolean perAssembly;
    private final boolean written;
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> hidden = new ArrayList<>();
    private List<Row> text = new ArrayList<>();

    private RowRoles(Assignment table, Account account) {
        this.table = table;
        this.account = account;
        hints = table.hints;
        lengths = table.length();
        quantity = table.quantity();
        stock = table.stockFor(lengths);
        statuses = new Statuses(table, account);
        shifts = new ShiftedCells(table, account);
        perAssembly = quantity != null && quantity.says(Concept.PER, Concept.EACH) && table.one(Role.TIMES) == null;
        written = WrittenLength.standsIn(lengths);
        totals = new TotalRows(account, table.labels(), quantity != null, stock);
    }

    /** The lines. Their cells may still be wrong, which reading them will show. */
    public static List<Line> lines(Assignment table, Account account) {
        ColumnProfile quantity = table.quantity();
        if (table.table.body().size() > ReadLimits.ITEMS) {
            ReadLimits.checkPieces(table.table.body().stream()
                            .filter(row -> table.length().of(row).isNumeric()
                                    && (quantity == null || quantity.of(row).whole() > 0))
                            .limit(ReadLimits.ITEMS + SPARE_ROWS + 1L)
                            .count()
                    - SPARE_ROWS);
        }
        RowRoles roles = new RowRoles(table, account);
        table.table.blocks.forEach(roles::read);
        table.table.blocks.stream()
                .skip(1)
                .flatMap(block -> block.header().stream())
                .forEach(row -> account.leaveOut(row, "the header again"));
        roles.text.forEach(row -> TextRows.leaveOut(row, table.table, account));
        roles.statuses.finish();
        if (!roles.hidden.isEmpty()) {
            account.problem(new Doubt(
                            table.hints,
                            Row.name(roles.hidden) + ": hidden, filtered out or struck through, and may be")
                    .or("left out", Setting.HIDDEN_ROWS, "skip")
                    .or("meant", Setting.HIDDEN_ROWS, "keep"));
        }
        ReadLimits.checkPieces(roles.lines.size());
        return quantity == null || table.table.isTyped() || table.isOwnRack()
                ? roles.lines
                : LeadingTotals.remove(roles.lines, account);
    }

    private void read(Block block) {
        block.lead().forEach(this::asText);
        List<Row> body = block.body();
        for (int index = 0; index < body.size(); index++) {
            Row row = body.get(index);
            Row before = index == 0 ? null : body.get(index - 1);
            boolean apart = before == null
                    ? !lines.isEmpty()
                    : row.number() > before.number() + 1
                            || (hints.skips(before) && (!lengths.of(before).isNumeric() || TextRows.isFooter(before)));
            read(row, index + 1 < body.size() ? body.get(index + 1) : null, apart);
        }
    }

    /**
     * Places one row.
     *
     * @param apart whether a blank row, a header or skipped text parts it from the lines before
     */
    private void read(Row row, @Nullable Row next, boolean apart) {
        ColumnProfile counts = table.quantityIn(row);
        ColumnProfile inches = table.one(Role.INCHES);
        Cell length = written ? writtenLength(row) : dittoed(lengths.of(row), true);
        Cell count = counts == null ? Cell.EMPTY : dittoed(counts.of(row), false);
        Figures figures = figures(row, length, count);
        boolean hasLength =
                figures.hasLength() || (inches != null && inches.of(row).isNumeric());
        remember(row);
        if (hints.skips(row) || (row.hidden() && hints.is(Setting.HIDDEN_ROWS, "skip"))) {
            account.leaveOut(row, hints.skips(row) ? "as asked" : "hidden or struck through", false);
            if (hasLength && (count.isEmpty() || figures.hasCount()) && !TextRows.saysOnlyTotal(row)) {
                account.setAside(row);
            } else if (!hasLength && figures.hasCount()) {
                totals.addUncut(figures);
            }
        } else if (hints.keeps(row) || (table.table.isTyped() && !length.isEmpty() && figures.count() != 0)) {
            keep(row, length, count, figures);
        } else if (table.isOwnRack() && hasLength && !TextRows.saysOnlyTotal(row)) {
            if (!statuses.withdraws(row)) {
                keep(row, length, count, figures);
            }
        } else if (TextRows.isComment(row, hasLength, lengths.index > 0)) {
            asText(row);
        } else if (length.copied() && (quantity == null || count.copied())) {
            account.leaveOut(row, "merged with the row above");
        } else if (!hints.isOfStock() && (figures.count() == 0 || (count.isDash() && hasLength))) {
            account.leaveOut(row, "its quantity is 0");
        } else if (hasLength
                && figures.withComma() < TINY * stock
                && (apart || !text.isEmpty())
                && TextRows.isFooter(row)) {
            asText(row);
        } else if (hasLength && statuses.withdraws(row)) {
            totals.add(row, figures);
        } else if (hasLength && (quantity == null || figures.hasCount() || hints.isOfStock())) {
            boolean last = next == null || next.number() > row.number() + 1 || !next.hasNumber();
            if (!totals.takesFullRow(row, figures, last) && !mayBeStock(row, next, figures, apart)) {
                keep(row, length, count, figures);
            }
        } else {
            incomplete(row, length, count, figures);
        }
    }

    /** A screw has a length too. */
    private Cell writtenLength(Row row) {
        boolean bought = !hints.keeps(row) && Phrase.of(lengths.of(row).text()).has(Concept.FASTENER, Concept.HARDWARE);
        return WrittenLength.in(lengths.of(row).shown())
                .filter(any -> !bought)
                .map(WrittenLength::length)
                .orElse(Cell.EMPTY);
    }

    /** A row's figures, in which a weight or run length stands for the count. */
    private Figures figures(Row row, Cell length, Cell count) {
        Figures plain = Figures.of(length, count);
        for (ColumnProfile part : table.addedIn(row)) {
            plain = new Figures(
                    plain.withPoint(),
                    plain.withComma(),
                    plain.count() + Math.max(0, part.of(row).whole()));
        }
        if (plain.hasCount() || table.amount() == null || hints.isOfStock()) {
            return plain;
        }
        Optional<Double> amount =
                AmountColumns.written(count).map(number -> number.value().doubleValue());
        return new Figures(plain.withPoint(), plain.withComma(), amount.orElse(Double.NaN));
    }

    /** Keeps the user's answer for a mapping, if the row has words to be known by. */
    private void remember(Row row) {
        if ((hints.skips(row) || hints.keeps(row))
                && row.numbers() < row.filled().size()) {
            (hints.skips(row) ? account.habits.skippedRows : account.habits.keptRows).add(row.wording());
        }
    }

    /** A row that is as long as the stock, after a gap or under the word "stock", may be the stock. */
    private boolean mayBeStock(Row row, @Nullable Row next, Figures figures, boolean apart) {
        if (hints.isOfStock()) {
            return false;
        }
        boolean asLong = figures.withPoint() == stock || figures.withComma() == stock;
        boolean named = (asLong
                        || figures.withPoint() > stock
                        || (Double.isNaN(stock) && next == null)
                        || (figures.withPoint() > stock / 2
                                && table.columns.get(0).is(Heading.Kind.TYPE, Heading.Kind.UNKNOWN)
                                && Vocabulary.is(row.cell(0).text(), Concept.STOCK)))
                && namesStock(row.cell(0));
        if (named && asLong) {
            account.leaveOut(row, "the stock, not a piece", true);
        } else if (named || (asLong && !lines.isEmpty() && (apart || !text.isEmpty()))) {
            account.problem(Doubt.aboutRow(hints, row, "the stock"));
        } else {
            return false;
        }
        return true;
    }

    /** "Stock" or "Bars needed". */
    private static boolean namesStock(Cell first) {
        Phrase words = Phrase.of(first.text());
        return words.isKnown()
                && !words.has(Concept.PART)
                && (words.has(Concept.STOCK) || (words.has(Concept.REQUIRED) && words.has(Concept.PIECES)));
    }

    /** A row that lacks its length or its count. */
    private void incomplete(Row row, Cell length, Cell count, Figures figures) {
        boolean blankLength = length.isEmptyOrDash();
        boolean blankCount = count.isEmptyOrDash();
        if (table.table.isTyped()) {
            asText(row);
        } else if ((!written || TextRows.saysTotal(row)) && totals.takesIncompleteRow(row, figures)) {
            totals.heading();
        } else if (blankLength && blankCount) {
            withoutFigures(row);
        } else if (blankLength && (written || figures.hasCount())) {
            if (written
                    || TextRows.isHardware(row)
                    || (figures.count() == 1 && Phrase.of(row.text()).has(Concept.ASSEMBLY))) {
                account.leaveOut(row, "nothing to cut to length", true);
                totals.addUncut(figures);
            } else if (TextRows.isFooter(row)) {
                asText(row);
            } else {
                account.unreadable(row, "has a quantity but no length; fill it in");
            }
        } else if (TextRows.isProse(row, length, count, lines.isEmpty())) {
            withoutFigures(row);
        } else {
            keep(row, length, count, figures);
        }
    }

    private void withoutFigures(Row row) {
        if (row.filled().stream().anyMatch(cell -> TypedList.isEntry(cell.text()))
                || (table.columns.size() > 1 && TextRows.isUnsplit(row))) {
            account.unreadable(row, "seems to be a piece, but is not in the columns; put it there");
        } else if ((row.filled().size() > 1 || isOnlyPosition(row))
                && row.filled().stream().allMatch(Cell::isNumeric)) {
            account.leaveOut(
                    row,
                    "it has no length or quantity",
                    row.filled().stream()
                                    .filter(cell -> ColumnProfile.value(cell) > 0)
                                    .count()
                            > 1);
        } else {
            asText(row);
        }
    }

    private boolean isOnlyPosition(Row row) {
        return row.width() == 1 && table.columns.get(0).isCounter();
    }

    private void asText(Row row) {
        if (!hints.isOfStock()
                && !hints.skips(row)
                && !(quantity != null && quantity.heading.has(Concept.TOTAL))
                && TextRows.multiplies(row, perAssembly)) {
            account.unreadable(row, "seems to multiply the quantities; write them in full and remove it");
        }
        text.add(row);
        totals.heading();
    }

    private void keep(Row row, Cell length, Cell count, Figures figures) {
        if (row.hidden() && hints.get(Setting.HIDDEN_ROWS) == null && !hints.keeps(row)) {
            hidden.add(row);
        }
        if (count.copied() && !length.copied() && !hints.keeps(row)) {
            account.problem(new Doubt(
                            hints,
                            row.place()
                                    + ": its quantity is merged with the row above, and may be for both; give each row its own, or say that it is")
                    .or("for each", Setting.KEEP_ROWS, row.reference()));
        }
        shifts.check(row, figures);
        lines.add(new Line(row, length, count, text.isEmpty() ? List.of() : text));
        text = text.isEmpty() ? text : new ArrayList<>();
        totals.add(row, figures);
    }

    private Cell dittoed(Cell cell, boolean ofLength) {
        if (cell.isEmpty()
                || lines.isEmpty()
                || Character.isDigit(cell.text().charAt(0))
                || !Vocabulary.is(cell.text(), Concept.DITTO)) {
            return cell;
        }
        Line above = lines.get(lines.size() - 1);
        return ofLength ? above.length() : above.quantity();
    }
}
