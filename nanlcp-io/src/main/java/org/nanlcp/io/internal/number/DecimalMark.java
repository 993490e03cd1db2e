package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;

/** The two ways to write 1234.5. The other mark, a space or an apostrophe may group thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

    private final char mark;
    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        number = Pattern.compile("[-+]?(?=[.,]?\\d)(\\d*|[1-9]\\d{0,2}(?:[" + grouping
                + " ']\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3})([" + mark + "]\\d*)?([eE][-+]?\\d{1,2})?");
    }

    public static DecimalMark named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw InvalidInputException.unknown("value", name, List.of("point", "comma"));
        };
    }

    /** What a reader makes of a text under whichever mark reads it; the point is tried first. */
    public static <T> Optional<T> either(Function<DecimalMark, Optional<T>> reader) {
        return reader.apply(POINT).or(() -> reader.apply(COMMA));
    }

    /** The number, if the text is one when read this way. */
    public Optional<BigDecimal> read(String text) {
        if (text.isEmpty() || text.length() > Decimals.MAX_CHARS || text.charAt(text.length() - 1) > '9') {
            return Optional.empty();
        }
        if (isUngrouped(text)) {
            return Optional.of(new BigDecimal(text.replace(mark, '.')));
        }
        // The other mark groups thousands, so three digits follow it.
        int other = text.lastIndexOf(mark == '.' ? ',' : '.');
        if (other >= 0 && text.length() - other <= "000".length()) {
            return Optional.empty();
        }
        Matcher parts = number.matcher(text);
        if (!parts.matches() || (mark == ',' && parts.group(1).indexOf(',') >= 0)) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal((text.startsWith("-") ? "-0" : "0")
                + NOT_A_DIGIT.matcher(parts.group(1)).replaceAll("")
                + Objects.toString(parts.group(2), "").replace(mark, '.')
                + Objects.toString(parts.group(3), "")));
    }

    /** Digits with at most this mark between them: nearly every number of a long list. */
    boolean isUngrouped(String text) {
        int markAt = text.indexOf(mark);
        for (int k = 0; k < text.length(); k++) {
            if ((text.charAt(k) < '0' || text.charAt(k) > '9') && (k != markAt || k == 0)) {
                return false;
            }
        }
        return true;
    }
}
