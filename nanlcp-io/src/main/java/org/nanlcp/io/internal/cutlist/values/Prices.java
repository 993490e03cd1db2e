package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.roles.PriceRoles;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Areas;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Reads a stock list's prices, and what they are for: one stock, a metre or foot of it, or a weight. */
public final class Prices {
    private static final Price OF_ONE = new Price(BigDecimal.ONE, null, false);

    private final Cells cells;
    private final @Nullable ColumnProfile column;
    /** What the user, the header or a title says that all of them are for. */
    private final Price stated;

    public Prices(Cells cells) {
        this.cells = cells;
        column = cells.table().one(Role.COST);
        stated = column == null ? OF_ONE : stated(cells.table(), column, cells.account());
    }

    /** The row's price, if it has one. */
    public @Nullable Price of(Row row) {
        if (column == null || column.of(row).isEmpty()) {
            return null;
        }
        Cell cell = column.of(row);
        Optional<Price> read =
                Price.read(cell.text(), cell.markIn(cells.mark())).filter(any -> cell.kind() != Cell.Kind.DATE);
        if (read.isEmpty()) {
            cells.complain(row, column, "is not a price; write it like 48.50, 8/m or 735/t");
            return null;
        }
        BigDecimal amount = read.get().amount();
        Price price = new Price(
                        amount.scale() > Decimals.MAX_SCALE ? Decimals.denoised(amount) : amount,
                        null,
                        read.get().inCurrency())
                .forSameAs(read.get().isPlain() ? basis(row) : read.get());
        ColumnProfile weights = cells.table().weight();
        if (price.perWeight() != null && (weights == null || weights.of(row).isEmpty())) {
            cells.complain(
                    row,
                    column,
                    "is the price of a weight, but the row has none; give the stock's weight, or the price of one stock");
            return null;
        }
        return price;
    }

    private Price basis(Row row) {
        ColumnProfile basis = cells.table().one(Role.PRICE_UNIT);
        if (basis == null || basis.of(row).isEmpty()) {
            return stated;
        }
        Optional<Price> one = Price.read("1 / " + basis.of(row).text(), cells.mark());
        if (one.isEmpty()) {
            cells.complain(
                    row, basis, "is not what a price can be for; give that of one stock, a metre, a foot or a weight");
        }
        return one.orElse(OF_ONE);
    }

    private static Price stated(Assignment table, ColumnProfile column, Account account) {
        String given = table.hints.get(Setting.PRICE_PER);
        if (given != null) {
            return Price.read("1/" + given, DecimalMark.POINT).orElseThrow();
        }
        Heading heading = column.heading;
        Optional<Amount> weight = Price.weightIn(heading.text(), heading.words());
        if (weight.isPresent()) {
            // Without weights, only the user can have made it the price, and so that of one stock.
            return table.weight() == null ? OF_ONE : new Price(BigDecimal.ONE, null, weight.get(), false);
        }
        if (heading.unit() != null) {
            return new Price(BigDecimal.ONE, heading.unit(), false);
        }
        return PriceRoles.title(table).map(row -> titled(row, table, account)).orElse(OF_ONE);
    }

    private static Price titled(Row row, Assignment table, Account account) {
        if (Areas.namedIn(row.text())) {
            account.unreadable(
                    row, "makes the prices those of an area or volume; give the price of one stock, a metre or a foot");
            return OF_ONE;
        }
        Phrase words = Phrase.of(row.text());
        Amount weight = Price.weightIn(row.text(), words).orElse(null);
        if (weight != null && table.weight() == null) {
            account.unreadable(
                    row,
                    "makes the prices those of a weight; give each stock's weight, or the price of one stock, a metre or a foot");
            return OF_ONE;
        }
        account.fact("prices from " + Text.quoted(row.text()));
        Unit per = words.has(Concept.M) ? Unit.M : words.has(Concept.FT) ? Unit.FT : null;
        return new Price(BigDecimal.ONE, weight == null ? per : null, weight, false);
    }
}
