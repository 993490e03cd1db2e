package org.nanlcp.io.internal.cutlist;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.cutlist.Heading.Kind;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/** With no count, each row is one piece. This refuses a table that says how much is ordered in some other way. */
record OneToARow(Columns columns, ListColumn length) {
    /** "8 posts" and "Post (x8)" */
    private static final Pattern COUNT_IN_NAME =
            Pattern.compile("\\d{1,3}( ?[x×])? \\p{L}{4,}.*|.*\\p{L}{3} \\(?[x×] ?\\d{1,3}\\)?");

    private static final int MOST_PAIRS = 100;

    void check() {
        if (columns.all.size() == 1 && (alternates(0) || alternates(1))) {
            throw InvalidInputException.of(
                    Code.INVALID,
                    "every second row seems to be the quantity of its neighbour; put each beside its length, or if each row is one piece, say so with ",
                    columns.hints.mention(Setting.QUANTITY_COLUMN, Columns.NONE));
        }
        for (ListColumn column : columns.free(
                column -> !columns.hints.isOfStock() && (column.hasDigits() || column.is(Kind.QUANTITY)))) {
            String fault = otherMeasure(column);
            if (!fault.isEmpty()) {
                throw InvalidInputException.of(
                        Code.INVALID,
                        column + " " + fault
                                + ", and no column counts pieces; add one, or if each row is one piece, say so with ",
                        columns.hints.mention(Setting.QUANTITY_COLUMN, Columns.NONE),
                        (column.is(Kind.RUN) || column.heading.has(Concept.PACKS)
                                ? List.of(
                                        "; if this one does count, with ",
                                        columns.hints.mention(Setting.QUANTITY_COLUMN, column.reference()))
                                : ""));
            }
        }
    }

    /** Text that is copied from a page often has one cell to a line. The counts begin in the given row. */
    private boolean alternates(int first) {
        int pairs = Math.min(length.filled.size(), MOST_PAIRS) / 2;
        return pairs > 1
                && length.filled.size() % 2 == 0
                && IntStream.range(0, pairs)
                        .allMatch(pair -> length.at(2 * pair + first) % 1 == 0
                                && length.at(2 * pair + first) < 100
                                && 10 * length.at(2 * pair + first) < length.at(2 * pair + 1 - first));
    }

    /** What is wrong with taking each row for one piece, beside this column; or nothing. */
    private String otherMeasure(ListColumn column) {
        boolean summed =
                column.heading.has(Concept.QUANTITY, Concept.AMOUNT, Concept.TOTAL, Concept.REQUIRED, Concept.ORDER);
        if ((column.is(Kind.WEIGHT)
                        && !column.heading.has(Concept.PER, Concept.EACH)
                        && (summed || length.is(Kind.WIDTH)))
                || (column.is(Kind.AMOUNT, Kind.UNKNOWN, Kind.TOTAL) && column.share(OneToARow::isWeight) >= 0.5)) {
            return "is a weight";
        }
        if (column.is(Kind.RUN)
                || (column.isNumeric()
                        && (column.heading.has(Concept.PACKS)
                                || (column.heading.has(Concept.PACK)
                                        && column.heading.has(Concept.PER, Concept.QUANTITY))))
                || (column.is(Kind.QUANTITY) && column.hasUnits())
                || (column.is(Kind.AMOUNT) && column.isNumeric())
                || (column.is(Kind.TOTAL_LENGTH) && !column.agreesWith(length))) {
            return "is not a number of pieces";
        }
        if (column.is(Kind.QUANTITY) && column.filled.isEmpty()) {
            return "is empty";
        }
        boolean text = !column.isNumeric() && !column.is(Kind.NOTE, Kind.PROFILE, Kind.SIZE, Kind.MATERIAL);
        return text && column.share(cell -> COUNT_IN_NAME.matcher(cell.text()).matches()) >= 0.5
                ? "seems to hold the quantities"
                : "";
    }

    private static boolean isWeight(Cell cell) {
        return Character.isDigit(cell.text().charAt(0))
                && Phrase.of(cell.text()).endsWith(Concept.WEIGHT_UNIT);
    }
}
