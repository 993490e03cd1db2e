package org.nanlcp.io.internal.cutlist;

import java.util.List;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Description;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Tells comments, headings and footers from pieces that went wrong, by what a single row says. */
final class TextRows {
    private TextRows() {}

    /** Whether it begins as a comment does. A mark such as "#1" or an error such as "#N/A" does not. */
    static boolean isCommented(Row row) {
        String first = row.cell(0).text();
        return first.startsWith("//") || first.startsWith("# ") || first.matches("#{2,6} .*");
    }

    /** Text may hold an order or take one back, so it is worth a warning if it has a number or such a word. */
    static void leaveOut(Row row, Account account) {
        boolean notable = Text.hasDigit(row.text()) || Phrase.of(row.text()).has(Concept.CAVEAT);
        account.leaveOut(
                row,
                isCommented(row) ? "a comment" : "text, not a piece",
                notable && !account.hints().skips(row));
    }

    /**
     * Whether the row is a comment. One that has a length takes more to be one.
     *
     * @param marked whether the first column is not the length's, and so may hold a mark such as "# 1"
     */
    static boolean isComment(Row row, boolean hasLength, boolean marked) {
        Cell first = row.cell(0);
        if (!first.text().startsWith("#") && !first.text().startsWith("//")) {
            return false;
        }
        boolean mark = first.matches("# ?\\d{1,4}( .*)?") && marked;
        return first.kind() != Cell.Kind.ERROR && (hasLength ? isCommented(row) && !mark : !mark);
    }

    /**
     * Whether the cells under length and quantity are a heading's or a footer's, and not a piece's that went wrong.
     *
     * @param first whether no piece stands above it
     */
    static boolean isProse(Row row, Cell length, Cell count, boolean first) {
        if (length.kind() == Cell.Kind.ERROR
                || count.kind() == Cell.Kind.ERROR
                || (length.isNumeric()
                        && !count.isEmpty()
                        && Unit.named(count.text()).isEmpty())) {
            return false;
        }
        if (isFooter(row) && !(count.isNumeric() && length.matches("[\\d-].*") && length.kind() != Cell.Kind.DATE)) {
            return true;
        }
        boolean alone = row.filled().size() == 1;
        if (length.isNumeric() || count.isNumeric()) {
            return false;
        }
        if (alone) {
            Cell only = row.filled().get(0);
            return only.isDate()
                    || only.matches("(?s).*\\p{L}{3}.*|\\D*|\\p{L}{1,2}\\d\\d?")
                    || Description.of(only.text()).hasSection();
        }
        // A sentence that commas cut into cells begins in the first.
        return !Text.hasDigit(length.text() + count.text())
                && (count.isEmpty()
                        || first
                        || Phrase.of(row.text()).size() > row.filled().size() + 1)
                && !length.matches("(?i)tb[acd]|\\?+|n/?a|nan|inf.*");
    }

    /** "Printed, 2026-12-21", "Kerf, 3" and "Page 1 of 2". */
    static boolean isFooter(Row row) {
        Phrase key = Phrase.of(row.filled().get(0).text());
        return row.filled().get(0).text().endsWith(":")
                || (key.isKnown()
                        && !key.has(Concept.PART, Concept.SHAPE)
                        && key.has(Concept.NOTE, Concept.FIGURE, Concept.STOCK, Concept.REQUIRED)
                        && !key.any(Phrase.Term::isNumber));
    }

    /** A row with another separator than the rest, or whose columns could not be told apart. */
    static boolean isUnsplit(Row row) {
        Cell only = row.cell(0);
        return row.width() == 1
                && !isFooter(row)
                && only.matches("(?s).*(?<![\\p{L}\\d.-])\\d[\\d.]*(?:[;\t|,] ?| +)\\d+(?![\\d.:/-]).*")
                && !Phrase.of(only.text()).has(Concept.NOTE, Concept.MONTH, Concept.ADDRESS, Concept.TOTAL)
                && (!Description.of(only.text()).hasSection() || only.matches(".* \\d+ \\d+ \\d+( .*)?"));
    }

    /**
     * Whether a text asks for the pieces several times, as "Gate x 3" and "Make 3 sets" do.
     *
     * @param perAssembly whether the quantities are for one assembly, so that "Frames: 3" is enough
     */
    static boolean multiplies(Row row, boolean perAssembly) {
        Phrase words = Phrase.of(row.text());
        List<Phrase.Term> terms =
                words.terms().stream().filter(term -> !term.is(Concept.FILLER)).toList();
        List<Phrase.Term> numbers = terms.stream()
                .filter(term -> term.isNumber() || term.is(Concept.NUMERAL))
                .toList();
        if (isCommented(row) || words.has(Concept.TOTAL, Concept.STOCK) || words.startsWith(Concept.NOTE)) {
            return false;
        }
        if (numbers.size() != 1
                || !(numbers.get(0).word().matches("[2-9]|[1-9]\\d\\d?")
                        || Vocabulary.numeral(numbers.get(0).word()) > 1)) {
            return words.has(Concept.AGAIN);
        }
        int at = terms.indexOf(numbers.get(0));
        boolean before = at > 0 && terms.get(at - 1).isAny(Concept.TIMES, Concept.MAKE);
        boolean after = at + 1 < terms.size() && terms.get(at + 1).isAny(Concept.TIMES, Concept.CAVEAT, Concept.EACH);
        return before
                || after
                || (perAssembly && words.has(Concept.ASSEMBLIES, Concept.ASSEMBLY, Concept.QUANTITY, Concept.COUNTED));
    }

    static boolean namesMaterial(List<Row> titles) {
        return titles.stream()
                .map(row -> Description.of(row.text()))
                .anyMatch(title -> title.hasSection() || title.hasSubstance());
    }

    /** "Offcuts" does, and "Bars and offcuts" does not. */
    static boolean namesRemnants(String text) {
        Phrase words = Phrase.of(text);
        return words.has(Concept.REMNANT) && !words.has(Concept.AND, Concept.PER);
    }

    /** "Base plate" is, and "Hinge post" is not. */
    static boolean isHardware(Row row) {
        for (Cell cell : row.filled()) {
            List<Phrase.Term> terms = Phrase.of(cell.text()).terms();
            for (int k = 0; k < terms.size(); k++) {
                if (terms.get(k).is(Concept.HARDWARE)
                        && !(k + 2 == terms.size() && terms.get(k + 1).is(Concept.PART))) {
                    return true;
                }
            }
        }
        return false;
    }
}
