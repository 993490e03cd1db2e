package org.nanlcp.io.internal.cutlist.roles;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Tells which columns could give a weight or a run length: what a row orders, or what one stock has. */
public final class AmountColumns {
    /** A count column whose first unit comes later than this is taken for pieces, and that row is refused. */
    private static final int SEARCHED_ROWS = 5000;

    private AmountColumns() {}

    /** Whether a flag gives the stock's weight or run length, so that the order is probably placed in one. */
    static boolean areExpected(Hints hints) {
        return hints.get(Setting.STOCK_WEIGHT) != null || hints.get(Setting.STOCK_RUN_LENGTH) != null;
    }

    /** The lengths that are wound on a roll whose width is slit, where no column counts the rolls. */
    static List<ColumnProfile> runs(Assignment table) {
        boolean counted = !table.hints.isOfStock()
                && (!table.isOpen(Role.QUANTITY)
                        || table.anyFree(column -> column.is(Kind.QUANTITY) && column.isWhole()));
        Predicate<ColumnProfile> wide = column -> column.is(Kind.WIDTH) && column.hasDigits();
        boolean flagged = table.hints.get(Setting.STOCK_RUN_LENGTH) != null
                && !table.where(wide).isEmpty();
        boolean wound = StockAmounts.isYard(table)
                || (table.stock.wound() && !table.where(wide).isEmpty());
        boolean slit = table.one(Role.LENGTH) != null
                || table.anyFree(
                        column -> column.heading.namesSize() && column.hasDigits() && !column.says(Concept.RUNNING));
        return counted || !slit || !table.isOpen(Role.RUN_LENGTH)
                ? List.of()
                : table.free(column -> column.hasDigits()
                        && !column.says(Concept.MIN, Concept.MAX)
                        && (saysRunning(column)
                                || (wound && StockAmounts.isWound(column))
                                || (flagged && column.is(Kind.LENGTH, Kind.LIKELY_LENGTH))));
    }

    static boolean saysRunning(ColumnProfile column) {
        boolean telling = column.heading.unit() != null
                || column.is(Kind.LENGTH)
                || column.heading.text().length() > 3;
        return column.says(Concept.RUNNING) && column.is(Kind.LENGTH, Kind.LIKELY_LENGTH, Kind.UNKNOWN) && telling;
    }

    /** The columns that could say how much is ordered, in a table whose length is chosen. */
    public static List<Ordered> options(Assignment table) {
        List<Ordered> all = new ArrayList<>();
        for (ColumnProfile column : table.free(ColumnProfile::hasDigits)) {
            if (!table.hints.isOfStock() && !isOfOne(column)) {
                Stream.of(Role.WEIGHT, Role.RUN_LENGTH)
                        .filter(role -> table.isOpen(role)
                                && (role == Role.WEIGHT ? isWeight(table, column) : isRun(table, column)))
                        .limit(1)
                        .forEach(role -> all.add(new Ordered(column, role, null)));
            }
        }
        List<Ordered> ordered = all.stream()
                .filter(option -> saysOrdered(Objects.requireNonNull(option.column())))
                .toList();
        return ordered.isEmpty() ? all : ordered;
    }

    /** Whether widths are slit, and the rows plainly say how much by a weight or run length. */
    static boolean isMeasured(Assignment table) {
        return table.length().is(Kind.WIDTH)
                && (StockAmounts.isYard(table)
                        || options(table).stream()
                                .anyMatch(option -> saysOrdered(Objects.requireNonNull(option.column()))));
    }

    /** The roles that a column of counts has besides, if a title, a column of units or its cells name an amount. */
    static Set<Role> amongCounts(Assignment table, ColumnProfile count) {
        ColumnProfile units = table.one(Role.QUANTITY_UNIT);
        Set<String> names = new HashSet<>();
        for (Row row : table.table.body().stream().limit(SEARCHED_ROWS).toList()) {
            if (count.of(row).whole() < 0) {
                written(count.of(row)).ifPresent(number -> names.add(number.suffix()));
            }
            if (units != null) {
                names.add(units.of(row).text());
            }
        }
        return Stream.concat(
                        titled(table).stream(),
                        names.stream().flatMap(name -> Amount.of(BigDecimal.ONE, name).stream()))
                .map(amount -> Role.valueOf(amount.kind().name()))
                .collect(Collectors.toSet());
    }

    /** One of the unit that a title such as "All quantities in kg" names. */
    public static Optional<Amount> titled(Assignment table) {
        return table.table.first().lead().stream()
                .filter(title -> TextRows.makesWeights(title) && !table.hints.skips(title))
                .flatMap(title -> Amount.in(BigDecimal.ONE, Phrase.of(title.text())).stream())
                .findFirst();
    }

    /** A cell's number under either decimal mark. */
    public static Optional<Amount.Written> written(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER
                ? DecimalMark.either(mark -> Amount.split(cell.text(), mark))
                : Optional.empty();
    }

    /** Whether it is a figure of one piece or coil, a tolerance, or a figure of what is there already. */
    private static boolean isOfOne(ColumnProfile column) {
        return column.says(Concept.PER, Concept.EACH, Concept.DONE, Concept.STOCK, Concept.ON_HAND, Concept.MAX)
                || column.says(Concept.TOLERANCE, Concept.UNDER, Concept.OVER)
                || (column.says(Concept.MIN) && column.says(Concept.BAR, Concept.COIL));
    }

    /** A weight beside lengths to saw is mostly that of the piece, unless its heading or a flag says otherwise. */
    private static boolean isWeight(Assignment table, ColumnProfile column) {
        boolean ordered = saysOrdered(column)
                || column.says(Concept.TOTAL)
                || table.length().is(Kind.WIDTH)
                || table.hints.get(Setting.STOCK_WEIGHT) != null;
        return column.is(Kind.WEIGHT)
                ? ordered
                : column.is(Kind.AMOUNT, Kind.UNKNOWN, Kind.TOTAL) && holds(column, Amount.Kind.WEIGHT);
    }

    private static boolean isRun(Assignment table, ColumnProfile column) {
        boolean slit = table.length().is(Kind.WIDTH);
        return switch (column.heading.kind()) {
            case RUN -> column.heading.amount().isPresent();
            case QUANTITY, AMOUNT -> holds(column, Amount.Kind.RUN_LENGTH);
            case TOTAL_LENGTH -> slit || table.hints.get(Setting.STOCK_RUN_LENGTH) != null;
            default -> runs(table).contains(column) || isPlainLength(table, column);
        };
    }

    /** Beside a width that is slit, a length may be what is ordered, or that of one roll. */
    static boolean isPlainLength(Assignment table, ColumnProfile column) {
        return table.length().is(Kind.WIDTH)
                && column.is(Kind.LENGTH)
                && column.isNumeric()
                && !column.heading.isOfStock()
                && !runs(table).contains(column)
                && CountClues.named(table).isEmpty();
    }

    static boolean holds(ColumnProfile column, Amount.Kind kind) {
        return column.share(cell -> written(cell)
                                .flatMap(Amount.Written::amount)
                                .map(Amount::kind)
                                .orElse(null)
                        == kind)
                >= 0.5;
    }

    private static boolean saysOrdered(ColumnProfile column) {
        return column.says(Concept.QUANTITY, Concept.AMOUNT, Concept.REQUIRED, Concept.ORDER);
    }
}
