package org.nanlcp.api;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong or worth a look, as a value: a code, a place, and a sentence with its figures and remedies.
 * Immutable.
 *
 * <p>The sentence spells out no flag, parameter or label. It has a {@link Mention} there, which each front end words in
 * its own names. A sentence that begins with one is about that setting; any later one is a remedy.
 */
public final class Diagnostic implements Serializable {
    private final Code code;
    private final String file;
    private final List<Object> parts;
    private final @Nullable Question question;

    /** Its kind. Later versions may add kinds, and give a finer one to what is {@code INVALID} now. */
    public enum Code {
        /** Bad input of no finer kind. */
        INVALID,
        OUT_OF_RANGE,
        UNKNOWN_NAME,
        /** The input can be read in several ways, which its question lists. */
        DOUBT,
        /** A list has no entries. */
        EMPTY,
        /** The stock, or a figure of it that the order needs, is not given. */
        NO_STOCK,
        /** No stock can give a piece. */
        NO_FIT,
        /** The chosen method or plugin cannot take the job. */
        UNSUPPORTED,
        /** The job is sound, but has no plan, or none was found. */
        NO_PLAN,
        /** The work goes on, but a person should look at this. */
        WARNING
    }

    /**
     * A setting in a sentence.
     *
     * @param setting its name in the library, such as {@code skipRows}, or the path of a job's field
     * @param values those that the sentence proposes for it, of which one is to be chosen; often none
     */
    public record Mention(String setting, List<String> values) implements Serializable {
        public Mention {
            values = List.copyOf(values);
        }

        public Mention(String setting, String... values) {
            this(setting, List.of(values));
        }

        /** In the library's names, such as {@code skipRows=4}. */
        @Override
        public String toString() {
            return values.isEmpty() ? setting : setting + "=" + String.join("|", values);
        }
    }

    /** A value or limit in a sentence, with a name for programs. */
    public record Figure(String name, String value) implements Serializable {
        @Override
        public String toString() {
            return value;
        }
    }

    private Diagnostic(Code code, String file, List<Object> parts, @Nullable Question question) {
        this.code = code;
        this.file = file;
        this.parts = parts;
        this.question = question;
    }

    /** Joins a sentence. Mentions and figures stay values, a collection gives its elements, and all else is text. */
    public static Diagnostic of(Code code, Object... sentence) {
        return new Diagnostic(code, "", flat(List.of(sentence)).toList(), null);
    }

    public Code code() {
        return code;
    }

    /** The name of the input that it is about, if any. */
    public Optional<String> file() {
        return Optional.of(file).filter(name -> !name.isEmpty());
    }

    /** The sentence: each part is a {@link String}, a {@link Mention} or a {@link Figure}. */
    public List<Object> parts() {
        return parts;
    }

    /** The setting or field that it is about, if any. */
    public Optional<Mention> subject() {
        return !parts.isEmpty() && parts.get(0) instanceof Mention first ? Optional.of(first) : Optional.empty();
    }

    /** The choices that would settle it, if it can be put so. */
    public Optional<Question> question() {
        return Optional.ofNullable(question);
    }

    /** The same about this file, unless it has a place already: another file, or a setting. */
    public Diagnostic in(String name) {
        return file.isEmpty() && subject().isEmpty() ? new Diagnostic(code, name, parts, question) : this;
    }

    /** The same with these words at its start, in place of its {@link #subject} if it has one. */
    public Diagnostic about(Object... words) {
        List<Object> rest = parts.subList(subject().isPresent() ? 1 : 0, parts.size());
        return new Diagnostic(code, file, flat(List.of(List.of(words), rest)).toList(), question);
    }

    public Diagnostic asking(@Nullable Question choices) {
        return new Diagnostic(code, file, parts, choices);
    }

    /** The file and the sentence, in a front end's own names for settings. */
    public String text(Function<Mention, String> names) {
        return parts.stream()
                .map(part -> part instanceof Mention mention ? names.apply(mention) : part.toString())
                .collect(Collectors.joining("", file.isEmpty() ? "" : file + ": ", ""));
    }

    /** The text in the library's names. */
    @Override
    public String toString() {
        return text(Mention::toString);
    }

    Diagnostic at(String place) {
        return file.isEmpty()
                ? of(code, place + ": ", parts).asking(question)
                : new Diagnostic(code, place + ": " + file, parts, question);
    }

    private static Stream<Object> flat(Object part) {
        return part instanceof Collection<?> several
                ? several.stream().flatMap(Diagnostic::flat)
                : Stream.of(part instanceof Mention || part instanceof Figure ? part : part.toString());
    }
}
