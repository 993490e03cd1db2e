package org.nanlcp.io;

import java.util.regex.Pattern;

/** Makes text from a user's file safe to show. */
public final class Labels {
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private Labels() {}

    /** Replaces escape codes, line ends and other control characters with spaces. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    static String inMarkup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
    static String inCsv(String text) {
        return text.stripLeading().matches("[-=+@].*") ? "'" + text : text;
    }
}
