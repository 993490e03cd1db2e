package org.nanlcp.io.internal.cutlist.values;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.roles.AmountLimitRoles;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Price;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Role;

/** Works out a table's decimal mark from all its numbers together, and asks where they leave a doubt. */
public final class NumberStyle {
    /** Pieces that are all below this share of the stock were probably misread by a factor of a thousand. */
    private static final double SHORTEST = 0.005;
    /** Without a stock to go by: nothing that is cut is a thousand times this long, in any unit. */
    private static final double LONGEST = 50;

    private static final List<Role> NUMBERS = List.of(
            Role.LENGTH,
            Role.QUANTITY,
            Role.TIMES,
            Role.PLUS,
            Role.COST,
            Role.WEIGHT,
            Role.RUN_LENGTH,
            Role.TOTAL_WEIGHT,
            Role.SHORT_COST,
            Role.SHORT_PRICE,
            Role.MAX_PIECE_WEIGHT,
            Role.TRIM_START,
            Role.TRIM_END);

    /** These are counts or per cent, unless the order is by weight or run length. */
    private static final List<Role> LIMITS = List.of(Role.MIN, Role.MAX, Role.UNDERRUN, Role.OVERRUN);

    private final Assignment table;
    private final @Nullable ColumnProfile units;
    private final Map<DecimalMark, String> evidence = new EnumMap<>(DecimalMark.class);
    /** The lengths that read both ways, each as a decimal. */
    private final List<Length> doubtful = new ArrayList<>();

    private @Nullable Doubt doubt;
    private boolean onlyCommas = true;

    private NumberStyle(Assignment table) {
        this.table = table;
        units = table.one(Role.UNIT);
    }

    /**
     * The mark; the likelier one if the account gets a doubt.
     *
     * @param bare the unit of the lengths that have none
     */
    public static DecimalMark mark(Assignment table, List<Line> lines, @Nullable Unit bare, Account account) {
        DecimalMark named = table.hints.decimalMark();
        if (named != null) {
            return named;
        }
        NumberStyle style = new NumberStyle(table);
        for (Role role : NUMBERS) {
            for (ColumnProfile column : table.all(role)) {
                if (role != Role.QUANTITY || column != table.amount()) {
                    lines.forEach(line -> style.see(line, column, role));
                }
            }
        }
        for (Role role : LIMITS) {
            table.all(role).stream()
                    .filter(column -> AmountLimitRoles.isInUnit(table, column))
                    .forEach(column -> lines.forEach(line -> style.see(line, column, role)));
        }
        Optional<DecimalMark> mark = style.decide(bare, account);
        // Whole numbers say nothing of the next file's mark.
        mark.ifPresent(
                known -> account.habits.settled.put(Setting.DECIMAL, known == DecimalMark.POINT ? "point" : "comma"));
        return mark.orElse(DecimalMark.POINT);
    }

    private void see(Line line, ColumnProfile column, Role role) {
        Cell cell = role == Role.LENGTH
                ? line.length()
                : column == table.quantityIn(line.row()) ? line.quantity() : column.of(line.row());
        if (cell.kind() != Cell.Kind.TEXT
                || (cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0)) {
            return;
        }
        // Once the mark is known, only a number written with the other can tell more.
        if (evidence.size() == 1 && cell.text().indexOf(evidence.containsKey(DecimalMark.POINT) ? ',' : '.') < 0) {
            return;
        }
        Optional<String> point = reading(cell, role, DecimalMark.POINT);
        Optional<String> comma = reading(cell, role, DecimalMark.COMMA);
        DecimalMark only = point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA;
        if (point.isPresent() != comma.isPresent()) {
            evidence.computeIfAbsent(only, key -> table.cite(line.row(), column));
        } else if (!point.equals(comma)) {
            if (doubt == null) {
                doubt = new Doubt(table.hints, table.cite(line.row(), column) + " may be")
                        .or(point.orElseThrow(), Setting.DECIMAL, "point")
                        .or(comma.orElseThrow(), Setting.DECIMAL, "comma");
            }
            onlyCommas &= cell.text().contains(",");
            if (role == Role.LENGTH) {
                Unit unit = units == null
                        ? null
                        : Unit.named(units.of(line.row()).text()).orElse(null);
                cell.measure(cell.text().contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
                        .map(length -> length.assuming(unit))
                        .ifPresent(doubtful::add);
            }
        }
    }

    private Optional<DecimalMark> decide(@Nullable Unit bare, Account account) {
        if (evidence.size() > 1) {
            account.unsettled(new Doubt(
                            table.hints,
                            evidence.get(DecimalMark.POINT) + " has a decimal point, but "
                                    + evidence.get(DecimalMark.COMMA) + " a decimal comma; use one, which may be")
                    .or("the point", Setting.DECIMAL, "point")
                    .or("the comma", Setting.DECIMAL, "comma"));
            return Optional.empty();
        }
        if (!evidence.isEmpty() || doubt == null) {
            return evidence.keySet().stream().findFirst();
        }
        if (areDecimals(bare)) {
            return Optional.of(onlyCommas ? DecimalMark.COMMA : DecimalMark.POINT);
        }
        if ((table.table.origin == Grid.Origin.COMMAS && onlyCommas) || areThousands(bare)) {
            return Optional.of(onlyCommas ? DecimalMark.POINT : DecimalMark.COMMA);
        }
        Optional<DecimalMark> shown = ofOtherColumns();
        if (shown.isEmpty()) {
            account.unsettled(doubt);
        }
        return shown;
    }

    /** Whether the lengths make sense only as decimals. That one of them is too long as thousands does not show it. */
    private boolean areDecimals(@Nullable Unit bare) {
        double longest = 0;
        boolean large = true;
        for (Length length : doubtful) {
            Unit unit = length.assuming(bare).unit();
            double stock = Length.inBareUnit(table.stock.longest(), unit);
            longest = Math.max(longest, length.value().doubleValue() / (Double.isNaN(stock) ? 1 : stock));
            large &= unit == Unit.M || unit == Unit.FT;
            if (!Double.isNaN(stock) && length.value().doubleValue() * 1000 <= stock) {
                return false;
            }
        }
        if (doubtful.isEmpty()) {
            return false;
        }
        Unit first = doubtful.get(0).assuming(bare).unit();
        return Double.isNaN(Length.inBareUnit(table.stock.longest(), first))
                ? large || longest >= LONGEST
                : longest >= SHORTEST;
    }

    /** Nobody cuts 2.400 mm from a bar that has room for 2400. */
    private boolean areThousands(@Nullable Unit bare) {
        double stock = Length.inBareUnit(table.stock.longest(), Unit.MM);
        return !doubtful.isEmpty()
                && doubtful.stream()
                        .allMatch(length -> length.assuming(bare).unit() == Unit.MM
                                && length.value().doubleValue() * 1000 <= stock);
    }

    /** Weights and totals are written with the same mark. */
    private Optional<DecimalMark> ofOtherColumns() {
        List<DecimalMark> marks = table
                .where(column -> column.is(Kind.WEIGHT, Kind.PRICE, Kind.TOTAL_LENGTH, Kind.TOTAL)
                        && table.rolesOf(column).stream().noneMatch(NUMBERS::contains))
                .stream()
                .flatMap(column -> column.filled.stream())
                .filter(cell -> cell.kind() == Cell.Kind.TEXT
                        && cell.measure(DecimalMark.POINT).isPresent()
                                != cell.measure(DecimalMark.COMMA).isPresent())
                .map(cell -> cell.measure(DecimalMark.POINT).isPresent() ? DecimalMark.POINT : DecimalMark.COMMA)
                .distinct()
                .toList();
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    private static Optional<String> reading(Cell cell, Role role, DecimalMark mark) {
        return switch (role) {
            case QUANTITY, TIMES -> cell.count(mark).map(count -> String.valueOf(count.value()));
            case UNDERRUN, OVERRUN -> Tolerance.of(cell.text()).flatMap(tolerance -> tolerance.inUnit(mark));
            case WEIGHT, TOTAL_WEIGHT, RUN_LENGTH, MAX_PIECE_WEIGHT, MIN, MAX ->
                Amount.split(cell.text(), mark).map(number -> number.value().toPlainString());
            case COST, SHORT_COST, SHORT_PRICE ->
                Price.read(cell.text(), mark)
                        .map(price -> Decimals.plain(price.amount()).toPlainString());
            default ->
                cell.measure(mark).map(length -> Decimals.plain(length.value()).toPlainString());
        };
    }
}
