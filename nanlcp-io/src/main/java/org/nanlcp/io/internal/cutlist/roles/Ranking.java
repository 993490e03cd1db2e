package org.nanlcp.io.internal.cutlist.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.io.internal.cutlist.table.ColumnProfile;
import org.nanlcp.io.internal.cutlist.table.Heading.Kind;
import org.nanlcp.io.internal.source.Role;

/** Every reading of a table's length and quantity together, with its points. The best comes first. */
final class Ranking {
    /** A reading this few points behind the best is a question. */
    static final int CLOSE = 10;
    /** One this few behind makes the best an assumption. */
    static final int NEAR = 20;

    /** With fewer points of its own, a column is no length even if no other is. */
    private static final int LEAST = 15;
    /** A table of hundreds of columns has only its likeliest ones weighed in pairs. */
    private static final int MOST_LENGTHS = 8;

    private static final List<Clue<Assignment>> OF_NO_COUNT = List.of(
            new Clue<>("has no column that counts", 50, table -> true),
            new Clue<>(
                    "has a weight or run length",
                    -30,
                    table -> AmountColumns.options(table).stream()
                            .anyMatch(option ->
                                    !AmountColumns.isPlainLength(table, Objects.requireNonNull(option.column())))));

    private static final List<Clue<Assignment>> OF_AMOUNT = List.of(
            new Clue<>("may be a weight or run length", 55, table -> true),
            new Clue<>(
                    "is what the stock's figure is given for",
                    45,
                    table -> AmountColumns.areExpected(table.hints)
                            || !AmountColumns.runs(table).isEmpty()),
            new Clue<>(
                    "stands beside a count",
                    -60,
                    table -> !CountClues.named(table).isEmpty()));

    private static final Clue<Assignment> PAIRED = new Clue<>("reads far better this way round", 40, table -> true);

    final List<Candidate> candidates = new ArrayList<>();

    private record Option(Ordered ordered, List<Clue<?>> clues) {}

    Ranking(Assignment table) {
        Optional<ColumnProfile> paired = BarePair.of(table).flatMap(BarePair::length);
        lengths(table).forEach((length, own) -> {
            List<Clue<?>> ofLength = new ArrayList<>(own);
            paired.filter(length::equals).ifPresent(column -> ofLength.add(PAIRED));
            for (Option option : quantities(table.with(Role.LENGTH, length))) {
                candidates.add(new Candidate(length, ofLength, option.ordered, option.clues));
            }
        });
        candidates.sort(Comparator.comparingInt(Candidate::points).reversed());
    }

    /** The best reading of each length that is within a margin of the best of all, and gives other pieces. */
    List<Candidate> lengthsWithin(int margin) {
        return distinct(
                candidates,
                margin,
                (one, other) -> one.length() == other.length()
                        || (one.length().isNumeric() && one.length().agreesWith(other.length()))
                        || one.length().converts(other.length()));
    }

    /** The same for the quantities that go with one length. */
    List<Candidate> quantitiesWithin(int margin, ColumnProfile length) {
        return distinct(
                candidates.stream()
                        .filter(candidate -> candidate.length() == length)
                        .toList(),
                margin,
                (one, other) -> one.ordered().agreesWith(other.ordered(), length));
    }

    /** The columns of all close candidates. */
    Set<ColumnProfile> contested() {
        return candidates.stream()
                .filter(candidate -> candidates.get(0).points() - candidate.points() < CLOSE)
                .flatMap(candidate -> Stream.of(
                        candidate.length(),
                        candidate.ordered().column(),
                        candidate.ordered().times()))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static List<Candidate> distinct(
            List<Candidate> ranked, int margin, BiPredicate<Candidate, Candidate> same) {
        List<Candidate> kept = new ArrayList<>();
        for (Candidate candidate : ranked) {
            if (ranked.get(0).points() - candidate.points() < margin
                    && kept.stream().noneMatch(other -> same.test(candidate, other))) {
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** The columns that could be the length, with their clues. */
    private static Map<ColumnProfile, List<Clue<?>>> lengths(Assignment table) {
        Map<ColumnProfile, List<Clue<?>>> lengths = new LinkedHashMap<>();
        table.all(Role.LENGTH).forEach(given -> lengths.put(given, List.of()));
        table.free(column -> lengths.isEmpty() && new LengthClues(table, column).isCandidate()).stream()
                .sorted(Comparator.comparing(column -> column.is(Kind.UNKNOWN)))
                .limit(2L * MOST_LENGTHS)
                .map(column -> Map.entry(column, Clue.found(LengthClues.ALL, new LengthClues(table, column))))
                .filter(scored -> Clue.sum(scored.getValue()) >= LEAST)
                .sorted(Comparator.comparingInt(scored -> -Clue.sum(scored.getValue())))
                .limit(MOST_LENGTHS)
                .forEach(scored -> lengths.put(scored.getKey(), scored.getValue()));
        return lengths;
    }

    /** Of equal ones the first wins, so one to a row comes last: a column of ones is still the quantity. */
    private static List<Option> quantities(Assignment table) {
        List<Option> options = new ArrayList<>();
        if (!table.isOpen(Role.QUANTITY) || table.quantity() != null) {
            options.add(new Option(Ordered.ONE_TO_A_ROW, List.of()));
            return options;
        }
        for (Ordered count : CountClues.options(table)) {
            CountClues clues = new CountClues(table, Objects.requireNonNull(count.column()), count.times());
            options.add(new Option(
                    count, Clue.found(count.times() == null ? CountClues.OF_COLUMN : CountClues.OF_PRODUCT, clues)));
        }
        AmountColumns.options(table).forEach(amount -> options.add(new Option(amount, Clue.found(OF_AMOUNT, table))));
        options.add(new Option(Ordered.ONE_TO_A_ROW, Clue.found(OF_NO_COUNT, table)));
        return options;
    }
}
