package org.nanlcp.io.internal.cutlist.roles;

import java.util.List;
import java.util.function.Predicate;

/**
 * One piece of evidence for or against a role. A plain heading is worth 100 points, and so that none of the weaker clues
 * decides alone, readings within {@link Ranking#CLOSE} points are a question.
 *
 * @param name what it says of the column, worded to follow "since it"
 */
record Clue<T>(String name, int points, Predicate<T> test) {

    /** The clues that hold. */
    static <T> List<Clue<?>> found(List<Clue<T>> clues, T subject) {
        return clues.stream()
                .filter(clue -> clue.test.test(subject))
                .<Clue<?>>map(clue -> clue)
                .toList();
    }

    static int sum(List<Clue<?>> clues) {
        return clues.stream().mapToInt(Clue::points).sum();
    }
}
