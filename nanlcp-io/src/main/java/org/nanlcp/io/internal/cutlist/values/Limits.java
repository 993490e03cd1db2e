package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Reads the cells that say how far an item may miss its amount, what that costs, and how heavy one of its strips may be. */
public final class Limits {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** A bare limit is in the unit of its row's weight or run length if it is within this factor of it. */
    private static final BigDecimal NEAR = BigDecimal.valueOf(2);

    /** A later one beats an earlier one. */
    private static final List<Role> ROLES = List.of(
            Role.OPTIONAL,
            Role.UNDERRUN,
            Role.OVERRUN,
            Role.MAX,
            Role.MIN,
            Role.SHORT_COST,
            Role.SHORT_PRICE,
            Role.MAX_PIECE_WEIGHT);

    private final Cells cells;
    private final Tons tons;
    private final Map<Role, ColumnProfile> found = new LinkedHashMap<>();

    public Limits(Cells cells) {
        this.cells = cells;
        tons = new Tons(cells.account());
        ROLES.forEach(role -> cells.table().all(role).forEach(column -> found.put(role, column)));
    }

    /** What a row's cells change of its item. */
    public List<Limit> read(Row row, @Nullable Amount amount) {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Limit> limits = new ArrayList<>();
        found.forEach((role, column) -> {
            if (!column.of(row).isEmptyOrDash()) {
                try {
                    limits.add(limit(role, column, column.of(row), amount));
                } catch (InvalidInputException e) {
                    cells.complain(row, column, e.problems().get(0));
                }
            }
        });
        return limits;
    }

    private Limit limit(Role role, ColumnProfile column, Cell cell, @Nullable Amount amount) {
        return switch (role) {
            case OPTIONAL -> {
                boolean optional = cell.truth().orElseThrow(() -> new InvalidInputException("is neither yes nor no"));
                yield (item, units) -> item.withOptional(optional);
            }
            case SHORT_COST, SHORT_PRICE -> shortage(role, column, cell, amount);
            case MAX_PIECE_WEIGHT -> heaviest(column, cell, amount);
            case MIN, MAX -> bound(role == Role.MIN, column, cell, amount);
            default -> tolerance(role == Role.UNDERRUN, column, cell, amount);
        };
    }

    /** A price that names a unit is for that, whichever role it has. */
    private Limit shortage(Role role, ColumnProfile column, Cell cell, @Nullable Amount amount) {
        Price price = Price.read(cell.text(), cell.markIn(cells.mark()))
                .filter(read -> cell.kind() != Cell.Kind.DATE && read.amount().signum() >= 0)
                .orElseThrow(() -> new InvalidInputException(
                        "is not the cost of one missing piece or unit; write it like 48.50 or 900/t"));
        BigDecimal each = Decimals.denoised(price.amount());
        Optional<Amount> per = Optional.ofNullable(price.perWeight())
                .or(() -> Optional.ofNullable(price.per())
                        .map(unit -> new Amount(Amount.Kind.RUN_LENGTH, BigDecimal.ONE, unit.symbol())))
                .or(() -> Price.weightIn(column.heading.text(), column.heading.words()))
                .or(column.heading::amount);
        if (per.isEmpty() && role == Role.SHORT_COST) {
            return (item, units) -> item.withShortCost(each);
        }
        if (amount == null || per.filter(unit -> unit.kind() != amount.kind()).isPresent()) {
            throw new InvalidInputException("is not the cost of one missing piece, and its row is not ordered by "
                    + per.map(unit -> unit.kind().words()).orElse("weight or run length"));
        }
        Amount basis = per.orElse(new Amount(amount.kind(), BigDecimal.ONE, amount.unit()));
        return (item, units) -> item.withShortPrice(units.price(each, basis));
    }

    private Limit heaviest(ColumnProfile column, Cell cell, @Nullable Amount amount) {
        if (cell.matches("(?i)n/?a|none") || Phrase.of(cell.text()).isOnly(Concept.UNLIMITED, Concept.NO)) {
            return (item, units) -> item;
        }
        Amount.Written number = Amount.split(cell.text(), cell.markIn(cells.mark()))
                .filter(read -> read.value().signum() >= 0
                        && (read.suffix().isEmpty() || read.amount().isPresent()))
                .orElseThrow(() -> new InvalidInputException("is no weight; write it like 3000 or 3 t"));
        if (number.value().signum() == 0) {
            cells.account().fact("a heaviest strip of 0 is no limit");
            return (item, units) -> item;
        }
        String usual = amount != null && amount.kind() == Amount.Kind.WEIGHT ? amount.unit() : null;
        Optional<Amount> stated = number.amount().or(() -> Amount.in(number.value(), column.heading.words()));
        boolean unlikely = usual != null && Amount.isUnlikelyWeight(number.value(), usual);
        if (stated.map(own -> own.kind() != Amount.Kind.WEIGHT).orElse(unlikely)) {
            throw new InvalidInputException(
                    "is no likely weight of one strip; write its unit, such as kg or t, in the heading");
        }
        Amount most = stated.orElse(new Amount(Amount.Kind.WEIGHT, number.value(), usual));
        return (item, units) -> item.withMaxPieceWeight(units.value(most));
    }

    private Limit bound(boolean least, ColumnProfile column, Cell cell, @Nullable Amount amount) {
        Optional<Count> count = cell.count(cells.mark());
        if (amount == null
                || column.heading.has(Concept.PIECES, Concept.COUNTED)
                || count.filter(Count::marked).isPresent()) {
            long pieces = count.map(Count::value)
                    .filter(value -> value >= 0)
                    .orElseThrow(() -> new InvalidInputException("is not a whole number of 0 or more"));
            return (item, units) -> least ? item.withMin(pieces) : item.withMax(pieces);
        }
        Amount.Written number = Amount.split(cell.text(), cell.markIn(cells.mark()))
                .orElseThrow(() -> new InvalidInputException("is not a number"));
        Optional<Amount> stated = number.amount().or(() -> Amount.in(number.value(), column.heading.words()));
        BigDecimal limit = stated.map(own -> tons.in(own, amount.unit())).orElse(number.value());
        boolean near = limit.signum() == 0 || limit.multiply(NEAR).compareTo(amount.value()) >= 0;
        if (stated.map(own -> own.kind() != amount.kind()).orElse(!near)) {
            throw new InvalidInputException("may be in pieces, or in the unit of " + amount
                    + "; write the unit, such as pcs or kg, in the heading");
        }
        if (limit.compareTo(amount.value()) == (least ? 1 : -1)) {
            throw new InvalidInputException(
                    "is " + (least ? "above" : "below") + " the " + amount + " that are ordered");
        }
        return inUnit(least, amount, limit);
    }

    /** A filler need not be cut, whatever its least amount. */
    private static Limit inUnit(boolean least, Amount ordered, BigDecimal limit) {
        Amount amount = new Amount(ordered.kind(), limit.max(BigDecimal.ZERO), ordered.unit());
        return (item, units) -> !least
                ? item.withMaxAmount(units.value(amount))
                : item.isOptional() ? item : item.withMinAmount(units.value(amount));
    }

    /** One side of a tolerance: per cent, a count of pieces, or so much of the row's weight or run length. */
    private Limit tolerance(boolean under, ColumnProfile column, Cell cell, @Nullable Amount amount) {
        boolean formatted = cell.kind() == Cell.Kind.NUMBER
                && cell.shown().contains("%")
                && !cell.text().contains("%");
        String text = formatted
                ? Decimals.denoised(new BigDecimal(cell.text()).multiply(HUNDRED))
                                .toPlainString() + "%"
                : cell.text().strip();
        Optional<Tolerance> written = Tolerance.of(text);
        if (written.isEmpty()) {
            return within(under, text);
        }
        boolean both = cells.table().has(column, Role.UNDERRUN) && cells.table().has(column, Role.OVERRUN);
        Tolerance.Side side = written.get().side(under, both);
        Phrase unit = side.unit().isEmpty() ? column.heading.words() : Phrase.of(side.unit());
        String number = side.number().replace(',', '.');
        if (unit.has(Concept.PERCENT)) {
            if (side.unit().isEmpty() && number.startsWith("0.")) {
                cells.account()
                        .warn(column + " has numbers below 1, which are read as per cent: 0.05 is 0.05%, not 5%");
            }
            return within(under, number + "%");
        }
        Optional<Amount> distance = cell.markIn(cells.mark())
                .read(side.number())
                .flatMap(value -> side.unit().isEmpty() ? Amount.in(value, unit) : Amount.of(value, side.unit()));
        if (distance.isPresent()) {
            if (amount == null || amount.kind() != distance.get().kind()) {
                throw new InvalidInputException("is a " + distance.get().kind().words()
                        + ", but its row is not ordered by one; write it in per cent");
            }
            BigDecimal far = tons.in(distance.get(), amount.unit());
            return inUnit(under, amount, amount.value().add(under ? far.negate() : far));
        }
        boolean pieces = unit.has(Concept.PIECES, Concept.COUNTED);
        if (side.unit().isEmpty() && (amount != null || both) && !number.equals("0") && !pieces) {
            throw new InvalidInputException(
                    amount == null
                            ? "may be pieces or per cent; write (pcs) or (%) in the heading"
                            : "may be pieces or per cent, or in the unit of " + amount
                                    + "; write (pcs), (%) or that unit in the heading");
        }
        return within(under, pieces ? number : number + side.unit());
    }

    private static Limit within(boolean under, String tolerance) {
        try {
            Underrun underrun = Underrun.parse(under ? tolerance : "0");
            Overrun overrun = Overrun.parse(tolerance);
            return (item, units) -> under ? item.withUnderrun(underrun) : item.withOverrun(overrun);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("is no tolerance; write it like 5%, ±5%, ±500 kg or 2");
        }
    }
}
