package org.nanlcp.io;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rows of a sheet or text file that are not empty.
 *
 * @param kind what it was read as, in words
 * @param commaSeparated whether commas separate its cells, which makes a decimal comma unlikely
 * @param typed whether it was typed as length times quantity
 */
record Grid(List<Row> rows, String kind, boolean commaSeparated, boolean typed) {
    /** A cell's text; {@code exact} if a spreadsheet held it as a number, which is then written with a point. */
    record Cell(String text, boolean exact) {
        static final Cell EMPTY = new Cell("", false);

        static Cell of(String text) {
            return new Cell(
                    text.replaceAll("^[\\s\\p{Z}\\p{Cf}]+", "")
                            .replace('\u00A0', ' ')
                            .replace("\u200B", "")
                            .strip(),
                    false);
        }

        Optional<Measure> measure(DecimalMark mark) {
            return Measure.read(text, exact ? DecimalMark.POINT : mark);
        }

        /** A whole number, perhaps followed by a word for "pieces". */
        Optional<Long> count(DecimalMark mark) {
            String digits = text.length() > Limits.NUMBER_CHARS
                    ? ""
                    : Measure.normalise(text).replaceFirst(" ?(x|pcs?|pieces|ea|st|stk|stück|szt|шт|件|根)\\.?$", "");
            return (exact ? DecimalMark.POINT : mark)
                    .read(digits)
                    .filter(n -> n.stripTrailingZeros().scale() <= 0 && n.abs().compareTo(BigDecimal.TEN.pow(18)) < 0)
                    .map(BigDecimal::longValue);
        }

        boolean isNumeric() {
            return Arrays.stream(DecimalMark.values())
                    .anyMatch(mark -> measure(mark).isPresent() || count(mark).isPresent());
        }
    }

    /** A row with the number that its file or sheet shows. */
    record Row(long number, List<Cell> cells) {
        Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(cell -> cell.text().isEmpty());
        }

        /** The columns up to the last that is not empty. */
        int width() {
            return IntStream.range(0, cells.size())
                            .filter(column -> !cell(column).text().isEmpty())
                            .max()
                            .orElse(-1)
                    + 1;
        }
    }
}
