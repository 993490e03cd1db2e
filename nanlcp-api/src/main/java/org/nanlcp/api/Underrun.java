package org.nanlcp.api;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How far each item may fall short of its amount. */
public final class Underrun {
    /** Nothing may be missing. */
    public static final Underrun NONE = new Underrun("0");

    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private final String text;

    private Underrun(String text) {
        this.text = text;
    }

    /** Reads a count of pieces ({@code 2}), or a percentage ({@code 5%}) of at most 100, for which {@code any} stands. A minus may stand before a percentage. */
    public static Underrun parse(String text) {
        String plain = text.strip()
                .replace(" %", "%")
                .replaceFirst("^[-−–] ?(?=[\\d.]+%)", "")
                .replaceFirst("(?i)^any$", "100%");
        if (!plain.matches("\\d{1,10}|\\d{1,3}(\\.\\d{1,9})?%")
                || (plain.endsWith("%") && new BigDecimal(plain.replace("%", "")).compareTo(ALL) > 0)) {
            String fault = " \"" + text + "\" is not a count (2) or a percentage up to 100 (5%)";
            throw InvalidInputException.of(Diagnostic.Code.INVALID, new Diagnostic.Mention("underrun"), fault);
        }
        return new Underrun(plain);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Underrun that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
