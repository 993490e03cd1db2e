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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;

/** The hard rules on a running order: patterns that share a setup follow each other, and open stacks keep their cap. */
public final class SetupOrder {
    /** The work for bringing urgent setups forward, in cuts that are looked at. */
    private static final long WORK = 4_000_000;

    /** A rush weighs as much as so many of the earliest date. */
    private static final double RUSH_WEIGHT = 1000;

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
                stacks.peak(ideal) <= cap ? ideal : forward(stacks.find().orElse(ideal), weights(urgency));
        return order.stream()
                .flatMap(setup -> setups.get(setup).stream().sorted(Comparator.comparingInt(pattern -> place[pattern])))
                .toList();
    }

    /** A setup weighs as much as there are later dates than its earliest. */
    private double[] weights(long[] urgency) {
        long[] days = Arrays.stream(urgency).distinct().sorted().toArray();
        return setups.stream()
                .mapToLong(setup -> setup.stream()
                        .mapToLong(pattern -> urgency[pattern])
                        .min()
                        .orElseThrow())
                .mapToDouble(day ->
                        (days.length - 1.0 - Arrays.binarySearch(days, day)) * (day == Claims.RUSH ? RUSH_WEIGHT : 1))
                .toArray();
    }

    /** Lowers the weighted sum of the setups' places by random moves that keep the cap. */
    private List<Integer> forward(List<Integer> start, double[] weights) {
        ToDoubleFunction<List<Integer>> lateness = order -> IntStream.range(0, order.size())
                .mapToDouble(k -> k * weights[order.get(k)])
                .sum();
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
        double least = lateness.applyAsDouble(best);
        for (long attempt = 0; attempt < tries; attempt++) {
            List<Integer> trial = new ArrayList<>(best);
            for (int moves = 1 + random.nextInt(2); moves > 0; moves--) {
                shuffle(trial, random);
            }
            double next = lateness.applyAsDouble(trial);
            if (next <= least && stacks.peak(trial) <= cap) {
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
