package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    /** Hardly a coil weighs this many tonnes, or fewer kilograms. */
    private static final BigDecimal MOST_TONNES = BigDecimal.valueOf(50);

    private static final Map<Concept, String> SYMBOLS = new EnumMap<>(Map.of(
            Concept.KG,
            "kg",
            Concept.TONNE,
            "t",
            Concept.POUND,
            "lb",
            Concept.SHORT_TON,
            "short ton",
            Concept.LONG_TON,
            "long ton"));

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
        Phrase words = Phrase.of(unit.equalsIgnoreCase("to") ? "t" : unit);
        long named =
                words.terms().stream().filter(term -> !term.is(Concept.RUNNING)).count();
        return words.isKnown() && named == 1 ? in(value, words) : Optional.empty();
    }

    /** So much of the first unit among some words. */
    public static Optional<Amount> in(BigDecimal value, Phrase words) {
        for (Phrase.Term term : words.terms()) {
            if (term.is(Concept.WEIGHT_UNIT)) {
                return Optional.of(new Amount(Kind.WEIGHT, value, weightUnit(term)));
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
        return implied(value, words);
    }

    /** "Footage" is in feet, and "Tonnage" in tons. */
    private static Optional<Amount> implied(BigDecimal value, Phrase words) {
        if (words.has(Concept.TONNAGE)) {
            return Optional.of(new Amount(Kind.WEIGHT, value, "ton"));
        }
        return words.has(Concept.FOOTAGE, Concept.METERAGE)
                ? Optional.of(new Amount(Kind.RUN_LENGTH, value, words.has(Concept.FOOTAGE) ? "ft" : "m"))
                : Optional.empty();
    }

    private static String weightUnit(Phrase.Term term) {
        return SYMBOLS.keySet().stream()
                .filter(term::is)
                .map(SYMBOLS::get)
                .findFirst()
                .orElseGet(() -> term.word().equals("hundredweight")
                        ? "cwt"
                        : term.word().replaceFirst("s$", ""));
    }

    /** Whether a coil's weight looks like tonnes where the unit is kilograms or pounds, or the other way round. */
    public static boolean isUnlikelyWeight(BigDecimal value, String unit) {
        boolean small = value.compareTo(MOST_TONNES) < 0;
        boolean tons = unit.equals("t") || unit.endsWith("ton");
        return small ? List.of("kg", "lb").contains(unit) : tons;
    }

    /** So many times as much. */
    public Amount times(BigDecimal factor) {
        return new Amount(kind, value.multiply(factor), unit);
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

    /** Whether {@link #in} can give it in that unit. */
    public boolean convertsTo(@Nullable String target) {
        return unit == null || target == null || unit.equals(target) || (size(unit) != null && size(target) != null);
    }

    /** In kilograms and in metres. "ton" and "cwt" are missing, since there are three of each. */
    private static @Nullable BigDecimal size(String unit) {
        return switch (unit) {
            case "kg" -> BigDecimal.ONE;
            case "t", "km" -> new BigDecimal("1000");
            case "lb" -> new BigDecimal("0.45359237");
            case "short ton" -> new BigDecimal("907.18474");
            case "long ton" -> new BigDecimal("1016.0469088");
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
