package org.nanlcp.io;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A length as it was written: {@code 2400}, {@code 2,4 m}, {@code 35 1/8"} or {@code 3' 7/8"}.
 *
 * @param unit the unit that it named, if any; feet with inches come as inches
 * @param fractional whether it used a fraction or the marks for feet and inches
 */
record Measure(BigDecimal value, @Nullable Unit unit, boolean fractional) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d.,]) ?(" + Unit.anyName() + ")?\\.?");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d{1,9}) ?(?:'|ft\\.?|feet|foot)[ -]*(\\d[\\d .,/-]*?) ?(?:\"|in\\.?|inch|inches)?");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d{1,12})[ -])?(\\d{1,6})/([1-9]\\d{0,5})");

    /** The length, if the text is one when read with this decimal mark. */
    static Optional<Measure> read(String written, DecimalMark mark) {
        if (written.length() > Limits.NUMBER_CHARS) {
            return Optional.empty();
        }
        String text = normalise(written);
        Optional<BigDecimal> plain = mark.read(text);
        if (plain.isPresent()) {
            return Optional.of(new Measure(plain.get(), null, false));
        }
        Matcher single = WITH_UNIT.matcher(text);
        Optional<Measure> simple = Optional.empty();
        if (single.matches()) {
            String name = Objects.toString(single.group(2), "");
            boolean fractional = single.group(1).contains("/") || name.equals("\"") || name.equals("'");
            simple = number(single.group(1), mark)
                    .map(value -> new Measure(value, Unit.named(name).orElse(null), fractional));
        }
        Matcher both = FEET_AND_INCHES.matcher(text);
        if (simple.isPresent() || !both.matches()) {
            return simple;
        }
        BigDecimal feet = Unit.FT.convert(new BigDecimal(both.group(1)), Unit.IN);
        return number(both.group(2), mark).map(inches -> new Measure(feet.add(inches), Unit.IN, true));
    }

    /** Undoes what keyboards and spreadsheets do to a number: wide digits, odd spaces, primes, text markers. */
    static String normalise(String written) {
        String spaced = written.replaceAll("(?<=\\d)(?=[¼-¾⅐-⅞])", " ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('⁄', '/')
                .replace('−', '-')
                .replaceAll("[′’‘]", "'")
                .replaceAll("''|[“”]", "\"")
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst("^=\"(.*)\"$", "$1")
                .replaceFirst("^'", "");
    }

    /** The value in a unit. Without a unit on either side it stays as it is. */
    BigDecimal in(@Nullable Unit target) {
        return Notation.plain(unit == null || target == null ? value : unit.convert(value, target));
    }

    private static Optional<BigDecimal> number(String text, DecimalMark mark) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return mark.read(text);
        }
        BigDecimal part = Unit.divide(new BigDecimal(fraction.group(2)), new BigDecimal(fraction.group(3)));
        // "351/8" is more likely a lost space than 43.875.
        return part.compareTo(BigDecimal.ONE) >= 0
                ? Optional.empty()
                : Optional.of(part.add(new BigDecimal(Objects.toString(fraction.group(1), "0"))));
    }
}
