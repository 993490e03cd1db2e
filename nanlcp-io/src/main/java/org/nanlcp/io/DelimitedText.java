package org.nanlcp.io;

import java.io.IOException;
import java.io.UncheckedIOException;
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
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/** Splits CSV and its kin into a grid, finding the separator if nobody names it. */
final class DelimitedText {
    private static final int SAMPLE_LINES = 60;
    private static final Map<Character, String> NAMES = Map.of('\t', "tab", ';', "semicolon", '|', "bar", ',', "comma");
    private static final Pattern SEP_LINE = Pattern.compile("\\A\"?sep=(.)\"?[,;]*(?=\n)", Pattern.CASE_INSENSITIVE);

    private DelimitedText() {}

    static Grid read(String text, @Nullable String named) {
        Matcher sep = SEP_LINE.matcher(text);
        boolean declared = sep.find();
        String body = declared ? text.substring(sep.end()) : text;
        char delimiter = named != null ? named(named) : declared ? sep.group(1).charAt(0) : detect(body);
        if (delimiter == '"' || delimiter == '\n') {
            throw new InvalidInputException(
                    "a quote or line end cannot separate cells; name the separator with --delimiter");
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        List<Grid.Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                Limits.checkRows(record.getRecordNumber());
                Grid.Row row = new Grid.Row(
                        record.getRecordNumber(),
                        record.stream().limit(Limits.COLUMNS).map(Grid.Cell::of).toList());
                if (!row.isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("a quote is opened and never closed, after row "
                    + (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number()));
        }
        return new Grid(
                rows, NAMES.getOrDefault(delimiter, String.valueOf(delimiter)) + "-separated", delimiter == ',', false);
    }

    private static char named(String name) {
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> name.equals("\\t")
                        ? Optional.of('\t')
                        : name.length() == 1 ? Optional.of(name.charAt(0)) : Optional.empty())
                .orElseThrow(() -> InvalidInputException.unknown("delimiter", name, new TreeSet<>(NAMES.values())));
    }

    /** The separator in the most lines. Commas also stand in numbers and labels, so they must lead clearly. */
    private static char detect(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE_LINES)
                .map(line -> line.replaceAll("(?<![^,;\t|])\"[^\"]*+\"", ""))
                .toList();
        ToLongFunction<Character> holding =
                mark -> lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
        char other =
                Stream.of(';', '\t', '|').max(Comparator.comparingLong(holding)).orElseThrow();
        // A lone column name above "1234,5" heads a single column.
        boolean oneColumn = holding.applyAsLong(other) == 0
                && !lines.isEmpty()
                && lines.get(0).indexOf(',') < 0
                && Heading.of(lines.get(0)).filter(Heading::exact).isPresent();
        return oneColumn || 2 * holding.applyAsLong(other) > holding.applyAsLong(',') ? other : ',';
    }
}
