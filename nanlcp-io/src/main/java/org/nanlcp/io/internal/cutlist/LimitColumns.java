package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Vocabulary;

/** The columns that say how far an item may miss its amount: min, max, tolerances, optional, and the cost of a missing piece. */
final class LimitColumns {
    private static final Pattern SIDE = Pattern.compile("(±|\\+/?-|-/\\+|\\+|-)? ?(\\d+(?:[.,]\\d+)?) ?(%)? ?/? ?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** A bare limit is in the unit of its row's weight or run length if it is within this factor of it. */
    private static final BigDecimal NEAR = BigDecimal.valueOf(2);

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

    private final Columns columns;
    private final Map<Role, ListColumn> found = new EnumMap<>(Role.class);

    /** Takes the columns that could be mistaken for others, so it goes first. */
    LimitColumns(Columns columns) {
        this.columns = columns;
        if (columns.hints.isOfStock() || columns.isTyped()) {
            return;
        }
        take(
                Role.SHORT_COST,
                column -> column.heading.has(Concept.SHORTAGE)
                        && column.hasDigits()
                        && (column.is(Kind.PRICE) || column.heading.text().matches("(?i)\\W*penalty.*")));
        take(
                Role.OPTIONAL,
                column -> says(column, Concept.OPTIONAL, Concept.LABEL)
                        && column.share(cell -> truth(cell).isEmpty()) < 0.5);
        take(Role.UNDERRUN, column -> isTolerance(column, Concept.UNDER));
        take(Role.OVERRUN, column -> isTolerance(column, Concept.OVER));
        for (ListColumn column : columns.free(column -> isTolerance(column, Concept.TOLERANCE))) {
            boolean plus = column.heading.text().contains("+");
            boolean minus = column.heading.text().matches(".*[-−–].*");
            Stream.of(Role.UNDERRUN, Role.OVERRUN)
                    .filter(role -> !found.containsKey(role) && (plus == minus || plus == (role == Role.OVERRUN)))
                    .forEach(role -> found.put(role, columns.assign(column, role)));
        }
        columns.free(column -> column.heading.has(Concept.TOLERANCE)
                        && column.heading.has(Concept.WEIGHT_UNIT)
                        && column.hasDigits())
                .forEach(column -> columns.account.warn(
                        column + " is not applied; give it in per cent, or as columns Min and Max"));
        Optional<ListColumn> amount = columns.all.stream()
                .filter(column -> (column.heading.namesCount()
                                || column.is(Kind.WEIGHT, Kind.RUN)
                                || column.heading.has(Concept.RUNNING))
                        && column.hasDigits()
                        && !column.heading.has(Concept.MIN, Concept.MAX))
                .min(Comparator.comparing(column -> !column.is(Kind.QUANTITY)));
        // Alone, "Min" is the quantity; and above the quantity, it is some other minimum.
        take(
                Role.MIN,
                column -> isLimit(column, Concept.MIN)
                        && amount.filter(other -> column.heading.words().size() > 1
                                        || !column.mostly(other, row -> column.at(row) > other.at(row)))
                                .isPresent()
                        && (!column.is(Kind.WEIGHT)
                                || amount.filter(other -> other.is(Kind.WEIGHT)).isPresent()));
    }

    /** Takes the column of maximums, once the quantity has its own. */
    void takeMax(boolean byAmount) {
        take(
                Role.MAX,
                column -> !columns.hints.isOfStock()
                        && (column.is(Kind.MAX) || (byAmount && isLimit(column, Concept.MAX))));
    }

    /** What a row's cells change of its item. */
    Function<Item, Item> read(Row row, @Nullable Amount amount, Cells cells) {
        Function<Item, Item> changes = Function.identity();
        for (Map.Entry<Role, ListColumn> limit : found.entrySet()) {
            ListColumn column = limit.getValue();
            if (!column.of(row).isEmptyOrDash()) {
                try {
                    changes = changes.andThen(change(limit.getKey(), column, column.of(row), amount, cells.mark()));
                } catch (InvalidInputException e) {
                    cells.complain(row, column, e.problems().get(0));
                }
            }
        }
        return changes;
    }

    private UnaryOperator<Item> change(
            Role role, ListColumn column, Cell cell, @Nullable Amount amount, DecimalMark mark) {
        if (role == Role.OPTIONAL) {
            boolean optional = truth(cell).orElseThrow(() -> new InvalidInputException("is neither yes nor no"));
            return item -> item.withOptional(optional);
        }
        if (role == Role.SHORT_COST) {
            BigDecimal each = Price.read(cell.text(), cell.markIn(mark))
                    .filter(price -> price.per() == null
                            && cell.kind() != Cell.Kind.DATE
                            && price.amount().signum() >= 0)
                    .filter(price -> column.heading.amount().isEmpty())
                    .orElseThrow(() ->
                            new InvalidInputException("is not the cost of one missing piece; write it like 48.50"))
                    .amount();
            return item -> item.withShortCost(Decimals.denoised(each));
        }
        if (role == Role.MIN || role == Role.MAX) {
            if (amount != null
                    && !column.heading.has(Concept.PIECES, Concept.COUNTED)
                    && cell.count(mark).filter(Count::marked).isEmpty()) {
                return within(role == Role.MIN, share(role, column, cell, amount, mark));
            }
            long pieces = cell.count(mark)
                    .map(Count::value)
                    .filter(count -> count >= 0)
                    .orElseThrow(() -> new InvalidInputException("is not a whole number of 0 or more"));
            return item -> role == Role.MIN ? item.withMin(pieces) : item.withMax(pieces);
        }
        return within(role == Role.UNDERRUN, tolerance(role, column, cell, amount != null));
    }

    private static UnaryOperator<Item> within(boolean under, String tolerance) {
        try {
            Underrun underrun = Underrun.parse(under ? tolerance : "0");
            Overrun overrun = Overrun.parse(tolerance);
            return item -> under ? item.withUnderrun(underrun) : item.withOverrun(overrun);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("is no tolerance; write it like 5%, ±5% or 2");
        }
    }

    /** A limit in kilograms or metres, as a percentage of the amount. It is rounded so that the limit itself is allowed. */
    private static String share(Role role, ListColumn column, Cell cell, Amount amount, DecimalMark mark) {
        Amount.Written number = Amount.split(cell.text(), cell.markIn(mark))
                .orElseThrow(() -> new InvalidInputException("is not a number"));
        Optional<Amount> stated = number.amount().or(() -> Amount.in(number.value(), column.heading.words()));
        BigDecimal limit = stated.map(own -> own.in(amount.unit())).orElse(number.value());
        boolean near = limit.signum() == 0 || limit.multiply(NEAR).compareTo(amount.value()) >= 0;
        if (stated.map(own -> own.kind() != amount.kind()).orElse(!near)) {
            throw new InvalidInputException("may be in pieces, or in the unit of " + amount
                    + "; write the unit, such as pcs or kg, in the heading");
        }
        BigDecimal distance = role == Role.MIN ? amount.value().subtract(limit) : limit.subtract(amount.value());
        if (distance.signum() < 0) {
            throw new InvalidInputException(
                    "is " + (role == Role.MIN ? "above" : "below") + " the " + amount + " that are ordered");
        }
        BigDecimal whole = amount.value().max(BigDecimal.valueOf(1, Decimals.MAX_SCALE));
        BigDecimal percent = distance.multiply(HUNDRED).divide(whole, Decimals.MAX_SCALE, RoundingMode.UP);
        return Decimals.plain(percent).toPlainString() + "%";
    }

    /** One side of "5%", "±5%", "+10%/-5%" or "2". */
    private String tolerance(Role role, ListColumn column, Cell cell, boolean byAmount) {
        boolean formatted = cell.kind() == Cell.Kind.NUMBER
                && cell.shown().contains("%")
                && !cell.text().contains("%");
        String text = formatted
                ? Decimals.denoised(new BigDecimal(cell.text()).multiply(HUNDRED))
                                .toPlainString() + "%"
                : cell.text().strip().replaceAll("[−–]", "-");
        if (!text.matches("(?:" + SIDE + "){1,2}")) {
            return text;
        }
        boolean percent = text.contains("%") || column.heading.has(Concept.PERCENT);
        boolean both = columns.has(column, Role.UNDERRUN) && columns.has(column, Role.OVERRUN);
        String side = SIDE.matcher(text)
                .results()
                .filter(part -> !both || !(role == Role.UNDERRUN ? "+" : "-").equals(part.group(1)))
                .map(part -> part.group(2).replace(',', '.'))
                .findFirst()
                .orElse("0");
        if (!percent
                && (byAmount || both)
                && !side.equals("0")
                && !column.heading.has(Concept.PIECES, Concept.COUNTED)) {
            throw new InvalidInputException("may be pieces or per cent; write (pcs) or (%) in the heading");
        }
        if (percent && !text.contains("%") && side.startsWith("0.")) {
            columns.account.warn(column + " has numbers below 1, which are read as per cent: 0.05 is 0.05%, not 5%");
        }
        return side + (percent ? "%" : "");
    }

    /** "Tolerance" and "Over" may be about the length, unless they speak of per cent or of pieces. */
    private static boolean isTolerance(ListColumn column, Concept concept) {
        Heading heading = column.heading;
        boolean ofQuantity = heading.has(Concept.PERCENT, Concept.QUANTITY, Concept.PIECES)
                || heading.text().matches("(?i).*(run|supply|liefer|menge).*")
                || column.share(cell -> cell.shown().contains("%")) >= 0.5;
        return ofQuantity
                && !column.filled.isEmpty()
                && says(column, concept, Concept.TOLERANCE, Concept.PERCENT, Concept.MAX, Concept.AND, Concept.PER);
    }

    /** "Max weight" and "Max coil (kg)" are mostly limits on one coil, and not on the order. */
    private static boolean isLimit(ListColumn column, Concept concept) {
        boolean ofOne =
                column.heading.has(Concept.BAR) && column.heading.has(Concept.WEIGHT_UNIT, Concept.M, Concept.FT);
        return column.hasDigits() && !ofOne && says(column, concept, Concept.WEIGHT_UNIT, Concept.M, Concept.FT);
    }

    /** Whether the heading has a meaning, and beside it only words for amounts and these. */
    private static boolean says(ListColumn column, Concept concept, Concept... others) {
        return column.heading.has(concept)
                && column.heading.words().all(term -> term.is(concept) || term.isAny(others) || term.isAny(OF_AMOUNTS));
    }

    private static Optional<Boolean> truth(Cell cell) {
        Set<Concept> meanings = Vocabulary.of(cell.text());
        if (cell.whole() == 1 || meanings.contains(Concept.YES) || meanings.contains(Concept.OPTIONAL)) {
            return Optional.of(true);
        }
        return cell.whole() == 0 || meanings.contains(Concept.NO) || meanings.contains(Concept.REQUIRED)
                ? Optional.of(false)
                : Optional.empty();
    }

    private void take(Role role, Predicate<ListColumn> test) {
        columns.free(test).stream().findFirst().ifPresent(column -> found.put(role, columns.assign(column, role)));
    }
}
