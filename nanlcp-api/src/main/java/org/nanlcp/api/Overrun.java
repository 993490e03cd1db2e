package org.nanlcp.api;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How many pieces beyond the ordered quantity each item may get. */
public final class Overrun {
    /** Exactly what was ordered. */
    public static final Overrun NONE = new Overrun("0");

    /** Any surplus. */
    public static final Overrun ANY = new Overrun("any");

    private final String text;

    private Overrun(String text) {
        this.text = text;
    }

    /** Reads a count ({@code 2}), a percentage ({@code 10%}, rounded down) or {@code any}. A plus may stand before a figure. */
    public static Overrun parse(String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT).replace(" %", "%").replaceFirst("^\\+ ?(?=\\d)", "");
        if (!plain.matches("any|\\d{1,10}|\\d{1,6}(\\.\\d{1,9})?%")) {
            String fault = " \"" + text + "\" is not a count (2), a percentage (10%) or \"any\"";
            throw InvalidInputException.of(Diagnostic.Code.INVALID, new Diagnostic.Mention("overrun"), fault);
        }
        return new Overrun(plain);
    }

    /**
     * The most pieces that this overrun and the item's {@code max} allow for its quantity, or {@link Long#MAX_VALUE} if
     * there is no limit. {@link Job#most} also heeds the item's own overrun, and orders that are not in pieces.
     */
    public long most(Item item) {
        return item.max().orElseGet(() -> Demand.most(Ratio.of(item.quantity()), text));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Overrun that && text.equals(that.text);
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
