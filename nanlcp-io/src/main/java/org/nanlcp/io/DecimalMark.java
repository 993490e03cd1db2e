package org.nanlcp.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;

/** The two ways to write 1234.5. The other mark, a space or an apostrophe may group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern number;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        number = Pattern.compile("[-+]?(?=[.,]?\\d)(\\d*|[1-9]\\d{0,2}(?:[" + grouping
                + " ']\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3})([" + mark + "]\\d*)?([eE][-+]?\\d{1,2})?");
    }

    static DecimalMark named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw InvalidInputException.unknown("decimal mark", name, List.of("point", "comma"));
        };
    }

    /** The number, if the text is one when read this way. */
    Optional<BigDecimal> read(String text) {
        Matcher parts = number.matcher(text);
        if (text.length() > Limits.NUMBER_CHARS
                || !parts.matches()
                || (mark == ',' && parts.group(1).indexOf(',') >= 0)) {
            return Optional.empty();
        }
        String digits = (text.startsWith("-") ? "-0" : "0") + parts.group(1).replaceAll("\\D", "");
        return Optional.of(new BigDecimal(digits
                + Objects.toString(parts.group(2), "").replace(mark, '.')
                + Objects.toString(parts.group(3), "")));
    }
}
