package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Works out what each material column says for each line: through ditto marks, blanks and free text. */
final class MaterialCells {
    private static final Pattern LUMBER = Pattern.compile("(?<![\\dx])([1-8]x\\d\\d?)x([1-9]\\d?)(?![\\d.])'?");
    private static final Pattern LAST_SIZE =
            Pattern.compile("(\\d+(?:\\.\\d+)?)(?:mm)?[ ,-]*(?:[x×]|[lL] ?=?|[lL]g\\.?|[ ,-]) ?$");
    private static final Pattern AFTER_LENGTH = Pattern.compile("(?i)(?![\\d./]| ?[x×])(?: ?mm|\")?(?: lg| long)?");

    private final Columns columns;
    private final MaterialColumns material;
    private final Hints hints;
    private final List<Line> lines;
    private final Map<String, Boolean> dittos = new HashMap<>();

    MaterialCells(Columns columns, MaterialColumns material, List<Line> lines) {
        this.columns = columns;
        this.material = material;
        this.lines = lines;
        hints = columns.hints;
    }

    /** For each line, the value of a column whose whole cell counts. */
    List<String> whole(ListColumn column) {
        List<String> values = new ArrayList<>(lines.size());
        List<Integer> blanks = new ArrayList<>();
        String above = "";
        boolean repeats = false;
        boolean underHeading = false;
        for (Line line : lines) {
            Cell cell = column.of(line.row());
            for (Row text : cell.isEmpty() ? line.above() : List.<Row>of()) {
                if (material.isCarriedBy(text, column)) {
                    underHeading = true;
                    above = column.of(text).shown();
                }
            }
            if (cell.kind() == Cell.Kind.ERROR) {
                columns.account.problem(line.row().place() + ", " + column + ": " + Text.quoted(cell.text())
                        + " is no material; mend the cell");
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
                && !(underHeading && hints.get(Setting.BLANK_MATERIAL) == null)
                && !fillsDown(column, blanks, values, repeats)) {
            blanks.forEach(index -> values.set(index, ""));
        }
        return values;
    }

    /** A blank means "as above" if the column is written once for each group, and "none" if its values are repeated. */
    private boolean fillsDown(ListColumn column, List<Integer> blanks, List<String> values, boolean repeats) {
        if (hints.get(Setting.BLANK_MATERIAL) != null) {
            return hints.is(Setting.BLANK_MATERIAL, "above");
        }
        Row first = lines.get(blanks.get(0)).row();
        String subject = first.place() + ": " + column + " is blank";
        List<ListColumn> left = material.whole.stream()
                .filter(other -> other.index < column.index)
                .toList();
        String above = Text.quoted(values.get(blanks.get(0)));
        boolean grouped = !repeats && !values.get(0).isEmpty();
        boolean leads = areBlank(left, blanks);
        // Of the sizes, a round bar has no width; and what has no colour is bare.
        boolean optional = column.is(Kind.FINISH)
                || (material.whole.size() > 1 && column.is(Kind.WIDTH, Kind.THICKNESS, Kind.HEIGHT, Kind.DIAMETER));
        boolean alone = material.whole.size() > 1 && areBlank(material.whole, blanks);
        if (grouped && (alone || (leads && !optional))) {
            columns.warn(
                    subject + ", so it is read as " + above + " from above, and likewise below",
                    Setting.BLANK_MATERIAL,
                    "none",
                    "leave it blank");
            return true;
        }
        if (grouped && !(optional && !column.is(Kind.FINISH))) {
            columns.account.problem(new Doubt(hints, subject + ", which may mean")
                    .or(above + " as above", Setting.BLANK_MATERIAL, "above")
                    .or("none", Setting.BLANK_MATERIAL, "none"));
        } else if (!optional && !hints.isOfStock()) {
            String reading = subject + ", so it is cut apart from rows that name a material";
            columns.warn(reading, Setting.BLANK_MATERIAL, "above", "take the one above");
        }
        return false;
    }

    private boolean areBlank(List<ListColumn> some, List<Integer> indices) {
        return indices.stream()
                .map(index -> lines.get(index).row())
                .allMatch(row -> some.stream().allMatch(column -> column.of(row).isEmpty()));
    }

    /**
     * For each line, the words of a free text that are about the material.
     *
     * @param lengths each line's length as written, which a description may repeat
     */
    List<String> described(ListColumn column, List<BigDecimal> lengths) {
        boolean names = (column.is(Kind.LABEL, Kind.POSITION) && !columns.isTyped())
                || columns.named(Setting.LABEL_COLUMN, ",").orElse(List.of()).contains(column);
        Map<String, String> byText = new HashMap<>();
        Map<String, Description> byKey = new LinkedHashMap<>();
        List<String> values = new ArrayList<>(lines.size());
        String above = "";
        for (int index = 0; index < lines.size(); index++) {
            Row row = lines.get(index).row();
            String text = withoutLength(column.of(row).shown(), lengths.get(index));
            boolean ditto = Vocabulary.is(text, Concept.DITTO)
                    || (text.isEmpty() && !columns.isTyped() && !hints.is(Setting.BLANK_MATERIAL, "none"));
            above = ditto ? above : byText.computeIfAbsent(text, key -> describe(column, row, key, names, byKey));
            values.add(above);
        }
        return values;
    }

    private String describe(ListColumn column, Row row, String text, boolean names, Map<String, Description> byKey) {
        Description words = Description.of(text);
        if (!words.mayHaveSection() && !words.hasSubstance() && !words.hasShape() && !words.hasColour()) {
            String own = names || columns.isTyped() ? "" : text;
            if (!text.isEmpty() || columns.isTyped()) {
                columns.account.warn("some rows name no section or material in " + material.subject(column)
                        + ", and are cut apart from those that do");
            }
            return own;
        }
        Description first = byKey.computeIfAbsent(words.knownKey(), key -> words);
        // Beside a shape such as "SHS", words that come first are the piece's name; a grade would follow.
        boolean likelyNames =
                words.hasShape() && (columns.isTyped() || (first.unknownWordsLead() && words.unknownWordsLead()));
        if (!names && likelyNames && !first.unknownKey().equals(words.unknownKey())) {
            String reading = "the other words in " + material.subject(column)
                    + " are read as names, not as part of the material";
            columns.warn(reading, Setting.MATERIAL_COLUMN, material.with(column), "take them too");
        } else if (!names && !first.unknownKey().equals(words.unknownKey())) {
            String both = Text.quoted(text) + " and " + Text.quoted(first.material(true));
            columns.account.problem(new Doubt(hints, row.place() + ": " + both + " may be")
                    .or("two materials", Setting.MATERIAL_COLUMN, material.with(column))
                    .or("two pieces of one", Setting.LABEL_COLUMN, column.reference()));
        }
        return first.material(!names && !(first.hasShape() && (columns.isTyped() || first.unknownWordsLead())));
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
