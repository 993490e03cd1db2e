package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Reads a stock list's prices, and what they are for: one stock, or a metre or foot of it. */
public final class Prices {
    private final Cells cells;
    private final @Nullable ColumnProfile column;
    /** What the header or a title says that all of them are for. */
    private final @Nullable Unit stated;

    public Prices(Cells cells) {
        this.cells = cells;
        column = cells.table().one(Role.COST);
        stated = column == null
                ? null
                : column.heading.unit() != null
                        ? column.heading.unit()
                        : fromTitles(cells.table().table, cells.account());
    }

    /** The row's price, if it has one. */
    public @Nullable Price of(Row row) {
        if (column == null || column.of(row).isEmpty()) {
            return null;
        }
        Cell cell = column.of(row);
        Optional<Price> price =
                Price.read(cell.text(), cell.markIn(cells.mark())).filter(read -> cell.kind() != Cell.Kind.DATE);
        if (price.isEmpty()) {
            cells.complain(row, column, "is not a price; write it like 48.50, or 8/m");
            return null;
        }
        Unit per = stated;
        ColumnProfile basis = cells.table().one(Role.PRICE_UNIT);
        if (basis != null && !basis.of(row).isEmpty()) {
            Optional<Price> one = Price.read("1 / " + basis.of(row).text(), cells.mark());
            if (one.isEmpty()) {
                cells.complain(row, basis, "is not what a price can be for; give that of one stock, a metre or a foot");
            }
            per = one.map(Price::per).orElse(null);
        }
        BigDecimal amount = price.get().amount();
        return new Price(
                amount.scale() > Decimals.MAX_SCALE ? Decimals.denoised(amount) : amount,
                price.get().per() != null ? price.get().per() : per,
                price.get().inCurrency());
    }

    /** "Prices per metre", above or below the table. */
    private static @Nullable Unit fromTitles(ListTable table, Account account) {
        List<Row> titles = new ArrayList<>(table.first().lead());
        titles.addAll(table.last(3));
        for (Row row : titles) {
            Phrase words = Phrase.of(row.text());
            if (!Text.hasDigit(row.text())
                    && !account.hints().skips(row)
                    && words.has(Concept.PRICE, Concept.CURRENCY)
                    && words.has(Concept.PER)) {
                if (words.has(Concept.WEIGHT_UNIT)) {
                    account.unreadable(
                            row, "makes the prices those of a weight; give that of one stock, a metre or a foot");
                }
                account.fact("prices from " + Text.quoted(row.text()));
                return words.has(Concept.M) ? Unit.M : words.has(Concept.FT) ? Unit.FT : null;
            }
        }
        return null;
    }
}
