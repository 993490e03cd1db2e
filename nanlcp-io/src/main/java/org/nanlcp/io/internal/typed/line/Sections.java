package org.nanlcp.io.internal.typed.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nanlcp.io.internal.typed.line.Token.Tag;
import org.nanlcp.io.internal.words.Concept;

/** Finds the numbers of a section, such as 50x50x3 or 2x4, among those of an entry, and makes them one word. */
final class Sections {
    /** The largest size after letters such as HEB. */
    static final double LARGEST_CODE = 1000;

    /** The largest side of a section that nothing but its numbers shows to be one. */
    static final double LARGEST_SIDE = 450;

    /** A piece is at least this many times as long as its section is wide. */
    static final double SLENDERNESS = 3;

    /** Both sides of a section without a name are at least this large; a count is mostly less. */
    static final double THINNEST = 15;

    private final List<Token> tokens;

    private Sections(List<Token> tokens) {
        this.tokens = new ArrayList<>(tokens);
    }

    static List<Token> collapse(List<Token> tokens) {
        Sections sections = new Sections(tokens);
        // First the tight runs within a looser one, as in "4 x 50x50 x 2400"; then whole runs.
        sections.collapseRuns(true);
        sections.collapseRuns(false);
        return sections.tokens;
    }

    /** The section that sizes such as "width=40 thickness=4" make, as it is usually written. */
    static String named(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.is(Tag.SIDE))
                .map(token -> token.text().replace(" ", ""))
                .reduce((sides, next) -> sides + "x" + next.replace("Ø", ""))
                .map(sides -> sides.contains("x") || sides.startsWith("Ø") ? sides : "□" + sides)
                .orElse("");
    }

    /** Whether two numbers are a nominal size of North American lumber. */
    static boolean isLumber(double thickness, double width) {
        return Set.of(1.0, 2.0, 3.0, 4.0, 6.0, 8.0).contains(thickness) && thickness <= width && width <= 12;
    }

    private void collapseRuns(boolean tightOnly) {
        int from = 0;
        while (from < tokens.size()) {
            int to = from;
            while (isSize(from) && joins(to, tightOnly)) {
                to += 2;
            }
            boolean inner = joins(from - 2, false) || joins(to, false);
            boolean described = tightOnly ? endsInLength(from, to) : isWalledBar(from, to);
            if (described) {
                to -= 2;
                tokens.set(to + 2, tokens.get(to + 2).as(Tag.LENGTH));
            }
            boolean section = (tightOnly || described)
                    ? (inner || described) && largest(from, to) <= LARGEST_SIDE
                    : to > from && !inner && isSection(from, to);
            if (to > from && section) {
                Token word = new Token(
                        Tag.WORD, "", tokens.get(from).start(), tokens.get(to).end());
                tokens.subList(from, to + 1).clear();
                tokens.add(from, word);
                to = from;
            }
            from = to + 1;
        }
    }

    /** "8 pcs 45x90x2400" and "(4) 2x4x8'". With no unit, "2x4x8" may be in feet or inches. */
    private boolean endsInLength(int from, int to) {
        if (to < from + 4 || Grammar.numbers(tokens).size() != (to - from) / 2 + 2) {
            return false;
        }
        Token last = tokens.get(to);
        boolean lumber = to == from + 4
                && isLumber(tokens.get(from).value(), tokens.get(from + 2).value());
        boolean alone = Grammar.numbers(tokens).stream()
                .noneMatch(other -> other.value() > last.value() && other.is(Tag.LENGTH));
        return alone && (last.value() > LARGEST_SIDE || (lumber && (last.is(Tag.LENGTH) || last.value() > 24)));
    }

    /** "3 x 2 x .188 x 240": two sides, a wall that is thinner than both, and a length. */
    private boolean isWalledBar(int from, int to) {
        return to == from + 6
                && 2 * tokens.get(from + 4).value() < Math.min(largest(from, from), largest(from + 2, from + 2))
                && tokens.get(to).value() >= SLENDERNESS * largest(from, to - 2);
    }

    private boolean isSection(int from, int to) {
        double largest = largest(from, to);
        boolean coded = Token.at(tokens, from - 1).means(Concept.SHAPE_CODE);
        if (largest > (coded ? LARGEST_CODE : LARGEST_SIDE)) {
            return false;
        }
        Token first = tokens.get(from);
        Token second = tokens.get(from + 2);
        boolean named = isMaterial(from - 1) || isMaterial(to + 1);
        boolean tight = isTight(from);
        boolean square = first.value() == second.value();
        List<Token> others = new ArrayList<>(tokens);
        others.subList(from, to + 1).clear();
        boolean otherRunIsAlike = false;
        for (int k = 0; k < tokens.size(); k++) {
            otherRunIsAlike |= (k < from || k > to) && joins(k, false) && isTight(k) == tight;
        }
        boolean signed = others.stream().anyMatch(token -> token.isSign());
        others.removeIf(token -> !token.isNumber());
        if (to > from + 2 || others.isEmpty()) {
            boolean sides = first.is(Tag.LENGTH) && second.is(Tag.LENGTH);
            return to > from + 2 ? tight || square || named || !others.isEmpty() : sides && (named || square || tight);
        }
        // "4 x 12mm rod 900" has no other count.
        if (others.size() == 1 && opensWithCount(tokens.subList(from, to + 1))) {
            return false;
        }
        // A length in metres or feet is a small number.
        boolean dwarfed = others.stream()
                .anyMatch(token ->
                        token.value() >= SLENDERNESS * largest || token.text().matches("[\\d.,]+ ?(m|'.*|ft.*)"));
        boolean marked = signed || others.stream().anyMatch(token -> !token.is(Tag.BARE));
        return dwarfed
                && (named
                        || square
                        || (tight && isLumber(first.value(), second.value()))
                        || (marked && !otherRunIsAlike));
    }

    /** "4 x 12mm" and "4x 1 in" are a count and a size, where "2x4 in" and "40 x 5mm" are two sides. */
    static boolean opensWithCount(List<Token> run) {
        Token first = Token.at(run, 0);
        Token sign = Token.at(run, 1);
        Token size = Token.at(run, 2);
        boolean spaced = first.is(Tag.BARE) && sign.is(Tag.TIMES) && size.is(Tag.LENGTH) && sign.end() < size.start();
        return spaced
                && (first.end() == sign.start()
                        || (first.value() < THINNEST && size.text().endsWith("mm")));
    }

    private boolean isMaterial(int index) {
        return Token.at(tokens, index).means(Concept.SHAPE, Concept.SHAPE_CODE, Concept.SUBSTANCE);
    }

    /** Whether the number at an index is joined to the next by a times sign. */
    private boolean joins(int index, boolean tightOnly) {
        return isSize(index)
                && isSize(index + 2)
                && tokens.get(index + 1).is(Tag.TIMES)
                && (!tightOnly || isTight(index));
    }

    private boolean isTight(int index) {
        return tokens.get(index + 2).start() - tokens.get(index).end() == 1;
    }

    private boolean isSize(int index) {
        return Token.at(tokens, index).is(Tag.BARE) || Token.at(tokens, index).is(Tag.LENGTH);
    }

    private double largest(int from, int to) {
        return tokens.subList(from, to + 1).stream()
                .filter(Token::isNumber)
                .mapToDouble(Token::value)
                .max()
                .orElse(0);
    }
}
