package org.nanlcp.io.internal.cutlist.rows;

import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Totals.Figures;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Row;

/** Notices a row whose numbers have slipped into the wrong columns. */
final class ShiftedCells {
    /** A length this many times shorter than the usual one is more likely to be something else. */
    private static final double TINY = 50;

    private final Account account;
    private final ColumnProfile length;
    private final double usual;
    private final double stock;

    /** The number of headings, if a comma in a number would shift the cells; else 0. */
    private final int names;

    private final boolean endsInText;
    private boolean warned;

    ShiftedCells(Assignment table, Account account) {
        this.account = account;
        length = table.length();
        usual = length.median();
        stock = table.stockFor(length);
        names = table.table.origin == Grid.Origin.COMMAS ? table.table.headings.size() : 0;
        ColumnProfile last = table.columns.get(Math.max(0, names - 1));
        endsInText = names > 0
                && last.is(Kind.NOTE, Kind.LABEL, Kind.DESCRIPTION, Kind.MATERIAL)
                && (last.filled.size() < length.filled.size() || last.share(Cell::isNumeric) <= 0.5);
    }

    void check(Row row, Figures figures) {
        boolean tiny = TINY * figures.withPoint() < usual && length.of(row).whole() > 0;
        // "1,200" without quotes pushes the quantity into a last column that is mostly blank.
        boolean shifted = endsInText
                && tiny
                && row.cell(length.index + 1).matches("\\d{3}")
                && row.cell(names - 1).whole() >= 0
                && !account.hints().keeps(row);
        if (shifted || (names > 0 && !row.cell(names).isEmpty())) {
            account.unreadable(row, "has more cells than the header; quote a number or label that holds a comma");
        } else if (tiny
                && !warned
                && !account.hints().keeps(row)
                && figures.count() > usual / 10
                && !(figures.count() > stock)) {
            warned = true;
            account.assume(Assumption.keeping(
                    account.hints(),
                    row,
                    "is read as " + Math.round(figures.count()) + " pieces of "
                            + length.of(row).text() + "; check that the two are not swapped"));
        }
    }
}
