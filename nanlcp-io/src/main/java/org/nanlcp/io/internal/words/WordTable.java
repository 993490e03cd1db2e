package org.nanlcp.io.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The words of all {@link Language}s, merged. Folding and merging them would take an eighth of a small solve, so the
 * build does it, and writes the result beside this class. Each line of that file has a heading, and then its words after
 * tabs. The heading is "opener", "numeral" with a number, or "concept" or "mitre" with meanings.
 *
 * @param openers the first words of terms that have several
 */
public record WordTable(
        Map<String, Set<Concept>> concepts,
        Map<String, Set<MitreWord>> mitreWords,
        Map<String, Integer> numerals,
        Set<String> openers) {
    static final String FILE = "merged.tsv";

    private WordTable() {
        this(new HashMap<>(8192), new HashMap<>(), new HashMap<>(), new HashSet<>());
    }

    /** The build's step. The argument is the folder of this class. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0], FILE), of(Language.all()).text());
    }

    /** The table that the build wrote. An IDE may have left that step out. */
    static WordTable load() {
        try (InputStream in = WordTable.class.getResourceAsStream(FILE)) {
            return in == null ? of(Language.all()) : parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static WordTable of(List<Language> languages) {
        WordTable table = new WordTable();
        languages.forEach(language -> language.entries().forEach(table::add));
        return table;
    }

    private void add(Language.Entry entry) {
        String word = entry.word();
        if (entry.meaning() instanceof MitreWord kind) {
            mitreWords
                    .computeIfAbsent(word, unknown -> EnumSet.noneOf(MitreWord.class))
                    .add(kind);
            return;
        }
        concepts.computeIfAbsent(word, unknown -> EnumSet.noneOf(Concept.class)).add((Concept) entry.meaning());
        if (word.indexOf(' ') > 0) {
            openers.add(word.substring(0, word.indexOf(' ')));
        }
        if (entry.meaning() == Concept.NUMERAL) {
            numerals.put(word, entry.number());
        }
    }

    private String text() {
        SortedMap<String, Set<String>> lines = new TreeMap<>(Map.of("opener", new TreeSet<>(openers)));
        group("concept", concepts, lines);
        group("mitre", mitreWords, lines);
        group("numeral", numerals, lines);
        StringBuilder text = new StringBuilder();
        lines.forEach((heading, words) -> text.append(heading + "\t" + String.join("\t", words) + "\n"));
        return text.toString();
    }

    private static void group(String kind, Map<String, ?> values, Map<String, Set<String>> lines) {
        values.forEach((word, value) -> {
            List<String> heading = new ArrayList<>(List.of(kind));
            (value instanceof Set<?> all ? all : Set.of(value)).forEach(one -> heading.add(one.toString()));
            lines.computeIfAbsent(String.join(" ", heading), unknown -> new TreeSet<>())
                    .add(word);
        });
    }

    private static WordTable parse(String text) {
        WordTable table = new WordTable();
        for (String line : text.strip().split("\n", -1)) {
            int tab = line.indexOf('\t');
            String[] heading = line.substring(0, tab).split(" ", -1);
            String[] words = line.substring(tab + 1).split("\t", -1);
            switch (heading[0]) {
                case "concept" -> put(words, meanings(Concept.class, heading), table.concepts);
                case "mitre" -> put(words, meanings(MitreWord.class, heading), table.mitreWords);
                case "numeral" -> put(words, Integer.valueOf(heading[1]), table.numerals);
                default -> table.openers.addAll(List.of(words));
            }
        }
        return table;
    }

    private static <E extends Enum<E>> Set<E> meanings(Class<E> type, String[] heading) {
        Set<E> meanings = EnumSet.noneOf(type);
        for (int k = 1; k < heading.length; k++) {
            meanings.add(Enum.valueOf(type, heading[k]));
        }
        return meanings;
    }

    private static <V> void put(String[] words, V value, Map<String, V> map) {
        for (String word : words) {
            map.put(word, value);
        }
    }
}
