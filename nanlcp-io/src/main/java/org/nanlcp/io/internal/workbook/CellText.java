package org.nanlcp.io.internal.workbook;

import org.nanlcp.io.internal.words.Text;

/**
 * A cell's text, of which some may be struck through. A correction, such as a struck 8 and then a 6, reads as what
 * stands. If nothing takes the place of what is struck, the cell is struck as a whole.
 */
final class CellText {
    private final StringBuilder all = new StringBuilder();
    private final StringBuilder standing = new StringBuilder();
    private boolean anyStruck;

    void append(String text, boolean struck) {
        all.append(text);
        if (struck && !text.isBlank()) {
            anyStruck = true;
        } else {
            standing.append(text);
        }
    }

    boolean endsWithDigit() {
        return !all.isEmpty() && Character.isDigit(all.charAt(all.length() - 1));
    }

    boolean isStruck() {
        if (!anyStruck) {
            return false;
        }
        String rest = standing.toString();
        return rest.isBlank() || (Text.hasDigit(all.toString()) && !Text.hasDigit(rest));
    }

    boolean isCorrection() {
        return anyStruck && !isStruck();
    }

    String text() {
        return (isStruck() ? all : standing).toString().strip();
    }
}
