package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.DelimitedText;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Text;

/** Tells whether a text is separated by a sign, laid out with spaces, or typed, and makes a grid of it. */
final class TextForms {
    private static final int SAMPLE_LINES = 100;
    private static final Map<Character, String> NAMES = Map.of('\t', "tab", ';', "semicolon", '|', "bar", ',', "comma");
    private static final Pattern SEP_LINE = Pattern.compile("\\A\"?sep=(.)\"?[,;]*(?=\n)", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("(?<![^,;\t|])\"[^\"]*+\"");
    /** The lines that Markdown and drawn tables put between rows. */
    private static final Pattern RULE = Pattern.compile("[-=:+| ─-╿]*[-=─═]{2}[-=:+| ─-╿]*|`{3}.*");

    private final String text;
    private final Account account;
    private final Hints hints;
    private final List<String> sample;

    private TextForms(String text, Account account) {
        this.text = text;
        this.account = account;
        hints = account.hints();
        sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .limit(SAMPLE_LINES)
                .toList();
    }

    /**
     * The grid.
     *
     * @param stock the longest stock in the unit of bare numbers, or NaN
     */
    static Grid grid(String written, double stock, Account account) {
        if (written.stripLeading().startsWith("<") && written.stripTrailing().endsWith(">")) {
            throw new InvalidInputException(
                    "it is XML or HTML with no table that can be read; open it in a spreadsheet, and save it as .xlsx or CSV");
        }
        Hints hints = account.hints();
        if (hints.is(Setting.INPUT_FORMAT, "list")) {
            return TypedList.read(written, stock, account);
        }
        Matcher sep = SEP_LINE.matcher(written);
        boolean declared = sep.lookingAt();
        TextForms forms = new TextForms(declared ? written.substring(sep.end()) : written, account);
        String named = hints.get(Setting.DELIMITER);
        if (named != null && named.matches("space| ")) {
            return SpacedText.grid(forms.text, forms.sample).orElseGet(() -> forms.delimited(' '));
        }
        if (named != null || declared) {
            return forms.delimited(named != null ? named(named) : sep.group(1).charAt(0));
        }
        Optional<String> inner = WrappedText.unwrap(forms.text, forms.sample);
        inner.ifPresent(list -> account.fact("a list in one column"));
        return inner.map(list -> new TextForms(list, account)).orElse(forms).detect(stock);
    }

    private Grid detect(double stock) {
        char delimiter = delimiter();

        List<Row> rows = DelimitedText.rows(text, delimiter, SAMPLE_LINES, row -> {});
        Optional<Headers.Header> header = Headers.first(rows);
        List<Row> digits = rows.stream()
                .filter(row -> !TextRows.isCommented(row) && Text.hasDigit(row.text()))
                .toList();
        boolean numbers = digits.stream().anyMatch(Row::hasNumber);
        if (header.isPresent()
                && header.get().headings().size() > 1
                && (numbers || digits.stream().noneMatch(row -> TypedList.isEntry(row.text())))) {
            return delimited(delimiter);
        }
        Optional<Grid> spaced =
                hints.is(Setting.INPUT_FORMAT, "csv") ? Optional.empty() : SpacedText.grid(text, sample);
        if (spaced.isPresent()) {
            return spaced.get();
        }
        if (!hints.is(Setting.INPUT_FORMAT, "csv") && !isUnderNames(rows) && !isTable(digits, header.isPresent())) {
            checkComma(digits);
            return SpacedText.gridOfColumns(text, sample).orElseGet(() -> TypedList.read(text, stock, account));
        }
        return delimited(header.isPresent() && delimiter == ',' && isOneColumn(digits) ? ';' : delimiter);
    }

    /** One row of numbers is a typed line, unless it stands under a row with a name for each cell. */
    private static boolean isUnderNames(List<Row> rows) {
        return rows.size() == 2
                && !Text.hasDigit(rows.get(0).text())
                && rows.get(0).width() > 2
                && rows.get(0).width() == rows.get(1).width()
                && rows.get(1).hasNumber();
    }

    /** Without names over two columns, it is a table if most rows have two cells that are numbers, or all have one. */
    private static boolean isTable(List<Row> rows, boolean headed) {
        long pairs = 0;
        long singles = 0;
        long typed = 0;
        for (Row row : rows) {
            List<Cell> cells = row.filled();
            long numbers = row.numbers();
            boolean signed = numbers < 2
                    && cells.stream().anyMatch(cell -> !cell.isNumeric() && TypedList.isSigned(cell.text()));
            // "8 400" alone is a count and a length.
            boolean spaced = !headed && cells.size() == 1 && cells.get(0).matches("[\\d.]+ \\d+|\\d+/\\d+'");
            // So is "8 posts, 2400", and "Post 2400, 8 pcs".
            boolean worded = numbers == 1
                    && cells.size() > 1
                    && cells.stream()
                            .anyMatch(cell -> cell.isNumeric()
                                    ? cell.measure().isEmpty()
                                    : cell.matches("\\d+ ?\\p{L}{2}.*|\\d+ x .*"));
            worded |= !headed && endsInSmallNumber(row);
            pairs += numbers > 1 ? 1 : 0;
            singles += numbers == 1 && !signed && !spaced && !worded ? 1 : 0;
            typed += signed && (cells.size() == 1 || numbers == 0 || TypedList.isEntry(row.text())) ? 1 : 0;
        }
        boolean oneLine = rows.size() == 1 && rows.get(0).numbers() > 2;
        return !oneLine && (pairs > typed || (typed == 0 && singles > 0 && (headed || pairs + singles == rows.size())));
    }

    /** "Post 1200, 4" is no piece of length 4. */
    private static boolean endsInSmallNumber(Row row) {
        return row.width() == 2 && row.cell(1).matches("\\d\\d?") && row.cell(0).matches("\\D* \\d{3,}");
    }

    /** "Post 1200,4" may be four pieces or one. */
    private void checkComma(List<Row> rows) {
        if (!rows.isEmpty()
                && hints.get(Setting.DECIMAL) == null
                && rows.stream().allMatch(TextForms::endsInSmallNumber)
                && sample.stream().filter(Text::hasDigit).allMatch(line -> line.matches(".*\\d,\\d.*"))) {
            throw aboutComma(rows.get(0))
                    .or("one length", Setting.DECIMAL, "comma")
                    .or("a length and its count", Setting.DECIMAL, "point")
                    .refusal();
        }
    }

    /** Under a lone name, "1234,5" is one length; but if every row has a comma, it may part two columns. */
    private boolean isOneColumn(List<Row> rows) {
        if (rows.stream()
                .anyMatch(row ->
                        row.width() > 2 || (row.width() == 2 && !row.cell(1).matches("\\d+")))) {
            return false;
        }
        boolean plain = rows.stream().anyMatch(row -> row.width() == 1)
                || rows.stream()
                        .allMatch(row -> row.cell(0).matches("1?\\d")
                                && row.cell(1).text().length() < 4)
                || hints.get(Setting.DECIMAL) != null;
        if (!plain) {
            throw aboutComma(rows.get(0))
                    .or("two columns", Setting.DELIMITER, "comma")
                    .or("one length", Setting.DECIMAL, "comma")
                    .refusal();
        }
        return true;
    }

    private Doubt aboutComma(Row row) {
        String text = row.cell(0).text() + "," + row.cell(1).text();
        return new Doubt(hints, row.place() + ": " + Text.quoted(text) + " may be");
    }

    /** The separator in the most lines. Commas also stand in numbers and labels, so they must lead clearly. */
    private char delimiter() {
        List<String> lines =
                sample.stream().map(line -> QUOTED.matcher(line).replaceAll("")).toList();
        ToLongFunction<Character> holding =
                mark -> lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
        char other = Stream.of(';', '\t', '|', '│', '，', '；')
                .max(Comparator.comparingLong(holding))
                .orElseThrow();
        // A header of names with commas alone, over rows that have as many, shows that the other sign is part of a
        // text.
        String first = lines.isEmpty() ? "" : lines.get(0);
        long commas = count(first, ',');
        if (commas > 1
                && first.indexOf(other) < 0
                && !first.contains(", ")
                && !Cell.of(first.split(",", 2)[0]).isNumeric()
                && lines.stream().filter(line -> count(line, ',') == commas).count()
                        >= ColumnProfile.MOST * lines.size()) {
            return ',';
        }
        boolean wide = other == '，' || other == '；';
        return (wide ? 1 : 2) * holding.applyAsLong(other) > holding.applyAsLong(',') ? other : ',';
    }

    private static long count(String line, char mark) {
        return line.chars().filter(c -> c == mark).count();
    }

    private Grid delimited(char delimiter) {
        if (delimiter == '"' || delimiter == '\n') {
            throw InvalidInputException.of(
                    Code.INVALID,
                    "a quote or line end cannot separate cells; name the separator with ",
                    Setting.DELIMITER.mention());
        }
        List<Integer> stray = new ArrayList<>();
        List<Row> rows = DelimitedText.rows(
                delimiter == '|' && text.contains("\\|") ? text.replace("\\|", "¦") : text,
                delimiter,
                Integer.MAX_VALUE,
                stray::add);
        if (!stray.isEmpty()) {
            account.warn("row " + stray.get(0) + " has a quote that is never closed; it is read as part of its cell");
        }
        boolean drawn = delimiter == '|' || delimiter == '│';
        return new Grid(
                drawn ? withoutDrawing(rows) : SplitCells.mended(rows, delimiter),
                NAMES.getOrDefault(delimiter, delimiter == '│' ? "bar" : String.valueOf(delimiter)) + "-separated",
                delimiter == ',' ? Grid.Origin.COMMAS : drawn ? Grid.Origin.BARS : Grid.Origin.CELLS);
    }

    /** Takes off a Markdown table's rules, outer bars and emphasis. */
    private List<Row> withoutDrawing(List<Row> rows) {
        List<String> barred =
                sample.stream().filter(line -> line.matches(".*[|│].*")).toList();
        long closed = sample.stream()
                .filter(line -> line.matches("\\s*[|│].*[|│]\\s*"))
                .count();
        boolean framed = 2 * closed > barred.size();
        List<Row> plain = new ArrayList<>();
        for (Row row : rows) {
            List<Cell> cells = new ArrayList<>();
            boolean rule = true;
            for (int column = framed && row.cell(0).isEmpty() ? 1 : 0; column < row.width(); column++) {
                Cell cell = row.cell(column);
                rule = rule && (cell.isEmpty() || isRule(cell.text()) || cell.matches(":-:?|-:"));
                cells.add(
                        cell.isEmpty() || "*_`".indexOf(cell.text().charAt(0)) < 0
                                ? cell
                                : Cell.of(cell.text().replaceAll("^([*_`]{1,3})(.+)\\1$", "$2")));
            }
            if (!rule) {
                plain.add(row.with(cells));
            }
        }
        return plain;
    }

    static boolean isRule(String line) {
        return !line.isEmpty()
                && !Character.isLetterOrDigit(line.charAt(0))
                && RULE.matcher(line).matches();
    }

    private static char named(String name) {
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> name.equals("\\t")
                        ? Optional.of('\t')
                        : name.length() == 1 ? Optional.of(name.charAt(0)) : Optional.empty())
                .orElseThrow(() -> Setting.DELIMITER.given(name).unknown(new TreeSet<>(NAMES.values())));
    }
}
