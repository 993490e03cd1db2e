package org.nanlcp.io.internal.cutlist.table;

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
public final class TextRows {
    /** The words that say what is summed. "Total Steel" and "Total Packaging" may be customers. */
    private static final Concept[] OF_TOTALS = {
        Concept.TOTAL,
        Concept.FILLER,
        Concept.ORDER,
        Concept.QUANTITY,
        Concept.PIECES,
        Concept.COUNTED,
        Concept.NUMBER,
        Concept.AMOUNT,
        Concept.LENGTH,
        Concept.WIDTH,
        Concept.WEIGHT,
        Concept.REQUIRED,
        Concept.CONTINUED,
        Concept.PER,
        Concept.AND
    };

    private TextRows() {}

    /** Whether it begins as a comment does. A mark such as "#1" or an error such as "#N/A" does not. */
    public static boolean isCommented(Row row) {
        String first = row.cell(0).text();
        return first.startsWith("//") || first.startsWith("# ") || first.matches("#{2,6} .*");
    }

    /**
     * Leaves out a row of text. That is an assumption if it may hold an order, change one or state the stock; a title, a
     * date or a page number is surely none. The reader of typed lists judges its lines itself.
     */
    public static void leaveOut(Row row, ListTable table, Account account) {
        boolean title = table.blocks.stream().anyMatch(block -> block.lead().contains(row));
        Phrase words = Phrase.of(row.text());
        boolean letterhead = words.startsWith(Concept.NOTE, Concept.ADDRESS, Concept.MONTH, Concept.TOTAL)
                || row.filled().stream().allMatch(cell -> cell.isDate() || !Text.hasDigit(cell.text()));
        boolean figures = row.hasNumber() || row.text().matches("(?s).*\\d\\d.*");
        // "Gates, quantity: 4" may multiply the list; "Number of parts: 4" only sums it.
        boolean counts = words.has(Concept.QUANTITY, Concept.ASSEMBLIES)
                && !words.has(Concept.TOTAL, Concept.PIECES, Concept.COUNTED, Concept.POSITION, Concept.ORDER)
                && words.any(term -> term.word().matches("[2-9]|[1-9]\\d"));
        boolean telling = title ? words.has(Concept.STOCK, Concept.FIGURE) || row.numbers() > 1 : !isCommented(row);
        account.leaveOut(
                row,
                isCommented(row) ? "a comment" : "text, not a piece",
                !table.isTyped()
                        && ((words.has(Concept.CAVEAT) && !words.has(Concept.PRICE, Concept.CURRENCY))
                                || (((figures && telling) || (title && counts)) && !letterhead)));
    }

    /**
     * Whether the row is a comment. One that has a length takes more to be one.
     *
     * @param marked whether the first column is not the length's, and so may hold a mark such as "# 1"
     */
    public static boolean isComment(Row row, boolean hasLength, boolean marked) {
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
    public static boolean isProse(Row row, Cell length, Cell count, boolean first) {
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
                    || namesMaterial(List.of(row));
        }
        // A sentence that commas cut into cells begins in the first.
        return !Text.hasDigit(length.text() + count.text())
                && (count.isEmpty()
                        || first
                        || Phrase.of(row.text()).size() > row.filled().size() + 1)
                && !length.matches("(?i)tb[acd]|\\?+|n/?a|nan|inf.*");
    }

    /** "Printed, 2026-12-21", "Kerf, 3" and "Page 1 of 2". */
    public static boolean isFooter(Row row) {
        Phrase key = Phrase.of(row.filled().get(0).text());
        return row.filled().get(0).text().endsWith(":")
                || (key.isKnown()
                        && !key.has(Concept.PART, Concept.SHAPE)
                        && key.has(Concept.NOTE, Concept.FIGURE, Concept.STOCK, Concept.REQUIRED)
                        && !key.any(Phrase.Term::isNumber));
    }

    /** A row with another separator than the rest, or whose columns could not be told apart. */
    public static boolean isUnsplit(Row row) {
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
    public static boolean multiplies(Row row, boolean perAssembly) {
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

    public static boolean namesMaterial(List<Row> titles) {
        return titles.stream()
                .map(row -> Description.of(row.text()))
                .anyMatch(title -> title.hasSection() || title.hasSubstance());
    }

    /** "Offcuts" does, and "Bars and offcuts" does not. */
    public static boolean namesRemnants(String text) {
        Phrase words = Phrase.of(text);
        return words.has(Concept.REMNANT) && !words.has(Concept.AND, Concept.PER);
    }

    /** "Base plate" is, and "Hinge post" is not. */
    public static boolean isHardware(Row row) {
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

    /** Whether the row's first word is one for "total". It is quick enough for every row of a long list. */
    public static boolean startsAsTotal(Row row) {
        for (Cell cell : row.cells()) {
            String text = cell.text();
            if (!text.isEmpty() && !Character.isDigit(text.charAt(0))) {
                String word = Text.firstWord(text);
                return word.length() > 1 && Vocabulary.is(word, Concept.TOTAL);
            }
        }
        return false;
    }

    public static boolean saysTotal(Row row) {
        return row.filled().stream().anyMatch(cell -> Phrase.of(cell.text()).has(Concept.TOTAL));
    }

    /** Whether a cell says "total" and nothing that could make it a name. */
    public static boolean saysOnlyTotal(Row row) {
        return row.filled().stream()
                .map(cell -> Phrase.of(cell.text()))
                .anyMatch(words -> words.has(Concept.TOTAL)
                        && words.all(term -> term.isNumber()
                                || term.isAny(OF_TOTALS)
                                || Unit.among(term.meanings()).isPresent()));
    }

    /** "All quantities in kg" */
    public static boolean makesWeights(Row title) {
        Phrase words = Phrase.of(title.text());
        return words.has(Concept.QUANTITY, Concept.AMOUNT)
                && words.endsWith(Concept.WEIGHT_UNIT)
                && !words.has(Concept.WEIGHT)
                && !title.text().matches(".*\\d ?\\p{L}+\\W*");
    }
}
