package org.nanlcp.io.internal.cutlist.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Areas;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Finds a stock list's column of prices, and the one that says what each is for. */
public final class PriceRoles {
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

    private static final double ROUNDING = 0.001;

    private static final List<Clue<ColumnProfile>> CLUES = List.of(
            new Clue<>("is by area, volume, the hundred or the bundle", -80, PriceRoles::isOfNoUse),
            new Clue<>("is by weight", -40, PriceRoles::saysWeight),
            new Clue<>("is what the stock is sold at", -20, price -> price.says(Concept.SELLING)),
            new Clue<>("is for a metre or foot", -10, price -> price.heading.unit() != null));

    private PriceRoles() {}

    static Assignment assign(Assignment table, Account account) {
        ColumnProfile price = table.isOpen(Role.COST) ? choose(table, account) : table.one(Role.COST);
        Assignment priced = table.with(Role.COST, price);
        return priced.with(
                Role.PRICE_UNIT,
                priced
                        .free(column -> price != null
                                && priced.isOpen(Role.PRICE_UNIT)
                                && (column.index == price.index + 1 || column.says(Concept.PER, Concept.PRICE))
                                && column.share(PriceRoles::isBasis) >= 0.5)
                        .stream()
                        .findFirst()
                        .orElse(null));
    }

    /** Whether the user, a title, the heading or some cells make the prices those of a weight. */
    public static boolean areByWeight(Assignment table) {
        ColumnProfile price = table.one(Role.COST);
        if (price == null || table.hints.is(Setting.PRICE_PER, "each")) {
            return false;
        }
        return table.hints.get(Setting.PRICE_PER) != null
                || price.says(Concept.WEIGHT_UNIT)
                || table.all(Role.COST, Role.PRICE_UNIT).stream()
                        .anyMatch(column -> column.shareSaying(Concept.WEIGHT_UNIT) > 0)
                || title(table)
                        .filter(row -> Phrase.of(row.text()).has(Concept.WEIGHT_UNIT))
                        .isPresent();
    }

    /** "Prices per metre", above or below the table. */
    public static Optional<Row> title(Assignment table) {
        return Stream.concat(table.table.first().lead().stream(), table.table.last(3).stream())
                .filter(row -> !Text.hasDigit(row.text()) && !table.hints.skips(row))
                .filter(row -> Phrase.of(row.text()).has(Concept.PRICE, Concept.CURRENCY)
                        && Phrase.of(row.text()).has(Concept.PER))
                .findFirst();
    }

    /** "m", "per tonne" or "100 kg". Of single capitals, only T is one. */
    private static boolean isBasis(Cell cell) {
        return !cell.matches("[A-SU-Z]")
                && (cell.matches("(?i)to")
                        || (Areas.namedIn(cell.text()) && !cell.matches("M[23]|SF"))
                        || Phrase.of(cell.text().replaceFirst("10{2,3}(?= ?[kKlL])", ""))
                                .isOnly(BASES));
    }

    private static boolean saysWeight(ColumnProfile price) {
        return price.says(Concept.WEIGHT_UNIT, Concept.WEIGHT);
    }

    private static boolean isOfNoUse(ColumnProfile price) {
        String basis =
                price.says(Concept.WEIGHT_UNIT) ? price.heading.text().replaceAll("\\d", "") : price.heading.text();
        return price.says(Concept.FIGURE, Concept.PACK, Concept.PACKS, Concept.OTHER_LENGTH_UNIT)
                || price.heading.namesArea()
                || (price.says(Concept.WEIGHT) && !price.says(Concept.WEIGHT_UNIT))
                || (price.says(Concept.PER) && basis.matches(".*[\\d²³].*"));
    }

    /** The price of one stock before that of a metre or a weight, and never the value of all that are on hand. */
    private static @Nullable ColumnProfile choose(Assignment table, Account account) {
        List<ColumnProfile> prices = table.free(PriceRoles::holdsPrices);
        List<ColumnProfile> weights = StockAmounts.weights(table);
        List<ColumnProfile> each = prices.stream()
                .filter(price -> !isValueOfAll(price, prices, table.quantity(), weights))
                .sorted(Comparator.comparingInt(price -> -points(price)))
                .toList();
        boolean unweighed = !each.isEmpty() && saysWeight(each.get(0)) && weights.isEmpty();
        if (!prices.isEmpty() && (each.isEmpty() || isOfNoUse(each.get(0)) || unweighed)) {
            ColumnProfile price = prices.get(0);
            account.problem(new Doubt(
                            table.hints,
                            price + " is not the price of one stock, or of a metre or foot; add a column with that"
                                    + (unweighed ? " or with each stock's weight" : "") + ", or say that it is")
                    .or("of no use", Setting.ROLE, Assignment.giving(price, Role.DETAIL))
                    .or("that price after all", Setting.ROLE, Assignment.giving(price, Role.COST)));
            return null;
        }
        if (each.size() > 1
                && points(each.get(0)) == points(each.get(1))
                && !each.get(0).agreesWith(each.get(1))) {
            account.assume(new Assumption(
                            table.hints,
                            each.get(0) + " is read as the price, and " + each.get(1) + " is not used",
                            Setting.ROLE,
                            Assignment.giving(each.get(0), Role.COST))
                    .or("use that", Setting.ROLE, Assignment.giving(each.get(1), Role.COST)));
        }
        return each.isEmpty() ? null : each.get(0);
    }

    private static int points(ColumnProfile price) {
        return Clue.sum(Clue.found(CLUES, price));
    }

    private static boolean holdsPrices(ColumnProfile column) {
        Predicate<Cell> money = cell -> DecimalMark.either(mark -> Price.read(cell.text(), mark))
                .filter(Price::inCurrency)
                .isPresent();
        return column.is(Kind.PRICE)
                ? !column.filled.isEmpty() && (column.hasDigits() || !column.says(Concept.UNIT))
                : column.is(Kind.UNKNOWN) && column.share(money) >= 0.5;
    }

    private static boolean isValueOfAll(
            ColumnProfile price,
            List<ColumnProfile> prices,
            @Nullable ColumnProfile onHand,
            List<ColumnProfile> weights) {
        boolean product = onHand != null
                && onHand.largest() != 1
                && prices.stream()
                        .anyMatch(other -> price.mostly(other, row -> price.at(row) == other.at(row) * onHand.at(row))
                                || (saysWeight(other)
                                        && weights.stream()
                                                .anyMatch(weight -> isValueByWeight(price, other, weight, onHand))));
        return product || price.says(Concept.TOTAL) || (price.says(Concept.STOCK) && prices.size() > 1);
    }

    /** Whether, in the rows of several stocks, a value is the rate times all their weight, give or take a power of ten. */
    private static boolean isValueByWeight(
            ColumnProfile value, ColumnProfile rate, ColumnProfile weight, ColumnProfile onHand) {
        return value.index != rate.index
                && value.rowsWith(rate).anyMatch(row -> onHand.at(row) > 1)
                && value.rowsWith(rate).filter(row -> onHand.at(row) > 1).allMatch(row -> {
                    double all = weight.at(row) * (weight.says(Concept.TOTAL) ? 1 : onHand.at(row));
                    double power = Math.log10(value.at(row) / (rate.at(row) * all));
                    return Math.abs(power - Math.rint(power)) < ROUNDING;
                });
    }
}
