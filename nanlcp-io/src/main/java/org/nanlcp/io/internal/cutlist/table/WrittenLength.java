package org.nanlcp.io.internal.cutlist.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.words.Description;

/**
 * A length among the words of a text, as in "Profile 40x40 720mm", "Tube 30x2 L=1240" and "SHS 40x40x3 x 1240".
 *
 * @param rest the text without it
 */
public record WrittenLength(Cell length, String rest) {
    /** Nothing that is cut from a bar is shorter, in millimetres; "8mm rod" has a diameter. */
    private static final double SHORTEST = 25;
    /** A piece is at least this many times as long as the last side of its section. */
    private static final double SLENDERNESS = 3;

    private static final String NUMBER = "\\d+(?:[.,]\\d+)?(?:[ -]\\d+/\\d+)?";
    private static final Pattern SIZE = Pattern.compile("(?i)(?:(?<named>\\b(?:l|lg|len|length)\\.? ?[=:]? ?)"
            + "|(?<=\\d|mm|\")(?<joined> ?[x×*] ?| - )|(?<![\\p{L}\\d./']))(?<size>" + NUMBER
            + "(?<unit> ?(?:mm|cm|m|мм|in|ft)\\b|' ?-?" + NUMBER + "\"|[\"'])?)"
            + "(?<long> ?(?:lg|long)\\b(?!\\.? ?[=:]? ?\\d\\d))?"
            + "(?![\\p{L}\\d/]|[.,]\\d| ?[x×*] ?\\d)");
    /** "720 x 45 x 20" */
    private static final Pattern LENGTH_FIRST =
            Pattern.compile("(" + NUMBER + ") ?[xX×*] ?((" + NUMBER + ") ?[xX×*] ?(" + NUMBER + "))");

    private static final Pattern BRACKETED_UNIT = Pattern.compile("\\[(mm|cm|m|in|ft)]");
    private static final Pattern LAST_NUMBER = Pattern.compile("(\\d+)(?:[.,]\\d+)?\\D*$");

    /** The longest size in the text that a word marks as a length; or else that a unit does, or that ends a section of three. */
    public static Optional<WrittenLength> in(String written) {
        String text = written.indexOf('[') < 0
                ? written
                : BRACKETED_UNIT.matcher(written).replaceAll("$1");
        Matcher three = LENGTH_FIRST.matcher(text);
        if (three.matches()
                && number(three.group(1)) >= SLENDERNESS * Math.max(number(three.group(3)), number(three.group(4)))) {
            return Optional.of(new WrittenLength(Cell.of(three.group(1)), three.group(2)));
        }
        WrittenLength found = null;
        double longest = 0;
        boolean byName = false;
        for (Matcher size = SIZE.matcher(text); size.find(); ) {
            Cell cell = Cell.of(size.group("size"));
            double value = cell.measure()
                    .map(length -> length.in(Unit.MM).doubleValue())
                    .orElse(0.0);
            String before = text.substring(0, size.start());
            boolean named = size.group("named") != null || size.group("long") != null;
            if ((named == byName ? value > longest : named) && isLength(size, value, before)) {
                longest = value;
                byName = named;
                String rest = (before + " " + text.substring(size.end())).replaceAll("\\( *\\)|^[ ,;-]+|[ ,;-]+$", "");
                found = new WrittenLength(cell, rest.strip().replaceAll(" +", " "));
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean isLength(Matcher size, double value, String before) {
        if (size.group("long") != null || size.group("named") != null) {
            // "L50" is an angle.
            return size.group("named") == null || size.group("named").length() > 1;
        }
        if (size.group("joined") == null) {
            return size.group("unit") != null && value >= SHORTEST;
        }
        Matcher side = LAST_NUMBER.matcher(before);
        boolean ofSection = Description.of(before).hasSection();
        return (ofSection
                        && value >= SHORTEST
                        && side.find()
                        && value >= SLENDERNESS * Double.parseDouble(side.group(1)))
                || (size.group("unit") != null
                        && (size.group("joined").startsWith(" ") && value >= SLENDERNESS * SHORTEST));
    }

    private static double number(String text) {
        return ColumnProfile.value(Cell.of(text));
    }

    /** Whether it is a column of texts, some of which hold a length. */
    public static boolean standsIn(ColumnProfile column) {
        return !column.isNumeric()
                && !column.is(Kind.LENGTH, Kind.WIDTH)
                && column.share(cell -> !cell.isNumeric()
                                && !cell.text().startsWith("http")
                                && in(cell.shown()).isPresent())
                        > 0;
    }
}
