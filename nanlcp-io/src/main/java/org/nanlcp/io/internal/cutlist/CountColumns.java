package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Mention;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** Finds the columns whose product is a row's quantity: mostly one, none if each row is a piece, or two. */
record CountColumns(Columns columns, ListColumn length) {
    List<ListColumn> choose() {
        if (columns.isTyped()) {
            return columns.free(Kind.QUANTITY);
        }
        List<ListColumn> onHand =
                columns.free(column -> column.is(Kind.ON_HAND) || (column.is(Kind.STOCK) && column.isWhole()));
        if (columns.hints.isOfStock() && !onHand.isEmpty()) {
            return List.of(only(onHand));
        }
        List<ListColumn> counts = columns.free(this::counts);
        if (counts.stream().anyMatch(ListColumn::isWhole)) {
            counts = counts.stream()
                    .filter(column -> column.isWhole()
                            || (column.isNumeric()
                                    && column.share(cell -> cell.count().isPresent()) > 0.5))
                    .toList();
        }
        List<ListColumn> assemblies = columns.free(column -> column.is(Kind.ASSEMBLIES) && column.isWhole());
        if (!counts.isEmpty()) {
            return amongCounts(counts, assemblies);
        }
        boolean byAmount = !AmountColumn.candidates(columns, length).isEmpty();
        if (byAmount && AmountColumn.isExpected(columns.hints)) {
            return List.of();
        }
        List<ListColumn> packed = packed();
        if (!packed.isEmpty()) {
            return packed;
        }
        Optional<ListColumn> weak = assemblies.stream()
                .findFirst()
                .or(this::number)
                .or(this::amount)
                .or(this::unnamed);
        if (weak.isEmpty() && !byAmount) {
            new OneToARow(columns, length).check();
        }
        return weak.stream().toList();
    }

    private boolean counts(ListColumn column) {
        if (!column.is(Kind.QUANTITY)) {
            return column.hasCountWords()
                    && column.is(Kind.UNKNOWN, Kind.AMOUNT, Kind.NUMBER, Kind.TOTAL, Kind.UNIT, Kind.LIKELY_LENGTH);
        }
        // "Nombre" is a count in French and a name in Spanish, and "Required" may be a date.
        boolean sure = column.heading.has(Concept.QUANTITY) && !column.heading.has(Concept.LABEL);
        return !column.filled.isEmpty()
                && !column.hasUnits()
                && (sure || column.isNumeric() || column.shareLike("\\d+ \\p{L}.*") > 0);
    }

    private List<ListColumn> amongCounts(List<ListColumn> counts, List<ListColumn> assemblies) {
        List<ListColumn> parts = counts.stream()
                .filter(column -> !column.heading.has(Concept.TOTAL))
                .toList();
        List<ListColumn> totals = new ArrayList<>(
                counts.stream().filter(column -> !parts.contains(column)).toList());
        List<ListColumn> perAssembly = parts.stream()
                .filter(column -> column.heading.has(Concept.PER, Concept.EACH))
                .toList();
        boolean each = parts.size() == 1 && perAssembly.size() == 1;
        if (totals.isEmpty() && parts.size() == 1) {
            totals.addAll(columns.free(column ->
                    column.is(Kind.TOTAL) && isBareTotalOf(column, parts.get(0), each || !assemblies.isEmpty())));
        }
        // "Qty per frame" beside "Qty": the plain name is the total.
        if (totals.isEmpty() && parts.size() == 2 && perAssembly.size() == 1) {
            ListColumn part = perAssembly.get(0);
            ListColumn other = parts.get(parts.get(0) == part ? 1 : 0);
            if (isMultiple(other, part)) {
                return List.of(other);
            }
            throw ask(parts)
                    .or("their product", Setting.QUANTITY_COLUMN, product(part, other))
                    .refusal();
        }
        if (!totals.isEmpty()) {
            ListColumn total = only(totals);
            boolean complete = parts.stream().allMatch(part -> total.filled.size() >= part.filled.size());
            boolean summed = parts.size() > 1 && total.mostly(total, row -> sum(parts, row) == total.at(row));
            if (!complete || !(summed || parts.stream().allMatch(part -> isMultiple(total, part)))) {
                throw ask(counts.contains(total) ? counts : List.of(parts.get(0), total))
                        .refusal();
            }
            return List.of(total);
        }
        return withAssemblies(only(parts), each, assemblies);
    }

    private List<ListColumn> withAssemblies(ListColumn count, boolean each, List<ListColumn> assemblies) {
        Optional<ListColumn> unknown = each && assemblies.isEmpty()
                ? columns.free(CountColumns::mayMultiply).stream().findFirst()
                : Optional.empty();
        if (unknown.isPresent()) {
            throw askOrTimes(count, unknown.get());
        }
        if (assemblies.isEmpty() || assemblies.stream().allMatch(column -> column.largest() <= 1)) {
            if (each && assemblies.isEmpty() && count.heading.has(Concept.ASSEMBLY)) {
                columns.account.warn(count + " is for one assembly, and no column says how many there are; one is cut");
            }
            return List.of(count);
        }
        ListColumn times = only(assemblies);
        if (!each) {
            throw askOrTimes(count, times);
        }
        return List.of(count, times);
    }

    /** "Trusses" or "No. of gates", beside "Qty each". */
    private static boolean mayMultiply(ListColumn column) {
        Phrase words = column.heading.words();
        boolean numberOf = column.is(Kind.POSITION) && words.startsWith(Concept.NUMBER) && words.size() > 2;
        return column.isWhole()
                && column.largest() > 1
                && !column.isCounter()
                && (column.is(Kind.UNKNOWN) || words.has(Concept.PACKS) || numberOf);
    }

    /** Bundles times the pieces in each, where no column gives their product. */
    private List<ListColumn> packed() {
        List<ListColumn> whole =
                columns.free(column -> column.isWhole() && column.heading.has(Concept.PACK, Concept.PACKS));
        List<ListColumn> each =
                whole.stream().filter(column -> column.heading.has(Concept.PER)).toList();
        List<ListColumn> packs = whole.stream()
                .filter(column -> !each.contains(column) && column.heading.has(Concept.PACKS, Concept.QUANTITY))
                .toList();
        return each.isEmpty() || packs.isEmpty() ? List.of() : List.of(only(each), only(packs));
    }

    /** "Total" alone may be pieces, metres, kilograms or money; it is pieces only beside a quantity for each assembly. */
    private boolean isBareTotalOf(ListColumn total, ListColumn count, boolean perAssembly) {
        if (!total.isWhole() || !isMultiple(total, count) || total.agreesWith(count)) {
            return false;
        }
        boolean explained = columns.all.stream()
                .filter(other -> other != total && other != count && !other.is(Kind.ASSEMBLIES))
                .anyMatch(other -> total.isProductOf(other, count));
        if (!explained && !perAssembly && total.index == count.index + 1) {
            throw ask(List.of(count, total)).refusal();
        }
        return !explained && perAssembly;
    }

    private static boolean isMultiple(ListColumn total, ListColumn part) {
        return total.mostly(part, row -> total.at(row) % part.at(row) == 0);
    }

    private static double sum(List<ListColumn> parts, int row) {
        return parts.stream()
                .mapToDouble(part -> part.at(row))
                .filter(Double::isFinite)
                .sum();
    }

    /** "No." numbers the rows if it rises from the left edge, and otherwise counts. */
    private Optional<ListColumn> number() {
        List<ListColumn> numbers = columns.free(column -> column.is(Kind.NUMBER) && column.isWhole()).stream()
                .filter(column -> !(column.isCounter() && column.index < length.index && isFirst(column)))
                .toList();
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        ListColumn number = only(numbers);
        if (number.rises()
                && (number.filled.size() > 2 || number.largest() - number.at(0) == 1)
                && (isFirst(number) || (number.isCounter() && number.filled.size() > 2))) {
            throw askOrNone(numbers);
        }
        return Optional.of(number);
    }

    private boolean isFirst(ListColumn column) {
        return columns.all.stream().limit(column.index).allMatch(other -> other.filled.isEmpty());
    }

    /** "Amount" counts, unless it is a price times something. */
    private Optional<ListColumn> amount() {
        List<ListColumn> amounts = columns.free(column -> column.is(Kind.AMOUNT) && column.isWhole());
        if (!amounts.isEmpty()
                && columns.free(Kind.PRICE).stream().anyMatch(price -> isMultiple(amounts.get(0), price))) {
            String sentence =
                    " seems to be money, and no other column counts pieces; add one, or say that it counts with ";
            Mention counts = columns.hints.mention(
                    Setting.QUANTITY_COLUMN, amounts.get(0).reference());
            throw InvalidInputException.of(Code.INVALID, amounts.get(0) + sentence, counts);
        }
        return amounts.isEmpty() ? Optional.empty() : Optional.of(only(amounts));
    }

    /** A column of whole numbers with no known name counts if the length's has none either, or a total proves it. */
    private Optional<ListColumn> unnamed() {
        List<ListColumn> whole = new ArrayList<>(columns.free(
                column -> mayCount(column) && column.isNumeric() && (column.isWhole() || length.is(Kind.UNKNOWN))));
        if (whole.size() > 1 || !length.is(Kind.UNKNOWN)) {
            whole.removeIf(column -> column.isCounter() && isFirst(column));
        }
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        Optional<ListColumn> proven = whole.stream()
                .filter(column -> columns.free(Kind.TOTAL_LENGTH).stream()
                        .anyMatch(
                                total -> total.mostly(column, row -> column.at(row) * length.at(row) == total.at(row))))
                .findFirst();
        ListColumn first = whole.get(0);
        boolean numbering = first.isCounter() && isFirst(first) && first.filled.size() > 2;
        if (proven.isEmpty()
                && (whole.size() > 1
                        || numbering
                        || !(length.is(Kind.UNKNOWN) || columns.table.headings().isEmpty()))) {
            throw askOrNone(whole);
        }
        return Optional.of(proven.orElse(first));
    }

    /** Small numbers after the length may be counts even under a name such as "Order". */
    private boolean mayCount(ListColumn column) {
        return column.is(Kind.UNKNOWN, Kind.TOTAL, Kind.ON_HAND, Kind.UNIT, Kind.LIKELY_LENGTH)
                || (column.is(Kind.TYPE, Kind.LABEL, Kind.STOCK)
                        && column.index > length.index
                        && column.largest() < 100
                        && !column.isCounter());
    }

    private ListColumn only(List<ListColumn> candidates) {
        if (!candidates.stream().allMatch(candidates.get(0)::agreesWith)) {
            throw ask(candidates).refusal();
        }
        return candidates.get(0);
    }

    private Doubt ask(List<ListColumn> candidates) {
        return columns.doubt("the quantity", Setting.QUANTITY_COLUMN, candidates);
    }

    private InvalidInputException askOrNone(List<ListColumn> candidates) {
        return ask(candidates)
                .or("no column", Setting.QUANTITY_COLUMN, Columns.NONE)
                .refusal();
    }

    private InvalidInputException askOrTimes(ListColumn count, ListColumn times) {
        return ask(List.of(count))
                .or("that times " + times, Setting.QUANTITY_COLUMN, product(count, times))
                .refusal();
    }

    private static String product(ListColumn one, ListColumn other) {
        return one.reference() + "*" + other.reference();
    }
}
