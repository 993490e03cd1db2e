package org.nanlcp.io.internal.typed;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.source.Cell;
import org.nanlcp.io.internal.source.Row;
import org.nanlcp.io.internal.typed.Token.Tag;
import org.nanlcp.io.internal.words.Concept;
import org.nanlcp.io.internal.words.Phrase;
import org.nanlcp.io.internal.words.Text;

/**
 * A typed line and what the grammar makes of it alone.
 *
 * @param body its text without quotation marks, bullet or numbering
 * @param understood whether each of its numbers found a place
 * @param signed whether it has a count, or a sign beside a number, as an entry would
 * @param quoted whether it is quoted from an earlier mail
 */
record TypedLine(
        int number,
        String text,
        String body,
        List<TypedEntry> entries,
        boolean understood,
        boolean signed,
        boolean quoted) {
    private static final int MAX_CHARS = 2000;
    private static final Pattern OPENING = Pattern.compile(
            "(?:> ?)*(?:[-*•·–—▪◦●○☐✓]+ ?|o )?(?:\\[[ xX]?] )?(?:\\d{1,3}(?:\\.?\\) ?|\\. |、)(?=\\S)|[a-z]\\) )?");
    private static final Pattern LUMBER_PLURAL = Pattern.compile("\\b([1-8]x\\d\\d?)'?s\\b");
    /** No label, or one such as "P12". */
    private static final Pattern MARK = Pattern.compile("(?:[A-Za-z]\\d+)?");

    private static final Phrase NO_WORDS = Phrase.of("");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    static TypedLine of(int number, String written, boolean spacesGroup) {
        String text = clean(written);
        // Markdown's bold is no times sign.
        String plain = text.contains("**") ? text.replace("**", "") : text;
        String body = plain.substring(opening(plain));
        if (body.indexOf('s') > 0) {
            body = LUMBER_PLURAL.matcher(body).replaceAll(body.length() <= "2x10's".length() ? "$1:" : "$1");
        }
        boolean quoted = text.startsWith(">");
        if (isComment(text) || text.length() > MAX_CHARS) {
            return new TypedLine(number, text, body, List.of(), isComment(text), !isComment(text), quoted);
        }
        List<Token> tokens = Marks.apply(Lexer.tokens(body, spacesGroup));
        Optional<List<TypedEntry>> entries = Grammar.parse(body, tokens);
        boolean signed = false;
        for (int k = 0; k < tokens.size(); k++) {
            boolean besideNumber = Token.at(tokens, k - 1).isNumber()
                    || Token.at(tokens, k + 1).isNumber();
            Token token = tokens.get(k);
            signed |= token.is(Tag.COUNT) || token.is(Tag.WEIGHT) || (token.isSign() && besideNumber);
        }
        return new TypedLine(number, text, body, entries.orElse(List.of()), entries.isPresent(), signed, quoted);
    }

    /** The length of the quotation marks, bullet and numbering. */
    private static int opening(String text) {
        int space = text.indexOf(' ');
        if (space > 0 && Decimals.digits(text.substring(0, space)) >= 0) {
            return 0;
        }
        Matcher opening = OPENING.matcher(text);
        return opening.lookingAt() ? opening.end() : 0;
    }

    static boolean isComment(String text) {
        return text.startsWith("//") || (text.startsWith("#") && !text.matches("#\\d{1,2}[ :.)].*\\d.*"));
    }

    boolean hasEntries() {
        return !entries.isEmpty();
    }

    TypedEntry first() {
        return entries.get(0);
    }

    boolean isFirm() {
        return hasEntries() && (entries.size() > 1 || first().isFirm());
    }

    /** Its words. Of a line that begins with its numbers, only a label with words counts, which spares a long list the rest. */
    Phrase words() {
        if (entries.size() != 1
                || first().labelFirst()
                || Character.isLetter(body.charAt(0))
                || (first().hasCountWord() && !first().label().isEmpty())) {
            return Phrase.of(body);
        }
        return MARK.matcher(first().label()).matches() ? NO_WORDS : Phrase.of("0 " + first().label());
    }

    boolean isEmphasised() {
        return text.matches("([*_=-])\\1.*\\1\\1|\\[.*]");
    }

    boolean signsOff() {
        return !isFirm()
                && (text.equals("--")
                        || (text.endsWith(":") ? words().endsWith(Concept.SIGN_OFF) : words().has(Concept.SIGN_OFF)));
    }

    /** The line as a row of text. */
    Row row() {
        return Row.of(number, List.of(Cell.EMPTY, Cell.EMPTY, Cell.of(text)));
    }

    private static String clean(String written) {
        if (Text.isPlain(written) && !written.contains("  ")) {
            return written.strip();
        }
        StringBuilder narrow = new StringBuilder();
        written.chars()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> narrow.append((char) (c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c)));
        return SPACES.matcher(narrow)
                .replaceAll(" ")
                .replaceAll("[′’‘]", "'")
                .replaceAll("[″“”]", "\"")
                .replace('⁄', '/')
                .replace('−', '-')
                .strip();
    }
}
