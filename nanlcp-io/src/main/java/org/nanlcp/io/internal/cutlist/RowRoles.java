package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.Table.Block;
import org.nanlcp.io.internal.cutlist.Totals.Figures;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hint;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Limits;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Gives every row of a table its role: a line to read, text above such lines, left out for a reason, or in doubt. */
final class RowRoles {
    /** Before the rows have their roles, this many more than the limit may still turn out to be totals. */
    private static final int SPARE_ROWS = Limits.ITEMS / 10;

    /** Below this share of the stock, the figures of "Page, 1, 2" are no piece. */
    private static final double TINY = 0.01;

    private final Columns columns;
    private final Account account;
    private final Hints hints;
    private final LengthColumns lengths;
    private final @Nullable Column quantity;
    private final TotalRows totals;
    private final Statuses statuses;
    private final double stock;
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> hidden = new ArrayList<>();
    private List<Row> text = new ArrayList<>();

    private RowRoles(Columns columns, LengthColumns lengths, @Nullable Column quantity, List<Column> labels) {
        this.columns = columns;
        this.lengths = lengths;
        this.quantity = quantity;
        account = columns.account;
        hints = columns.hints;
        stock = columns.stockFor(lengths.length);
        statuses = new Statuses(columns);
        totals = new TotalRows(account, labels, quantity != null, stock);
    }

    /** The lines. Their cells may still be wrong, which reading them will show. */
    static List<Line> lines(Columns columns, LengthColumns lengths, @Nullable Column quantity, List<Column> labels) {
        if (columns.table.body().size() > Limits.ITEMS) {
            Limits.checkPieces(columns.table.body().stream()
                            .filter(row -> lengths.length.of(row).isNumeric()
                                    && (quantity == null || quantity.of(row).whole() > 0))
                            .limit(Limits.ITEMS + SPARE_ROWS + 1L)
                            .count()
                    - SPARE_ROWS);
        }
        RowRoles roles = new RowRoles(columns, lengths, quantity, labels);
        columns.table.blocks().forEach(roles::read);
        columns.table.blocks().stream()
                .skip(1)
                .flatMap(block -> block.header().stream())
                .forEach(row -> columns.account.leaveOut(row, "the header again", false));
        roles.text.forEach(row -> leaveOutText(row, columns.account));
        if (!roles.hidden.isEmpty()) {
            columns.account.problem(new Doubt(
                            columns.hints,
                            Account.name(roles.hidden) + ": hidden, filtered out or struck through, and may be")
                    .or("left out", Hint.HIDDEN_ROWS, "skip")
                    .or("meant", Hint.HIDDEN_ROWS, "keep"));
        }
        Limits.checkPieces(roles.lines.size());
        return roles.lines;
    }

    /** Whether it begins as a comment does. A mark such as "#1" or an error such as "#N/A" does not. */
    static boolean isCommented(Row row) {
        String first = row.cell(0).text();
        return first.startsWith("//") || first.startsWith("# ") || first.matches("#{2,6} .*");
    }

    /** Text may hold an order or take one back, so it is worth a warning if it has a number or such a word. */
    static void leaveOutText(Row row, Account account) {
        boolean notable = Text.hasDigit(row.text()) || Phrase.of(row.text()).has(Concept.CAVEAT);
        account.leaveOut(
                row,
                isCommented(row) ? "a comment" : "text, not a piece",
                notable && !account.hints().skips(row));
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
        Cell count = quantity == null ? Cell.EMPTY : dittoed(quantity.of(row), false);
        Figures figures = Figures.of(length, count);
        boolean hasLength = figures.hasLength()
                || (lengths.inches != null && lengths.inches.of(row).isNumeric());
        if (hints.skips(row) || (row.hidden() && hints.is(Hint.HIDDEN_ROWS, "skip"))) {
            account.leaveOut(row, hints.skips(row) ? "as asked" : "hidden or struck through", false);
        } else if (hints.keeps(row) || (columns.isTyped() && !length.isEmpty() && figures.count() != 0)) {
            keep(row, length, count, figures);
        } else if (isComment(row, hasLength)) {
            asText(row);
        } else if (length.copied() && (quantity == null || count.copied())) {
            account.leaveOut(row, "merged with the row above");
        } else if (!hints.isOfStock() && (figures.count() == 0 || (count.isDash() && hasLength))) {
            account.leaveOut(row, "its quantity is 0");
        } else if (hasLength && figures.withComma() < TINY * stock && (apart || !text.isEmpty()) && isFooter(row)) {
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

    private boolean isComment(Row row, boolean hasLength) {
        Cell first = row.cell(0);
        if (!first.text().startsWith("#") && !first.text().startsWith("//")) {
            return false;
        }
        boolean mark = first.text().matches("# ?\\d{1,4}( .*)?") && lengths.length.index > 0;
        return first.kind() != Cell.Kind.ERROR && (hasLength ? isCommented(row) && !mark : !mark);
    }

    /** A row that is as long as the stock, after a gap or under the word "stock", may be the stock. */
    private boolean mayBeStock(Row row, @Nullable Row next, Figures figures, boolean apart) {
        if (hints.isOfStock()) {
            return false;
        }
        boolean asLong = figures.withPoint() == stock || figures.withComma() == stock;
        boolean named = (asLong || figures.withPoint() > stock || (Double.isNaN(stock) && next == null))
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
        return words.unknownWords() == 0
                && !words.has(Concept.PART)
                && (words.has(Concept.STOCK) || (words.has(Concept.REQUIRED) && words.has(Concept.PIECES)));
    }

    /** A row that lacks its length or its count. */
    private void incomplete(Row row, Cell length, Cell count, Figures figures) {
        boolean blankLength = length.isEmpty() || length.isDash();
        boolean blankCount = count.isEmpty() || count.isDash();
        Phrase words = Phrase.of(row.text());
        if (columns.isTyped()) {
            asText(row);
        } else if (totals.takesIncompleteRow(row, figures)) {
            totals.heading();
        } else if (blankLength && blankCount) {
            withoutFigures(row);
        } else if (blankLength && figures.hasCount()) {
            if (words.has(Concept.HARDWARE) || (words.has(Concept.ASSEMBLY) && figures.count() == 1)) {
                account.leaveOut(row, "nothing to cut to length");
            } else if (isFooter(row)) {
                asText(row);
            } else {
                account.unreadable(row, "has a quantity but no length; fill it in");
            }
        } else if (isProse(row, length, count, words)) {
            withoutFigures(row);
        } else {
            keep(row, length, count, figures);
        }
    }

    /** Whether the cells under length and quantity are a heading's or a footer's, and not a piece's that went wrong. */
    private boolean isProse(Row row, Cell length, Cell count, Phrase words) {
        if (length.kind() == Cell.Kind.ERROR
                || count.kind() == Cell.Kind.ERROR
                || (length.isNumeric()
                        && !count.isEmpty()
                        && Unit.named(count.text()).isEmpty())) {
            return false;
        }
        if (isFooter(row)
                && !(count.isNumeric() && length.text().matches("[\\d-].*") && length.kind() != Cell.Kind.DATE)) {
            return true;
        }
        boolean alone = row.filled().size() == 1;
        if (length.isNumeric() || count.isNumeric()) {
            return false;
        }
        if (alone) {
            Cell only = row.filled().get(0);
            return only.kind() == Cell.Kind.DATE
                    || only.text()
                            .matches("(?s).*\\p{L}{3}.*|\\D*|\\p{L}{1,2}\\d\\d?|\\d{1,4}([./-])\\d\\d?\\1\\d{2,4}.*")
                    || Description.of(only.text()).hasSection();
        }
        // A sentence that commas cut into cells begins in the first.
        return !Text.hasDigit(length.text() + count.text())
                && (count.isEmpty()
                        || lines.isEmpty()
                        || words.size() > row.filled().size() + 1)
                && !length.text().matches("(?i)tb[acd]|\\?+|n/?a|nan|inf.*");
    }

    /** "Printed, 2026-12-21", "Kerf, 3" and "Page 1 of 2". */
    private static boolean isFooter(Row row) {
        Phrase key = Phrase.of(row.filled().get(0).text());
        return row.filled().get(0).text().endsWith(":")
                || (key.unknownWords() == 0
                        && !key.has(Concept.PART, Concept.SHAPE)
                        && key.has(Concept.NOTE, Concept.FIGURE, Concept.STOCK, Concept.REQUIRED)
                        && key.terms().stream().noneMatch(Phrase.Term::isNumber));
    }

    private void withoutFigures(Row row) {
        if (row.filled().stream().anyMatch(cell -> TypedList.isEntry(cell.text())) || isUnsplit(row)) {
            account.unreadable(row, "seems to be a piece, but is not in the columns; put it there");
        } else if (row.filled().size() > 1 && row.filled().stream().allMatch(Cell::isNumeric)) {
            account.leaveOut(row, "it has no length or quantity");
        } else {
            asText(row);
        }
    }

    /** A row with another separator than the rest, or whose columns could not be told apart. */
    private boolean isUnsplit(Row row) {
        Cell only = row.cell(0);
        return row.width() == 1
                && columns.all.size() > 1
                && !isFooter(row)
                && only.text().matches("(?s).*(?<![\\p{L}\\d.-])\\d[\\d.]*(?:[;\t|,] ?| +)\\d+(?![\\d.:/-]).*")
                && !Phrase.of(only.text()).has(Concept.NOTE, Concept.MONTH, Concept.ADDRESS, Concept.TOTAL)
                && !Description.of(only.text()).hasSection();
    }

    private void asText(Row row) {
        text.add(row);
        totals.heading();
    }

    private void keep(Row row, Cell length, Cell count, Figures figures) {
        if (row.hidden() && hints.get(Hint.HIDDEN_ROWS) == null && !hints.keeps(row)) {
            hidden.add(row);
        }
        if (count.copied() && !length.copied() && !hints.keeps(row)) {
            account.problem(
                    row.place()
                            + ": its quantity is merged with the row above, and may be for both or for each; give each row its own");
        }
        int names = columns.table.headings().size();
        if (columns.table.origin() == Grid.Origin.COMMAS
                && names > 0
                && !row.cell(names).isEmpty()) {
            account.problem(
                    row.place() + " has more cells than the header; quote a number or label that holds a comma");
        }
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
