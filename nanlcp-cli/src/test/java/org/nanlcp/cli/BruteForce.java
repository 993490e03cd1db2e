package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/** The optimum of a tiny job in whole numbers, by trying every set of patterns. It shares no code with the solver. */
final class BruteForce {
    private final Job job;
    private final List<Option> options = new ArrayList<>();
    private final Map<List<Object>, Best> memory = new HashMap<>();

    record Best(double cost, int patterns) {}

    private record Option(int stock, int[] counts) {}

    /** The items must differ in length or material, and every stock must have a whole cost. */
    private BruteForce(Job job) {
        this.job = job;
        for (int stock = 0; stock < job.stocks().size(); stock++) {
            list(stock, new int[job.items().size()], 0);
        }
    }

    /** An infinite cost means that there is no plan. */
    static Best solve(Job job) {
        return new BruteForce(job)
                .search(0, new long[job.items().size()], new long[job.stocks().size()], 0);
    }

    private void list(int stock, int[] counts, int item) {
        Stock from = job.stocks().get(stock);
        if (item < counts.length) {
            int most = from.serves(job.items().get(item))
                    ? from.length().intValue() / job.items().get(item).length().intValue()
                    : 0;
            for (counts[item] = 0; counts[item] <= most; counts[item]++) {
                list(stock, counts, item + 1);
            }
            return;
        }
        int pieces = Arrays.stream(counts).sum();
        int used = IntStream.range(0, counts.length)
                .map(i -> counts[i] * job.items().get(i).length().intValue())
                .sum();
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

    private Best search(int next, long[] made, long[] taken, int patterns) {
        if (IntStream.range(0, made.length)
                .allMatch(i -> made[i] >= job.items().get(i).quantity())) {
            return new Best(0, 0);
        }
        if (next == options.size() || patterns == job.maxPatterns().orElse(-1)) {
            return new Best(Double.POSITIVE_INFINITY, 0);
        }
        List<Object> key = List.of(
                next,
                Arrays.toString(made),
                Arrays.toString(taken),
                job.maxPatterns().isPresent() ? patterns : 0);
        if (memory.containsKey(key)) {
            return memory.get(key);
        }
        Best best = search(next + 1, made, taken, patterns);
        Option option = options.get(next);
        Stock stock = job.stocks().get(option.stock);
        long longest = Math.max(
                job.minRun(),
                job.items().stream().mapToLong(Item::quantity).max().orElseThrow());
        for (long repeat = job.minRun();
                repeat <= Math.min(longest, stock.quantity().orElse(longest) - taken[option.stock]);
                repeat++) {
            long[] more = made.clone();
            boolean allowed = true;
            for (int i = 0; i < more.length; i++) {
                Item item = job.items().get(i);
                more[i] += repeat * option.counts[i];
                allowed &= more[i] <= job.overrun().most(item);
                more[i] = job.overrun().most(item) == Long.MAX_VALUE ? Math.min(more[i], item.quantity()) : more[i];
            }
            long[] used = taken.clone();
            used[option.stock] += stock.quantity().isPresent() ? repeat : 0;
            Best rest = allowed ? search(next + 1, more, used, patterns + 1) : new Best(Double.POSITIVE_INFINITY, 0);
            Best with = new Best(
                    rest.cost
                            + repeat * stock.cost().orElseThrow().doubleValue()
                            + job.setupCost().doubleValue(),
                    rest.patterns + 1);
            best = with.cost < best.cost || (with.cost == best.cost && with.patterns < best.patterns) ? with : best;
        }
        memory.put(key, best);
        return best;
    }
}
