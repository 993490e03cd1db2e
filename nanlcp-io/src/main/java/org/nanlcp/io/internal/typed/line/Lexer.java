package org.nanlcp.io.internal.typed.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.number.Unit;
import org.nanlcp.io.internal.typed.line.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** Cuts a typed line into numbers, signs and words. It knows how numbers are written, but not what they are for. */
final class Lexer {
    private static final String FRACTION =
            "(?:\\d?[13579]/(?:2|4|8|16|32|64)(?![\\d/']|[.,]\\d)|[12]/3(?!\\d)|[¼-¾⅐-⅞])";
    private static final String PLAIN = "\\d{1,3}(?:[.,']\\d{3})+(?!\\d)(?:[.,]\\d{1,2}(?!\\d))?"
            + "|\\d*\\.\\d+|\\d+(?:,\\d{1,2}(?![\\d/])|,\\d{3}(?!\\d))?";
    private static final String MIXED = "(?:(?:\\d+(?:[ -]|(?=[¼-¾⅐-⅞])))?" + FRACTION + "|" + PLAIN + ")";
    private static final Pattern NUMBER = Pattern.compile("\\d+ ?(?:'|ft\\.?|feet|foot)[ -]{0,3}" + MIXED
            + " ?(?:\"|''|in\\b|inch(?:es)?)|\\d+'-?(?!\\d{3})" + MIXED + "|" + MIXED + "(?: ?(?:\"|''|'))?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?: \\d{3})+(?![\\d/])(?:[.,]\\d{1,2}(?!\\d))?");

    /** The comma of "950x8,980x9" parts two entries. */
    private static final Pattern NEXT_ENTRY = Pattern.compile(",\\d{3,} ?[xX×*]");

    /** Dates, times of day, telephone numbers, mitres, and numbers with dashes such as an order's. */
    private static final Pattern CODE =
            Pattern.compile("\\d{1,4}([./-])\\d{1,2}\\1\\d{2,4}(?!\\d)|[012]?\\d:[0-5]\\d(?!\\d)"
                    + "|(?:\\+\\d|0\\d)[\\d /()-]{5,}\\d|(?:\\d{3}[-.])?\\d{3}-\\d{4}(?!\\d| ?mm)|(?!" + FRACTION
                    + ")[0-3]?\\d/[0-3]?\\d(?![\\d'\"]|[.,]\\d)|\\d{4}[/-]\\d{3,}|(?:0\\d|1[0-2])/20[2-9]\\d(?!\\d)"
                    + "|(?:45|90)/(?:45|90)(?![\\d.,])");

    /** The timber trade writes eight pieces of 2400 as "8/2400". */
    private static final Pattern SLASHED = Pattern.compile("\\d\\d?/\\d{3,}");

    /** A mark or a section that begins with a letter: B12, A-17, L50x5. */
    private static final Pattern WORD =
            Pattern.compile("[\\p{L}\\p{M}⌀∅]+(?:(?:[-_'][\\p{L}]|-?\\d|(?<=\\d)[.×*]\\d)[\\p{L}\\p{M}\\d]*)*");

    private final String line;
    private final boolean spacesGroup;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String line, boolean spacesGroup) {
        this.line = line;
        this.spacesGroup = spacesGroup;
    }

    /**
     * The line's tokens.
     *
     * @param spacesGroup whether "2 400" is one number where a sign or unit is beside it
     */
    static List<Token> tokens(String line, boolean spacesGroup) {
        Lexer lexer = new Lexer(line, spacesGroup);
        while (lexer.at < line.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        char c = line.charAt(at);
        boolean afterTimes = lastIs(Tag.TIMES);
        if (c == ' ') {
            at++;
        } else if (isDigit(at)
                || (isDigit(at + 1) && ((c == '.' && !isAlphanumeric(at - 1)) || (c == '-' && afterTimes)))) {
            number();
        } else if (isTimes(at)) {
            add(Tag.TIMES, at + 1);
        } else if (Character.isLetter(c) || c == '⌀' || c == '∅') {
            word();
        } else if (c == '+' && !isAlphanumeric(at - 1) && match(CODE, at) > 0) {
            add(Tag.WORD, match(CODE, at));
        } else if (c == '.' && !tokens.isEmpty() && !isDigit(at - 1) && isAlphanumeric(at - 1)) {
            Token abbreviated = tokens.remove(tokens.size() - 1);
            tokens.add(new Token(
                    abbreviated.tag(),
                    abbreviated.text(),
                    abbreviated.start(),
                    ++at,
                    abbreviated.meanings(),
                    abbreviated.value()));
        } else if (c == '/'
                && lastIs(Tag.BARE)
                && isDigit(at - 1)
                && match(SLASHED, tokens.get(tokens.size() - 1).start()) > 0) {
            add(Tag.LINK, at + 1);
        } else {
            add(sign(c), at + 1);
        }
    }

    private static Tag sign(char c) {
        if (c == '@') {
            return Tag.AT;
        }
        return ",;+&|/.、".indexOf(c) >= 0 ? Tag.BREAK : "-–—:=()[]>".indexOf(c) >= 0 ? Tag.LINK : Tag.WORD;
    }

    private void number() {
        int start = at;
        int digits = line.charAt(at) == '-' ? at + 1 : at;
        int end = digits;
        while (end < line.length() && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
            end++;
        }
        boolean simple = end > digits
                && line.charAt(digits) != '0'
                && (end == line.length()
                        || isTimes(end)
                        || line.startsWith("mm", end)
                        || (line.charAt(end) == ' '
                                && (isTimes(end + 1)
                                        || (endOfLetters(end + 1) > end + 1 && line.charAt(end + 1) != 'f')))
                        || (lastIs(Tag.TIMES) && line.charAt(end) == ',' && match(NEXT_ENTRY, end) > 0));
        if (!simple && !lastIs(Tag.TIMES) && match(CODE, at) > 0) {
            add(Tag.WORD, match(CODE, at));
            return;
        }
        end = simple ? end : Math.max(Math.max(match(NUMBER, digits), grouped(digits)), digits + 1);
        String text = line.substring(start, end);
        int wordStart = end < line.length() && line.charAt(end) == ' ' ? end + 1 : end;
        int wordEnd = isTimes(wordStart) ? wordStart : endOfLetters(wordStart);
        String word = line.substring(wordStart, wordEnd);
        if (!word.isEmpty() && isUnit(word, wordStart == end, wordEnd)) {
            at = wordEnd;
            tokens.add(new Token(Tag.LENGTH, text + " " + word, start, at));
        } else if (wordStart == end && !word.isEmpty() && !isTimes(end) && !marksNumber(word)) {
            takeBackSides();
            add(Tag.WORD, Math.max(wordEnd, match(WORD, end)));
        } else {
            at = end;
            boolean whole = simple || text.matches("-?\\d+(?:[.,' ]\\d{3})*(?:[.,]0+)?");
            tokens.add(new Token(whole ? Tag.BARE : Tag.LENGTH, text, start, at));
        }
    }

    /** The numbers before the last one of "40x40SHS" are part of that word too. */
    private void takeBackSides() {
        while (lastIs(Tag.TIMES) && tokens.size() > 1) {
            Token side = tokens.get(tokens.size() - 2);
            if (!side.isNumber() || side.end() != at - 1 || side.value() > Sections.LARGEST_SIDE) {
                return;
            }
            at = side.start();
            tokens.subList(tokens.size() - 2, tokens.size()).clear();
        }
    }

    /** The end of a number such as "2 400", if a sign or a unit shows that it is one number; else -1. */
    private int grouped(int from) {
        int end = spacesGroup ? match(GROUPED, from) : -1;
        if (end < 0) {
            return -1;
        }
        String rest = line.substring(end).strip();
        boolean signed = (lastIs(Tag.TIMES) && line.charAt(from - 1) == ' ')
                || lastIs(Tag.AT)
                || rest.matches("(?i)(mm ?)?[x×х*@] ?\\d.*");
        boolean counted = tokens.stream().anyMatch(Token::isNumber) || rest.matches(".*\\d.*");
        return signed || (counted && !lastIs(Tag.TIMES) && rest.startsWith("mm")) ? end : -1;
    }

    private boolean isUnit(String word, boolean glued, int wordEnd) {
        if (Unit.named(word).isEmpty() || (isDigit(wordEnd) && glued)) {
            return false;
        }
        if (glued) {
            return true;
        }
        int next = wordEnd < line.length() && line.charAt(wordEnd) == ' ' ? wordEnd + 1 : wordEnd;
        String following = line.substring(next, endOfLetters(next));
        boolean second = lastIs(Tag.TIMES) && tokens.size() > 1;
        if (!second) {
            // "6000, 10 in stock"
            return !Vocabulary.is(word + " " + following, Concept.ON_HAND)
                    || tokens.stream().noneMatch(Token::isNumber);
        }
        // "2400 x 8 in oak" and "2400 x 4 feet" have a label, not a unit.
        boolean preposition = Vocabulary.is(word, Concept.WITHIN)
                && (isDigit(next) || (!following.isEmpty() && !Vocabulary.is(following, Concept.LENGTH)));
        double first = tokens.get(tokens.size() - 2).value();
        return !(preposition && first > new Token(Tag.BARE, digitsAt(at), 0, 0).value())
                && (word.length() < 3 || first < 300);
    }

    private String digitsAt(int from) {
        return line.substring(from, Math.max(from, match(NUMBER, from)));
    }

    private static boolean marksNumber(String word) {
        return Text.isUnspaced(word.charAt(0))
                || Vocabulary.is(word, Concept.COUNTED, Concept.LENGTH, Concept.WEIGHT_UNIT, Concept.CURRENCY);
    }

    private void word() {
        int letters = endOfLetters(at);
        String start = line.substring(at, letters);
        boolean ownWord = Text.isUnspaced(line.charAt(at))
                || (start.length() > 1 && isDigit(letters) && Vocabulary.is(start, Concept.QUANTITY));
        int end = letters;
        while (!ownWord && end < line.length() && Character.isLetterOrDigit(line.charAt(end))) {
            end++;
        }
        if (!ownWord && (end == at || (end < line.length() && line.charAt(end) != ' '))) {
            end = match(WORD, at);
        }
        Set<Concept> meanings = Vocabulary.of(line.substring(at, Math.max(end, at + 1)));
        boolean joins = !tokens.isEmpty() && isDigit(end + 1) && !Character.isUpperCase(line.charAt(at));
        boolean times = meanings.contains(Concept.TIMES)
                && joins
                && tokens.get(tokens.size() - 1).isNumber();
        if (times || (joins && meanings.contains(Concept.AT))) {
            add(times ? Tag.TIMES : Tag.AT, end);
        } else {
            boolean separates = meanings.contains(Concept.AND) && Character.isLowerCase(line.charAt(at));
            add(separates ? Tag.BREAK : Tag.WORD, Math.max(end, at + 1));
        }
    }

    private int endOfLetters(int from) {
        int end = from;
        while (end < line.length()
                && Character.isLetter(line.charAt(end))
                && Text.isUnspaced(line.charAt(end)) == Text.isUnspaced(line.charAt(from))
                && !(end > from
                        && isTimes(end)
                        && Unit.named(line.substring(from, end)).isPresent())) {
            end++;
        }
        return Math.max(end, from);
    }

    /** An x is a sign unless it begins a word. */
    private boolean isTimes(int index) {
        if (index >= line.length()) {
            return false;
        }
        char c = line.charAt(index);
        boolean letter = c == 'x' || c == 'X' || c == 'х' || c == 'Х';
        return c == '×'
                || c == '*'
                || (letter && (index + 1 == line.length() || !Character.isLetter(line.charAt(index + 1))));
    }

    private boolean isDigit(int index) {
        char c = index >= 0 && index < line.length() ? line.charAt(index) : ' ';
        return (c >= '0' && c <= '9') || (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
    }

    private boolean isAlphanumeric(int index) {
        return index >= 0 && Character.isLetterOrDigit(line.charAt(index));
    }

    private boolean lastIs(Tag tag) {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(tag);
    }

    private int match(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(line).region(from, line.length());
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    private void add(Tag tag, int end) {
        String text = line.substring(at, end);
        tokens.add(new Token(tag, text, at, end, tag == Tag.TIMES ? Set.of() : Vocabulary.of(text), 0));
        at = end;
    }
}
