package org.nanlcp.io.internal.typed.list;

import java.util.List;
import org.nanlcp.io.internal.options.Setting;
import org.nanlcp.io.internal.source.Account;
import org.nanlcp.io.internal.source.Assumption;
import org.nanlcp.io.internal.source.Doubt;
import org.nanlcp.io.internal.source.Hints;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.line.TypedLine;

/**
 * What a line is taken for.
 *
 * @param other what it is, or may be, if it is no piece: "the stock"
 */
public record Verdict(Kind kind, String other) {
    public static final String EXAMPLE = "2400 mm x 8 Post";

    static final Verdict PIECES = new Verdict(Kind.PIECES, "");
    public static final Verdict TEXT = new Verdict(Kind.TEXT, "");

    // Points against a line. One slight sign is worth a warning, two a question, and two strong ones leave it out.
    static final int SLIGHT = 1;
    static final int STRONG = 2;
    private static final int DECISIVE = 4;
    /** Lesser signs never add up to this, so they never leave a line out in silence. */
    private static final int CERTAIN = 100;

    /** The likely ones come with a warning. */
    public enum Kind {
        PIECES,
        LIKELY_PIECES,
        DOUBTFUL,
        LIKELY_TEXT,
        /** A line that may name the material of the lines below. */
        DOUBTFUL_HEADING,
        /** A title, a heading, a greeting or a total. */
        TEXT,
        /** It seems to be about pieces, and has no reading. */
        UNREADABLE,
        /** Under a title such as "Stock", which makes a table of its own of it. */
        STOCK
    }

    static Verdict of(int points, String other) {
        if (points == 0 || points >= CERTAIN) {
            return points == 0 ? PIECES : TEXT;
        }
        return new Verdict(
                points < STRONG ? Kind.LIKELY_PIECES : points < DECISIVE ? Kind.DOUBTFUL : Kind.LIKELY_TEXT, other);
    }

    public boolean isOrdered() {
        return kind == Kind.PIECES || kind == Kind.LIKELY_PIECES;
    }

    public boolean isRead() {
        return isOrdered() || kind == Kind.STOCK;
    }

    /** Whether it can be reported with that of the line above. Each sentence gets its own question. */
    public boolean continues(Verdict above) {
        return kind == above.kind
                && other.equals(above.other)
                && (kind == Kind.LIKELY_PIECES || other.equals(Blocks.STOCK) || other.equals(Blocks.PLAN));
    }

    /** Warns of these lines or asks about them, unless the verdict is sure. */
    public void report(List<TypedLine> lines, Account account) {
        if (kind == Kind.PIECES || kind == Kind.TEXT || kind == Kind.STOCK) {
            return;
        }
        Hints hints = account.hints();
        Row first = lines.get(0).row();
        String rows = Row.references(lines.stream().map(TypedLine::row).toList());
        String subject = first.cited() + (lines.size() > 1 ? ", with the rest of rows " + rows + "," : "");
        String piece = hints.isOfStock() ? "a stock" : "a piece to cut";

        switch (kind) {
            case LIKELY_PIECES -> {
                String statement = subject + " is read as " + piece + ", but may be " + other;
                account.assume(new Assumption(hints, statement, Setting.KEEP_ROWS, rows)
                        .or("leave it out", Setting.SKIP_ROWS, rows));
            }
            case DOUBTFUL_HEADING -> {
                Doubt doubt = new Doubt(hints, subject + " may be")
                        .or(other, Setting.SKIP_ROWS, rows)
                        .or("the material of the rows below", Setting.MATERIAL_COLUMN, Hints.HEADINGS);
                account.problem(lines.get(0).hasEntries() ? doubt.or(piece, Setting.KEEP_ROWS, rows) : doubt);
            }
            case LIKELY_TEXT -> {
                boolean readable = lines.stream().allMatch(TypedLine::hasEntries);
                String advice = readable ? "" : "; write any piece like " + EXAMPLE;
                Assumption out =
                        new Assumption(hints, subject + " is left out as " + other + advice, Setting.SKIP_ROWS, rows);
                account.assume(readable ? out.or("read it as " + piece, Setting.KEEP_ROWS, rows) : out);
            }
            case DOUBTFUL ->
                account.problem(new Doubt(hints, subject + " may be")
                        .or(other, Setting.SKIP_ROWS, rows)
                        .or(piece, Setting.KEEP_ROWS, rows));
            default -> account.unreadable(first, "is not a length with its count; write it like " + EXAMPLE);
        }
    }
}
