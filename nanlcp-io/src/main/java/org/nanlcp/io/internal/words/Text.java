package org.nanlcp.io.internal.words;

import java.text.Normalizer;
import java.util.Locale;

/** Ways to compare text from a user's file, and to make it safe to show. Each is quick on plain ASCII. */
public final class Text {
    private static final int QUOTED_CHARS = 60;

    private Text() {}

    /** Lower case, without accents or wide forms. It keeps ß, which tells "Maß" from "mass". */
    public static String fold(String text) {
        if (isPlain(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String split = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(split.length());
        for (int k = 0; k < split.length(); k++) {
            char c = split.charAt(k);
            if (Character.getType(c) != Character.NON_SPACING_MARK && Character.getType(c) != Character.FORMAT) {
                folded.append(c == 'ł' ? 'l' : c == 'ı' ? 'i' : c);
            }
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    /** Accents joined to their letters, so that equal labels are equal strings. */
    public static String composed(String text) {
        return isPlain(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Whether it is all printable ASCII. */
    public static boolean isPlain(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < ' ' || text.charAt(k) > '~') {
                return false;
            }
        }
        return true;
    }

    public static boolean hasDigit(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (Character.isDigit(text.charAt(k))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the character belongs to a script that puts no spaces between words. */
    public static boolean isUnspaced(char c) {
        return c >= '\u3040' && c <= '\u9FFF';
    }

    /** In quotes, and shortened for a message. */
    public static String quoted(String text) {
        return "\"" + printable(text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text) + "\"";
    }

    /** Replaces escape codes, line ends and other control characters with spaces. */
    public static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(isUnprintable(c) ? ' ' : c));
        return safe.toString();
    }

    public static String inMarkup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first. */
    public static String inCsv(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "-=+@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Controls, lone surrogates, line separators, overrides of the writing direction, and what XML forbids. */
    private static boolean isUnprintable(int c) {
        return Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    /** The letters that a text begins with. */
    public static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(0, end);
    }
}
