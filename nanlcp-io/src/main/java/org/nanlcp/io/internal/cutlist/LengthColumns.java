package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.number.Orientation;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;

/** Finds the column with the size to cut, and those that complete it: inches beside feet, a fraction, a unit. */
final class LengthColumns {
    /** No bar or board is this many metres or feet long; a slit roll is. */
    private static final double RUN_LENGTH = 100;

    /** In the stock's own unit, the longest piece is seldom a smaller share of it than this. */
    private static final double SMALLEST_SHARE = 0.1;

    final ListColumn length;
    final @Nullable ListColumn inches;
    final @Nullable ListColumn fraction;

    private final Columns columns;

    LengthColumns(Columns columns) {
        this.columns = columns;
        String named = columns.hints.get(Setting.LENGTH_COLUMN);
        length = columns.assign(named != null ? columns.require(named) : choose(), Role.LENGTH);
        inches = after(length).filter(this::holdsInches).orElse(null);
        fraction = after(inches != null ? inches : length)
                .filter(LengthColumns::holdsFractions)
                .orElse(null);
        Stream.of(inches, fraction).flatMap(Stream::ofNullable).forEach(column -> columns.assign(column, Role.LENGTH));
    }

    private ListColumn choose() {
        List<ListColumn> lengths = best(columns.free(
                column -> column.is(Kind.LENGTH) && column.hasDigits() && !holdsInches(column) && !isProduct(column)));
        List<ListColumn> widths = best(columns.free(column -> column.is(Kind.WIDTH) && column.hasDigits()));
        List<ListColumn> likely = columns.free(column -> column.isNumeric()
                && !holdsInches(column)
                && (column.is(Kind.LIKELY_LENGTH)
                        || (column.is(Kind.QUANTITY) && column.heading.has(Concept.EACH) && column.hasUnits())
                        || (column.is(Kind.STOCK)
                                && columns.hints.isOfStock()
                                && lengths.isEmpty()
                                && widths.isEmpty())));
        if (!likely.isEmpty() && lengths.stream().allMatch(column -> column.heading.isOfStock())) {
            return widths.isEmpty() ? only(likely) : lengthOrWidth(only(likely), widths);
        }
        if (!lengths.isEmpty()) {
            ListColumn chosen = widths.isEmpty() ? only(lengths) : lengthOrWidth(only(lengths), widths);
            return chosen.is(Kind.LENGTH) && !chosen.heading.isOfStock() ? chosen : unlessRivalled(chosen);
        }
        List<ListColumn> sizes = columns.free(column -> column.is(Kind.SIZE) && column.isNumeric());
        // "Mass" is the size only if nothing else is.
        List<ListColumn> plain = sizes.stream()
                .filter(column -> !column.heading.has(Concept.WEIGHT))
                .toList();
        List<ListColumn> candidates = new ArrayList<>(widths);
        candidates.addAll(widths.isEmpty() && plain.isEmpty() ? sizes : plain);
        if (!candidates.isEmpty()) {
            candidates.addAll(columns.free(column -> column.is(Kind.HEIGHT)
                    && column.median() > candidates.get(0).median() / 2));
            return unlessRivalled(only(candidates));
        }
        List<ListColumn> heights = columns.free(column -> column.is(Kind.HEIGHT) && column.isNumeric());
        return heights.isEmpty() || columns.anyFree(column -> column.is(Kind.UNKNOWN) && column.isNumeric())
                ? fromNumbers()
                : only(heights);
    }

    /** Whatever its name, a column that is another length times the quantity is a total. */
    private boolean isProduct(ListColumn total) {
        return columns.free(length -> length != total && length.is(Kind.LENGTH)).stream()
                .anyMatch(length -> columns.all.stream()
                        .filter(count -> count.heading.namesCount() && count.largest() > 1)
                        .anyMatch(count -> total.isProductOf(length, count)
                                && !length.isProductOf(total, count)
                                && !total.isConstant()));
    }

    /** "Cut length" beats "Length", which beats "Stock length"; in a stock list it is the other way round. */
    private List<ListColumn> best(List<ListColumn> candidates) {
        Comparator<ListColumn> rank = Comparator.comparingInt(
                column -> column.heading.has(Concept.CUT) ? 2 : column.heading.isOfStock() ? 0 : 1);
        Comparator<ListColumn> order = columns.hints.isOfStock() ? rank.reversed() : rank;
        Optional<ListColumn> top = candidates.stream().max(order);
        return candidates.stream()
                .filter(column -> order.compare(column, top.orElseThrow()) == 0)
                .toList();
    }

    /** The one candidate; or the first, if they agree; or the one in the stock's unit, if they differ in that alone. */
    private ListColumn only(List<ListColumn> candidates) {
        ListColumn first = candidates.get(0);
        if (candidates.stream().allMatch(first::agreesWith)) {
            return first;
        }
        Unit wanted =
                columns.hints.unit() != null || columns.stock == null ? columns.hints.unit() : columns.stock.unit();
        return candidates.stream()
                .filter(column -> wanted != null ? column.heading.unit() == wanted : suitsStock(column))
                .filter(column -> candidates.stream().allMatch(other -> isConverted(column, other)))
                .findFirst()
                .orElseThrow(() -> ask("the size to cut", candidates));
    }

    /** Whether a stock with no unit can be in the column's; any column will do if there is no stock. */
    private boolean suitsStock(ListColumn column) {
        double share = column.largest() / columns.stockFor(column);
        return Double.isNaN(share) || (share <= 1 && share > SMALLEST_SHARE);
    }

    private static boolean isConverted(ListColumn column, ListColumn other) {
        Unit from = other.heading.unit();
        Unit to = column.heading.unit();
        double factor = from == null || to == null
                ? 0
                : from.convert(BigDecimal.ONE, to).doubleValue();
        return column.mostly(other, row -> Math.abs(other.at(row) * factor / column.at(row) - 1) < 0.01);
    }

    private ListColumn lengthOrWidth(ListColumn length, List<ListColumn> widths) {
        ListColumn width = widths.get(0);
        boolean thick = columns.anyFree(column -> column.is(Kind.THICKNESS, Kind.HEIGHT) && column.hasDigits());
        boolean rolled = length.heading.isInMetresOrFeet()
                && length.median() >= RUN_LENGTH
                && length.shareLike(".*[.,]\\d{3}") < 1;
        if (width.heading.has(Concept.CUT) != length.heading.has(Concept.CUT)
                && !(rolled && length.heading.has(Concept.CUT))) {
            return width.heading.has(Concept.CUT) ? only(widths) : length;
        }
        if (length.heading.isOfStock() && !columns.hints.isOfStock() && (rolled || !thick)) {
            return only(widths);
        }
        if (thick && !rolled) {
            return length;
        }
        // A stock list has the same sizes as its order.
        return Optional.ofNullable(columns.hints.ofOrder(Setting.LENGTH_COLUMN))
                .filter(name -> !name.matches("\\d+"))
                .map(Heading::of)
                .flatMap(named -> Stream.of(length, width)
                        .filter(column -> column.is(named.kind()))
                        .findFirst())
                .orElseThrow(() -> ask(
                        "a saw cuts the length and a slitter the width, so the size to cut", List.of(length, width)));
    }

    /** A weak name does not beat a column of unknown name that looks more like the lengths. */
    private ListColumn unlessRivalled(ListColumn chosen) {
        boolean ofStock = chosen.heading.isOfStock() && chosen.is(Kind.LENGTH);
        boolean counted = columns.anyFree(column -> column.heading.namesCount());
        List<ListColumn> candidates = new ArrayList<>(List.of(chosen));
        candidates.addAll(columns.free(column -> column.is(Kind.UNKNOWN)
                && counted
                && !columns.hints.isOfStock()
                && column.isNumeric()
                && !column.isCounter()
                && !(column.largest() > columns.stockFor(column))
                && (ofStock
                        ? column.median() > chosen.median() / 50 && chosen.isConstant()
                        : column.median() > chosen.median())));
        return only(candidates);
    }

    /** No name helps: of the unnamed columns of numbers, one is the length and perhaps one the quantity. */
    private ListColumn fromNumbers() {
        List<Heading> sides = columns.all.get(0).filled.stream()
                .limit(5)
                .map(cell -> Heading.of(cell.text()))
                .toList();
        if (sides.stream().anyMatch(Heading::namesSize) && sides.stream().anyMatch(Heading::namesCount)) {
            throw new InvalidInputException("each piece has a column of its own; give each a row");
        }
        List<ListColumn> numeric = new ArrayList<>(
                columns.free(column -> column.is(Kind.UNKNOWN) && column.isNumeric() && !column.hasCountWords()));
        boolean counted = columns.hints.get(Setting.QUANTITY_COLUMN) != null
                || columns.anyFree(column -> column.heading.namesCount() || column.hasCountWords());
        int wanted = counted ? 1 : 2;
        if (numeric.size() > wanted && numeric.get(0).isCounter()) {
            numeric.remove(0);
        }
        if (numeric.isEmpty()) {
            throw noLengths();
        }
        List<ListColumn> measured = numeric.stream()
                .filter(column -> column.hasUnits() || !column.isWhole())
                .toList();
        if (numeric.size() == 1 || (numeric.size() == wanted && measured.size() == 1)) {
            return numeric.size() == 1 ? numeric.get(0) : measured.get(0);
        }
        if (numeric.size() > wanted || !measured.isEmpty()) {
            throw ask("the size to cut", numeric);
        }
        ListColumn first = numeric.get(0);
        ListColumn second = numeric.get(1);
        Orientation orientation = new Orientation();
        first.rowsWith(second).forEach(row -> orientation.add(first.at(row), second.at(row)));
        Orientation.Verdict verdict = orientation.judge(columns.stockFor(first), false);
        String typed = columns.hints.get(Setting.TYPED);
        if (typed != null || verdict == Orientation.Verdict.SWAPPED) {
            boolean isFirst = "larger".equals(typed) ? first.median() >= second.median() : "length-first".equals(typed);
            return isFirst ? first : second;
        }
        boolean either = first.largest() < second.largest() && !(second.largest() > columns.stockFor(second));
        if (verdict != Orientation.Verdict.AS_PRESUMED || either) {
            throw ask("the size to cut", numeric);
        }
        return first;
    }

    private InvalidInputException noLengths() {
        List<ListColumn> totals = columns.free(column -> column.is(Kind.TOTAL_LENGTH) && column.isNumeric());
        List<Question.Choice> choices = columns.free(ListColumn::hasDigits).stream()
                .map(column -> columns.hints.choice(column.toString(), Setting.LENGTH_COLUMN, column.reference()))
                .toList();
        Question question = new Question("no column is headed as the length of a piece; it may be in", choices);
        String remedy = totals.isEmpty()
                ? "no column holds lengths; head one \"length\", or name it with "
                : totals.get(0) + " is a total; if it is the length of one piece, say so with ";
        Mention hint = totals.isEmpty()
                ? Setting.LENGTH_COLUMN.mention()
                : columns.hints.mention(Setting.LENGTH_COLUMN, totals.get(0).reference());
        Diagnostic problem = Diagnostic.of(Code.DOUBT, remedy, hint);
        return InvalidInputException.of(List.of(problem.asking(choices.isEmpty() ? null : question)));
    }

    /** Inches under a name of their own, right after the feet. */
    private boolean holdsInches(ListColumn column) {
        ListColumn left = columns.before(column);
        Heading before = left.heading;
        boolean feet = before.unit() == Unit.FT
                || (before.unit() == null && before.is(Kind.LENGTH) && column.is(Kind.LIKELY_LENGTH));
        return feet
                && column.heading.unit() == Unit.IN
                && column.is(Kind.LENGTH, Kind.LIKELY_LENGTH)
                && column.median() < 12
                && (left.isWhole() || !left.isNumeric() || !isConverted(column, left));
    }

    private static boolean holdsFractions(ListColumn column) {
        return column.is(Kind.FRACTION)
                || (column.is(Kind.UNKNOWN)
                        && column.shareLike("\\d+/(2|4|8|16|32|64)\"?|0|[¼-¾⅛-⅞]") == 1
                        && column.largest() > 0);
    }

    private Optional<ListColumn> after(ListColumn column) {
        return columns.free(other -> other.index == column.index + 1).stream().findFirst();
    }

    private InvalidInputException ask(String subject, List<ListColumn> candidates) {
        return columns.doubt(subject, Setting.LENGTH_COLUMN, columns.where(candidates::contains))
                .refusal();
    }
}
