package org.nanlcp.io.internal.typed.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.io.internal.typed.line.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;

/**
 * How a line's words stand around its numbers, which tells a label from a sentence in any language. A word is loose
 * unless it is known to name a piece or its material, or to be polite. Words in brackets do not count.
 *
 * @param before the loose words before the numbers
 * @param after the loose words after the first number, up to a remark
 * @param parted whether a colon, a dash or a comma stands right before the numbers
 * @param states whether it has a word such as "were" or "they", and is no request
 * @param refers whether a word such as "the" or "from" leads to the numbers
 * @param requests whether only words such as "could you also cut" lead to them
 */
public record Wording(int before, int after, boolean parted, boolean states, boolean refers, boolean requests) {
    /** A label has fewer loose words than this. */
    public static final int MANY = 3;

    static final Wording NONE = new Wording(0, 0, false, false, false, false);

    private static final Concept[] ACCOUNTED = Stream.of(
                    List.of(Concept.PART, Concept.PLACE, Concept.LABEL, Concept.POSITION, Concept.LENGTH),
                    List.of(Concept.SHAPE, Concept.SHAPE_CODE, Concept.SUBSTANCE, Concept.COLOUR),
                    List.of(Concept.COUNTED, Concept.NUMERAL, Concept.UNLIMITED, Concept.EACH, Concept.REQUIRED),
                    List.of(
                            Concept.FILLER,
                            Concept.AND,
                            Concept.REQUEST,
                            Concept.MODAL,
                            Concept.MORE,
                            Concept.SIGN_OFF))
            .flatMap(List::stream)
            .toArray(Concept[]::new);

    static Wording of(List<Token> tokens, List<TypedEntry> entries) {
        List<Token> numbers = entries.isEmpty() ? Grammar.numbers(tokens) : new ArrayList<>();
        for (TypedEntry entry : entries) {
            numbers.add(entry.length());
            numbers.add(entry.swapped().length());
        }
        int from = Integer.MAX_VALUE;
        int to = numbers.isEmpty() ? Integer.MAX_VALUE : 0;
        for (Token number : numbers) {
            from = Math.min(from, number.start());
            to = Math.max(to, number.end());
        }
        int first = 0;
        while (first < tokens.size() && tokens.get(first).start() < from) {
            first++;
        }
        return of(tokens.subList(0, first), tokens, to);
    }

    /**
     * Counts the words.
     *
     * @param lead the tokens before the numbers
     * @param end where the numbers end in the line
     */
    private static Wording of(List<Token> lead, List<Token> tokens, int end) {
        boolean refers = refers(lead);
        boolean requests = !refers && asks(lead);
        int before = 0;
        int after = 0;
        boolean states = false;
        boolean bracketed = false;
        boolean purpose = false;
        for (int k = 0; k < tokens.size(); k++) {
            Token token = tokens.get(k);
            boolean late = token.start() >= end;
            if (late && token.isPunctuation()) {
                break;
            }
            bracketed = token.text().equals("(") || (bracketed && !token.text().equals(")"));
            // What follows "for" in "4 x 1150 for the little gate" says what the pieces are for.
            purpose |= late && (before == 0 || requests) && token.means(Concept.FILLER, Concept.DITTO);
            boolean mark = token.text().length() == 1 && k > 0;
            states |= !bracketed && !mark && token.means(Concept.PROSE, Concept.MODAL);
            int words = bracketed || purpose ? 0 : looseWords(token);
            before += k < lead.size() && !(requests && token.means(Concept.PROSE)) ? words : 0;
            after += k < lead.size() ? 0 : words;
        }
        return new Wording(
                before, after, Token.at(lead, lead.size() - 1).isPunctuation(), states && !requests, refers, requests);
    }

    /** Whether the words end as "use the" and "out of" do. */
    private static boolean refers(List<Token> lead) {
        Token last = Token.at(lead, lead.size() - 1);
        boolean idle = last.means(Concept.FILLER) && !last.means(Concept.REQUEST);
        return last.means(Concept.REFERRING)
                || (idle && Token.at(lead, lead.size() - 2).means(Concept.REFERRING));
    }

    /** Whether the words ask for something, and their last clause says nothing else. */
    private static boolean asks(List<Token> lead) {
        boolean asks = Token.at(lead, 0).means(Concept.CUT, Concept.AND);
        boolean question = false;
        boolean polite = true;
        for (int k = 0; k < lead.size(); k++) {
            Token token = lead.get(k);
            asks |= token.means(Concept.REQUEST, Concept.MORE);
            // "Can I have" asks, and "I also have" does not.
            question |= token.means(Concept.MODAL) && Token.at(lead, k + 1).means(Concept.PROSE);
            boolean pronoun =
                    token.means(Concept.PROSE) && (question || token.text().length() < 3);
            polite = token.is(Tag.BREAK) || (polite && (pronoun || looseWords(token) == 0));
        }
        return (asks || question) && polite;
    }

    public int loose() {
        return before + after;
    }

    /** Whether the numbers stand in the middle of running words. */
    public boolean wraps() {
        return before > 0 && after > 0 && !parted;
    }

    /** Chinese and Japanese have no spaces, and about two characters to a word. */
    private static int looseWords(Token token) {
        String text = token.text();
        if (!token.is(Tag.WORD) || text.length() < 2 || Text.hasDigit(text) || token.means(ACCOUNTED)) {
            return 0;
        }
        return Text.isUnspaced(text.charAt(0)) ? text.length() / 2 : 1;
    }
}
