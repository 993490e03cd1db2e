package org.nanlcp.io.internal.cutlist.roles;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Finds a stock list's column of prices, and the one that says what each is for. */
final class PriceRoles {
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

    private static final Clue<ColumnProfile> BY_WEIGHT = new Clue<>(
            "is by weight, volume, the hundred or the bundle",
            -40,
            price -> price.says(Concept.WEIGHT_UNIT, Concept.WEIGHT, Concept.FIGURE, Concept.PACK, Concept.PACKS)
                    || (price.says(Concept.PER) && price.heading.text().matches(".*[\\d²³].*")));
    private static final List<Clue<ColumnProfile>> CLUES = List.of(
            BY_WEIGHT,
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
                                && column.share(cell -> !cell.matches("[A-Z]")
                                                && Phrase.of(cell.text()).isOnly(BASES))
                                        >= 0.5)
                        .stream()
                        .findFirst()
                        .orElse(null));
    }

    /** The price of one stock before that of a metre, and never the value of all that are on hand. */
    private static @Nullable ColumnProfile choose(Assignment table, Account account) {
        List<ColumnProfile> prices = table.free(PriceRoles::holdsPrices);
        List<ColumnProfile> each = prices.stream()
                .filter(price -> !isValueOfAll(price, prices, table.quantity()))
                .sorted(Comparator.comparingInt(price -> -points(price)))
                .toList();
        if (!prices.isEmpty() && (each.isEmpty() || BY_WEIGHT.test().test(each.get(0)))) {
            ColumnProfile price = prices.get(0);
            account.problem(new Doubt(
                            table.hints,
                            price
                                    + " is not the price of one stock, or of a metre or foot; add a column with that, or say that it is")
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
            ColumnProfile price, List<ColumnProfile> prices, @Nullable ColumnProfile onHand) {
        boolean product = onHand != null
                && onHand.largest() != 1
                && prices.stream()
                        .anyMatch(other -> price.mostly(other, row -> price.at(row) == other.at(row) * onHand.at(row)));
        return product || price.says(Concept.TOTAL) || (price.says(Concept.STOCK) && prices.size() > 1);
    }
}
