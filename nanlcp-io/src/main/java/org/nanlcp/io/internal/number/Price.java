package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * A price as it was written: {@code 48}, {@code $48.50}, {@code 48,- €}, {@code 8 EUR/m} or {@code 735 €/t}.
 *
 * @param per the unit of length that it is for, if it is for one
 * @param perWeight the weight that it is for, if it is for one
 * @param inCurrency whether it named a currency
 */
public record Price(
        BigDecimal amount, @Nullable Unit per, @Nullable Amount perWeight, boolean inCurrency) {
    private static final Pattern PARTS = Pattern.compile(
            "([^\\d.,-]*\\.? ?)(-?[.,]?\\d(?:[\\d.,' ]*\\d)?(?:e[-+]?\\d\\d?)?)(?:[.,]-+)?(\\D*(?:(?<=[/ ])10{2,3}\\D+)?)");

    /** The 100 of "€/100 kg". */
    private static final Pattern MULTIPLE = Pattern.compile("(?<![\\d.,])1[., ]?(0{2,3}) ?\\p{L}");
    /** The pence or cents of "p/kg" and "c/lb". */
    private static final Pattern HUNDREDTHS = Pattern.compile("(?<!\\p{L})(?:p|ct?) ?/");

    /** One that is for a whole stock, or for a unit of length. */
    public Price(BigDecimal amount, @Nullable Unit per, boolean inCurrency) {
        this(amount, per, null, inCurrency);
    }

    public static Optional<Price> read(String written, DecimalMark mark) {
        Matcher parts = PARTS.matcher(written.length() > Decimals.MAX_CHARS ? "" : Length.normalise(written));
        if (!parts.matches()) {
            return Optional.empty();
        }
        // The point of ".50" is the number's, and that of "Fr. 48" is not.
        boolean fraction = parts.group(1).endsWith(".") && !parts.group(1).matches(".*\\p{L}\\.");
        String beside = parts.group(1) + " " + parts.group(3);
        Phrase words = Phrase.of(beside.replaceAll("\\p{L}{1,2}\\$", "\\$").replaceFirst("/ ?to$", "/t"));
        Amount weight = words.has(Concept.PER) ? weightIn(beside, words).orElse(null) : null;
        Unit per = words.terms().stream()
                .flatMap(term -> Unit.among(term.meanings()).stream())
                .findFirst()
                .orElse(null);
        boolean understood = words.all(term -> term.isAny(Concept.CURRENCY, Concept.PER, Concept.EACH, Concept.COUNTED)
                || (weight != null
                        ? term.isNumber() || term.isAny(Concept.WEIGHT_UNIT, Concept.CENT)
                        : words.has(Concept.PER) && Unit.among(term.meanings()).isPresent()));
        boolean inCurrency = words.has(Concept.CURRENCY) || beside.matches(".*\\p{Sc}.*");
        return understood
                ? mark.read((fraction ? "." : "") + parts.group(2))
                        .map(amount -> new Price(amount, per, weight, inCurrency))
                : Optional.empty();
    }

    /** The weight that a heading such as "Price/t" or "€ per 100 kg" makes a price for. So many cents for one are so many dollars for 100. */
    public static Optional<Amount> weightIn(String text, Phrase words) {
        Matcher multiple = MULTIPLE.matcher(text);
        int zeros = (multiple.find() ? multiple.group(1).length() : 0)
                + (words.has(Concept.CENT) || HUNDREDTHS.matcher(text).find() ? 2 : 0);
        return words.terms().stream()
                .filter(term -> term.is(Concept.WEIGHT_UNIT))
                .findFirst()
                .flatMap(term -> Amount.in(BigDecimal.TEN.pow(zeros), new Phrase(List.of(term))));
    }

    /** Whether it names nothing that it is for. */
    public boolean isPlain() {
        return per == null && perWeight == null;
    }

    /** The same, for what another is for. */
    public Price forSameAs(Price other) {
        return new Price(amount, other.per, other.perWeight, inCurrency);
    }
}
