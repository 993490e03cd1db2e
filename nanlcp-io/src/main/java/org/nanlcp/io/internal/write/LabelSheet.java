package org.nanlcp.io.internal.write;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nanlcp.api.InvalidInputException;

/** A common sheet of labels, with its measures in millimetres. The labels of a column touch. */
public enum LabelSheet {
    A4_14(false, 2, 7, 99.1, 38.1, 101.6),
    A4_21(false, 3, 7, 63.5, 38.1, 66.04),
    A4_24(false, 3, 8, 63.5, 33.9, 66.04),
    LETTER_10(true, 2, 5, 101.6, 50.8, 106.36),
    LETTER_30(true, 3, 10, 66.675, 25.4, 69.85);

    final boolean letter;
    final int columns;
    final int rows;
    final double width;
    final double height;

    /** From one column's left edge to the next one's. */
    final double pitch;

    LabelSheet(boolean letter, int columns, int rows, double width, double height, double pitch) {
        this.letter = letter;
        this.columns = columns;
        this.rows = rows;
        this.width = width;
        this.height = height;
        this.pitch = pitch;
    }

    /** By a name such as {@code a4-21}. */
    public static LabelSheet named(String name) {
        List<String> names = Arrays.stream(values()).map(LabelSheet::id).toList();
        int index = names.indexOf(
                name.toLowerCase(Locale.ROOT).replaceFirst("^a4$", "a4-21").replaceFirst("^letter$", "letter-30"));
        if (index < 0) {
            throw InvalidInputException.unknown("sheet of labels", name, names);
        }
        return values()[index];
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    double font() {
        return Math.min(height / 9.5, width / 21);
    }

    /** The side of the code, with its quiet zone. */
    double codeSize() {
        return Math.min(height - 2, Math.max(20, width / 4));
    }

    /** The room beside the code. */
    double textWidth() {
        return width - codeSize() - 3.5;
    }

    /** The characters of a name that surely fit two lines, even where words break badly. */
    int longestName() {
        return (int) (1.7 * textWidth() / (0.55 * 0.9 * font()));
    }

    double pageWidth() {
        return letter ? 215.9 : 210;
    }

    double pageHeight() {
        return letter ? 279.4 : 297;
    }

    /** The labels lie in the middle of the page. */
    double left() {
        return (pageWidth() - width - pitch * (columns - 1)) / 2;
    }

    double top() {
        return (pageHeight() - height * rows) / 2;
    }
}
