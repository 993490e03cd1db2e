package org.nanlcp.io.internal.cutlist.material;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.io.internal.cutlist.roles.Assignment;
import org.nanlcp.io.internal.cutlist.rows.Line;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.ListTable;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.cutlist.table.WrittenLength;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Role;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Works out what each material column says for each line: through ditto marks, blanks and free text. */
final class MaterialCells {
    private static final Pattern LUMBER = Pattern.compile("(?<![\\dx])([1-8]x\\d\\d?)x([1-9]\\d?)(?![\\d.])'?");
    private static final Pattern LAST_SIZE =
            Pattern.compile("(\\d+(?:\\.\\d+)?)(?:mm)?[ ,-]*(?:[x×]|[lL] ?=?|[lL]g\\.?|[ ,-]) ?$");
    private static final Pattern AFTER_LENGTH = Pattern.compile("(?i)(?![\\d./]| ?[x×])(?: ?mm|\")?(?: lg| long)?");

    private static final Pattern ENDS_IN_LENGTH =
            Pattern.compile("(?<stem>\\D*+\\d.*?)(?: ?[x×] ?|[-_/ ])(?<length>\\d{3,}(?:\\.\\d+)?)");
    private static final Pattern BEGINS_WITH_LENGTH =
            Pattern.compile("(?<length>[\\d.]+) ?[x×*] ?(?<stem>[\\d.]+ ?[x×*] ?[\\d.]+)");

    private final Assignment table;
    private final Account account;
    private final List<ColumnProfile> whole;
    private final Hints hints;
    private final List<Line> lines;
    /** Each line's length as written, which a code or a description may repeat. */
    private final List<Length> lengths;

    private final Map<String, Boolean> dittos = new HashMap<>();
    private final Set<ColumnProfile> asked = new HashSet<>();

    MaterialCells(Assignment table, List<Line> lines, List<Length> lengths, Account account) {
        this.table = table;
        this.lines = lines;
        this.lengths = lengths;
        this.account = account;
        hints = table.hints;
        whole = table.all(Role.MATERIAL);
    }

    /** Whether a row of text gives a column's value for the rows below it, as a title or a page number does not. */
    static boolean isCarriedBy(Row text, ColumnProfile column, ListTable table) {
        return !column.of(text).isEmpty()
                && !TextRows.isCommented(text)
                && !Phrase.of(column.of(text).text()).has(Concept.NOTE, Concept.CONTINUED)
                && table.blocks.stream().noneMatch(block -> block.lead().contains(text));
    }

    /** For each line, the value of a column whose whole cell counts. */
    List<String> whole(ColumnProfile column) {
        List<String> values = new ArrayList<>(lines.size());
        List<Integer> blanks = new ArrayList<>();
        String above = "";
        boolean repeats = false;
        boolean underHeading = false;
        for (Line line : lines) {
            Cell cell = column.of(line.row());
            for (Row text : cell.isEmpty() ? line.above() : List.<Row>of()) {
                if (isCarriedBy(text, column, table.table)) {
                    underHeading = true;
                    above = column.of(text).shown();
                }
            }
            if (cell.kind() == Cell.Kind.ERROR) {
                account.faulty(
                        line.row(),
                        "no material",
                        () -> Diagnostic.of(
                                Code.INVALID, table.cite(line.row(), column) + " is no material; mend the cell"));
            }
            boolean blank = cell.isEmpty() && cell.kind() != Cell.Kind.NOTHING && !above.isEmpty();
            boolean ditto =
                    cell.copied() || dittos.computeIfAbsent(cell.text(), text -> Vocabulary.is(text, Concept.DITTO));
            String value = blank || ditto ? above : cell.isDash() ? "" : cell.shown();
            repeats |= !blank && !ditto && !value.isEmpty() && value.equals(above);
            if (blank) {
                blanks.add(values.size());
            }
            values.add(value.equals(above) ? above : value);
            above = value;
        }
        if (!blanks.isEmpty()
                && !(underHeading && hints.get(Setting.BLANK_MATERIAL) == null && !table.isOwnRack())
                && !fillsDown(column, blanks, values, repeats)) {
            blanks.forEach(index -> values.set(index, ""));
        }
        return withoutLengths(column, values);
    }

    /** Where most texts repeat their row's length, as "K2-2140" and "615 x 75 x 50" do, the rest is the profile. */
    private List<String> withoutLengths(ColumnProfile column, List<String> texts) {
        if (column.share(cell -> ENDS_IN_LENGTH.matcher(cell.text()).matches()
                        || BEGINS_WITH_LENGTH.matcher(cell.text()).matches())
                == 0) {
            return texts;
        }
        List<String> stems = new ArrayList<>(texts);
        Set<String> repeated = new HashSet<>();
        for (int index = 0; index < texts.size(); index++) {
            String length = lengths.get(index).value().toPlainString();
            for (Pattern form : List.of(BEGINS_WITH_LENGTH, ENDS_IN_LENGTH)) {
                Matcher text = form.matcher(texts.get(index));
                if (text.matches() && text.group("length").equals(length)) {
                    stems.set(index, text.group("stem"));
                    repeated.add(length);
                }
            }
        }
        return repeated.size() > 1
                        && 2L * repeated.size() > lengths.stream().distinct().count()
                ? stems
                : texts;
    }

    /** A blank means "as above" if the column is written once for each group, and "none" if its values are repeated. */
    private boolean fillsDown(ColumnProfile column, List<Integer> blanks, List<String> values, boolean repeats) {
        if (hints.get(Setting.BLANK_MATERIAL) != null || table.isOwnRack()) {
            return hints.is(Setting.BLANK_MATERIAL, "above");
        }
        Row first = lines.get(blanks.get(0)).row();
        String subject = first.place() + ": " + column + " is blank";
        List<ColumnProfile> left =
                whole.stream().filter(other -> other.index < column.index).toList();
        String above = Text.quoted(values.get(blanks.get(0)));
        boolean grouped = !repeats && !values.get(0).isEmpty();
        boolean leads = areBlank(left, blanks);
        // Of the sizes, a round bar has no width; and what has no colour is bare.
        boolean optional = column.is(Kind.FINISH)
                || (whole.size() > 1 && column.is(Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT, Kind.DIAMETER));
        boolean alone = whole.size() > 1 && areBlank(whole, blanks);
        if (grouped && (alone || (leads && !optional))) {
            account.assume(new Assumption(
                            hints,
                            subject + ", so it is read as " + above + " from above, and likewise below",
                            Setting.BLANK_MATERIAL,
                            "above")
                    .or("leave it blank", Setting.BLANK_MATERIAL, "none"));
            return true;
        }
        if (grouped && !(optional && !column.is(Kind.FINISH))) {
            account.problem(new Doubt(hints, subject + ", which may mean")
                    .or(above + " as above", Setting.BLANK_MATERIAL, "above")
                    .or("none", Setting.BLANK_MATERIAL, "none"));
        } else if (!optional && !hints.isOfStock()) {
            String reading = subject + ", so it is cut apart from rows that name a material";
            account.assume(new Assumption(hints, reading, Setting.BLANK_MATERIAL, "none")
                    .or("take the one above", Setting.BLANK_MATERIAL, "above"));
        }
        return false;
    }

    private boolean areBlank(List<ColumnProfile> some, List<Integer> indices) {
        return indices.stream()
                .map(index -> lines.get(index).row())
                .allMatch(row -> some.stream().allMatch(column -> column.of(row).isEmpty()));
    }

    /** For each line, the words of a free text that are about the material. */
    List<String> described(ColumnProfile column) {
        boolean typed = table.table.isTyped();
        boolean names = (column.is(Kind.LABEL, Kind.POSITION) && !typed)
                || table.namedLabels().contains(column);
        boolean holdsLength = table.has(column, Role.LENGTH);
        Map<String, String> byText = new HashMap<>();
        Map<String, Description> byKey = new LinkedHashMap<>();
        List<String> values = new ArrayList<>(lines.size());
        String above = "";
        for (int index = 0; index < lines.size(); index++) {
            Row row = lines.get(index).row();
            String cell = column.of(row).shown();
            String text = holdsLength
                    ? WrittenLength.in(cell).map(WrittenLength::rest).orElse(cell)
                    : withoutLength(cell, lengths.get(index).value());
            boolean ditto = Vocabulary.is(text, Concept.DITTO)
                    || (text.isEmpty() && !typed && !hints.is(Setting.BLANK_MATERIAL, "none"));

            above = ditto
                    ? above
                    : byText.computeIfAbsent(
                            text,
                            key -> holdsLength
                                    ? besideLength(column, key, byKey)
                                    : describe(column, row, key, names, byKey));
            values.add(above);
        }
        return holdsLength || typed ? values : withoutLengths(column, values);
    }

    /** Beside its length, a text may be all that tells two profiles apart, so its other words count too. */
    private String besideLength(ColumnProfile column, String text, Map<String, Description> byKey) {
        Description words = Description.of(text);
        Description first = words.hasSection() ? byKey.computeIfAbsent(words.knownKey(), key -> words) : words;
        if (table.namedLabels().contains(column)) {
            return first.material(!words.hasSection());
        }
        if (!first.unknownKey().equals(words.unknownKey()) && !table.isGiven(column, Role.DESCRIPTION)) {
            account.assume(new Assumption(
                            hints,
                            "pieces of one section are cut apart, since their other words in " + column + " differ",
                            Setting.ROLE,
                            Assignment.giving(column, Role.DESCRIPTION))
                    .or("take those for names", Setting.LABEL_COLUMN, column.reference()));
        }
        return words.material(true);
    }

    private String describe(ColumnProfile column, Row row, String text, boolean names, Map<String, Description> byKey) {
        Description words = Description.of(text);
        if (!words.mayHaveSection() && !words.hasSubstance() && !words.hasShape() && !words.hasColour()) {
            String own = names || table.table.isTyped() ? "" : text;
            if ((!text.isEmpty() || table.table.isTyped()) && !table.isGiven(column, Role.DESCRIPTION)) {
                account.assume(new Assumption(
                                hints,
                                "some rows name no section or material in " + table.name(column)
                                        + ", and are cut apart from those that do",
                                Setting.ROLE,
                                Assignment.giving(column, Role.DESCRIPTION))
                        .or("cut all from one", Setting.MATERIAL_COLUMN, Hints.NONE));
            }
            return own;
        }
        Description first = byKey.computeIfAbsent(words.knownKey(), key -> words);
        // Beside a shape such as "SHS", words that come first are the piece's name; a grade would follow.
        boolean likelyNames =
                words.hasShape() && (table.table.isTyped() || (first.unknownWordsLead() && words.unknownWordsLead()));
        boolean differ = !names && !first.unknownKey().equals(words.unknownKey());
        if (differ && likelyNames && !table.isGiven(column, Role.DESCRIPTION)) {
            String reading =
                    "the other words in " + table.name(column) + " are read as names, not as part of the material";
            account.assume(new Assumption(hints, reading, Setting.ROLE, Assignment.giving(column, Role.DESCRIPTION))
                    .or("take them too", Setting.ROLE, Assignment.giving(column, Role.MATERIAL)));
        } else if (differ && !likelyNames && asked.add(column)) {
            String both = Text.quoted(text) + " and " + Text.quoted(first.material(true));
            account.problem(new Doubt(hints, row.place() + ": " + both + " may be")
                    .or("two materials", Setting.ROLE, Assignment.giving(column, Role.MATERIAL))
                    .or("two pieces of one", Setting.LABEL_COLUMN, column.reference()));
        }
        return first.material(!names && !(first.hasShape() && (table.table.isTyped() || first.unknownWordsLead())));
    }

    /** The text without the row's length, which "SHS 40x40x3 x 1240", "L=1240" and "2x4x8" repeat. */
    private static String withoutLength(String text, BigDecimal length) {
        Matcher lumber = LUMBER.matcher(text);
        if (lumber.find() && List.of(1, 12).contains(length.intValue() / Integer.parseInt(lumber.group(2)))) {
            return lumber.replaceFirst("$1");
        }
        String digits = length.toPlainString();
        int at = text.lastIndexOf(digits);
        Matcher before = LAST_SIZE.matcher(text.substring(0, Math.max(0, at)));
        Matcher after = AFTER_LENGTH.matcher(text.substring(at < 0 ? 0 : at + digits.length()));
        return at > 0
                        && before.find()
                        && length.doubleValue() > 2 * Double.parseDouble(before.group(1))
                        && after.lookingAt()
                ? text.substring(0, before.end(1)) + text.substring(at + digits.length() + after.end())
                : text;
    }
}
