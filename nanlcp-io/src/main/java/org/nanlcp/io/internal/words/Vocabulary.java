package org.nanlcp.io.internal.words;

import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** The words of all {@link Language}s together, since one file often mixes them. */
public final class Vocabulary {
    /** Shorter words are often one letter away from others: "profit" from "profil". */
    private static final int SHORTEST_CORRECTED = 7;

    private static final WordTable WORDS = WordTable.load();

    private Vocabulary() {}

    /** Whether the whole text, in any case and with or without a final point, is a word with one of these meanings. */
    public static boolean is(String text, Concept... concepts) {
        return new Phrase.Term(text, of(text)).isAny(concepts);
    }

    /** The meanings of the whole text. */
    public static Set<Concept> of(String text) {
        String word = Text.fold(text);
        return meanings(word.endsWith(".") ? word.substring(0, word.length() - 1) : word);
    }

    /** The count that a word spells, or tens and units such as "twenty-four"; else 0. */
    public static int numeral(String words) {
        String folded = Text.fold(words);
        int gap = Math.max(folded.indexOf('-'), folded.indexOf(' '));
        if (gap < 0) {
            return WORDS.numerals().getOrDefault(folded, 0);
        }
        int tens = WORDS.numerals().getOrDefault(folded.substring(0, gap), 0);
        int units = WORDS.numerals().getOrDefault(folded.substring(gap + 1), 0);
        return tens > 10 && tens % 10 == 0 && units > 0 && units < 10 ? tens + units : 0;
    }

    /** A long word with one of these meanings, from which the text is one letter away; else the text. */
    public static String corrected(String text, Set<Concept> concepts) {
        String word = Text.fold(text);
        return WORDS.concepts().entrySet().stream()
                .filter(known -> known.getKey().length() >= SHORTEST_CORRECTED
                        && isOneLetterAway(word, known.getKey())
                        && !Collections.disjoint(known.getValue(), concepts))
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst()
                .orElse(text);
    }

    private static boolean isOneLetterAway(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 1) {
            return false;
        }
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        int rest = Math.max(one.length(), other.length()) - same - 1;
        return same > 0 && one.regionMatches(one.length() - rest, other, other.length() - rest, rest);
    }

    /** Whether a term of several words begins with this one. */
    static boolean opensTerm(String folded) {
        return WORDS.openers().contains(folded);
    }

    static Set<Concept> meanings(String folded) {
        return WORDS.concepts().getOrDefault(folded, Set.of());
    }

    static Set<MitreWord> ofMitres(String folded) {
        return WORDS.mitreWords().getOrDefault(folded, Set.of());
    }
}
