package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/** What speaks for and against a column, or the product of two, as the count of a table whose length is chosen. */
record CountClues(
        Assignment table, ColumnProfile column, @Nullable ColumnProfile times) {
    /** Under a name such as "Order", only numbers below this may be counts. */
    private static final double SMALL = 100;
    /** Counts seldom stay the same for this many rows at a time. */
    private static final int RUN = 4;

    static final List<Clue<CountClues>> OF_COLUMN = List.of(
            new Clue<>("says what is on hand", 140, CountClues::isOnHand),
            new Clue<>("is headed as a count", 100, CountClues::isNamed),
            new Clue<>("counts assemblies", 80, clues -> isAssemblies(clues.column)),
            new Clue<>("is headed as a number or an amount", 75, CountClues::isVague),
            new Clue<>("holds whole numbers", 50, CountClues::isUnnamed),
            new Clue<>("is the total of the other counts", 50, CountClues::isSoundTotal),
            new Clue<>("follows a count as its multiple", 50, clues -> clues.isBareTotal() && clues.followsCount()),
            new Clue<>(
                    "is a multiple of the count for one assembly",
                    100,
                    clues -> clues.isBareTotal() && clues.isPerAssembly()),
            new Clue<>("is a multiple of the count for each", 30, CountClues::isPlainTotal),
            new Clue<>("has no more of a name than the length", 30, CountClues::isBareBesideBare),
            new Clue<>("gives the total length", 15, CountClues::givesTotalLength),
            new Clue<>(
                    "needs no name, as the total length proves it",
                    20,
                    clues -> clues.isUnnamed() && clues.givesTotalLength()),
            new Clue<>("keeps one value for many rows, as a diameter does", -15, CountClues::comesInRuns),
            new Clue<>("has a plainer name beside it", -20, CountClues::hasPlainerNamesake),
            new Clue<>(
                    "counts something that most rows have none of",
                    -60,
                    clues -> isQualified(clues.column) && clues.column.isNumeric() && clues.column.median() == 0),
            new Clue<>("rises as positions do", -25, CountClues::risesAsPosition),
            new Clue<>(
                    "is a stray figure beside a coil's weight or run length",
                    -30,
                    clues -> clues.isUnnamed() && AmountColumns.isMeasured(clues.table)),
            new Clue<>("may be money", -25, CountClues::isMoney),
            new Clue<>(
                    "is the length again",
                    -45,
                    clues -> clues.isUnnamed()
                            && clues.column.largest() > SMALL
                            && clues.column.isProductOf(clues.table.length(), row -> 1)),
            new Clue<>(
                    "is the length times a count",
                    -45,
                    clues -> clues.isUnnamed()
                            && LengthClues.isTotalOf(clues.table, clues.column, clues.table.length())),
            new Clue<>("holds ids", -45, clues -> clues.column.isSerial() && !clues.column.says(Concept.QUANTITY)),
            new Clue<>("numbers the rows", -55, CountClues::numbersRows),
            new Clue<>("has fractions beside a column of whole counts", -60, CountClues::isFractional));

    static final List<Clue<CountClues>> OF_PRODUCT = List.of(
            new Clue<>("is a count and a number of something larger", 100, clues -> true),
            new Clue<>(
                    "is for each of the assemblies",
                    25,
                    clues -> isEach(clues.column) && clues.times != null && isAssemblies(clues.times)),
            new Clue<>("gives the total length", 15, CountClues::givesTotalLength),
            new Clue<>("is only the packing", -20, clues -> isPacking(clues.column)),
            new Clue<>("multiplies what is a total already", -50, CountClues::multipliesTotal));

    /** Every column and product for which anything speaks. */
    static List<Ordered> options(Assignment table) {
        List<Ordered> options = new ArrayList<>();
        for (ColumnProfile column : table.free(any -> true)) {
            CountClues clues = new CountClues(table, column, null);
            if (clues.isOnHand() || clues.isNamed() || isAssemblies(column) || clues.isVague() || clues.isUnnamed()) {
                options.add(Ordered.count(column));
            }
            table.free(clues::isMultipliedBy).forEach(times -> options.add(new Ordered(column, Role.QUANTITY, times)));
        }
        return options;
    }

    /** The columns that are headed as counts, or whose cells say that they count. */
    static List<ColumnProfile> named(Assignment table) {
        return table.free(CountClues::isNamed);
    }

    private boolean isMultipliedBy(ColumnProfile other) {
        if (other == column || !other.isWhole()) {
            return false;
        }
        if (isPacking(column)) {
            return other.says(Concept.PACKS)
                    ? !other.says(Concept.PER)
                    : other.says(Concept.PACK) && other.says(Concept.QUANTITY) && !other.says(Concept.PER);
        }
        if (!isNamed() || column.says(Concept.TOTAL) || other.largest() <= 1) {
            return false;
        }
        // "Trusses" or "No. of gates", beside "Qty each".
        boolean unknown = !other.isCounter() && (other.is(Kind.UNKNOWN) || other.says(Concept.PACKS));
        boolean plainCount =
                isNamed(other) && !isEach(other) && !other.says(Concept.TOTAL) && !other.isMultipleOf(column);
        return isAssemblies(other)
                || (isEach(column) && (plainCount || (unknown && !table.anyFree(CountClues::isAssemblies))));
    }

    /** "Stock no." is none, and nor is a column of codes. */
    private boolean isOnHand() {
        boolean bare = column.is(Kind.STOCK)
                && column.isWhole()
                && table.length().heading.namesSize();
        return table.hints.isOfStock()
                && (column.is(Kind.ON_HAND) || bare)
                && (column.says(Concept.QUANTITY) || !column.says(Concept.LABEL, Concept.POSITION))
                && column.shareLike(".*\\p{L}-?\\d.*") < 0.5;
    }

    private boolean isNamed() {
        return isNamed(column);
    }

    private static boolean isNamed(ColumnProfile column) {
        if (!column.is(Kind.QUANTITY)) {
            return column.hasCountWords()
                    && column.is(Kind.UNKNOWN, Kind.AMOUNT, Kind.NUMBER, Kind.TOTAL, Kind.UNIT, Kind.LIKELY_LENGTH);
        }
        // "Nombre" is a count in French and a name in Spanish, and "Required" may be a date.
        boolean sure = column.says(Concept.QUANTITY) && !column.says(Concept.LABEL);
        return !column.filled.isEmpty()
                && !column.hasUnits()
                && (sure || column.isNumeric() || column.shareLike("\\d+ \\p{L}.*") > 0);
    }

    private boolean isVague() {
        return column.is(Kind.NUMBER, Kind.AMOUNT) && column.isWhole() && !isNamed();
    }

    private boolean isUnnamed() {
        // "Week 2" may head what is ordered for that week.
        boolean period = column.is(Kind.NOTE)
                && column.says(Concept.NOTE, Concept.MONTH)
                && Text.hasDigit(column.heading.text());
        boolean unknown = period || column.is(Kind.UNKNOWN, Kind.TOTAL, Kind.ON_HAND, Kind.UNIT, Kind.LIKELY_LENGTH);
        boolean smallAfterLength = column.is(Kind.TYPE, Kind.LABEL, Kind.STOCK)
                && column.index > table.length().index
                && column.largest() < SMALL
                && !column.isCounter();
        boolean whole =
                column.isWhole() || (column.isMostlyWhole() && table.length().is(Kind.UNKNOWN));
        return (unknown || smallAfterLength) && whole && column.largest() > 0 && !isNamed() && !isOnHand();
    }

    private boolean isBareBesideBare() {
        boolean numbering = column.isCounter() && table.isLeftmost(column) && column.filled.size() > 2;
        boolean vagueRival =
                table.anyFree(other -> other.is(Kind.NUMBER, Kind.AMOUNT) && other.isWhole() && !other.isCounter());
        return isUnnamed()
                && !numbering
                && !vagueRival
                && table.length().isNumeric()
                && (table.length().is(Kind.UNKNOWN) || table.table.headings.isEmpty());
    }

    /** The other counts, which a total may be of. */
    private List<ColumnProfile> parts() {
        return named(table).stream()
                .filter(other -> other != column && !other.says(Concept.TOTAL) && other.isMostlyWhole())
                .toList();
    }

    private boolean isSoundTotal() {
        if (!isNamed() || !column.says(Concept.TOTAL)) {
            return false;
        }
        List<ColumnProfile> parts = parts();
        boolean summed = parts.size() > 1
                && column.mostly(
                        column,
                        row -> parts.stream()
                                        .mapToDouble(part -> part.at(row))
                                        .filter(Double::isFinite)
                                        .sum()
                                == column.at(row));
        return isComplete(parts) && (summed || parts.stream().allMatch(column::isMultipleOf));
    }

    /** "Total" alone may be pieces, metres, kilograms or money. This one is nothing that another column explains. */
    private boolean isBareTotal() {
        List<ColumnProfile> parts = column.is(Kind.TOTAL) && isUnnamed() ? parts() : List.of();
        if (parts.size() != 1 || !column.isMultipleOf(parts.get(0)) || column.agreesWith(parts.get(0))) {
            return false;
        }
        return table.where(other -> other != column
                                && other != parts.get(0)
                                && !other.is(Kind.ASSEMBLIES)
                                && column.isProductOf(other, parts.get(0)::at))
                        .isEmpty()
                && named(table).stream().noneMatch(other -> other.says(Concept.TOTAL));
    }

    private boolean followsCount() {
        return isPerAssembly() ? !isComplete(parts()) : column.index == parts().get(0).index + 1;
    }

    private boolean isPerAssembly() {
        return isComplete(parts()) && (isEach(parts().get(0)) || table.anyFree(CountClues::isAssemblies));
    }

    /** "Qty" beside "Qty per frame". */
    private boolean isPlainTotal() {
        List<ColumnProfile> parts = isNamed() && !isEach(column) && !column.says(Concept.TOTAL) ? parts() : List.of();
        return parts.size() == 1 && isEach(parts.get(0)) && column.isMultipleOf(parts.get(0));
    }

    private boolean multipliesTotal() {
        return new CountClues(table, column, null).isPlainTotal()
                || named(table).stream().anyMatch(other -> new CountClues(table, other, null).isPlainTotal());
    }

    /** The total may be that of one assembly, so it proves no count for each. */
    private boolean givesTotalLength() {
        Ordered count = new Ordered(column, Role.QUANTITY, times);
        return (times != null || !isEach(column))
                && column.largest() > 1
                && table.anyFree(total -> (total.is(Kind.TOTAL_LENGTH)
                                || (total.is(Kind.UNKNOWN) && total != column && !column.isConstant()))
                        && total.isProductOf(table.length(), count::at));
    }

    /** "No." numbers the rows if it rises from the left edge, and otherwise counts. */
    private boolean risesAsPosition() {
        boolean several = column.filled.size() > 2;
        return isVague()
                && column.is(Kind.NUMBER)
                && column.rises()
                && (several || column.largest() - column.at(0) == 1)
                && (table.isLeftmost(column) || (column.isCounter() && several));
    }

    /** "Left count" beside "Quantity", if it is never more and sometimes 0. */
    private boolean hasPlainerNamesake() {
        return isNamed()
                && isQualified(column)
                && named(table).stream()
                        .anyMatch(other -> !isQualified(other)
                                && other.says(Concept.QUANTITY)
                                && column.rows().noneMatch(row -> column.at(row) > other.at(row))
                                && column.rows().anyMatch(row -> column.at(row) == 0));
    }

    /** Whether its heading has a word that says nothing of how many are ordered. */
    private static boolean isQualified(ColumnProfile count) {
        return count.is(Kind.QUANTITY) && (!count.heading.words().isKnown() || count.says(Concept.PART));
    }

    private boolean comesInRuns() {
        long changes = column.rows()
                .skip(1)
                .filter(row -> column.at(row) != column.at(row - 1))
                .count();
        return isUnnamed()
                && column.rows().allMatch(row -> column.at(row) > 2)
                && RUN * (changes + 1) <= column.filled.size()
                && table.anyFree(other ->
                        other != column && LengthClues.isUnnamed(other) && other.isWhole() && !other.isCounter());
    }

    private boolean numbersRows() {
        boolean onlyOther = table.length().is(Kind.UNKNOWN)
                && table.free(LengthClues::isUnnamed).equals(List.of(column));
        boolean unsure =
                column.is(Kind.NUMBER) ? isVague() && column.index < table.length().index : isUnnamed() && !onlyOther;
        return unsure && column.isCounter() && table.isLeftmost(column);
    }

    private boolean isMoney() {
        return isVague()
                && column.is(Kind.AMOUNT)
                && table.anyFree(price -> price.is(Kind.PRICE) && column.isMultipleOf(price));
    }

    private boolean isFractional() {
        return isNamed() && !column.isMostlyWhole() && named(table).stream().anyMatch(ColumnProfile::isWhole);
    }

    private boolean isComplete(List<ColumnProfile> parts) {
        return parts.stream().allMatch(part -> column.filled.size() >= part.filled.size());
    }

    private static boolean isEach(ColumnProfile count) {
        return count.says(Concept.PER, Concept.EACH);
    }

    private static boolean isAssemblies(ColumnProfile column) {
        return column.is(Kind.ASSEMBLIES) && column.isWhole();
    }

    /** The pieces in each bundle. */
    private static boolean isPacking(ColumnProfile column) {
        return column.isWhole() && column.says(Concept.PACK, Concept.PACKS) && column.says(Concept.PER);
    }
}
