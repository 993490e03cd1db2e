package org.nanlcp.io.internal.cutlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Finds the columns that say what a piece is cut from: by their names, or by the sections and substances in them. */
final class MaterialColumns {
    private static final int MOST_CODES = 1000;
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\p{L}-\\d{3,}");
    /** The columns whose whole cells count. */
    final List<ListColumn> whole = new ArrayList<>();
    /** The columns of free text, of which only the words about the material count. */
    final List<ListColumn> described = new ArrayList<>();

    private final Columns columns;

    MaterialColumns(Columns columns, ListColumn length) {
        this.columns = columns;
        List<ListColumn> named = columns.named(Setting.MATERIAL_COLUMN, ",").orElse(null);
        if (named != null) {
            whole.addAll(named);
        } else {
            whole.addAll(new NamedMaterials(columns, length).find());
            columns.free(NamedMaterials::isOfPlaces).forEach(this::warnOfUnused);
            columns.free(column -> !whole.contains(column) && isFreeText(column)).stream()
                    .sorted(Comparator.comparing(column -> column.is(Kind.LABEL, Kind.POSITION)))
                    .forEach(this::inspect);
            checkNotCrossed();
            if (described.isEmpty() && whole.stream().allMatch(column -> column.is(Kind.FINISH))) {
                columns.free(column -> !whole.contains(column)
                                && ((column.heading.has(Concept.TYPE) && column.is(Kind.TYPE))
                                        || (column.heading.has(Concept.ARTICLE) && column.heading.has(Concept.NUMBER))))
                        .forEach(column -> askAboutCodes(column, length));
            }
            whole.sort(Comparator.comparingInt(column -> column.index));
        }
        whole.forEach(column -> columns.assign(column, Role.MATERIAL));
        described.forEach(column -> columns.assign(column, Role.MATERIAL));
    }

    boolean isEmpty() {
        return whole.isEmpty() && described.isEmpty();
    }

    /** Whether a column gives the section, so that one in a description or heading adds nothing. */
    boolean givesSection() {
        return whole.stream()
                        .anyMatch(column -> !column.filled.isEmpty()
                                && (column.is(Kind.PROFILE, Kind.SIZE, Kind.DIAMETER, Kind.WIDTH)
                                        || column.shareOfTexts(Description::hasSection) >= 0.5))
                || described.stream().anyMatch(column -> column.shareOfTexts(Description::mayHaveSection) >= 0.5);
    }

    /** Whether a row of text gives a column's value for the rows below it, as a title or a page number does not. */
    boolean isCarriedBy(Row text, ListColumn column) {
        return !column.of(text).isEmpty()
                && !TextRows.isCommented(text)
                && !Phrase.of(column.of(text).text()).has(Concept.NOTE, Concept.CONTINUED)
                && columns.table.blocks().stream()
                        .noneMatch(block -> block.lead().contains(text));
    }

    /** A schedule may sum its lengths by diameter in such columns, but then it has one for the diameter too. */
    private void checkNotCrossed() {
        List<ListColumn> crossed = columns.free(Kind.ONE_MATERIAL);
        if (!crossed.isEmpty() && isEmpty()) {
            columns.account.problem(
                    crossed.get(0) + " and " + crossed.get(1)
                            + " each stand for a material; give each piece a row with its material in one column, or cut all from one with ",
                    columns.hints.mention(Setting.MATERIAL_COLUMN, Columns.NONE));
        }
    }

    private static boolean isFreeText(ListColumn column) {
        return !column.heading.has(Concept.GROUP)
                && column.is(
                        Kind.TYPE, Kind.DESCRIPTION, Kind.LABEL, Kind.POSITION, Kind.UNKNOWN, Kind.STOCK, Kind.QUANTITY)
                && !column.filled.isEmpty()
                && !column.isNumeric();
    }

    private void inspect(ListColumn column) {
        boolean unnamed = columns.isTyped() || column.heading.text().isEmpty();
        boolean names = column.is(Kind.LABEL, Kind.POSITION) || unnamed;
        // Marks such as "C" and "T12" look like shapes and bar sizes.
        Predicate<Description> sized = names ? Description::hasSection : Description::mayHaveSection;
        Predicate<Description> telling = words -> words.mayHaveSection() || words.hasSubstance() || words.hasColour();
        boolean pure =
                column.shareOfTexts(words -> words.isOnlyMaterial() && (column.is(Kind.TYPE) || telling.test(words)))
                        == 1;
        boolean sections = !givesSection() && column.shareOfTexts(sized) > 0;
        boolean substances = distinct(column, Description::hasSubstance) > 1
                && whole.stream()
                        .noneMatch(other -> other.is(Kind.MATERIAL)
                                && !other.filled.isEmpty()
                                && other.shareOfTexts(Description::hasSection) < 0.5);
        if (pure && (sections || substances || column.is(Kind.TYPE, Kind.UNKNOWN) || unnamed)) {
            (column.shareOfTexts(Description::mayHaveSection) > 0 || unnamed ? described : whole).add(column);
        } else if (!names && column.is(Kind.UNKNOWN, Kind.TYPE) && isOfSubstances(column)) {
            whole.add(column);
        } else if ((sections && column.shareOfTexts(sized) >= 0.5)
                || (substances && column.shareOfTexts(Description::hasSubstance) == 1)) {
            described.add(column);
        } else if ((sections && distinct(column, Description::hasSection) > 1) || (substances && isEmpty())) {
            Cell example = column.filled.stream()
                    .filter(cell -> sized.or(Description::hasSubstance).test(Description.of(cell.shown())))
                    .findFirst()
                    .orElseThrow();
            ask(column, example);
        } else if (!column.is(Kind.UNKNOWN) && isEmpty() && areShapesOrBarSizes(column)) {
            ask(column, column.filled.get(0));
        } else if (sections
                && column.shareOfTexts(Description::hasSection) > 0
                && isEmpty()
                && !areSerialNumbers(column)) {
            String reading = subject(column) + " has a section in a few rows, and is not used as the material";
            columns.warn(reading, Setting.MATERIAL_COLUMN, with(column), "use it");
        }
    }

    /** Among "A-101" and "B-210", "D-402" is no diameter. */
    private static boolean areSerialNumbers(ListColumn column) {
        return column.share(cell -> SERIAL_NUMBER.matcher(cell.text()).matches()) == 1;
    }

    /** "Angle" and "Tube" may name pieces; so may "T12" and "T16", but marks seldom come twice. */
    private static boolean areShapesOrBarSizes(ListColumn column) {
        long shapes = distinct(column, Description::hasShape);
        long sizes = distinct(column, Description::mayHaveSection);
        return column.shareOfTexts(Description::isOnlyMaterial) == 1
                && ((shapes > 1 && column.share(cell -> cell.text().length() > 2) == 1)
                        || (sizes > 1 && sizes < column.filled.size()));
    }

    /** In a column of "Oak" and "Padauk", the known words vouch for the others. */
    private static boolean isOfSubstances(ListColumn column) {
        List<Description> kinds = column.filled.stream()
                .map(Cell::shown)
                .distinct()
                .map(Description::of)
                .toList();
        long known = kinds.stream()
                .filter(words -> words.isOnlyMaterial() && words.hasSubstance())
                .count();
        return 3 * known >= kinds.size()
                && column.share(cell -> Phrase.of(cell.text()).has(Concept.PART)) == 0;
    }

    /** An article's code that comes in several lengths is likely to be a profile's, as a part's would have one. */
    private void askAboutCodes(ListColumn column, ListColumn length) {
        Map<String, Set<String>> lengths = new HashMap<>();
        columns.table.body().stream()
                .limit(MOST_CODES)
                .filter(row -> length.of(row).isNumeric() && !column.of(row).isEmpty())
                .forEach(row -> lengths.computeIfAbsent(
                                Description.key(column.of(row).shown()), code -> new HashSet<>())
                        .add(length.of(row).text()));
        boolean codes = column.share(cell -> cell.shown().length() > 3 && Text.hasDigit(cell.shown())) >= 0.5;
        if (lengths.size() < 2 || (!codes && column.shareOfTexts(Description::isOnlyName) >= 0.5)) {
            return;
        }
        if (codes
                && !column.heading.has(Concept.ASSEMBLY)
                && lengths.values().stream().anyMatch(own -> own.size() > 1)) {
            ask(column, column.filled.get(0));
        } else if (column.is(Kind.TYPE)) {
            warnOfUnused(column);
        }
    }

    private void warnOfUnused(ListColumn column) {
        columns.warn(
                column + " is not read as the material", Setting.MATERIAL_COLUMN, with(column), "cut each kind apart");
    }

    private void ask(ListColumn column, Cell example) {
        columns.account.problem(
                new Doubt(columns.hints, subject(column) + ", as in " + Text.quoted(example.shown()) + ", may say")
                        .or("what each piece is cut from", Setting.MATERIAL_COLUMN, with(column))
                        .or("only what it is called", Setting.MATERIAL_COLUMN, with()));
    }

    String subject(ListColumn column) {
        return columns.isTyped() ? "the label" : column.toString();
    }

    /** The value of the flag that names the material columns so far, and these. */
    String with(ListColumn... more) {
        List<ListColumn> all = new ArrayList<>(whole);
        all.addAll(List.of(more));
        return all.isEmpty()
                ? Columns.NONE
                : all.stream().map(ListColumn::reference).collect(Collectors.joining(","));
    }

    private static long distinct(ListColumn column, Predicate<Description> test) {
        return column.descriptions().stream()
                .filter(test)
                .map(Description::knownKey)
                .distinct()
                .count();
    }
}
