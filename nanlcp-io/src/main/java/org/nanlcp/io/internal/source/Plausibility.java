package org.nanlcp.io.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.nanlcp.io.internal.words.Language;
import org.nanlcp.io.internal.words.Text;
import org.nanlcp.io.internal.words.Vocabulary;

/** How much a decoded text looks like something that a person wrote. Only the order of scores means anything. */
final class Plausibility {
    private static final int HEADER_LINES = 10;
    private static final int END_OF_CYRILLIC = 0x530;

    /** Signs of a wrong code page: a symbol in a word, scripts mixed in a word, a run of accented letters, a control. */
    private static final Pattern GARBLED = Pattern.compile(
            "\\p{L}[¡-©«-¬®¯±-´¶-¹»-¿÷ˇ˘˛˝]\\p{L}|[£¥³¹ˇ˘˛˝]\\p{L}|\\p{L}[¹³]|\\p{IsLatin}\\p{IsCyrillic}|\\p{IsCyrillic}\\p{IsLatin}"
                    + "|[a-z]\\p{IsHan}|[À-ÖØ-öø-ž]{3}|[¡-ÿ]{4}|[¡-¿]\\p{IsCyrillic}|[а-џ][Ѐ-Я]|[\\x80-\\x9F\\p{Co}]");

    /** The diameter sign stands in lists of any language. */
    private static final Pattern DIAMETER = Pattern.compile("(?<!\\p{L})[Øø](?!\\p{L})");

    private Plausibility() {}

    /** Known words count for a text; garbled words, and letters that no one language has together, against it. */
    static long of(String text) {
        List<String> words = text.lines()
                .limit(HEADER_LINES)
                .flatMap(Pattern.compile("[^\\p{L}]+")::splitAsStream)
                .filter(word -> word.length() > 2 || (word.length() == 2 && Text.isUnspaced(word.charAt(0))))
                .map(Text::fold)
                .toList();
        int[] letters = DIAMETER.matcher(text)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c > 'µ' && c < END_OF_CYRILLIC && Character.isLetter(c))
                .distinct()
                .toArray();
        long strangeness = Language.all().stream()
                .mapToLong(language -> strangeness(language, letters, words))
                .min()
                .orElse(0);
        long known =
                words.stream().filter(word -> !Vocabulary.of(word).isEmpty()).count();
        return 20 * known - strangeness - 3 * GARBLED.matcher(text).results().count();
    }

    /** Letters that the language lacks count against it, and a header in it for it. */
    private static long strangeness(Language language, int[] letters, List<String> words) {
        long foreign = Arrays.stream(letters)
                .filter(c -> language.letters().indexOf(c) < 0)
                .count();
        boolean spoken = words.stream().filter(language.words()::contains).count() > 1;
        return 2 * foreign + (spoken && letters.length > 0 && foreign == 0 ? -1 : 0);
    }
}
