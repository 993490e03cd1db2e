package org.nanlcp.io.internal.research;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;

/** Walks over the lines of a text that are not blank. One that is not as expected is an error with its number. */
final class Lines {
    static final String WHOLE = "(\\d{1,15})";
    static final String DECIMAL = "(\\d{1,15}(?:\\.\\d{1,9})?)";

    private final Iterator<String> rest;
    private String next = "";
    private int number;

    Lines(String text) {
        rest = text.lines().iterator();
        advance();
    }

    /** Whether the text's first lines have these shapes. */
    static boolean begin(String text, Pattern... shapes) {
        Lines lines = new Lines(text);
        for (Pattern shape : shapes) {
            if (!lines.is(shape)) {
                return false;
            }
            lines.advance();
        }
        return true;
    }

    /** A number without the zeros that fill its decimals. */
    static BigDecimal length(String digits) {
        BigDecimal value = new BigDecimal(digits).stripTrailingZeros();
        return value.setScale(Math.max(0, value.scale()));
    }

    boolean hasNext() {
        return !next.isEmpty();
    }

    boolean is(Pattern shape) {
        return shape.matcher(next).matches();
    }

    /** Takes the next line, which must have this shape. */
    Matcher take(Pattern shape, String what) {
        Matcher line = shape.matcher(next);
        if (!line.matches()) {
            throw hasNext()
                    ? wrong("expected " + what)
                    : new InvalidInputException("it ends after line " + number + ", where " + what + " must follow");
        }
        advance();
        return line;
    }

    /** Takes the next line, whose shape's first group is a whole number. */
    long whole(Pattern shape, String what) {
        return Long.parseLong(take(shape, what).group(1));
    }

    void requireEnd() {
        if (hasNext()) {
            throw wrong("there are more lines than the counts above say");
        }
    }

    InvalidInputException wrong(String problem) {
        return new InvalidInputException("line " + number + ": " + problem);
    }

    private void advance() {
        next = "";
        while (next.isEmpty() && rest.hasNext()) {
            next = rest.next().strip();
            number++;
        }
    }
}
