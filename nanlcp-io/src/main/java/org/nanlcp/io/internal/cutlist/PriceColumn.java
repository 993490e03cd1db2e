package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Finds a stock list's column of prices, and what they are for: one stock, or a metre or foot of it. */
final class PriceColumn {
    /** The words that say what a price is for. */
    private static final Concept[] BASES = {
        Concept.CURRENCY,
        Concept.PER,
        Concept.EACH,
        Concept.COUNTED,
        Concept.WEIGHT_UNIT,
        Concept.M,
        Concept.FT,
        Concept.IN
    };

    final @Nullable ListColumn column;

    private final Columns columns;

    /** The column that says what each row's price is for. */
    private final @Nullable ListColumn basis;

    /** What the header or a title says that all of them are for. */
    private final @Nullable Unit stated;

    PriceColumn(Columns columns, @Nullable ListColumn quantity) {
        this.columns = columns;
        ListColumn chosen = columns.hints.isOfStock() ? choose(quantity) : null;
        column = chosen;
        basis = chosen == null
                ? null
                : columns.free(other -> isBasis(other, chosen)).stream()
                        .findFirst()
                        .map(other -> columns.assign(other, Role.UNIT))
                        .orElse(null);
        stated = chosen == null ? null : chosen.heading.unit() != null ? chosen.heading.unit() : fromTitles();
    }

    /** The row's price, if it has one. */
    @Nullable
    Price of(Row row, Cells cells) {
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

    /** The price of one stock before that of a metre, and never the value of all that are on hand. */
    private @Nullable ListColumn choose(@Nullable ListColumn quantity) {
        List<ListColumn> prices = columns.free(other -> (other.is(Kind.PRICE)
                        && !other.filled.isEmpty()
                        && (other.hasDigits() || !other.heading.has(Concept.UNIT)))
                || (other.is(Kind.UNKNOWN) && other.share(PriceColumn::isMoney) >= 0.5));
        List<ListColumn> each = prices.stream()
                .filter(price -> !price.heading.has(Concept.TOTAL, Concept.STOCK)
                        || (prices.size() == 1 && !price.heading.has(Concept.TOTAL)))
                .filter(price -> quantity == null
                        || quantity.largest() == 1
                        || prices.stream()
                                .noneMatch(other ->
                                        price.mostly(other, row -> price.at(row) == other.at(row) * quantity.at(row))))
                .sorted(Comparator.comparingInt(PriceColumn::rank))
                .toList();
        if (!prices.isEmpty() && (each.isEmpty() || isByWeight(each.get(0)))) {
            throw new InvalidInputException(
                    prices.get(0) + " is not the price of one stock, or of a metre or foot; add a column with that");
        }
        if (each.size() > 1
                && rank(each.get(0)) == rank(each.get(1))
                && !each.get(0).agreesWith(each.get(1))) {
            columns.account.warn(each.get(0) + " is read as the price, and " + each.get(1) + " is not used");
        }
        return each.isEmpty() ? null : columns.assign(each.get(0), Role.COST);
    }

    /** The lower, the better. */
    private static int rank(ListColumn price) {
        return (isByWeight(price) ? 4 : 0)
                + (price.heading.has(Concept.SELLING) ? 2 : 0)
                + (price.heading.unit() != null ? 1 : 0);
    }

    /** Or by the hundred, the bundle or the volume. */
    private static boolean isByWeight(ListColumn price) {
        return price.heading.has(Concept.WEIGHT_UNIT, Concept.WEIGHT, Concept.FIGURE, Concept.PACK, Concept.PACKS)
                || (price.heading.has(Concept.PER) && price.heading.text().matches(".*[\\d²³].*"));
    }

    private static boolean isMoney(Cell cell) {
        return DecimalMark.either(mark -> Price.read(cell.text(), mark))
                .filter(Price::inCurrency)
                .isPresent();
    }

    private static boolean isBasis(ListColumn column, ListColumn price) {
        return (column.index == price.index + 1 || column.heading.has(Concept.PER, Concept.PRICE))
                && column.share(cell ->
                                !cell.matches("[A-Z]") && Phrase.of(cell.text()).isOnly(BASES))
                        >= 0.5;
    }

    /** "Prices per metre", above or below the table. */
    private @Nullable Unit fromTitles() {
        List<Row> titles = new ArrayList<>(columns.table.first().lead());
        titles.addAll(columns.table.last(3));
        for (Row row : titles) {
            Phrase words = Phrase.of(row.text());
            if (!Text.hasDigit(row.text())
                    && !columns.hints.skips(row)
                    && words.has(Concept.PRICE, Concept.CURRENCY)
                    && words.has(Concept.PER)) {
                if (words.has(Concept.WEIGHT_UNIT)) {
                    columns.account.unreadable(
                            row, "makes the prices those of a weight; give that of one stock, a metre or a foot");
                }
                columns.account.fact("prices from " + Text.quoted(row.text()));
                return words.has(Concept.M) ? Unit.M : words.has(Concept.FT) ? Unit.FT : null;
            }
        }
        return null;
    }
}
