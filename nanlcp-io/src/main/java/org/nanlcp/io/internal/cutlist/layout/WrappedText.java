package org.nanlcp.io.internal.cutlist.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.words.Text;

/** Undoes what a spreadsheet does to a list that was pasted into one column and saved again. */
final class WrappedText {
    /** One cell, quoted or followed by empty ones. */
    private static final Pattern WRAPPED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"[,;\t]*|([^;\t]+)[;\t]+");

    private WrappedText() {}

    /** The list, if most lines of the sample are one cell that holds more than one value. */
    static Optional<String> unwrap(String text, List<String> sample) {
        List<String> cells = sample.stream()
                .filter(line -> WRAPPED.matcher(line).matches())
                .map(WrappedText::inner)
                .toList();
        long several = cells.stream()
                .filter(cell -> Text.hasDigit(cell) && !Cell.of(cell).isNumeric())
                .count();
        boolean wraps = cells.stream().anyMatch(WrappedText::isHeader)
                ? 2 * cells.size() > sample.size()
                : 2 * several > sample.size();
        return wraps
                ? Optional.of(text.lines().map(WrappedText::inner).collect(Collectors.joining("\n")))
                : Optional.empty();
    }

    /** Without one that names several columns, "1200,5" is one length. */
    private static boolean isHeader(String cell) {
        return !Text.hasDigit(cell)
                && Stream.of(cell.split("[,;\t|]", -1))
                                .filter(name -> !Heading.of(name).is(Kind.UNKNOWN, Kind.LIKELY_LENGTH))
                                .count()
                        > 1;
    }

    private static String inner(String line) {
        Matcher wrapped = WRAPPED.matcher(line);
        if (!wrapped.matches()) {
            return line;
        }
        return wrapped.group(1) != null ? wrapped.group(1).replace("\"\"", "\"") : wrapped.group(2);
    }
}
