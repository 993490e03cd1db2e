package org.nanlcp.store;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.internal.history.CutBars;
import org.nanlcp.io.internal.history.Spoil;
import org.nanlcp.io.internal.view.Label;
import org.nanlcp.io.internal.words.Text;

/**
 * What a scanner types for a label.
 *
 * @param piece its position on the bar, or {@link Spoil#OFFCUT}
 * @param name the part's, or an offcut's material
 */
record LabelCode(String job, long bar, long piece, String name, BigDecimal length) {
    private static final Pattern CODE =
            Pattern.compile("([^|]*)\\|(\\d{1,9})\\|([1-9]\\d{0,8}|offcut)\\|([^|]*)\\|(\\d{1,18}(?:\\.\\d{1,18})?)");

    static LabelCode parse(String text) {
        Matcher code = CODE.matcher(text.strip());
        if (!code.matches()) {
            throw new InvalidInputException(
                    Text.quoted(text)
                            + " is no code of a label. If it came from one, set the scanner to this computer's keyboard layout");
        }
        return new LabelCode(
                code.group(1),
                Long.parseLong(code.group(2)),
                code.group(3).equals("offcut") ? Spoil.OFFCUT : Long.parseLong(code.group(3)),
                code.group(4).replaceFirst(" \\(extra\\)$", ""),
                new BigDecimal(code.group(5)));
    }

    /** Whether one of some bars has this label. A long name is shortened in a code, and is not compared. */
    boolean isOf(CutBars cut) {
        if (piece == Spoil.OFFCUT) {
            return cut.has(bar) && cut.offcut() != null && cut.offcut().length().compareTo(length) == 0;
        }
        return cut.at(bar, piece)
                .filter(some -> some.length().compareTo(length) == 0)
                .filter(some -> (some.id() + " (extra)").length() > Label.NAME_CHARS
                        || Label.inCode(some.id()).equals(name))
                .isPresent();
    }
}
