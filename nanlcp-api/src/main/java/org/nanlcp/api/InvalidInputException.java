package org.nanlcp.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A job, file or setting that cannot be used. Each problem names the place, the value and the likely fix. */
public final class InvalidInputException extends RuntimeException {
    private final List<String> problems;
    private final @Nullable String setting;
    private final Map<Integer, Question> questions;

    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    public InvalidInputException(List<String> problems) {
        this(problems, null, Map.of());
    }

    private InvalidInputException(List<String> problems, @Nullable String setting, Map<Integer, Question> questions) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
        this.setting = setting;
        this.questions = Map.copyOf(questions);
    }

    /** Reports an unknown name, with the nearest known one if it looks like a typing error. */
    public static InvalidInputException unknown(String kind, String name, Collection<String> known) {
        String lower = name.toLowerCase(Locale.ROOT);
        ToLongFunction<String> distance = k -> editDistance(lower, k.toLowerCase(Locale.ROOT));
        String hint = known.stream()
                .min(Comparator.comparingLong(distance))
                .filter(k -> distance.applyAsLong(k) <= Math.max(2, k.length() / 2))
                .map(k -> " Did you mean \"" + k + "\"?")
                .orElse("");
        String choices = known.isEmpty() ? " There are none." : " Choices: " + String.join(", ", known) + ".";
        return new InvalidInputException("unknown " + kind + " \"" + name + "\"." + hint + choices);
    }

    public List<String> problems() {
        return problems;
    }

    /** Returns the same problems, each prefixed with a place such as a file name. */
    public InvalidInputException at(String place) {
        return new InvalidInputException(
                problems.stream().map(p -> place + ": " + p).toList(), setting, questions);
    }

    /**
     * The field of the job or of the settings whose change would mend it, such as {@code stocks} or {@code method}. A
     * front end can turn that into its own flag or control.
     */
    public Optional<String> setting() {
        return Optional.ofNullable(setting);
    }

    /** Returns the same problems, with the {@link #setting} that would mend them. */
    public InvalidInputException about(String name) {
        return new InvalidInputException(problems, name, questions);
    }

    /** The problem at this index of {@link #problems} as a question with choices, if it can be put so. */
    public Optional<Question> question(int problem) {
        return Optional.ofNullable(questions.get(problem));
    }

    /** Returns the same problems, with the {@link #question questions} for those at some indices. */
    public InvalidInputException asking(Map<Integer, Question> byProblem) {
        return new InvalidInputException(problems, setting, byProblem);
    }

    /** Two swapped letters, the commonest slip, count as one edit. */
    private static int editDistance(String a, String b) {
        int[] twoBack = new int[0];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = last;
            last = row;
        }
        return last[b.length()];
    }
}
