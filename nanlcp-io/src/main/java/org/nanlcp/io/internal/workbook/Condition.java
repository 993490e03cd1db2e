package org.nanlcp.io.internal.workbook;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The test by which a number format picks one of its parts: {@code [>=1000]}, or {@code value()>=1000} in ODS. */
record Condition(String comparison, double bound) {
    private static final Pattern WRITTEN =
            Pattern.compile("(?:\\[|value\\(\\)) *(<>|!=|[<>]=?|=) *(-?\\d+(?:\\.\\d+)?)");

    static Optional<Condition> in(String text) {
        Matcher written = WRITTEN.matcher(text);
        return written.find()
                ? Optional.of(new Condition(written.group(1), Double.parseDouble(written.group(2))))
                : Optional.empty();
    }

    boolean holds(double value) {
        String sign = value < bound ? "<" : value > bound ? ">" : "=";
        return comparison.equals("!=") ? value != bound : comparison.contains(sign);
    }
}
