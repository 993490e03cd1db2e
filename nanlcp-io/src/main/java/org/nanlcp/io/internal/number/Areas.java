package org.nanlcp.io.internal.number;

import java.util.regex.Pattern;
import org.nanlcp.io.internal.words.Text;

/** Finds units of area and volume. Most are written with a unit of length, and must not be taken for that. */
public final class Areas {
    private static final String LENGTH = "(?:[mcdk]?m|mtrs?|met(?:er|re)s?|ft|feet|foot|in|inch(?:es)?|yds?|yards?)";

    private static final Pattern UNIT = Pattern.compile("(?<!\\p{L})(?:(?:" + LENGTH + "|м)\\^?[23](?!\\d)"
            + "|(?:sq|sqr|square|cu|cubic|quadrat|kubik)[. _-]{0,2}(?:" + LENGTH + "|footage|yardage)"
            + "|" + LENGTH + " (?:squared|carres?|cuadrados?|quadrados?)"
            + "|m?ms[if]|sf|qm|cbm)(?!\\p{L})");

    private Areas() {}

    /** Whether a text has one, such as "m²", "ft2", "square feet" or "MSF". */
    public static boolean namedIn(String text) {
        return UNIT.matcher(Text.fold(text)).find();
    }

    /** The text with one word for each, which the vocabulary knows as a unit that is not converted. */
    public static String masked(String text) {
        return UNIT.matcher(Text.fold(text)).replaceAll(" sqm ");
    }
}
