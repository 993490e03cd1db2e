package org.nanlcp.core.internal.sequence;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.Coils;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.translate.Prices;

/**
 * Finds orders for the strips of a coil plan that does not name them, such as one that was edited. Where several orders have
 * one width, that is a packing problem of its own, and gets a seeded annealing. Patterns that are malformed are passed over.
 */
final class StripSharing {
    private static final int STEPS_PER_CHOICE = 400;
    private static final int MOST_STEPS = 300_000;

    /** A strip's worth that is short counts this much, where one outside the limits counts 1. */
    private static final double SHORT_WEIGHT = 0.05;

    private static final double HEAT = 0.2;

    private final Job job;
    private final Coils coils;
    private final List<Pattern> patterns;
    private final Prices prices;

    /** The strips of one width from one pattern that have no order yet. */
    private record Lot(int pattern, Stock stock, long pieces) {}

    StripSharing(Job job, List<Pattern> patterns) {
        this.job = job;
        this.patterns = patterns;
        coils = job.coils().orElseThrow();
        prices = new Prices(job);
    }

    /** The pins, and deliveries for all other strips of an ordered width. */
    List<Delivery> complete(List<Delivery> pins) {
        Map<List<Object>, Long> pinned = new HashMap<>();
        double[] got = new double[job.items().size()];
        for (Delivery pin : pins) {
            if (pin.item() >= 0 && pin.item() < got.length && pin.pattern() >= 0 && pin.pattern() < patterns.size()) {
                pinned.merge(List.of(pin.pattern(), Piece.of(job.items().get(pin.item()))), pin.pieces(), Long::sum);
                stock(pin.pattern(), pin.item())
                        .ifPresent(stock -> got[pin.item()] += (double) pin.pieces()
                                * coils.ofPiece(pin.item(), stock).doubleValue());
            }
        }
        Map<Piece, List<Integer>> orders = IntStream.range(0, got.length)
                .filter(item -> job.most(item) > 0)
                .boxed()
                .collect(Collectors.groupingBy(item -> Piece.of(job.items().get(item))));
        Map<Piece, List<Lot>> loose = new LinkedHashMap<>();
        IntStream.range(0, patterns.size())
                .forEach(index -> Cutting.pieces(patterns.get(index)).forEach((piece, count) -> {
                    long pieces = LongMath.saturatedMultiply(
                                    count, patterns.get(index).repeat())
                            - pinned.getOrDefault(List.<Object>of(index, piece), 0L);
                    orders.getOrDefault(piece, List.of()).stream()
                            .findFirst()
                            .filter(any -> pieces > 0)
                            .flatMap(item -> stock(index, item))
                            .ifPresent(stock -> loose.computeIfAbsent(piece, key -> new ArrayList<>())
                                    .add(new Lot(index, stock, pieces)));
                }));
        List<Delivery> all = new ArrayList<>(pins);
        loose.forEach((piece, lots) -> all.addAll(new Search(lots, orders.getOrDefault(piece, List.of()), got).best()));
        return all;
    }

    private Optional<Stock> stock(int pattern, int item) {
        return job.stock(patterns.get(pattern).stock())
                .filter(stock -> stock.serves(job.items().get(item)));
    }

    /** The strips of one width among its orders. */
    private final class Search {
        private final List<Lot> lots;
        private final List<Integer> items;
        private final double[][] yields;
        private final long[][] counts;
        private final double[] got;
        private final List<Limits> limits;
        private final SplittableRandom random = new SplittableRandom(1);

        /** An order's limits, the price of a unit that is short, and what one strip of the first lot yields. */
        private record Limits(double least, double ordered, double most, double price, double strip) {}

        Search(List<Lot> lots, List<Integer> items, double[] had) {
            this.lots = lots;
            this.items = items;
            yields = items.stream()
                    .map(item -> lots.stream()
                            .mapToDouble(lot -> coils.ofPiece(item, lot.stock).doubleValue())
                            .toArray())
                    .toArray(double[][]::new);
            counts = new long[items.size()][lots.size()];
            got = items.stream().mapToDouble(item -> had[item]).toArray();
            limits = IntStream.range(0, items.size()).mapToObj(this::limits).toList();
            IntStream.range(0, lots.size()).forEach(lot -> give(0, lot, lots.get(lot).pieces));
        }

        List<Delivery> best() {
            double strips = lots.stream().mapToDouble(Lot::pieces).sum();
            int steps = items.size() == 1 ? 0 : (int) Math.min(MOST_STEPS, STEPS_PER_CHOICE * strips * items.size());
            double dearest =
                    limits.stream().mapToDouble(each -> each.price * each.strip).reduce(Double.MIN_NORMAL, Math::max);
            double[] now = score();
            double[] least = now;
            List<Delivery> best = deliveries();
            for (int step = 0; step < steps && least[0] + least[1] > 0; step++) {
                List<Runnable> undo = new ArrayList<>();
                int one = random.nextInt(items.size());
                int other = random.nextInt(items.size());
                for (int moves = random.nextInt(3); moves >= 0; moves--) {
                    undo.add(moves % 2 == 0 ? move(one, other) : move(other, one));
                }
                double[] next = score();
                double rise = next[0] - now[0] + SHORT_WEIGHT * (next[1] - now[1]) / dearest;
                if (rise > -HEAT * Math.pow(1 - (double) step / steps, 2) * Math.log(1 - random.nextDouble())) {
                    undo.forEach(Runnable::run);
                    continue;
                }
                now = next;
                if (Arrays.compare(now, least) < 0) {
                    least = now;
                    best = deliveries();
                }
            }
            return best;
        }

        /** Moves some strips of a lot from one order to another, and returns what moves them back. */
        private Runnable move(int from, int to) {
            int start = random.nextInt(lots.size());
            int lot = IntStream.range(0, lots.size())
                    .map(k -> (start + k) % lots.size())
                    .filter(k -> counts[from][k] > 0)
                    .findFirst()
                    .orElse(start);
            long pieces = Math.min(
                    counts[from][lot],
                    random.nextBoolean() ? 1 : (long) Math.pow((double) counts[from][lot] + 1, random.nextDouble()));
            give(from, lot, -pieces);
            give(to, lot, pieces);
            return () -> {
                give(to, lot, -pieces);
                give(from, lot, pieces);
            };
        }

        /** The strips' worth that is outside the limits, and the price of what is short. */
        private double[] score() {
            double[] score = new double[2];
            for (int order = 0; order < got.length; order++) {
                Limits own = limits.get(order);
                double over = Math.max(0, got[order] - own.most);
                score[0] += (over * (job.partial() ? 1 / SHORT_WEIGHT : 1) + Math.max(0, own.least - got[order]))
                        / own.strip;
                score[1] += own.price * Math.max(0, own.ordered - got[order]);
            }
            return score;
        }

        /** The limits are wider by the round-off of many moves. The check has the last word. */
        private Limits limits(int order) {
            int item = items.get(order);
            double slack = 1e-9 * yields[order][0];
            return new Limits(
                    coils.least(item).doubleValue() - slack,
                    coils.ordered(item).doubleValue() - slack,
                    coils.most(item).map(most -> most.doubleValue() + slack).orElse(Double.POSITIVE_INFINITY),
                    prices.ofMissingUnit(job, item),
                    yields[order][0]);
        }

        private void give(int order, int lot, long pieces) {
            counts[order][lot] += pieces;
            got[order] += (double) pieces * yields[order][lot];
        }

        private List<Delivery> deliveries() {
            List<Delivery> deliveries = new ArrayList<>();
            for (int order = 0; order < counts.length; order++) {
                for (int lot = 0; lot < lots.size(); lot++) {
                    if (counts[order][lot] > 0) {
                        deliveries.add(new Delivery(lots.get(lot).pattern, items.get(order), counts[order][lot]));
                    }
                }
            }
            return deliveries;
        }
    }
}
