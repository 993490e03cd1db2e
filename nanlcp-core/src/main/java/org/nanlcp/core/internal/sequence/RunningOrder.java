package org.nanlcp.core.internal.sequence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.Piece;

/**
 * Puts patterns, and the cuts within each, in a good order. Materials stay together, and the cost does not change.
 * Equal stocks stay together too, unless that opens more stacks or costs more knife moves than it saves changes of stock.
 *
 * <p>It chains patterns that share lengths, then moves single patterns and realigns their cuts while that does no harm.
 * This is a heuristic, with a fixed seed and a fixed limit on its work.
 */
public final class RunningOrder {
    private static final long WORK = 3_000_000;
    private static final int MAX_CHAINED_LENGTHS = 200;

    /** A change of stock weighs as much as this many knife moves. */
    private static final int STOCK_CHANGE = 2;
    /** These rank orders by their most open stacks, then by the sum of open stacks, and then by knife moves. */
    private static final double PER_PEAK_STACK = 1e9;

    private static final double PER_STACK = 1e3;

    private final Settings.Sequence goal;
    private final long[] weights;
    private int cap = Integer.MAX_VALUE;
    private List<KnifeSetting> settings = new ArrayList<>();

    private RunningOrder(List<Pattern> patterns, BigDecimal kerf, Settings.Sequence goal) {
        this.goal = goal;
        Map<Piece, Integer> numbers = new LinkedHashMap<>();
        List<int[]> pieces = patterns.stream()
                .map(pattern -> pattern.cuts().stream()
                        .mapToInt(cut -> numbers.computeIfAbsent(
                                Piece.of(pattern.material(), cut.length()), piece -> numbers.size()))
                        .toArray())
                .toList();
        List<BigDecimal> lengths = numbers.keySet().stream().map(Piece::length).toList();
        int decimals = lengths.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        int scale = Math.max(kerf.stripTrailingZeros().scale(), decimals);
        weights = lengths.stream()
                .mapToLong(length -> length.add(kerf).movePointRight(scale).longValueExact())
                .toArray();
        for (int j = 0; j < patterns.size(); j++) {
            settings.add(new KnifeSetting(patterns.get(j), pieces.get(j), weights));
        }
    }

    /** If the job caps its open stacks, the patterns must keep the cap as they are given. */
    public static RunningOrder of(List<Pattern> patterns, Job job, Settings.Sequence goal) {
        RunningOrder order = new RunningOrder(patterns, job.kerf(), goal);
        List<KnifeSetting> given = List.copyOf(order.settings);
        boolean arranged = !patterns.isEmpty()
                && patterns.stream().allMatch(pattern -> pattern.cuts().size() <= MAX_CHAINED_LENGTHS);
        if (arranged) {
            order.chain();
            order.polish(false);
            order.gatherStocks(job);
        }
        order.gatherMaterials(patterns);
        if (arranged
                && job.maxOpenStacks().isPresent()
                && order.openStacks() > job.maxOpenStacks().getAsInt()) {
            order.cap = job.maxOpenStacks().getAsInt();
            order.settings = new ArrayList<>();
            given.forEach(next -> order.settings.add(
                    order.settings.isEmpty() ? next : next.alignedWith(order.settings.get(order.settings.size() - 1))));
            order.polish(false);
            order.gatherMaterials(patterns);
        }
        return order;
    }

    /** That opens no stack. */
    private void gatherMaterials(List<Pattern> given) {
        Map<@Nullable String, Integer> places = new HashMap<>();
        given.forEach(pattern -> places.putIfAbsent(pattern.material(), places.size()));
        settings.sort(Comparator.comparing(setting -> places.get(setting.pattern.material())));
    }

    /** These patterns as they stand, to count their knife moves and stacks. */
    public static RunningOrder asGiven(List<Pattern> patterns, Job job) {
        return new RunningOrder(patterns, job.kerf(), Settings.Sequence.KNIFE_MOVES);
    }

    public List<Pattern> patterns() {
        return settings.stream().map(setting -> setting.pattern).toList();
    }

    public long knifeMoves() {
        return knifeMoves(settings);
    }

    public int openStacks() {
        return stacks(settings).getMax();
    }

    /** Follows each pattern by the one that shares most with it; failing that, by the longest run left. */
    private void chain() {
        settings.sort(Comparator.comparingLong(setting -> -setting.pattern.repeat()));
        List<Set<KnifeSetting>> holders = Stream.<Set<KnifeSetting>>generate(LinkedHashSet::new)
                .limit(weights.length)
                .toList();
        settings.forEach(setting -> Arrays.stream(setting.pieces)
                .forEach(piece -> holders.get(piece).add(setting)));
        Set<KnifeSetting> left = new LinkedHashSet<>(settings);
        List<KnifeSetting> chain = new ArrayList<>();
        while (!left.isEmpty()) {
            KnifeSetting next = left.iterator().next();
            KnifeSetting last = chain.isEmpty() ? next : chain.get(chain.size() - 1);
            Map<KnifeSetting, Integer> shared = new LinkedHashMap<>();
            for (int k = 0; k < last.pieces.length; k++) {
                int worth = k == 0 ? 3 : 2;
                holders.get(last.pieces[k]).stream()
                        .limit(20)
                        .forEach(setting -> shared.merge(setting, worth, Integer::sum));
            }
            KnifeSetting chosen = shared.keySet().stream()
                    .max(Comparator.comparing(shared::get))
                    .orElse(next);
            left.remove(chosen);
            Arrays.stream(chosen.pieces).forEach(piece -> holders.get(piece).remove(chosen));
            chain.add(chosen.alignedWith(last));
        }
        settings = chain;
    }

    /** Tries the order in which each stock has one stretch, the longest first, and keeps the better of the two. */
    private void gatherStocks(Job job) {
        List<KnifeSetting> free = settings;
        if (free.stream().map(setting -> setting.pattern.stock()).distinct().count() < 2) {
            return;
        }
        Map<String, BigDecimal> lengths = job.stocks().stream().collect(Collectors.toMap(Stock::id, Stock::length));
        settings = new ArrayList<>(free);
        settings.sort(Comparator.comparing((KnifeSetting setting) -> Objects.toString(setting.pattern.material()))
                .thenComparing(setting -> lengths.getOrDefault(setting.pattern.stock(), BigDecimal.ZERO)
                        .negate())
                .thenComparing(setting -> setting.pattern.stock()));
        polish(true);
        if (weighed(free) < weighed(settings)) {
            settings = free;
        }
    }

    /** What the user asked to keep low, with the changes of stock. */
    private double weighed(List<KnifeSetting> order) {
        int stacks = goal == Settings.Sequence.OPEN_STACKS ? stacks(order).getMax() : 0;
        return PER_PEAK_STACK * stacks + (double) (knifeMoves(order) + STOCK_CHANGE * stockChanges(order));
    }

    private static long stockChanges(List<KnifeSetting> order) {
        return IntStream.range(1, order.size())
                .filter(j -> !order.get(j).isOfStock(order.get(j - 1)))
                .count();
    }

    /** Moves patterns about; if it is to stay within stocks, only among their neighbours of the same stock. */
    private void polish(boolean withinStocks) {
        int size = settings.size();
        long workPerTry = 2L * settings.stream().mapToInt(KnifeSetting::work).sum() + weights.length;
        long tries = Math.min(12L * size * size, WORK / workPerTry);
        // A handful of moves among thousands of patterns changes nothing that anyone would see.
        if (100 * tries < size) {
            return;
        }
        SplittableRandom random = new SplittableRandom(size);
        double score = score(settings);
        for (long attempt = 0; attempt < tries && size > 1; attempt++) {
            List<KnifeSetting> trial = new ArrayList<>(settings);
            int from = random.nextInt(size);
            int to = withinStocks ? placeInStretch(from, random) : random.nextInt(size);
            if (random.nextInt(4) == 0) {
                Collections.reverse(trial.subList(Math.min(from, to), Math.max(from, to) + 1));
            } else {
                trial.add(to, trial.remove(from));
                int neighbour = to == 0 || (to < size - 1 && random.nextBoolean()) ? to + 1 : to - 1;
                trial.set(to, trial.get(to).alignedWith(trial.get(neighbour)));
                if (random.nextBoolean()) {
                    trial.set(neighbour, trial.get(neighbour).alignedWith(trial.get(to)));
                }
            }
            double next = score(trial);
            if (next <= score) {
                settings = trial;
                score = next;
            }
        }
    }

    private int placeInStretch(int place, SplittableRandom random) {
        int first = place;
        int end = place + 1;
        while (first > 0 && settings.get(first - 1).isOfStock(settings.get(place))) {
            first--;
        }
        while (end < settings.size() && settings.get(end).isOfStock(settings.get(place))) {
            end++;
        }
        return random.nextInt(first, end);
    }

    private double score(List<KnifeSetting> order) {
        double moves = (double) knifeMoves(order);
        if (goal != Settings.Sequence.OPEN_STACKS) {
            return cap < Integer.MAX_VALUE && stacks(order).getMax() > cap ? Double.POSITIVE_INFINITY : moves;
        }
        IntSummaryStatistics open = stacks(order);
        return PER_PEAK_STACK * open.getMax() + PER_STACK * (double) open.getSum() + moves;
    }

    private static long knifeMoves(List<KnifeSetting> order) {
        long moves = 0;
        for (int j = 0; j < order.size(); j++) {
            moves += order.get(j).movesAfter(j == 0 ? null : order.get(j - 1));
        }
        return moves;
    }

    /** The lengths that are begun and not finished while each pattern runs. */
    private IntSummaryStatistics stacks(List<KnifeSetting> order) {
        int[] first = new int[weights.length];
        int[] last = new int[weights.length];
        for (int j = 0; j < order.size(); j++) {
            for (int piece : order.get(j).pieces) {
                last[piece] = j;
            }
            for (int piece : order.get(order.size() - 1 - j).pieces) {
                first[piece] = order.size() - 1 - j;
            }
        }
        int[] open = new int[order.size() + 1];
        for (int piece = 0; piece < first.length; piece++) {
            open[first[piece]]++;
            open[last[piece] + 1]--;
        }
        for (int j = 1; j < open.length; j++) {
            open[j] += open[j - 1];
        }
        return Arrays.stream(open).summaryStatistics();
    }
}
