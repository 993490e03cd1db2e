package org.nanlcp.core.internal.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;

/** The hard rules on a running order: patterns that share a setup follow each other, and open stacks keep their cap. */
public final class SetupOrder {
    /** The work for bringing urgent setups forward, in cuts that are looked at. */
    private static final long WORK = 4_000_000;

    /** The indices of the patterns of each setup, in the order of their first. */
    final List<List<Integer>> setups;

    private final List<Pattern> patterns;
    private final StackOrder stacks;
    private final int cap;

    SetupOrder(Job job, List<Pattern> patterns) {
        this.patterns = patterns;
        Map<Object, List<Integer>> byKnives = new LinkedHashMap<>();
        for (int index = 0; index < patterns.size(); index++) {
            byKnives.computeIfAbsent(
                            job.coils().isPresent() ? knives(job, patterns.get(index)) : index,
                            key -> new ArrayList<>())
                    .add(index);
        }
        setups = List.copyOf(byKnives.values());
        Map<Piece, Integer> numbers = new HashMap<>();
        cap = job.maxOpenStacks().orElse(Integer.MAX_VALUE);
        stacks = new StackOrder(
                setups.stream()
                        .map(setup -> Cutting.pieces(patterns.get(setup.get(0))).keySet().stream()
                                .mapToInt(piece -> numbers.computeIfAbsent(piece, key -> numbers.size()))
                                .toArray())
                        .toList(),
                cap);
    }

    /** Whether the job has such rules. */
    public static boolean binds(Job job) {
        return job.coils().isPresent() || job.maxOpenStacks().isPresent();
    }

    /** Turns a random stretch of a list round, or moves a part of it from one of its ends to the other. */
    public static <T> void shuffle(List<T> order, SplittableRandom random) {
        int from = random.nextInt(order.size() - 1);
        List<T> stretch = order.subList(from, random.nextInt(from + 2, order.size() + 1));
        switch (random.nextInt(4)) {
            case 0 -> Collections.rotate(stretch, random.nextInt(stretch.size()));
            case 1 -> Collections.rotate(stretch, random.nextBoolean() ? 1 : -1);
            default -> Collections.reverse(stretch);
        }
    }

    boolean isPossible() {
        return stacks.find().isPresent();
    }

    /** The indices of the patterns in an order that keeps the rules, if one is found, and as near to their own as that is. */
    List<Integer> allowed() {
        return patternsOf(stacks.find().orElseGet(this::asGiven));
    }

    /**
     * An order that keeps the rules, and serves urgent patterns as early as those allow.
     *
     * @param wanted the indices of the patterns, the most urgent first
     * @param urgency that of each pattern, in the sense of {@link Claims}
     */
    List<Integer> nearest(List<Integer> wanted, long[] urgency) {
        int[] place = new int[patterns.size()];
        IntStream.range(0, place.length).forEach(k -> place[wanted.get(k)] = k);
        List<Integer> ideal = asGiven().stream()
                .sorted(Comparator.comparingInt(setup -> setups.get(setup).stream()
                        .mapToInt(pattern -> place[pattern])
                        .min()
                        .orElseThrow()))
                .toList();
        List<Integer> order =
                stacks.peak(ideal) <= cap ? ideal : forward(stacks.find().orElse(ideal), ranks(urgency));
        return order.stream()
                .flatMap(setup -> setups.get(setup).stream().sorted(Comparator.comparingInt(pattern -> place[pattern])))
                .toList();
    }

    /** For each setup, how many dates are earlier than its earliest. */
    private int[] ranks(long[] urgency) {
        long[] days = Arrays.stream(urgency).distinct().sorted().toArray();
        return setups.stream()
                .mapToLong(setup -> setup.stream()
                        .mapToLong(pattern -> urgency[pattern])
                        .min()
                        .orElseThrow())
                .mapToInt(day -> Arrays.binarySearch(days, day))
                .toArray();
    }

    /** Brings the setups of the earliest date forward, then those of the next and so on, by random moves that keep the cap. */
    private List<Integer> forward(List<Integer> start, int[] ranks) {
        int dates = 1 + Arrays.stream(ranks).max().orElse(0);
        Function<List<Integer>, long[]> lateness = order -> {
            long[] places = new long[dates];
            IntStream.range(0, order.size()).forEach(k -> places[ranks[order.get(k)]] += k);
            return places;
        };
        SplittableRandom random = new SplittableRandom(start.size());
        long size = start.size();
        long tries = size < 2
                ? 0
                : Math.min(
                        100 * size * size,
                        WORK
                                / patterns.stream()
                                        .mapToInt(pattern -> pattern.cuts().size())
                                        .sum());
        List<Integer> best = start;
        long[] least = lateness.apply(best);
        for (long attempt = 0; attempt < tries; attempt++) {
            List<Integer> trial = new ArrayList<>(best);
            for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
                shuffle(trial, random);
            }
            long[] next = lateness.apply(trial);
            if (Arrays.compare(next, least) <= 0 && stacks.peak(trial) <= cap) {
                best = trial;
                least = next;
            }
        }
        return best;
    }

    private List<Integer> asGiven() {
        return IntStream.range(0, setups.size()).boxed().toList();
    }

    private List<Integer> patternsOf(List<Integer> order) {
        return order.stream().flatMap(setup -> setups.get(setup).stream()).toList();
    }

    private static Object knives(Job job, Pattern pattern) {
        return job.stock(pattern.stock())
                .<Object>map(stock -> List.of(
                        PlainDecimals.plain(stock.length()),
                        PlainDecimals.plain(stock.trimStart().orElse(job.trimStart())),
                        Cutting.pieces(pattern)))
                .orElse(pattern);
    }
}
