package org.nanlcp.io.internal.cutlist;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Reads the numbers in a table's cells, and complains of each that is wrong, with its row and column. */
record Cells(Columns columns, LengthColumns lengths, UnitSources units, DecimalMark mark) {
    private static final Pattern FEET_DASH_INCHES =
            Pattern.compile("(\\d{1,4}) ?[- ] ?(\\d\\d?(?:[.,]\\d+|[ -]\\d+/\\d+)?)");
    private static final BigDecimal SIXTEEN = BigDecimal.valueOf(16);
    private static final Length ZERO = new Length(BigDecimal.ZERO, null, false);

    /** The line's length, with the unit that its row gives; zero if it is no number. */
    Length length(Line line) {
        Cell cell = line.length();
        Optional<Length> read = lengths.length.heading.hasFeetAndInches() ? feetAndInches(cell) : cell.measure(mark);
        if (read.isEmpty() && !(cell.isEmpty() && lengths.inches != null)) {
            complain(line.row(), lengths.length, "is not a number; write a length like 2400, 2.4 m or 35 1/8\"");
            return ZERO;
        }
        Length length = read.orElse(ZERO);
        if (units.ofLength != null && !units.ofLength.of(line.row()).isEmpty()) {
            Optional<Unit> unit = Unit.named(units.ofLength.of(line.row()).text());
            if (unit.isEmpty()) {
                complain(line.row(), units.ofLength, "is not a unit of length; write mm, cm, m, in or ft");
            }
            length = length.assuming(unit.orElse(null));
        }
        if (lengths.inches != null) {
            length = new Length(
                    length.assuming(Unit.FT).in(Unit.IN).add(part(line.row(), lengths.inches)), Unit.IN, true);
        }
        if (lengths.fraction != null) {
            length = new Length(length.value().add(fraction(line.row(), lengths.fraction)), length.unit(), true);
        }
        if (length.value().signum() <= 0) {
            complain(line.row(), lengths.length, "is not above 0");
        }
        BigDecimal meant = Decimals.denoised(length.value());
        if (meant.compareTo(length.value()) != 0) {
            columns.account.fact("noise in the last decimals rounded off");
        }
        return new Length(meant, length.unit(), length.fractional());
    }

    /** A count; empty if the cell is blank or wrong. */
    Optional<Long> count(Row row, ListColumn column, Cell cell) {
        Optional<Long> count = cell.count(mark).map(Count::value);
        boolean unlimited = count.isEmpty()
                && columns.hints.isOfStock()
                && Phrase.of(cell.text()).isOnly(Concept.UNLIMITED);
        if (count.isEmpty() && !cell.isEmpty() && !unlimited) {
            boolean weight = Phrase.of(cell.text()).has(Concept.WEIGHT_UNIT) && cell.matches("\\d.*");
            complain(row, column, weight ? "is a weight, not a number of pieces" : "is not a whole number");
        }
        if (count.orElse(0L) < 0) {
            complain(row, column, "is negative; a quantity is 0 or more");
        }
        return count;
    }

    /** Refuses a quantity whose unit is not pieces. */
    void checkCountsPieces(Row row) {
        ListColumn unit = units.ofQuantity;
        if (unit != null
                && !unit.of(row).isEmpty()
                && !Vocabulary.is(unit.of(row).text(), Concept.COUNTED)) {
            complain(row, unit, "makes the quantity something other than a number of pieces; give that number");
        }
    }

    void complain(Row row, ListColumn column, Object... what) {
        complain(row, column, Diagnostic.of(Code.INVALID, what));
    }

    void complain(Row row, ListColumn column, Diagnostic what) {
        Object fault = switch (column.of(row).kind()) {
            case DATE -> "is a date; format the cell as a number, and type it again";
            case ERROR -> "is no value; mend the cell in the spreadsheet, and save it again";
            default -> what.parts();
        };
        columns.account.faulty(row, Diagnostic.of(what.code(), columns.cite(row, column) + " ", fault));
    }

    /** "8-6" under "Length (ft-in)". */
    private Optional<Length> feetAndInches(Cell cell) {
        Matcher both = FEET_DASH_INCHES.matcher(Length.normalise(cell.text()));
        return both.matches() && cell.kind() == Cell.Kind.TEXT
                ? Length.read(both.group(1) + "' " + both.group(2) + "\"", mark)
                // 8.6 under that name may be 8' 6".
                : cell.measure(mark)
                        .filter(length -> length.unit() != null
                                || Decimals.plain(length.value()).scale() == 0);
    }

    private BigDecimal fraction(Row row, ListColumn column) {
        BigDecimal part = part(row, column);
        boolean sixteenths = column.heading.text().matches("(?i).*(16|sixteen).*")
                && !column.of(row).text().contains("/");
        BigDecimal fraction = sixteenths ? Decimals.divide(part, SIXTEEN) : part;
        if (fraction.compareTo(BigDecimal.ONE) >= 0) {
            complain(row, column, "is not a fraction; write it like 1/8");
        }
        return fraction;
    }

    private BigDecimal part(Row row, ListColumn column) {
        Cell cell = column.of(row);
        Optional<BigDecimal> value = cell.measure(mark).map(Length::value).filter(number -> number.signum() >= 0);
        if (value.isEmpty() && !cell.isEmptyOrDash()) {
            complain(row, column, "is not a number");
        }
        return value.orElse(BigDecimal.ZERO);
    }
}
