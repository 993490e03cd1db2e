package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Stock;

/** The optimum of a tiny job of whole lengths, in exact decimals, by trying every set of patterns. It shares no code with the solver. */
final class BruteForce {
    private final Job job;
    private final long[] most;
    private final List<Option> options = new ArrayList<>();
    private final Map<String, Optional<Best>> memory = new HashMap<>();

    record Best(BigDecimal cost, int patterns) {
        static final Comparator<Best> ORDER = Comparator.comparing(Best::cost).thenComparing(Best::patterns);

        Best {
            cost = cost.stripTrailingZeros();
        }

        static Best of(Plan plan) {
            return new Best(plan.cost(), plan.patterns().size());
        }
    }

    private record Option(int stock, int[] counts) {}

    /** The items must differ in length or material, and every stock must have a cost. */
    private BruteForce(Job job) {
        this.job = job;
        most = job.items().stream().mapToLong(job.overrun()::most).toArray();
        for (int stock = 0; stock < job.stocks().size(); stock++) {
            list(stock, new int[job.items().size()], 0);
        }
    }

    /** Empty if there is no plan. */
    static Optional<Best> solve(Job job) {
        return new BruteForce(job)
                .search(new long[job.items().size()], new long[job.stocks().size()], 0);
    }

    private void list(int stock, int[] counts, int item) {
        Stock from = job.stocks().get(stock);
        int free = from.length().intValue()
                - IntStream.range(0, item)
                        .map(i -> counts[i] * job.items().get(i).length().intValue())
                        .sum();
        if (item < counts.length) {
            int fits = from.serves(job.items().get(item))
                    ? free / job.items().get(item).length().intValue()
                    : 0;
            for (counts[item] = 0; counts[item] <= fits; counts[item]++) {
                list(stock, counts, item + 1);
            }
            return;
        }
        int pieces = Arrays.stream(counts).sum();
        int used = from.length().intValue() - free;
        List<Item> held = IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(job.items()::get)
                .toList();
        int length = from.length().intValue();
        if (held.stream().map(Item::material).distinct().count() == 1
                && used + (pieces - 1) * job.kerf().intValue()
                        <= length - job.trimStart().intValue() - job.trimEnd().intValue()
                && pieces <= job.maxPieces().orElse(pieces)
                && held.size() <= job.maxDistinct().orElse(pieces)
                && length - used <= job.maxWaste().map(BigDecimal::intValue).orElse(length)) {
            options.add(new Option(stock, counts.clone()));
        }
    }

    /** Some pattern must hold the first item that is still short, so each such pattern is tried next. */
    private Optional<Best> search(long[] made, long[] taken, int patterns) {
        int open = IntStream.range(0, made.length)
                .filter(i -> made[i] < job.items().get(i).quantity())
                .findFirst()
                .orElse(-1);
        if (open < 0 || patterns == job.maxPatterns().orElse(-1)) {
            return open < 0 ? Optional.of(new Best(BigDecimal.ZERO, 0)) : Optional.empty();
        }
        String key = Arrays.toString(made)
                + Arrays.toString(taken)
                + (job.maxPatterns().isPresent() ? patterns : 0);
        if (!memory.containsKey(key)) {
            long longest = Math.max(
                    job.minRun(),
                    job.items().stream().mapToLong(Item::quantity).max().orElseThrow());
            Optional<Best> best = options.stream()
                    .filter(option -> option.counts[open] > 0)
                    .flatMap(option -> LongStream.rangeClosed(job.minRun(), longest)
                            .mapToObj(repeat -> run(option, repeat, made, taken, patterns)))
                    .flatMap(Optional::stream)
                    .min(Best.ORDER);
            memory.put(key, best);
        }
        return memory.get(key);
    }

    private Optional<Best> run(Option option, long repeat, long[] made, long[] taken, int patterns) {
        Stock stock = job.stocks().get(option.stock);
        long[] used = taken.clone();
        used[option.stock] += stock.quantity().isPresent() ? repeat : 0;
        boolean allowed = used[option.stock] <= stock.quantity().orElse(0);
        long[] more = made.clone();
        for (int i = 0; i < more.length; i++) {
            more[i] += repeat * option.counts[i];
            allowed &= more[i] <= most[i];
            more[i] = most[i] == Long.MAX_VALUE
                    ? Math.min(more[i], job.items().get(i).quantity())
                    : more[i];
        }
        if (!allowed) {
            return Optional.empty();
        }
        BigDecimal cost =
                stock.cost().orElseThrow().multiply(BigDecimal.valueOf(repeat)).add(job.setupCost());
        return search(more, used, patterns + 1).map(rest -> new Best(rest.cost.add(cost), rest.patterns + 1));
    }
}
