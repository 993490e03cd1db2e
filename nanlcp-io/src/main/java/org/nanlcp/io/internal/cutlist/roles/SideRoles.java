package org.nanlcp.io.internal.cutlist.roles;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;

/** The roles that no column competes for: a heading of its own gives each, or its place beside the length or the count. */
final class SideRoles {
    private static final Concept[] OF_AMOUNTS = {
        Concept.QUANTITY,
        Concept.PIECES,
        Concept.COUNTED,
        Concept.AMOUNT,
        Concept.NUMBER,
        Concept.REQUIRED,
        Concept.ORDER,
        Concept.FILLER
    };

    private static final Rule INCLUDE =
            new Rule(Role.INCLUDE, (table, column) -> column.heading.words().isOnly(Concept.INCLUDE));

    /** These look like counts or lengths, so they are set aside before those are weighed. */
    private static final List<Rule> OF_ORDER = List.of(
            INCLUDE,
            new Rule(Role.SHORT_PRICE, (table, column) -> isShortCost(column) && isForUnit(column)),
            new Rule(Role.SHORT_COST, (table, column) -> isShortCost(column) && !isForUnit(column)),
            new Rule(
                    Role.OPTIONAL,
                    (table, column) -> saysOnly(column, Concept.OPTIONAL, Concept.LABEL)
                            && column.share(cell -> cell.truth().isEmpty()) < 0.5),
            new Rule(Role.UNDERRUN, (table, column) -> isTolerance(column, Concept.UNDER)),
            new Rule(Role.OVERRUN, (table, column) -> isTolerance(column, Concept.OVER)),
            new Rule(Role.UNDERRUN, (table, column) -> isTolerance(column, Concept.TOLERANCE) && !isOnly(column, true)),
            new Rule(Role.OVERRUN, (table, column) -> isTolerance(column, Concept.TOLERANCE) && !isOnly(column, false)),
            new Rule(Role.MIN, SideRoles::isMin));

    private static final List<Rule> OF_STOCK = List.of(
            INCLUDE,
            new Rule(
                    Role.WEIGHT,
                    (table, column) -> StockAmounts.isBookedByWeight(table, column) && StockAmounts.isYard(table)),
            new Rule(Role.TRIM_START, (table, column) -> isTrim(column) && column.says(Concept.START)),
            new Rule(Role.TRIM_END, (table, column) -> isTrim(column) && column.says(Concept.END)),
            new Rule(Role.TRIM_START, (table, column) -> isTrim(column) && isOfBothEnds(table, column)),
            new Rule(Role.TRIM_END, (table, column) -> isTrim(column) && isOfBothEnds(table, column)));

    private static final List<Rule> BESIDE_FIGURES = List.of(
            new Rule(
                    Role.INCHES,
                    (table, column) ->
                            column.index == table.length().index + 1 && LengthClues.holdsInches(table, column)),
            new Rule(Role.FRACTION, SideRoles::holdsFractions),
            new Rule(Role.UNIT, UnitColumns::followsLength),
            new Rule(Role.UNIT, UnitColumns::isUnitOfLength));

    private record Rule(Role role, BiPredicate<Assignment, ColumnProfile> test) {}

    private SideRoles() {}

    static Assignment byName(Assignment table) {
        return apply(table, table.hints.isOfStock() ? OF_STOCK : OF_ORDER);
    }

    /** The roles that go with a table's length and quantity. */
    static Assignment besideFigures(Assignment figures, Account account) {
        Assignment table = apply(figures, BESIDE_FIGURES);
        table = table.hints.isOfStock()
                ? StockAmounts.withWeight(
                        PriceRoles.assign(StockAmounts.withRunLength(table, account), account), account)
                : withFallback(table);
        table = apply(table, List.of(new Rule(Role.QUANTITY_UNIT, UnitColumns::isUnitOfQuantity)));
        ColumnProfile count = table.one(Role.QUANTITY);
        if (table.hints.isOfStock()) {
            return table;
        }
        if (count != null
                && !table.isGiven(count, Role.QUANTITY)
                && table.amount() == null
                && table.one(Role.TIMES) == null) {
            for (Role amount : AmountColumns.amongCounts(table, count)) {
                table = table.with(amount, count);
            }
        }
        return apply(
                AmountLimitRoles.assign(table, account),
                List.of(new Rule(
                        Role.MAX,
                        (roles, column) ->
                                column.is(Kind.MAX) || (roles.amount() != null && isLimit(column, Concept.MAX)))));
    }

    /** Each rule takes the first column that was free and passes, so one column may get two roles. */
    private static Assignment apply(Assignment start, List<Rule> rules) {
        Assignment table = start;
        for (Rule rule : rules) {
            Assignment now = table;
            if (table.isOpen(rule.role)) {
                table = table.with(
                        rule.role,
                        start.free(column -> rule.test.test(now, column)).stream()
                                .findFirst()
                                .orElse(null));
            }
        }
        return table;
    }

    /** Some rows may have a weight or run length in place of a count, or a count in place of those. */
    private static Assignment withFallback(Assignment table) {
        ColumnProfile main = table.quantity();
        if (main == null || table.one(Role.TIMES) != null) {
            return table;
        }
        if (!table.has(main, Role.QUANTITY)) {
            return apply(
                    table,
                    List.of(new Rule(
                            Role.QUANTITY,
                            (roles, count) -> count.is(Kind.QUANTITY)
                                    && count.isWhole()
                                    && count.filled.size()
                                            > count.rowsWith(main).count())));
        }
        for (Ordered option : AmountColumns.options(table)) {
            ColumnProfile amount = Objects.requireNonNull(option.column());
            boolean fillsGaps = amount.rowsWith(table.length()).anyMatch(row -> Double.isNaN(main.at(row)));
            if (fillsGaps
                    && !amount.is(Kind.LENGTH)
                    && (AmountColumns.areExpected(table.hints)
                            || amount.rowsWith(main).count() == 0)) {
                return option.in(table).with(Role.FALLBACK, amount);
            }
        }
        return table;
    }

    private static boolean isShortCost(ColumnProfile column) {
        return column.says(Concept.SHORTAGE)
                && column.hasDigits()
                && (column.is(Kind.PRICE) || column.heading.text().matches("(?i)\\W*penalty.*"));
    }

    private static boolean isForUnit(ColumnProfile price) {
        return price.heading.amount().isPresent()
                || price.share(cell -> DecimalMark.either(mark -> Price.read(cell.text(), mark))
                                .filter(read -> !read.isPlain())
                                .isPresent())
                        >= 0.5;
    }

    /** "Tolerance" and "Over" may be about the length, unless they speak of per cent or of pieces. */
    private static boolean isTolerance(ColumnProfile column, Concept concept) {
        boolean ofQuantity = column.says(Concept.PERCENT, Concept.QUANTITY, Concept.PIECES)
                || column.heading.text().matches("(?i).*(run|supply|liefer|menge).*");
        return !column.filled.isEmpty()
                && saysOnly(column, concept, Concept.TOLERANCE, Concept.PERCENT, Concept.MAX, Concept.AND, Concept.PER)
                && (concept != Concept.TOLERANCE || !column.says(Concept.UNDER, Concept.OVER))
                && (ofQuantity || column.share(cell -> cell.shown().contains("%")) >= 0.5);
    }

    /** Whether a tolerance's heading has the one sign, and not the other. */
    static boolean isOnly(ColumnProfile tolerance, boolean plus) {
        String name = tolerance.heading.text();
        return name.contains("+") == plus && name.matches(".*[-−–].*") != plus;
    }

    /** Alone, "Min" is the quantity; and above the quantity, it is some other minimum. */
    private static boolean isMin(Assignment table, ColumnProfile column) {
        Predicate<ColumnProfile> ordered =
                other -> other.heading.namesCount() || other.is(Kind.WEIGHT, Kind.RUN) || other.says(Concept.RUNNING);
        return isLimit(column, Concept.MIN)
                && table
                        .where(other ->
                                ordered.test(other) && other.hasDigits() && !other.says(Concept.MIN, Concept.MAX))
                        .stream()
                        .min(Comparator.comparing(other -> !other.is(Kind.QUANTITY)))
                        .filter(other -> column.heading.words().size() > 1
                                || !column.mostly(other, row -> column.at(row) > other.at(row)))
                        .filter(other -> !column.is(Kind.WEIGHT) || other.is(Kind.WEIGHT))
                        .isPresent();
    }

    /** "Max weight" and "Max coil (kg)" are mostly limits on one coil, and not on the order. */
    static boolean isLimit(ColumnProfile column, Concept concept) {
        boolean ofOne =
                column.says(Concept.BAR, Concept.COIL) && column.says(Concept.WEIGHT_UNIT, Concept.M, Concept.FT);
        return column.hasDigits() && !ofOne && saysOnly(column, concept, Concept.WEIGHT_UNIT, Concept.M, Concept.FT);
    }

    /** Whether the heading has a meaning, and beside it only words for amounts and these. */
    static boolean saysOnly(ColumnProfile column, Concept concept, Concept... others) {
        return column.says(concept)
                && column.heading.words().all(term -> term.is(concept) || term.isAny(others) || term.isAny(OF_AMOUNTS));
    }

    private static boolean isTrim(ColumnProfile column) {
        return column.says(Concept.TRIM)
                && !column.says(Concept.TOTAL, Concept.PERCENT, Concept.MAX)
                && column.heading.words().isKnown()
                && (column.filled.isEmpty() || column.isNumeric());
    }

    /** "End trim" alone is what a saw takes off each end. */
    private static boolean isOfBothEnds(Assignment table, ColumnProfile trim) {
        return !trim.says(Concept.START, Concept.END)
                || trim.says(Concept.EACH, Concept.PER)
                || (trim.heading.words().startsWith(Concept.END)
                        && table.where(SideRoles::isTrim).size() == 1);
    }

    private static boolean holdsFractions(Assignment table, ColumnProfile column) {
        ColumnProfile last = Objects.requireNonNullElse(table.one(Role.INCHES), table.length());
        boolean fractions = column.is(Kind.UNKNOWN)
                && column.largest() > 0
                && column.shareLike("\\d+/(2|4|8|16|32|64)\"?|0|[¼-¾⅛-⅞]") == 1;
        return column.index == last.index + 1 && (column.is(Kind.FRACTION) || fractions);
    }
}
