package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;

/**
 * A price as it was written: {@code 48}, {@code $48.50}, {@code 48,- €} or {@code 8 EUR/m}.
 *
 * @param per the unit of length that it is for; null if it is for a whole stock
 * @param inCurrency whether it named a currency
 */
public record Price(BigDecimal amount, @Nullable Unit per, boolean inCurrency) {
    private static final Pattern PARTS =
            Pattern.compile("([^\\d.,-]*\\.? ?)(-?[.,]?\\d(?:[\\d.,' ]*\\d)?(?:e[-+]?\\d\\d?)?)(?:[.,]-+)?(\\D*)");

    public static Optional<Price> read(String written, DecimalMark mark) {
        Matcher parts = PARTS.matcher(written.length() > Decimals.MAX_CHARS ? "" : Length.normalise(written));
        if (!parts.matches()) {
            return Optional.empty();
        }
        // The point of ".50" is the number's, and that of "Fr. 48" is not.
        boolean fraction = parts.group(1).endsWith(".") && !parts.group(1).matches(".*\\p{L}\\.");
        String beside = parts.group(1) + " " + parts.group(3);
        Phrase words = Phrase.of(beside.replaceAll("\\p{L}{1,2}\\$", "\\$"));
        Unit per = words.terms().stream()
                .flatMap(term -> Unit.among(term.meanings()).stream())
                .findFirst()
                .orElse(null);
        boolean understood = words.all(term -> term.isAny(Concept.CURRENCY, Concept.PER, Concept.EACH, Concept.COUNTED)
                || (words.has(Concept.PER) && Unit.among(term.meanings()).isPresent()));
        boolean inCurrency = words.has(Concept.CURRENCY) || beside.matches(".*\\p{Sc}.*");
        return understood
                ? mark.read((fraction ? "." : "") + parts.group(2)).map(amount -> new Price(amount, per, inCurrency))
                : Optional.empty();
    }
}
