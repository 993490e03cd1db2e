package org.nanlcp.io.internal.cutlist.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.cutlist.table.TextRows;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/** Finds the header among rows of text. It may take several rows, as when the units stand below the names. */
final class Headers {
    private static final int SEARCHED_ROWS = 60;

    /** The rows from {@code from} up to {@code to} of those searched, and each column's name joined from them. */
    record Header(int from, int to, List<String> headings) {}

    private Headers() {}

    /** The file's first header, among those of its rows that have no number. */
    static Optional<Header> first(List<Row> rows) {
        return find(rows.stream().filter(row -> !row.hasNumber()).toList(), true);
    }

    /**
     * The best header among some rows.
     *
     * @param first whether it would be the file's first, for which less evidence will do
     */
    static Optional<Header> find(List<Row> rows, boolean first) {
        int best = -1;
        int most = 0;
        for (int index = 0; index < Math.min(rows.size(), SEARCHED_ROWS); index++) {
            int score = score(rows.get(index), first);
            if (score > 0 && score >= most) {
                best = index;
                most = score;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(around(rows, best));
    }

    /** The header that is this row and no more. */
    static Header alone(List<Row> rows, int index) {
        return new Header(
                index,
                index + 1,
                rows.get(index).cells().stream().map(Headers::nameIn).toList());
    }

    /** The header that this row is part of. */
    static Header around(List<Row> rows, int index) {
        int from = index;
        int to = index + 1;
        if (from > 0 && isUpperLine(rows.get(from - 1), rows.get(from))) {
            from--;
        }
        while (to < rows.size()
                && to < index + 3
                && (isLowerLine(rows.get(to)) || (to == index + 1 && splitsName(rows.get(index), rows.get(to))))) {
            to++;
        }
        List<Row> lines = rows.subList(from, to);
        boolean repeats = lines.size() > 1 && repeats(lines.get(1));
        boolean spans = repeats || (lines.size() > 1 && fillsGap(lines.get(0), lines.get(1)));
        List<String> headings = new ArrayList<>();
        String span = "";
        for (int column = 0; column < lines.stream().mapToInt(Row::width).max().orElse(0); column++) {
            List<String> parts = new ArrayList<>();
            for (Row line : lines) {
                parts.add(nameIn(line.cell(column)));
            }
            // "Weight" over "each" is also over the "total" beside it.
            if (spans && parts.get(0).isEmpty() && !parts.get(1).isEmpty() && (repeats || !standsAlone(parts.get(1)))) {
                parts.set(0, span);
            }
            span = spans && !parts.get(1).isEmpty() && !isBracketed(parts.get(1)) ? parts.get(0) : "";
            parts.removeIf(String::isEmpty);
            headings.add(String.join(" ", parts));
        }
        return new Header(from, to, headings);
    }

    private static boolean standsAlone(String name) {
        return name.length() > 2 && Heading.of(name).is(Kind.LENGTH, Kind.QUANTITY);
    }

    private static String nameIn(Cell cell) {
        return cell.copied() || cell.isDash() ? "" : cell.shown().replaceAll("\\s+", " ");
    }

    private static boolean isBracketed(String name) {
        return name.matches("[(\\[].*[)\\]]|[\"']");
    }

    /** Whether some column has its name in the upper row alone. */
    private static boolean fillsGap(Row upper, Row lower) {
        return IntStream.range(0, upper.width())
                .anyMatch(column -> !upper.cell(column).isEmpty()
                        && (lower.cell(column).copied() || (lower.cell(column).isEmpty() && column < lower.width())));
    }

    private static boolean repeats(Row row) {
        return row.filled().stream().map(Cell::text).distinct().count()
                < row.filled().size();
    }

    /** Above 0 if the row can be a header; the more names it has that matter, the higher. */
    static int score(Row row, boolean first) {
        if (TextRows.isCommented(row) && row.filled().size() < 2) {
            return 0;
        }
        List<Heading> names =
                row.filled().stream().map(cell -> Heading.of(cell.text())).toList();
        int score = 0;
        int known = 0;
        int figures = 0;
        for (Heading name : names) {
            // "Qty 2" may head a column, but "2 pcs" and "length: 2400" do not.
            boolean main =
                    (name.namesSize() || name.namesCount()) && !name.text().matches("(?s)\\d.*|.*([:=] ?\\d|\\d{3}).*");
            boolean plain = name.words().isKnown() && !Text.hasDigit(name.text());
            score += main ? (plain ? 4 : 2) : name.is(Kind.UNKNOWN) || !plain ? 0 : 1;
            known += name.is(Kind.UNKNOWN) || !plain ? 0 : 1;
            figures += main || name.is(Kind.LIKELY_LENGTH, Kind.TOTAL_LENGTH, Kind.WEIGHT, Kind.PRICE) ? 1 : 0;
        }
        if (first
                && names.size() > 2
                && CrossedTable.ofMaterials(
                                        row.filled().stream().map(Cell::text).toList())
                                .size()
                        > 2) {
            return score + 4;
        }
        if (names.size() == 1) {
            Heading only = names.get(0);
            boolean alone = first
                    && only.namesSize()
                    && score == 4
                    && !only.has(Concept.ORDER)
                    && only.words().size() <= 4;
            return alone ? 1 : 0;
        }
        return figures > 0 && known >= (first ? 0 : 2) && score >= 2 ? score : 0;
    }

    /** Names that span or begin those below: all words of headings, and no "Key: value". */
    private static boolean isUpperLine(Row upper, Row header) {
        List<Cell> cells = upper.filled();
        return upper.number() == header.number() - 1
                && cells.size() > 1
                && cells.stream().noneMatch(cell -> cell.text().endsWith(":") || Text.hasDigit(cell.text()))
                && (fillsGap(upper, header) || cells.stream().allMatch(Headers::beginsName));
    }

    private static boolean beginsName(Cell cell) {
        Phrase words = Phrase.of(cell.text());
        boolean qualifies =
                words.has(Concept.CUT, Concept.TOTAL, Concept.RAW, Concept.EACH, Concept.BAR, Concept.STOCK);
        return qualifies || words.has(Concept.LABEL, Concept.NUMBER, Concept.QUANTITY);
    }

    /** "Left" and "Right" under a "Quantity" that spans both. */
    private static boolean splitsName(Row header, Row lower) {
        return !Text.hasDigit(lower.text())
                && nameIn(lower.cell(0)).isEmpty()
                && IntStream.range(1, lower.width())
                        .anyMatch(column -> header.cell(column).isEmpty()
                                && !lower.cell(column).isEmpty()
                                && !header.cell(column - 1).isEmpty()
                                && !lower.cell(column - 1).isEmpty());
    }

    /** Units and the like, such as "mm, pcs" or "each, total". */
    private static boolean isLowerLine(Row row) {
        List<Cell> cells = row.filled().stream()
                .filter(cell -> !cell.copied() && !cell.isDash())
                .toList();
        boolean title = cells.size() == 1
                && !row.cell(0).isEmpty()
                && !Heading.of(cells.get(0).text()).is(Kind.LIKELY_LENGTH);
        return !title
                && !row.hasNumber()
                && cells.stream().allMatch(cell -> {
                    Heading name = Heading.of(cell.text());
                    return isBracketed(cell.text())
                            || cell.matches("\\p{L}")
                            || (name.words().isKnown()
                                    && !Text.hasDigit(cell.text())
                                    && !name.has(Concept.SUBSTANCE, Concept.PART, Concept.HARDWARE));
                });
    }
}
