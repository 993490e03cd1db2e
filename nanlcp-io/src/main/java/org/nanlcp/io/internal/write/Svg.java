package org.nanlcp.io.internal.write;

import java.util.Locale;
import org.nanlcp.io.internal.words.Text;

/** Collects SVG elements. Numbers are written alike in every locale, and text is escaped. */
final class Svg {
    /** The width of a letter or digit in the usual sans-serif fonts, as a share of their size. */
    private static final double ADVANCE = 0.58;

    private final StringBuilder elements = new StringBuilder();

    /** Adds markup. The values must be numbers or the program's own words. */
    @SuppressWarnings("AnnotateFormatMethod")
    Svg add(String template, Object... values) {
        elements.append(String.format(Locale.ROOT, template, values));
        return this;
    }

    Svg text(double x, double y, String anchor, double size, String attributes, String text) {
        return add(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"%.1f\"%s>%s</text>",
                x, y, anchor, size, attributes.isEmpty() ? "" : " " + attributes, Text.inMarkup(text));
    }

    /** About how wide a text is drawn. An East Asian character counts twice, and a capital for more than one. */
    static double width(String text, double size) {
        return ADVANCE
                * size
                * text.codePoints()
                        .mapToDouble(code -> code >= 0x2E80 ? 2 : Character.isUpperCase(code) ? 1.25 : 1)
                        .sum();
    }

    @Override
    public String toString() {
        return elements.toString();
    }
}
