package org.nanlcp.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lists as people type them: {@code 2400 x 4 Post}, {@code Post 2400 x 4}, {@code 4 @ 2400}, {@code 2400 4} or a length alone. */
final class TypedList {
    private static final int MAX_LINE = 500;
    private static final String LENGTH =
            "([-+]?[\\d.,¼-¾⅐-⅞][\\d.,¼-¾⅐-⅞ /'\"′″’”-]*?(?: ?(?:mm|cm|m|in|ft)\\b(?: ?\\d[\\d /]*? ?in\\b)?)?)";
    private static final Pattern TIMES =
            Pattern.compile("([^x×х*@;\t]+?) ?([x×х*@]) ?(-?\\d.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNT_AND_LABEL = Pattern.compile("(\\S+(?: \\d{3}(?= |$))*?)[,;:]?()(?: (.*))?");
    private static final Pattern LENGTH_AND_LABEL = Pattern.compile(LENGTH + "()(?: (\\p{L}.*))?");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d[\\d.]*) (\\d+)(?: (\\p{L}.*))?");

    private static final Pattern LABEL_FIRST = Pattern.compile(
            "^(\\p{L}[^,;]*?):? (\\d[\\d.,]*(?: \\d+/\\d+)?(?: ?(?:mm|cm|m|in|ft)|[\"'])? ?[x×х*] ?\\d+)$");

    private TypedList() {}

    /** Whether most lines with a number in them have this form. */
    static boolean recognises(String text) {
        List<String> lines = lines(text)
                .limit(200)
                .filter(line -> line.length() <= MAX_LINE && !line.startsWith("#") && line.matches(".*\\d.*"))
                .toList();
        long typed = lines.stream()
                .filter(line -> {
                    Matcher times = TIMES.matcher(line);
                    return times.matches() && Grid.Cell.of(times.group(1)).isNumeric();
                })
                .count();
        boolean separated = text.lines()
                .limit(200)
                .filter(line -> !line.startsWith("#"))
                .anyMatch(line -> line.matches(".*[,;\t|].*"));
        return separated
                ? 2 * typed > lines.size()
                : typed > 0
                        || lines.stream()
                                .anyMatch(line -> TWO_NUMBERS.matcher(line).matches());
    }

    /** Each line gives a row of length, quantity and label. A line that is not understood stays whole in the first. */
    static Grid read(String text) {
        List<Grid.Row> rows = new ArrayList<>();
        Iterator<String> lines = lines(text).iterator();
        for (long number = 1; lines.hasNext(); number++) {
            Limits.checkRows(number);
            String line = lines.next();
            if (!line.isEmpty()) {
                rows.add(new Grid.Row(
                        number, split(line).stream().map(Grid.Cell::of).toList()));
            }
        }
        return new Grid(rows, "a typed list", false, true);
    }

    /** The lines, cleaned. If most have their label first, it is moved to the end; a lone "Shed 6 x 3" is a title. */
    private static Stream<String> lines(String text) {
        List<String> sample = text.lines()
                .limit(200)
                .map(TypedList::clean)
                .filter(line -> line.length() <= MAX_LINE && !line.startsWith("#") && line.matches(".*\\d.*"))
                .toList();
        boolean labelFirst =
                2 * sample.stream().filter(LABEL_FIRST.asMatchPredicate()).count() > sample.size();
        return text.lines()
                .map(TypedList::clean)
                .map(line -> labelFirst && line.length() <= MAX_LINE
                        ? LABEL_FIRST.matcher(line).replaceFirst("$2 $1")
                        : line);
    }

    private static List<String> split(String line) {
        if (line.length() > MAX_LINE || line.startsWith("#") || line.startsWith("//")) {
            return List.of(line);
        }
        Matcher times = TIMES.matcher(line);
        if (times.matches()
                && Character.isDigit(times.group(1).replaceFirst("^[-.]", "0").charAt(0))) {
            boolean countFirst = times.group(2).equals("@");
            Matcher rest = (countFirst ? LENGTH_AND_LABEL : COUNT_AND_LABEL).matcher(times.group(3));
            if (!rest.matches()) {
                return List.of(line);
            }
            String label = Objects.toString(rest.group(3), "");
            // "2400 x 90 x 4" has a width, and nothing says which number is the quantity.
            if (label.matches("(?i)[x×х*] ?\\d.*")) {
                return List.of(line);
            }
            // "4 x 2400 mm": the unit shows which number is the length.
            String unit = label.split(" ", -1)[0];
            if (!countFirst && Unit.named(unit).isPresent() && !unit.equals("in")) {
                return List.of(rest.group(1) + " " + unit, times.group(1), label.substring(unit.length()));
            }
            return countFirst
                    ? List.of(rest.group(1), times.group(1), label)
                    : List.of(times.group(1), rest.group(1), label);
        }
        Matcher two = TWO_NUMBERS.matcher(line);
        if (two.matches()) {
            return List.of(two.group(1), two.group(2), Objects.toString(two.group(3), ""));
        }
        Matcher alone = LENGTH_AND_LABEL.matcher(line);
        return alone.matches() ? List.of(alone.group(1), "1", Objects.toString(alone.group(3), "")) : List.of(line);
    }

    private static String clean(String line) {
        StringBuilder narrow = new StringBuilder();
        line.chars().forEach(c -> narrow.append((char) (c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c)));
        return narrow.toString()
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("\\p{Cf}", "")
                .strip()
                .replaceFirst("^[-*•] ", "");
    }
}
