package org.nanlcp.io.internal.source;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.number.Count;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/**
 * One cell of a grid.
 *
 * @param text its value; a workbook's number is written with a point, and with the unit that its format adds
 * @param shown what a person sees in it, which is what a label says
 * @param copied whether it only repeats the cell above, with which it is merged
 * @param whole its value if it is digits alone, as most numbers are, which spares parsing them again; else -1
 * @param day the date that a workbook has stored, whatever it shows
 */
public record Cell(
        String text,
        String shown,
        Kind kind,
        boolean copied,
        long whole,
        @Nullable LocalDate day) {
    public static final Cell EMPTY = new Cell("", "", Kind.TEXT, false, -1, null);

    /** Errors as spreadsheets of any language print them, and a column too narrow for its number. */
    private static final Pattern ERROR =
            Pattern.compile("#{3,}|#[¡¿]?[\\p{L}/_0]+[!?]|#(?:N/?[ADV]|N/B|Н/Д|BEZUG|ERROR)|(?:Err|Fehler):\\d+");

    /** What the file itself says of a cell. In a text file every cell is text, or an error. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A sheet's name, which is no number even if it looks like one. */
        NAME,
        ERROR,
        /** A formula whose result is the empty text: blank on purpose. */
        NOTHING
    }

    public static Cell of(String written) {
        long whole = Decimals.digits(written);
        if (whole >= 0) {
            return new Cell(written, written, Kind.TEXT, false, whole, null);
        }
        String text = Text.isPlain(written) ? written.strip() : trimmed(written);
        if (text.isEmpty()) {
            return EMPTY;
        }
        boolean error = (text.charAt(0) == '#' || text.indexOf(':') > 0)
                && ERROR.matcher(text).matches();
        return of(text, error ? Kind.ERROR : Kind.TEXT);
    }

    public static Cell of(String text, Kind kind) {
        return of(text, text, kind);
    }

    public static Cell of(String text, String shown, Kind kind) {
        return new Cell(
                text, shown, kind, false, kind == Kind.TEXT || kind == Kind.NUMBER ? Decimals.digits(text) : -1, null);
    }

    public static Cell date(String shown, @Nullable LocalDate day) {
        return new Cell(shown, shown, Kind.DATE, false, -1, day);
    }

    public Cell asCopy() {
        return new Cell(text, shown, kind, true, whole, day);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is a dash, which people write for "none". */
    public boolean isDash() {
        return !text.isEmpty() && "-–—−".indexOf(text.charAt(0)) >= 0 && text.matches("[-–—−]+");
    }

    public boolean isEmptyOrDash() {
        return isEmpty() || isDash();
    }

    public boolean matches(String regex) {
        return text.matches(regex);
    }

    /** Whether a workbook says that it is a date, or it is written as one. */
    public boolean isDate() {
        return kind == Kind.DATE || text.matches("\\d{1,4}([./-])\\d\\d?\\1\\d{2,4}.*");
    }

    /** The mark that reads this cell, in a file that uses the given one. */
    public DecimalMark markIn(DecimalMark ofFile) {
        return kind == Kind.NUMBER ? DecimalMark.POINT : ofFile;
    }

    public Optional<Length> measure(DecimalMark mark) {
        if (whole >= 0) {
            return Optional.of(new Length(BigDecimal.valueOf(whole), null, false));
        }
        return mayBeNumber() ? Length.read(text, markIn(mark)) : Optional.empty();
    }

    /** The length under either decimal mark: good for judging a column, before the file's mark is known. */
    public Optional<Length> measure() {
        return mayBeNumber() ? Length.read(text) : Optional.empty();
    }

    /** The length's number, or NaN. */
    public double size(DecimalMark mark) {
        return whole >= 0
                ? (double) whole
                : measure(mark).map(length -> length.value().doubleValue()).orElse(Double.NaN);
    }

    public Optional<Count> count(DecimalMark mark) {
        if (whole >= 0) {
            return Optional.of(new Count(whole, false));
        }
        return mayBeNumber() ? Count.read(text, markIn(mark)) : Optional.empty();
    }

    /** The count under either decimal mark. */
    public Optional<Count> count() {
        return DecimalMark.either(this::count);
    }

    /** What it says in a column of yes and no. */
    public Optional<Boolean> truth() {
        if (whole == 1 || Vocabulary.is(text, Concept.YES, Concept.OPTIONAL)) {
            return Optional.of(true);
        }
        return whole == 0 || Vocabulary.is(text, Concept.NO, Concept.REQUIRED) ? Optional.of(false) : Optional.empty();
    }

    public boolean isNumeric() {
        return whole >= 0 || kind == Kind.NUMBER || measure().isPresent() || count().isPresent();
    }

    private boolean mayBeNumber() {
        return !text.isEmpty() && (kind == Kind.TEXT || kind == Kind.NUMBER);
    }

    private static String trimmed(String written) {
        String text = written.replace('\u00A0', ' ').replace("\u200B", "");
        int start = 0;
        while (start < text.length()
                && (Character.isSpaceChar(text.charAt(start))
                        || Character.getType(text.charAt(start)) == Character.FORMAT)) {
            start++;
        }
        return text.substring(start).strip();
    }
}
