package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.ListTable.Block;
import org.nanlcp.io.internal.cutlist.Totals.Figures;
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
final class RowRoles {
    /** Before the rows have their roles, this many more than the limit may still turn out to be totals. */
    private static final int SPARE_ROWS = ReadLimits.ITEMS / 10;

    /** Below this share of the stock, the figures of "Page, 1, 2" are no piece. */
    private static final double TINY = 0.01;

    private final Columns columns;
    private final Account account;
    private final Hints hints;
    private final LengthColumns lengths;
    private final @Nullable ListColumn quantity;
    private final Quantities quantities;
    private final TotalRows totals;
    private final Statuses statuses;
    private final ShiftedCells shifts;
    private final double stock;
    private final boolean perAssembly;
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> hidden = new ArrayList<>();
    private List<Row> text = new ArrayList<>();

    private RowRoles(Columns columns, LengthColumns lengths, Quantities quantities, List<ListColumn> labels) {
        this.columns = columns;
        this.lengths = lengths;
        this.quantities = quantities;
        quantity = quantities.main;
        account = columns.account;
        hints = columns.hints;
        stock = columns.stockFor(lengths.length);
        statuses = new Statuses(columns);
        shifts = new ShiftedCells(columns, lengths.length);
        perAssembly = quantity != null
                && quantity.heading.has(Concept.PER, Concept.EACH)
                && columns.where(column -> columns.has(column, Role.QUANTITY)).size() == 1;
        totals = new TotalRows(account, labels, quantity != null, stock);
    }

    /** The lines. Their cells may still be wrong, which reading them will show. */
    static List<Line> lines(Columns columns, LengthColumns lengths, Quantities quantities, List<ListColumn> labels) {
        ListColumn quantity = quantities.main;
        if (columns.table.body().size() > ReadLimits.ITEMS) {
            ReadLimits.checkPieces(columns.table.body().stream()
                            .filter(row -> lengths.length.of(row).isNumeric()
                                    && (quantity == null || quantity.of(row).whole() > 0))
                            .limit(ReadLimits.ITEMS + SPARE_ROWS + 1L)
                            .count()
                    - SPARE_ROWS);
        }
        RowRoles roles = new RowRoles(columns, lengths, quantities, labels);
        columns.table.blocks().forEach(roles::read);
        columns.table.blocks().stream()
                .skip(1)
                .flatMap(block -> block.header().stream())
                .forEach(row -> columns.account.leaveOut(row, "the header again", false));
        roles.text.forEach(row -> TextRows.leaveOut(row, columns.account));
        if (!roles.hidden.isEmpty()) {
            String subject = Account.name(roles.hidden) + ": hidden, filtered out or struck through, and may be";
            columns.account.problem(new Doubt(columns.hints, subject)
                    .or("left out", Setting.HIDDEN_ROWS, "skip")
                    .or("meant", Setting.HIDDEN_ROWS, "keep"));
        }
        ReadLimits.checkPieces(roles.lines.size());
        return quantity == null || columns.isTyped() || columns.ownRack
                ? roles.lines
                : LeadingTotals.remove(roles.lines, columns.account);
    }

    private void read(Block block) {
        block.lead().forEach(this::asText);
        List<Row> body = block.body();
        for (int index = 0; index < body.size(); index++) {
            Row row = body.get(index);
            boolean apart = index == 0
                    ? !lines.isEmpty()
                    : row.number() > body.get(index - 1).number() + 1;
            read(row, index + 1 < body.size() ? body.get(index + 1) : null, apart);
        }
    }

    /**
     * Places one row.
     *
     * @param apart whether a blank row or a header parts it from the lines before
     */
    private void read(Row row, @Nullable Row next, boolean apart) {
        Cell length = dittoed(lengths.length.of(row), true);
        Cell count = quantity == null ? Cell.EMPTY : dittoed(quantities.cell(row), false);
        Figures figures = quantities.figures(length, count);
        boolean hasLength = figures.hasLength()
                || (lengths.inches != null && lengths.inches.of(row).isNumeric());
        if (hints.skips(row) || (row.hidden() && hints.is(Setting.HIDDEN_ROWS, "skip"))) {
            account.leaveOut(row, hints.skips(row) ? "as asked" : "hidden or struck through", false);
            if (hasLength && (count.isEmpty() || figures.hasCount()) && !Totals.saysOnlyTotal(row)) {
                account.setAside(row);
            }
        } else if (hints.keeps(row) || (columns.isTyped() && !length.isEmpty() && figures.count() != 0)) {
            keep(row, length, count, figures);
        } else if (columns.ownRack && hasLength && !Totals.saysOnlyTotal(row)) {
            if (!statuses.withdraws(row)) {
                keep(row, length, count, figures);
            }
        } else if (TextRows.isComment(row, hasLength, lengths.length.index > 0)) {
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
                                && columns.all.get(0).is(Heading.Kind.TYPE, Heading.Kind.UNKNOWN)
                                && Vocabulary.is(row.cell(0).text(), Concept.STOCK)))
                && namesStock(row.cell(0));
        if (named && asLong) {
            account.leaveOut(row, "the stock, not a piece");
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
        if (columns.isTyped()) {
            asText(row);
        } else if (totals.takesIncompleteRow(row, figures)) {
            totals.heading();
        } else if (blankLength && blankCount) {
            withoutFigures(row);
        } else if (blankLength && figures.hasCount()) {
            if (TextRows.isHardware(row)
                    || (figures.count() == 1 && Phrase.of(row.text()).has(Concept.ASSEMBLY))) {
                account.leaveOut(row, "nothing to cut to length");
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
                || (columns.all.size() > 1 && TextRows.isUnsplit(row))) {
            account.unreadable(row, "seems to be a piece, but is not in the columns; put it there");
        } else if (row.filled().size() > 1 && row.filled().stream().allMatch(Cell::isNumeric)) {
            account.leaveOut(row, "it has no length or quantity");
        } else {
            asText(row);
        }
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
            account.problem(
                    row.place()
                            + ": its quantity is merged with the row above, and may be for both or for each; give each row its own");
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
