package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;

/**
 * Unfolds a table with a column for each material, such as each diameter, into one with a row for each filled cell. Those
 * cells are counts; or beside a count of its own, the row's length or a mere tick.
 */
record CrossedTable(ListTable table, List<ColumnProfile> crossed, List<ColumnProfile> others) {

    /** The table unfolded, or as it is. */
    static ListTable unfolded(ListTable table, Account account) {
        List<ColumnProfile> columns = table.columns(account.hints());
        Set<Integer> named = ofMaterials(table.headings);
        List<ColumnProfile> crossed = columns.stream()
                .filter(column -> named.contains(column.index)
                        && column.share(cell -> !cell.isNumeric() && !cell.matches("[xX×✓✔]")) < 0.5)
                .toList();
        List<ColumnProfile> others = columns.stream()
                .filter(column -> !crossed.contains(column) && !column.filled.isEmpty())
                .toList();

        if (crossed.size() < 2) {
            return table;
        }
        // Beside a section and a count, "M6" and "M8" may count holes.
        boolean complete = others.stream()
                        .anyMatch(column -> column.is(Kind.PROFILE, Kind.DIAMETER) && !column.isCounter())
                && others.stream().anyMatch(column -> column.heading.namesCount() && !column.says(Concept.TOTAL));
        boolean mapped = account.mapping()
                .filter(mapping -> mapping.knows(table.places(account.hints())))
                .isPresent();
        if (complete
                || mapped
                || isNamed(crossed, account.hints())
                || others.stream().anyMatch(column -> namesFilledOne(column, crossed))) {
            return table.withNotes(crossed.stream().map(column -> column.index).collect(Collectors.toSet()));
        }
        account.fact("a column for each material");
        return new CrossedTable(table, crossed, others).unfold(account);
    }

    /** The indices of the headings that each name one material. "D13" does beside "D10", though it is no usual size. */
    static Set<Integer> ofMaterials(List<String> headings) {
        Set<String> stems = headings.stream()
                .filter(heading -> namesMaterial(heading) || isOfRange(heading, headings))
                .map(CrossedTable::stem)
                .collect(Collectors.toSet());
        return IntStream.range(0, headings.size())
                .filter(index -> stems.contains(stem(headings.get(index))))
                .boxed()
                .collect(Collectors.toSet());
    }

    private static boolean namesMaterial(String heading) {
        Description name = Description.of(heading);
        boolean material = (name.isOnlyMaterial() && (name.mayHaveSection() || name.hasSubstance()))
                || Description.isBareSize(heading);
        return material && Heading.of(heading).is(Kind.UNKNOWN, Kind.DIAMETER, Kind.LIKELY_LENGTH, Kind.TYPE);
    }

    /** "fi 8", "fi 10" and "fi 12": a short word that is not known, with three of the usual diameters. */
    private static boolean isOfRange(String heading, List<String> headings) {
        if (!heading.matches("\\p{L}{1,4}\\.? ?\\d\\d?") || !Heading.of(heading).is(Kind.UNKNOWN)) {
            return false;
        }
        List<String> range = headings.stream()
                .filter(other -> stem(other).equals(stem(heading)))
                .toList();
        return range.size() > 2
                && range.stream()
                        .allMatch(other -> Description.of("D" + digits(other)).mayHaveSection());
    }

    private static String stem(String heading) {
        return Description.key(heading).replaceAll("\\d+", "0");
    }

    /** A schedule may sum its lengths by diameter in such columns, but then it has one for the diameter too. */
    private static boolean namesFilledOne(ColumnProfile diameters, List<ColumnProfile> crossed) {
        List<Boolean> agree = crossed.stream()
                .flatMap(column -> column.rows()
                        .filter(row -> column.at(row) > 0)
                        .mapToObj(row -> digits(diameters.key(row)).equals(digits(column.heading.text()))))
                .toList();
        return !agree.isEmpty()
                && Text.hasDigit(crossed.get(0).heading.text())
                && Collections.frequency(agree, true) >= ColumnProfile.MOST * agree.size();
    }

    /** Whether the user gives one of these columns a role, and so knows better. */
    private static boolean isNamed(List<ColumnProfile> crossed, Hints hints) {
        return Stream.of(Setting.LENGTH_COLUMN, Setting.QUANTITY_COLUMN, Setting.SKIP_COLUMNS, Setting.ROLE)
                .flatMap(hint -> hints.value(hint).stream())
                .flatMap(names -> Stream.of(names.split("[,*+=]", -1)))
                .anyMatch(name -> crossed.stream()
                        .anyMatch(column -> name.equalsIgnoreCase(column.heading.text())
                                || name.equals(String.valueOf(column.index + 1))));
    }

    private static String digits(String text) {
        return text.replaceAll("\\D", "");
    }

    private ListTable unfold(Account account) {
        Optional<ColumnProfile> sum = others.stream().filter(this::isSum).findFirst();
        boolean counted =
                others.stream().anyMatch(column -> column.heading.namesCount() && !sum.equals(Optional.of(column)));
        boolean measured = others.stream()
                .anyMatch(column -> column.is(Kind.LENGTH, Kind.LIKELY_LENGTH, Kind.UNKNOWN, Kind.SIZE)
                        && column.isNumeric()
                        && !column.isCounter());
        boolean ticks = crossed.stream().noneMatch(ColumnProfile::isNumeric);
        String figure = !measured ? "length" : counted || ticks ? "" : "quantity";
        int width = table.columns(account.hints()).size();
        // The heading in the corner is that of the row of materials, and may stand over positions.
        Stream<ColumnProfile> corner = others.stream()
                .filter(column -> column.isCounter() && column.is(Kind.DIAMETER, Kind.PROFILE, Kind.MATERIAL));
        Set<Integer> folded = Stream.of(crossed.stream(), sum.stream(), corner)
                .flatMap(columns -> columns)
                .map(column -> column.index)
                .collect(Collectors.toSet());
        List<String> headings = new ArrayList<>(
                blanked(width, folded, index -> index < table.headings.size() ? table.headings.get(index) : "", ""));
        headings.addAll(figure.isEmpty() ? List.of("profile") : List.of("profile", figure));
        return table.rewritten(headings, row -> {
            List<ColumnProfile> marked = crossed.stream()
                    .filter(column -> !column.of(row).isEmptyOrDash() && ColumnProfile.value(column.of(row)) != 0)
                    .toList();
            List<Cell> rest = blanked(width, folded, row::cell, Cell.EMPTY);
            if (marked.size() > 1
                    && figure.isEmpty()
                    && !TextRows.saysTotal(row)
                    && !account.hints().skips(row)) {
                account.unreadable(row, "has one quantity for several materials; give each its own row");
            }
            if (marked.isEmpty() || TextRows.startsAsTotal(row)) {
                return Stream.of(row.with(concat(
                        rest,
                        figure.equals("quantity") && row.hasNumber() && marked.isEmpty()
                                ? List.of(Cell.EMPTY, Cell.of("0"))
                                : List.of())));
            }
            return marked.stream()
                    .map(column -> row.with(concat(
                            rest,
                            figure.isEmpty()
                                    ? List.of(Cell.of(column.heading.text(), Cell.Kind.NAME))
                                    : List.of(Cell.of(column.heading.text(), Cell.Kind.NAME), column.of(row)))));
        });
    }

    /** Whether a column adds up those of the materials. */
    private boolean isSum(ColumnProfile total) {
        return (total.heading.namesCount() || total.is(Kind.TOTAL))
                && total.mostly(
                        total,
                        row -> crossed.stream()
                                        .mapToDouble(column -> column.at(row))
                                        .filter(Double::isFinite)
                                        .sum()
                                == total.at(row));
    }

    private static <T> List<T> blanked(int width, Set<Integer> columns, IntFunction<T> values, T empty) {
        return IntStream.range(0, width)
                .mapToObj(index -> columns.contains(index) ? empty : values.apply(index))
                .toList();
    }

    private static List<Cell> concat(List<Cell> first, List<Cell> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
