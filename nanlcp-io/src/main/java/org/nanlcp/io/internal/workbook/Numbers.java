package org.nanlcp.io.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.number.Length;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Vocabulary;

/** Makes a cell of a stored number and the way that it is shown. */
final class Numbers {
    /** A spreadsheet keeps 15 digits, and the last may be binary noise. */
    private static final MathContext DIGITS = new MathContext(14);

    private static final Pattern DIGITS_SHOWN = Pattern.compile("[-+]?\\d(?:[\\d.,/ \\u00A0\\u202F']*\\d)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\p{Sc}");
    private static final Pattern STORED = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern EXPONENT = Pattern.compile("\\dE[-+]?\\d");
    private static final double MILLION = 1e6;

    private Numbers() {}

    /** The number, if the text is one as XML writes it. */
    static Optional<Double> stored(String text) {
        String bare = text.strip();
        long whole = Decimals.digits(bare);
        if (whole >= 0) {
            return Optional.of((double) whole);
        }
        return STORED.matcher(bare).matches() ? Optional.of(Double.valueOf(bare)) : Optional.empty();
    }

    /**
     * A number's cell. Dividing for display changes nothing, unless the result is shown as a length or a weight: 2400
     * shown as "2.4 m" is that, and 12000 shown as "12k" is 12000.
     *
     * @param beside the words that its format puts beside it; a unit, a weight, a count or a currency stays with it
     * @param divisor what its format divides it by
     */
    static Cell cell(double value, String shown, String beside, double divisor) {
        if (divisor == 1) {
            return cell(value, shown, beside);
        }
        boolean millions = divisor >= MILLION && beside.matches("(?i)mm?|t");
        if (!millions && (Unit.named(beside).isPresent() || Vocabulary.is(beside, Concept.WEIGHT_UNIT))) {
            return cell(value / divisor, shown, beside);
        }
        String unscaled = WORD.matcher(beside)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.matches("[kKMT]|MM") && isTelling(word))
                .collect(Collectors.joining(" "));
        return cell(value, shown, millions ? "" : unscaled);
    }

    /** The same, where the words are known only from the text that is shown. */
    static Cell cell(double value, String shown, double divisor) {
        Matcher digits = DIGITS_SHOWN.matcher(shown);
        if (stored(shown).isPresent() || !digits.find()) {
            return cell(value, shown, "", divisor);
        }
        List<Length> readings = readings(digits.group());
        String beside = digits.replaceFirst("").strip();
        // A format can also move the decimal point, by printing one among the digits. Its unit is then not the value's.
        boolean foreign =
                Unit.named(beside).isPresent() && !readings.isEmpty() && !isRounded(readings, value / divisor);
        return cell(value, shown, foreign ? "" : beside, divisor);
    }

    /** The same, where nothing is known of the format. A text that is not the number, rounded, is a date. */
    static Cell cell(double value, String shown) {
        Matcher digits = DIGITS_SHOWN.matcher(shown);
        if (!digits.find() || shown.contains("%") || EXPONENT.matcher(shown).find()) {
            return cell(value, shown, 1);
        }
        List<Length> readings = readings(digits.group());
        double most = shown.contains("/") ? 1 : MILLION;
        for (double divisor = 1; divisor <= most; divisor *= 1000) {
            if (isRounded(readings, value / divisor)) {
                return cell(value, shown, divisor);
            }
        }
        return Cell.of(shown, Cell.Kind.DATE);
    }

    /** What the digits are under each decimal mark, without their sign. */
    private static List<Length> readings(String digits) {
        String unsigned = Character.isDigit(digits.charAt(0)) ? digits : digits.substring(1);
        return Arrays.stream(DecimalMark.values())
                .flatMap(mark -> Length.read(unsigned, mark).stream())
                .toList();
    }

    private static boolean isRounded(List<Length> readings, double value) {
        return readings.stream().anyMatch(shown -> {
            double step = shown.fractional()
                    ? 1
                    : Math.pow(10, -Math.max(0, shown.value().scale()));
            return Math.abs(shown.value().doubleValue() - Math.abs(value)) <= step;
        });
    }

    private static Cell cell(double value, String shown, String beside) {
        if (!Double.isFinite(value) || Math.abs(value) > 1e30) {
            return Cell.of(String.valueOf(value), Cell.Kind.ERROR);
        }
        String digits = value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Decimals.plain(new BigDecimal(Math.abs(value) < 1e-12 ? 0 : value, DIGITS))
                        .toPlainString();
        // "Ø12" and "T12" are sizes of bar, and "P001" is a mark.
        if (!beside.isEmpty()
                && shown.startsWith(beside)
                && beside.matches("[Øø⌀∅]|(?![LNX]$)[A-Z]{1,3}")
                && !Vocabulary.is(beside, Concept.CURRENCY)) {
            return Cell.of(shown);
        }
        return Cell.of(
                isTelling(beside) ? digits + " " + beside : digits, shown.isEmpty() ? digits : shown, Cell.Kind.NUMBER);
    }

    private static boolean isTelling(String words) {
        return !words.isEmpty()
                && (Unit.named(words).isPresent()
                        || Phrase.of(words)
                                .has(Concept.WEIGHT_UNIT, Concept.CURRENCY, Concept.COUNTED, Concept.OTHER_UNIT));
    }
}
