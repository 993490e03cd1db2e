package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Grid;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.TypedList;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/**
 * Splits a table whose columns only spaces part: a fixed-width report, or a list typed under a header. A line is split
 * by its number of fields where that matches the header's, and else by what stands under each name.
 */
final class SpacedText {
    private static final Pattern FIELD = Pattern.compile("\\S+(?: \\S+)*");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private static final Pattern NUMBER = Pattern.compile("(?<!\\S)\\d");

    private record Span(int start, int end) {
        String in(String line) {
            return line.substring(start, end);
        }
    }

    private final List<Span> header;
    private final List<Heading> names;
    /** Whether the header is spaced out, so that the columns are probably aligned. */
    private final boolean wide;

    private SpacedText(String line, List<Span> header) {
        this.header = header;
        wide = line.strip().contains("  ");
        names = header.stream().map(span -> Heading.of(span.in(line))).toList();
    }

    /** The grid, if a line is a header and more lines below it fit that than are typed entries. */
    static Optional<Grid> grid(String text, List<String> sample) {
        for (int index = 0; index < sample.size(); index++) {
            Optional<SpacedText> layout = headedBy(sample.get(index));
            List<String> below =
                    sample.stream().skip(index + 1L).filter(Text::hasDigit).toList();
            if (layout.isPresent() && layout.get().suits(below)) {
                return Optional.of(layout.get().read(text));
            }
        }
        return Optional.empty();
    }

    /** The grid under a header of names that are not known, if the lines below it stand in columns. */
    static Optional<Grid> gridOfColumns(String text, List<String> sample) {
        return IntStream.range(0, sample.size())
                .mapToObj(index -> overColumns(sample.get(index), sample.subList(index + 1, sample.size())))
                .flatMap(Optional::stream)
                .findFirst()
                .map(layout -> layout.read(text));
    }

    /** Names that are not known are a header if most lines below have a value under each, with gaps between and two numbers among them. */
    private static Optional<SpacedText> overColumns(String written, List<String> below) {
        String line = untabbed(written);
        SpacedText layout = new SpacedText(line, spans(FIELD, line));
        if (layout.header.size() < 2 || Text.hasDigit(line) || line.contains(":")) {
            return Optional.empty();
        }
        List<Row> rows = below.stream()
                .map(SpacedText::untabbed)
                .map(text -> Row.of(0, cells(text, spans(FIELD, text))))
                .filter(Row::hasNumber)
                .toList();
        long under = rows.stream()
                .filter(row -> row.numbers() > 1
                        && row.width() <= layout.header.size()
                        && row.width() >= layout.header.size() - 1)
                .count();
        return Optional.of(layout).filter(any -> under > 0 && 2 * under >= rows.size());
    }

    private static Optional<SpacedText> headedBy(String written) {
        String line = untabbed(written);
        if (line.length() > 500
                || line.matches(".*(\\s[x×@]\\s|[:,;]).*")
                || NUMBER.matcher(line).find()) {
            return Optional.empty();
        }
        List<Span> fields = new ArrayList<>();
        List<Span> spaced = spans(FIELD, line);
        for (Span field : spaced) {
            // Two names with one space between them are two columns, if both are known.
            List<Span> parts = names(line, field);
            boolean apart = spaced.size() == 1
                    || parts.stream()
                            .map(part -> Heading.of(part.in(line)))
                            .allMatch(name -> name.namesSize() || name.is(Kind.QUANTITY));
            fields.addAll(apart ? parts : List.of(field));
        }
        SpacedText layout = new SpacedText(line, fields);
        boolean counted = layout.names.stream().anyMatch(Heading::namesCount);
        boolean sized = layout.names.stream()
                .anyMatch(name -> name.namesSize() && (name.text().length() > 1 || counted));
        long known =
                layout.names.stream().filter(name -> !name.is(Kind.UNKNOWN)).count();
        return fields.size() > 1 && sized && 2 * known > fields.size() ? Optional.of(layout) : Optional.empty();
    }

    /** The words of a field, with "(mm)" kept after its name and "Cut" before it. */
    private static List<Span> names(String line, Span field) {
        List<Span> names = new ArrayList<>();
        boolean open = false;
        for (Span word : spans(WORD, line)) {
            if (word.start < field.start || word.end > field.end) {
                continue;
            }
            String text = word.in(line);
            Phrase words = Phrase.of(text);
            boolean follows = text.matches("[(\\[].*")
                    || Unit.named(text).isPresent()
                    || text.equalsIgnoreCase("off")
                    || words.isOnly(Concept.PER, Concept.FILLER);
            if (!names.isEmpty() && (open || follows)) {
                names.set(names.size() - 1, new Span(names.get(names.size() - 1).start, word.end));
            } else {
                names.add(word);
            }
            open = words.size() == 1
                    && words.has(
                            Concept.CUT,
                            Concept.TOTAL,
                            Concept.RAW,
                            Concept.STOCK,
                            Concept.BAR,
                            Concept.PER,
                            Concept.FILLER);
        }
        return names;
    }

    private Grid read(String text) {
        List<Row> rows = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        SpacedText layout = this;
        for (int number = 1; lines.hasNext(); number++) {
            String line = untabbed(lines.next());
            Optional<SpacedText> next =
                    line.isBlank() || NUMBER.matcher(line).find() ? Optional.empty() : headedBy(line);
            layout = next.orElse(layout);
            if (!line.isBlank() && !TextForms.isRule(line.strip())) {
                rows.add(Row.of(number, next.isPresent() ? cells(line, layout.header) : layout.split(line)));
            }
        }
        return new Grid(rows, "columns of text", Grid.Origin.CELLS);
    }

    private boolean suits(List<String> lines) {
        List<String> others = lines.stream().filter(line -> !fits(line)).toList();
        return lines.size() - others.size()
                > others.stream()
                        .filter(line -> line.matches(".*\\d ?[x×*@] ?\\d.*") && TypedList.isEntry(line))
                        .count();
    }

    private boolean fits(String line) {
        List<Cell> cells = split(untabbed(line));
        boolean fits = cells.size() == header.size();
        for (int column = 0; fits && column < cells.size(); column++) {
            fits = !holdsNumbers(column)
                    || cells.get(column).isNumeric()
                    || cells.get(column).matches("[\\d -]+");
        }
        return fits;
    }

    /** A cell for each column; or the whole line as one, which a later step reports if it has numbers. */
    private List<Cell> split(String line) {
        List<Span> fields = spans(FIELD, line);
        if (fields.size() == header.size()) {
            return cells(line, fields);
        }
        if (fields.size() == 1
                && wide
                && !line.matches(".*\\d \\d.*")
                && !Cell.of(line).isNumeric()) {
            return List.of(Cell.of(line));
        }
        List<Span> words = values(line);
        Optional<List<Cell>> underNames =
                wide && (fields.size() > 1 || Cell.of(line).isNumeric())
                        ? aligned(line, fields).or(() -> aligned(line, words))
                        : Optional.empty();
        return underNames
                .or(() -> Optional.of(cells(line, words))
                        .filter(cells -> cells.size() == header.size() && isSound(cells)))
                .or(() -> withLongText(line, words))
                .orElseGet(() -> List.of(Cell.of(line)));
    }

    /** The words of a line, with each unit, fraction and counting word kept after its number. */
    private static List<Span> values(String line) {
        List<Span> values = new ArrayList<>();
        for (Span word : spans(WORD, line)) {
            Span last = values.isEmpty() ? word : values.get(values.size() - 1);
            String text = word.in(line);
            boolean continues = word.start == last.end + 1
                    && !text.matches("[\\d.,]+")
                    && (Cell.of(line.substring(last.start, word.end)).isNumeric()
                            || Vocabulary.is(text, Concept.WEIGHT_UNIT))
                    && Character.isDigit(line.charAt(last.start));
            if (continues) {
                values.set(values.size() - 1, new Span(last.start, word.end));
            } else {
                values.add(word);
            }
        }
        return values;
    }

    /** Each part goes to the name that it stands under, or is nearest to. */
    private Optional<List<Cell>> aligned(String line, List<Span> parts) {
        List<Span> cells = new ArrayList<>(Collections.nCopies(header.size(), new Span(0, 0)));
        for (Span part : parts) {
            int best = 0;
            for (int column = 1; column < header.size(); column++) {
                best = overlap(part, column) > overlap(part, best) ? column : best;
            }
            Span taken = cells.get(best);
            // A word between two names carries on the text before it.
            if (overlap(part, best) <= 0 && best > 0 && part.start == cells.get(best - 1).end + 1) {
                taken = cells.get(--best);
            }
            cells.set(best, new Span(taken.end == 0 ? part.start : taken.start, part.end));
        }
        List<Cell> split = cells(line, cells);
        return isSound(split) ? Optional.of(split) : Optional.empty();
    }

    private int overlap(Span part, int column) {
        return Math.min(part.end, header.get(column).end) - Math.max(part.start, header.get(column).start);
    }

    /** The spare words go to the one column of text for which the numbers then fall into place. */
    private Optional<List<Cell>> withLongText(String line, List<Span> words) {
        int spare = words.size() - header.size();
        List<List<Cell>> readings = new ArrayList<>();
        for (int column = 0; spare >= -1 && column < header.size(); column++) {
            List<Span> spans = new ArrayList<>(words.subList(0, column));
            spans.add(spare < 0 ? new Span(0, 0) : new Span(words.get(column).start, words.get(column + spare).end));
            spans.addAll(words.subList(column + spare + 1, words.size()));
            List<Cell> cells = cells(line, spans);
            boolean text = !holdsNumbers(column)
                    && !(spare > 0
                            && names.get(column).is(Kind.POSITION, Kind.NUMBER)
                            && Character.isDigit(line.charAt(words.get(column).start)));
            // "1 2400 8 2" has a number too many, not a long label.
            boolean worded = spare < 0 || cells.get(column).matches(".*\\p{L}.*");
            if (text && worded && isSound(cells) && cells.stream().anyMatch(Cell::isNumeric)) {
                readings.add(cells);
            }
        }
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** Whether the lengths and counts are numbers, or blank. */
    private boolean isSound(List<Cell> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            if (holdsNumbers(column) && !(cell.isEmpty() || cell.isNumeric() || cell.matches("[\\d/-]+"))) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsNumbers(int column) {
        return names.get(column).is(Kind.LENGTH, Kind.WIDTH, Kind.QUANTITY);
    }

    private static List<Cell> cells(String line, List<Span> spans) {
        return spans.stream().map(span -> Cell.of(span.in(line))).toList();
    }

    private static List<Span> spans(Pattern pattern, String line) {
        return pattern.matcher(line)
                .results()
                .map(match -> new Span(match.start(), match.end()))
                .toList();
    }

    private static String untabbed(String line) {
        return line.replace("\t", "  ").replace('\u00A0', ' ');
    }
}
