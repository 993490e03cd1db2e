package org.nanlcp.io.internal.typed.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nanlcp.io.internal.words.Concept;

/**
 * A sign that a line which reads as pieces is something else. The signs are data, in {@code evidence.txt}. The points
 * of all that hold add up to the line's {@link Verdict}, and the first of them says what else it may be.
 */
record Evidence(int points, String other, List<Way> ways) {
    private static final List<Evidence> ALL = load();
    /** The first fact of each way. Most lines of a long list have none of them. */
    private static final List<Fact> OPENING = ALL.stream()
            .flatMap(sign -> sign.ways.stream())
            .map(Way::first)
            .distinct()
            .toList();

    static Verdict weigh(Candidate line) {
        if (!anyOpens(line)) {
            return Verdict.PIECES;
        }
        int points = 0;
        String other = "";
        for (Evidence evidence : ALL) {
            if (evidence.holds(line)) {
                points += evidence.points;
                other = other.isEmpty() ? evidence.other : other;
            }
        }
        Verdict verdict = Verdict.of(points, other);
        return verdict.kind() == Verdict.Kind.LIKELY_TEXT && matters(line)
                ? Verdict.of(Verdict.STRONG, other)
                : verdict;
    }

    private static boolean anyOpens(Candidate line) {
        for (Fact fact : OPENING) {
            if (fact.holds(line)) {
                return true;
            }
        }
        return false;
    }

    /** What asks for pieces, or changes those of the list, is not left out unasked. */
    private static boolean matters(Candidate line) {
        boolean asks = line.wording.requests() || line.words.has(Concept.MORE);
        boolean takesBack = line.is(Fact.NEGATED) && line.list.hasLength(line.entry.size());
        return takesBack || ((asks || line.is(Fact.HEDGED)) && !line.is(Fact.SMALL));
    }

    private static List<Evidence> load() {
        try (InputStream in = Objects.requireNonNull(Evidence.class.getResourceAsStream("evidence.txt"))) {
            String table = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("#.*", "");
            return Stream.of(table.strip().split("\\R(?=\\d)"))
                    .map(Evidence::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Evidence parse(String sign) {
        String[] parts = sign.split(":", 2);
        String[] head = parts[0].split(" ", 2);
        return new Evidence(
                Integer.parseInt(head[0]),
                head[1],
                parts[1].strip().lines().map(Way::parse).toList());
    }

    /** One line of the table. Most fail by their first fact, which is therefore tried with no detour. */
    private record Way(Fact first, Predicate<Candidate> rest) {
        static Way parse(String line) {
            List<String> terms = List.of(line.strip().split(" +"));
            return new Way(
                    Fact.valueOf(constant(terms.get(0))),
                    terms.stream().skip(1).map(Evidence::anyOf).reduce(candidate -> true, Predicate::and));
        }
    }

    private boolean holds(Candidate line) {
        for (Way way : ways) {
            if (line.is(way.first) && way.rest.test(line)) {
                return true;
            }
        }
        return false;
    }

    private static Predicate<Candidate> anyOf(String terms) {
        return Stream.of(terms.split("\\|"))
                .map(Evidence::term)
                .reduce(Predicate::or)
                .orElseThrow();
    }

    private static String constant(String name) {
        return name.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static Predicate<Candidate> term(String term) {
        if (term.startsWith("!")) {
            return term(term.substring(1)).negate();
        }
        String[] names = constant(term).split("=", 2);
        if (names.length == 1) {
            Fact fact = Fact.valueOf(names[0]);
            return line -> line.is(fact);
        }
        Concept concept = Concept.valueOf(names[1]);
        return switch (names[0]) {
            case "HAS" -> line -> line.label.has(concept);
            case "STARTS" -> line -> line.label.startsWith(concept);
            case "ENDS" -> line -> line.label.endsWith(concept);
            case "ONLY" -> line -> line.label.isOnly(concept);
            default -> throw new IllegalArgumentException(term);
        };
    }
}
