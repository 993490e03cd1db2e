package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * A weight or a run length as it was written: {@code 828}, {@code 3.6 t} or {@code 12 000 m}.
 *
 * @param unit its symbol, or the word as written for one that is not converted; null if it names none
 */
public record Amount(Kind kind, BigDecimal value, @Nullable String unit) {
    private static final Pattern PARTS = Pattern.compile("(-?[.,]?\\d(?:[\\d.,' ]*\\d)?(?:e[-+]?\\d\\d?)?) ?(\\D*)");

    /** What it measures. */
    public enum Kind {
        WEIGHT,
        RUN_LENGTH;

        /** Its name in a sentence. */
        public String words() {
            return this == WEIGHT ? "weight" : "run length";
        }
    }

    /** A number, and what stands behind it. */
    public record Written(BigDecimal value, String suffix) {
        /** The amount, if what stands behind the number is a unit. */
        public Optional<Amount> amount() {
            return of(value, suffix);
        }
    }

    public static Optional<Written> split(String text, DecimalMark mark) {
        Matcher parts = PARTS.matcher(text.length() > Decimals.MAX_CHARS ? "" : Length.normalise(text));
        Optional<BigDecimal> number = parts.matches() ? mark.read(parts.group(1)) : Optional.empty();
        return number.map(
                value -> new Written(Decimals.denoised(value), parts.group(2).strip()));
    }

    /** So much of the unit that a text names, and nothing else. */
    public static Optional<Amount> of(BigDecimal value, String unit) {
        Phrase words = Phrase.of(unit);
        long named =
                words.terms().stream().filter(term -> !term.is(Concept.RUNNING)).count();
        return words.isKnown() && named == 1 ? in(value, words) : Optional.empty();
    }

    /** So much of the first unit among some words. */
    public static Optional<Amount> in(BigDecimal value, Phrase words) {
        for (Phrase.Term term : words.terms()) {
            if (term.is(Concept.WEIGHT_UNIT)) {
                String unit = term.is(Concept.KG)
                        ? "kg"
                        : term.is(Concept.TONNE)
                                ? "t"
                                : term.is(Concept.POUND) ? "lb" : term.word().replaceFirst("s$", "");
                return Optional.of(new Amount(Kind.WEIGHT, value, unit));
            }
            Optional<String> length = Unit.among(term.meanings())
                    .filter(unit -> words.size() == 1 || !term.is(Concept.WITHIN))
                    .map(Unit::symbol)
                    .or(() -> Optional.of(term.word().startsWith("y") ? "yd" : term.word())
                            .filter(word -> term.is(Concept.OTHER_LENGTH_UNIT)));
            if (length.isPresent()) {
                return Optional.of(new Amount(Kind.RUN_LENGTH, value, length.get()));
            }
        }
        return Optional.empty();
    }

    /** Its value in another unit of its kind; as it stands if either is not named. */
    public BigDecimal in(@Nullable String target) {
        if (unit == null || target == null || unit.equals(target)) {
            return value;
        }
        BigDecimal from = size(unit);
        BigDecimal to = size(target);
        if (from == null || to == null) {
            throw new InvalidInputException(this + " cannot be converted to " + target + "; write all in one unit");
        }
        return Decimals.plain(Decimals.divide(value.multiply(from), to));
    }

    /** In kilograms and in metres. A "ton" is missing, since there are three. */
    private static @Nullable BigDecimal size(String unit) {
        return switch (unit) {
            case "kg" -> BigDecimal.ONE;
            case "t", "km" -> new BigDecimal("1000");
            case "lb" -> new BigDecimal("0.45359237");
            case "yd" -> new BigDecimal("0.9144");
            case "mm", "cm", "m", "in", "ft" -> Unit.named(unit).orElseThrow().convert(BigDecimal.ONE, Unit.M);
            default -> null;
        };
    }

    @Override
    public String toString() {
        return value.toPlainString() + (unit == null ? "" : " " + unit);
    }
}
