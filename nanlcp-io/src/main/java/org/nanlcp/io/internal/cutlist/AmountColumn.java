package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * The column that says how much a row orders, where that is a weight or a run length; in a stock list, how much one
 * stock has. A cell's own unit beats that of its row, which beats the heading's and a title's.
 */
final class AmountColumn {

    /** A count column whose first unit comes later than this is taken for pieces, and that row is refused. */
    private static final int SEARCHED_ROWS = 5000;

    final ListColumn column;

    /** What a bare number is; null if it counts pieces. */
    private final @Nullable Amount bare;

    /** The column of counts that it is multiplied by. */
    private final @Nullable ListColumn times;

    private AmountColumn(ListColumn column, @Nullable Amount bare, @Nullable ListColumn times) {
        this.column = column;
        this.bare = bare;
        this.times = times;
    }

    /** The column that a flag names, or that would be taken for the length to cut if it were left. */
    static Optional<AmountColumn> named(Columns columns) {
        Hints hints = columns.hints;
        if (hints.get(Setting.WEIGHT_COLUMN) != null
                && hints.get(Setting.RUN_LENGTH_COLUMN) != null
                && !hints.isOfStock()) {
            throw InvalidInputException.of(
                    Code.INVALID,
                    Setting.WEIGHT_COLUMN.mention(),
                    " and ",
                    Setting.RUN_LENGTH_COLUMN.mention(),
                    " both say how much is ordered; give one of them");
        }
        for (Amount.Kind kind : Amount.Kind.values()) {
            Optional<List<ListColumn>> named = hints.is(hint(kind), Hints.ANY_COLUMN) || columns.isTyped()
                    ? Optional.empty()
                    : columns.named(hint(kind), "\\*");
            if (named.filter(list -> !list.isEmpty()).isPresent()) {
                return Optional.of(byFlag(columns, kind, named.get()));
            }
        }
        boolean uncounted = hints.isOfStock()
                || (hints.get(Setting.QUANTITY_COLUMN) == null
                        && counts(columns).isEmpty());
        List<ListColumn> runs = columns.free(column -> column.hasDigits()
                && column.is(Kind.LENGTH, Kind.LIKELY_LENGTH, Kind.UNKNOWN)
                && !column.heading.has(Concept.MIN, Concept.MAX)
                && ((column.heading.has(Concept.RUNNING)
                                && (column.heading.unit() != null
                                        || column.is(Kind.LENGTH)
                                        || column.heading.text().length() > 3))
                        || (hints.get(Setting.STOCK_RUN_LENGTH) != null && !column.is(Kind.UNKNOWN))));
        boolean wide = columns.anyFree(column -> column.is(Kind.WIDTH) && column.hasDigits());
        // With no width, the size to cut is the length that is not said to run.
        runs = runs.stream()
                .filter(column -> wide || column.heading.has(Concept.RUNNING))
                .toList();
        boolean slit = wide
                || columns.anyFree(column ->
                        column.heading.namesSize() && column.hasDigits() && !column.heading.has(Concept.RUNNING));
        boolean isCut = Optional.ofNullable(hints.get(Setting.LENGTH_COLUMN))
                .flatMap(columns::find)
                .filter(runs::contains)
                .isPresent();
        return uncounted && slit && !isCut && !runs.isEmpty() && !hints.is(Setting.RUN_LENGTH_COLUMN, Columns.NONE)
                ? Optional.of(only(columns, Amount.Kind.RUN_LENGTH, runs))
                : Optional.empty();
    }

    /** Whether a flag gives the stock's weight or run length, so that the order is probably placed in one. */
    static boolean isExpected(Hints hints) {
        return hints.get(Setting.STOCK_WEIGHT) != null || hints.get(Setting.STOCK_RUN_LENGTH) != null;
    }

    /** The columns that could say how much is ordered, if none counts pieces. */
    static List<ListColumn> candidates(Columns columns, ListColumn length) {
        if (columns.hints.isOfStock() || columns.isTyped()) {
            return List.of();
        }
        List<ListColumn> all = columns.free(column ->
                column.hasDigits() && kindOf(column, length, columns.hints).isPresent());
        List<ListColumn> ordered =
                all.stream().filter(AmountColumn::saysOrdered).toList();
        return ordered.isEmpty() ? all : ordered;
    }

    /** The one of those. */
    static Optional<AmountColumn> found(Columns columns, ListColumn length) {
        List<ListColumn> candidates = candidates(columns, length);
        return candidates.stream()
                .findFirst()
                .flatMap(first -> kindOf(first, length, columns.hints))
                .map(kind -> only(columns, kind, candidates));
    }

    /** A stock list's weights of one stock, if they are asked for. */
    static Optional<AmountColumn> ofStock(Columns columns) {
        List<ListColumn> weights = columns.free(column -> columns.hints.is(Setting.WEIGHT_COLUMN, Hints.ANY_COLUMN)
                && column.is(Kind.WEIGHT)
                && column.hasDigits()
                && !column.heading.has(Concept.TOTAL)
                && !(column.heading.has(Concept.PER) && column.heading.unit() != null));
        return weights.isEmpty() ? Optional.empty() : Optional.of(only(columns, Amount.Kind.WEIGHT, weights));
    }

    /** The column of counts, if a title, a column of units or its own cells say that some of its numbers are no pieces. */
    static Optional<AmountColumn> amongCounts(Columns columns, ListColumn count, @Nullable ListColumn units) {
        Amount titled = columns.table.first().lead().stream()
                .filter(title -> UnitSources.makesWeights(title) && !columns.hints.skips(title))
                .flatMap(title -> Amount.in(BigDecimal.ONE, Phrase.of(title.text())).stream())
                .findFirst()
                .orElse(null);
        Set<Amount.Kind> kinds = EnumSet.noneOf(Amount.Kind.class);
        Optional.ofNullable(titled).ifPresent(amount -> kinds.add(amount.kind()));
        Set<String> names = new HashSet<>();
        for (Row row : columns.table.body().stream().limit(SEARCHED_ROWS).toList()) {
            if (count.of(row).whole() < 0) {
                written(count.of(row)).ifPresent(number -> names.add(number.suffix()));
            }
            if (units != null) {
                names.add(units.of(row).text());
            }
        }
        names.forEach(name -> Amount.of(BigDecimal.ONE, name).ifPresent(amount -> kinds.add(amount.kind())));
        kinds.forEach(kind -> columns.assign(count, role(kind)));
        return kinds.isEmpty() ? Optional.empty() : Optional.of(new AmountColumn(count, titled, null));
    }

    /** A cell's number under either decimal mark. */
    static Optional<Amount.Written> written(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER
                ? DecimalMark.either(mark -> Amount.split(cell.text(), mark))
                : Optional.empty();
    }

    /** The amount in a row's cell; empty if that is a number of pieces, or blank. */
    Optional<Amount> read(Row row, Cell cell, @Nullable ListColumn units, Cells cells) {
        Optional<Amount.Written> number =
                written(cell).flatMap(any -> Amount.split(cell.text(), cell.markIn(cells.mark())));
        String unit = number.map(Amount.Written::suffix)
                .filter(suffix -> !suffix.isEmpty())
                .orElse(units == null ? "" : units.of(row).text());
        BigDecimal value = number.map(Amount.Written::value).orElse(BigDecimal.ZERO);
        Optional<Amount> amount = unit.isEmpty()
                ? Optional.ofNullable(bare).map(usual -> new Amount(usual.kind(), value, usual.unit()))
                : Amount.of(value, unit);
        boolean pieces = amount.isEmpty() && (bare == null || Phrase.of(unit).isOnly(Concept.COUNTED, Concept.PIECES));
        if (cell.isEmpty() || pieces) {
            return Optional.empty();
        }
        if (number.isEmpty() || amount.isEmpty() || value.signum() < 0) {
            cells.complain(row, column, "is no weight or run length; write it like 828, 3.6 t or 12000 m");
            return Optional.of(new Amount(Amount.Kind.WEIGHT, BigDecimal.ZERO, null));
        }
        if (times != null && times.of(row).isEmpty()) {
            cells.complain(row, times, "is empty; give a quantity, or 0 to leave the row out");
        }
        long factor = times == null ? 1 : cells.count(row, times, times.of(row)).orElse(0L);
        return amount.map(one -> new Amount(one.kind(), one.value().multiply(BigDecimal.valueOf(factor)), one.unit()));
    }

    /** Beside a count, "Length" is that of one roll and "Weight each" too, so a flag that names them alone is in doubt. */
    private static AmountColumn byFlag(Columns columns, Amount.Kind kind, List<ListColumn> named) {
        if (named.size() > 2 || named.stream().anyMatch(column -> columns.has(column, Role.QUANTITY))) {
            throw InvalidInputException.of(
                    Code.INVALID,
                    hint(kind).mention(),
                    " takes one column, or one times a column of counts, and none that ",
                    Setting.QUANTITY_COLUMN.mention(),
                    " names");
        }
        ListColumn column =
                named.stream().filter(one -> !one.is(Kind.QUANTITY)).findFirst().orElse(named.get(0));
        ListColumn times =
                named.stream().filter(one -> one != column).findFirst().orElse(null);
        boolean each = column.heading.has(Concept.PER, Concept.EACH, Concept.BAR)
                || (column.is(Kind.LENGTH) && !column.heading.has(Concept.RUNNING, Concept.ORDER));
        Optional<ListColumn> count = counts(columns).stream()
                .filter(one -> one != column && one.rowsWith(column).anyMatch(row -> one.at(row) > 1))
                .findFirst();
        if (each
                && times == null
                && count.isPresent()
                && !columns.hints.isOfStock()
                && !columns.hints.is(Setting.QUANTITY_COLUMN, Columns.NONE)) {
            String product = column.reference() + "*" + count.get().reference();
            throw new Doubt(columns.hints, column + " may be")
                    .or("for each of those in " + count.get(), hint(kind), product)
                    .or("for the whole row", Setting.QUANTITY_COLUMN, Columns.NONE)
                    .refusal();
        }
        Optional.ofNullable(times).ifPresent(one -> columns.assign(one, Role.QUANTITY));
        return of(columns, kind, column, times);
    }

    private static AmountColumn only(Columns columns, Amount.Kind kind, List<ListColumn> candidates) {
        if (!candidates.stream().allMatch(candidates.get(0)::agreesWith)) {
            Doubt doubt = new Doubt(columns.hints, "the amount may be in");
            for (ListColumn column : candidates) {
                Amount.Kind own = column.is(Kind.WEIGHT)
                        ? Amount.Kind.WEIGHT
                        : column.is(Kind.RUN) ? Amount.Kind.RUN_LENGTH : kind;
                doubt.or(column.toString(), hint(own), column.reference());
            }
            throw doubt.refusal();
        }
        return of(columns, kind, candidates.get(0), null);
    }

    private static AmountColumn of(Columns columns, Amount.Kind kind, ListColumn column, @Nullable ListColumn times) {
        Optional<Amount> headed = column.heading.amount();
        if (headed.filter(amount -> amount.kind() != kind).isPresent()
                || column.heading.isScaled()
                || column.heading.words().any(term -> term.word().matches("10{2,}|000"))) {
            throw new InvalidInputException(column + " is not a plain " + kind.words()
                    + ", to judge by its heading; write the full figures, under their unit");
        }
        return new AmountColumn(
                columns.assign(column, role(kind)), headed.orElse(new Amount(kind, BigDecimal.ONE, null)), times);
    }

    /** A weight beside lengths to saw is mostly that of the piece, unless its heading or a flag says otherwise. */
    private static Optional<Amount.Kind> kindOf(ListColumn column, ListColumn length, Hints hints) {
        Heading heading = column.heading;
        if (heading.has(Concept.PER, Concept.EACH, Concept.DONE, Concept.STOCK, Concept.ON_HAND, Concept.MAX)
                || (heading.has(Concept.MIN) && heading.has(Concept.BAR))) {
            return Optional.empty();
        }
        boolean weight = (column.is(Kind.WEIGHT)
                        && (saysOrdered(column)
                                || heading.has(Concept.TOTAL)
                                || length.is(Kind.WIDTH)
                                || hints.get(Setting.STOCK_WEIGHT) != null))
                || (column.is(Kind.AMOUNT, Kind.UNKNOWN, Kind.TOTAL) && holds(column, Amount.Kind.WEIGHT));
        boolean run = (column.is(Kind.RUN) && heading.amount().isPresent())
                || (column.is(Kind.QUANTITY, Kind.AMOUNT) && holds(column, Amount.Kind.RUN_LENGTH))
                || (column.is(Kind.TOTAL_LENGTH)
                        && (length.is(Kind.WIDTH) || hints.get(Setting.STOCK_RUN_LENGTH) != null));
        return weight && !hints.is(Setting.WEIGHT_COLUMN, Columns.NONE)
                ? Optional.of(Amount.Kind.WEIGHT)
                : Optional.of(Amount.Kind.RUN_LENGTH)
                        .filter(kind -> run && !hints.is(Setting.RUN_LENGTH_COLUMN, Columns.NONE));
    }

    private static boolean holds(ListColumn column, Amount.Kind kind) {
        Function<Cell, Optional<Amount>> amount = cell -> written(cell).flatMap(Amount.Written::amount);
        return column.share(cell -> amount.apply(cell).map(Amount::kind).orElse(null) == kind) >= 0.5;
    }

    private static boolean saysOrdered(ListColumn column) {
        return column.heading.has(Concept.QUANTITY, Concept.AMOUNT, Concept.REQUIRED, Concept.ORDER);
    }

    private static List<ListColumn> counts(Columns columns) {
        return columns.free(column -> column.is(Kind.QUANTITY) && column.isWhole());
    }

    private static Setting hint(Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT ? Setting.WEIGHT_COLUMN : Setting.RUN_LENGTH_COLUMN;
    }

    private static Role role(Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT ? Role.WEIGHT : Role.RUN_LENGTH;
    }
}
