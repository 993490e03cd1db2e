package org.nanlcp.store;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.words.Text;

/**
 * A part of a list: the rows that have all of some words, whatever their case and accents.
 *
 * @param offset the rows to pass over
 * @param limit the most rows to give
 */
public record Search(String text, long offset, long limit) {
    public static final Search ALL = new Search("", 0, Long.MAX_VALUE);

    private static final int MOST_WORDS = 10;

    /** Texts as a search looks through them. */
    static String words(Stream<@Nullable String> texts) {
        return texts.filter(Objects::nonNull).distinct().map(Text::fold).collect(Collectors.joining("\n"));
    }

    List<String> terms() {
        return Stream.of(Text.fold(text).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList();
    }

    /** SQL that goes on from a condition, with a parameter for each term. */
    String condition(String column) {
        return (" AND instr(" + column + ", ?)").repeat(terms().size());
    }

    String part() {
        return " LIMIT " + limit + " OFFSET " + offset;
    }
}
