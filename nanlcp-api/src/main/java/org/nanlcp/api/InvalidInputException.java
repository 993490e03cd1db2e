package org.nanlcp.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.Diagnostic.Figure;

/** A job, file or setting that cannot be used. Each problem names the place, the value and the likely fix. */
public final class InvalidInputException extends RuntimeException {
    private final List<Diagnostic> diagnostics;
    private final @Nullable String setting;

    public InvalidInputException(String problem) {
        this(List.of(problem));
    }

    public InvalidInputException(List<String> problems) {
        this(problems.stream().map(text -> Diagnostic.of(Code.INVALID, text)).toList(), null);
    }

    private InvalidInputException(List<Diagnostic> diagnostics, @Nullable String setting) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
        this.setting = setting;
    }

    public static InvalidInputException of(List<Diagnostic> diagnostics) {
        return new InvalidInputException(diagnostics, null);
    }

    /** One problem, as {@link Diagnostic#of} takes it. */
    public static InvalidInputException of(Code code, Object... sentence) {
        return of(List.of(Diagnostic.of(code, sentence)));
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
        return of(Code.UNKNOWN_NAME, "unknown " + kind + " \"", new Figure("value", name), "\"." + hint + choices);
    }

    /** The problems as values, for a front end that words them in its own names. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The problems as sentences, in the library's names. */
    public List<String> problems() {
        return diagnostics.stream().map(Diagnostic::toString).toList();
    }

    /** Returns the same, with each problem changed. */
    public InvalidInputException map(UnaryOperator<Diagnostic> change) {
        return new InvalidInputException(diagnostics.stream().map(change).toList(), setting);
    }

    /** Returns the same problems, each prefixed with a place such as a file name. */
    public InvalidInputException at(String place) {
        return map(problem -> problem.at(place));
    }

    /** The field of the job or of the settings whose change would mend it, such as {@code stocks} or {@code method}. */
    public Optional<String> setting() {
        return Optional.ofNullable(setting);
    }

    /** Returns the same problems, with the {@link #setting} that would mend them. */
    public InvalidInputException about(String name) {
        return new InvalidInputException(diagnostics, name);
    }

    /** The problem at this index of {@link #problems} as a question with choices, if it can be put so. */
    public Optional<Question> question(int problem) {
        return problem >= 0 && problem < diagnostics.size()
                ? diagnostics.get(problem).question()
                : Optional.empty();
    }

    /** Returns the same problems, with the {@link #question questions} for those at some indices. */
    public InvalidInputException asking(Map<Integer, Question> byProblem) {
        List<Diagnostic> asked = IntStream.range(0, diagnostics.size())
                .mapToObj(index -> diagnostics.get(index).asking(byProblem.get(index)))
                .toList();
        return new InvalidInputException(asked, setting);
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
