package org.nanlcp.io.internal.cutlist.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Underrun;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;

/** Reads the cells that say how far an item may miss its amount: min, max, tolerances, optional, and the cost of a missing piece. */
public final class Limits {
    private static final Pattern SIDE = Pattern.compile("(±|\\+/?-|-/\\+|\\+|-)? ?(\\d+(?:[.,]\\d+)?) ?(%)? ?/? ?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** A bare limit is in the unit of its row's weight or run length if it is within this factor of it. */
    private static final BigDecimal NEAR = BigDecimal.valueOf(2);

    private static final List<Role> ROLES =
            List.of(Role.MAX, Role.MIN, Role.UNDERRUN, Role.OVERRUN, Role.OPTIONAL, Role.SHORT_COST);

    private final Cells cells;
    private final Map<Role, ColumnProfile> found = new EnumMap<>(Role.class);

    public Limits(Cells cells) {
        this.cells = cells;
        ROLES.forEach(role -> cells.table().all(role).forEach(column -> found.put(role, column)));
    }

    /** What a row's cells change of its item. */
    public Function<Item, Item> read(Row row, @Nullable Amount amount) {
        Function<Item, Item> changes = Function.identity();
        if (found.isEmpty()) {
            return changes;
        }
        for (Map.Entry<Role, ColumnProfile> limit : found.entrySet()) {
            ColumnProfile column = limit.getValue();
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
            Role role, ColumnProfile column, Cell cell, @Nullable Amount amount, DecimalMark mark) {
        if (role == Role.OPTIONAL) {
            boolean optional = cell.truth().orElseThrow(() -> new InvalidInputException("is neither yes nor no"));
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
    private static String share(Role role, ColumnProfile column, Cell cell, Amount amount, DecimalMark mark) {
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
    private String tolerance(Role role, ColumnProfile column, Cell cell, boolean byAmount) {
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
        boolean both = cells.table().has(column, Role.UNDERRUN) && cells.table().has(column, Role.OVERRUN);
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
            cells.account().warn(column + " has numbers below 1, which are read as per cent: 0.05 is 0.05%, not 5%");
        }
        return side + (percent ? "%" : "");
    }
}
