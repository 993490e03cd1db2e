package org.nanlcp.io.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One language's file. {@code languages.txt} names them all, and describes the format.
 *
 * @param letters those beyond ASCII, in lower case
 * @param words the words of its entries, but for those about mitres
 */
public record Language(String letters, List<Entry> entries, Set<String> words) {
    private static final String OF_MITRES = "mitre-";

    /** A folded word with one meaning: a {@link Concept} or a {@link MitreWord}. Only a numeral has a number. */
    record Entry(String word, Enum<?> meaning, int number) {}

    /** Read on first use, which few orders come to. */
    private static final class All {
        static final List<Language> LIST =
                lines("languages").stream().map(Language::read).toList();
    }

    public static List<Language> all() {
        return All.LIST;
    }

    private static Language read(String name) {
        String letters = "";
        List<Entry> entries = new ArrayList<>();
        for (String line : lines(name)) {
            String key = line.substring(0, line.indexOf(':'));
            String values = line.substring(key.length() + 1).strip();
            if (key.equals("letters")) {
                letters = values;
            } else {
                entries.addAll(entriesOf(meaningOf(key), values));
            }
        }
        Set<String> words = entries.stream()
                .filter(entry -> entry.meaning() instanceof Concept)
                .map(Entry::word)
                .collect(Collectors.toSet());
        return new Language(letters, entries, words);
    }

    private static Enum<?> meaningOf(String key) {
        String name = key.replace(OF_MITRES, "").toUpperCase(Locale.ROOT).replace('-', '_');
        return key.startsWith(OF_MITRES) ? MitreWord.valueOf(name) : Concept.valueOf(name);
    }

    private static List<Entry> entriesOf(Enum<?> meaning, String values) {
        List<Entry> entries = new ArrayList<>();
        for (String written : Text.fold(values).split(" ", -1)) {
            String word = written.replace('_', ' ');
            entries.add(meaning == Concept.NUMERAL ? numeral(word, entries.size() + 1) : new Entry(word, meaning, 0));
        }
        return entries;
    }

    /** Its number is its place in the line, unless it names one, as "30=thirty" does. */
    private static Entry numeral(String word, int place) {
        int sign = word.indexOf('=');
        int number = sign < 0 ? place : Integer.parseInt(word.substring(0, sign));
        return new Entry(word.substring(sign + 1), Concept.NUMERAL, number);
    }

    private static List<String> lines(String name) {
        try (InputStream in = Objects.requireNonNull(Language.class.getResourceAsStream(name + ".txt"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
