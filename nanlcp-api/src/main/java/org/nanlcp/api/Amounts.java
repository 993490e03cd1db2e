package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a plan delivers to each order, in pieces and by weight or run length. */
final class Amounts {
    private final Job job;
    private final long[] produced;

    /** In a coil job, the sum of each order's yields; else empty. */
    private final List<BigDecimal> yields = new ArrayList<>();

    Amounts(Job job, List<Pattern> patterns, List<Delivery> deliveries) {
        this.job = job;
        produced = new long[job.items().size()];
        deliveries.forEach(delivery -> produced[delivery.item()] += delivery.pieces());
        job.coils().ifPresent(coils -> {
            Arrays.stream(produced).forEach(any -> yields.add(BigDecimal.ZERO));
            // A stored plan may name a stock that its job does not have, until it is checked.
            deliveries.forEach(to -> job.stock(patterns.get(to.pattern()).stock())
                    .filter(stock -> stock.serves(job.items().get(to.item())))
                    .map(stock -> coils.ofPiece(to.item(), stock).multiply(BigDecimal.valueOf(to.pieces())))
                    .ifPresent(amount -> yields.set(to.item(), amount.add(yields.get(to.item())))));
            yields.replaceAll(Ratio::denoised);
        });
    }

    long produced(int item) {
        return produced[item];
    }

    long missing(int item) {
        Item order = job.items().get(item);
        return job.orders()
                .window(order)
                .map(window -> window.piecesFor(
                        (order.isOptional() ? window.ordered() : window.least()).subtract(yields.get(item))))
                .orElseGet(() -> Math.max(0, order.quantity() - produced[item]));
    }

    long surplus() {
        return IntStream.range(0, produced.length)
                .filter(item -> job.orders().window(job.items().get(item)).isEmpty())
                .mapToLong(item ->
                        Math.max(0, produced[item] - job.items().get(item).quantity()))
                .sum();
    }

    Optional<BigDecimal> delivered(int item) {
        Item order = job.items().get(item);
        return job.orders().window(order).isPresent()
                ? Optional.of(new BigDecimal(yields.get(item)
                        .round(MathContext.DECIMAL64)
                        .stripTrailingZeros()
                        .toPlainString()))
                : job.orders()
                        .ofPiece(order)
                        .map(one ->
                                one.times(BigDecimal.valueOf(produced[item])).value());
    }

    /** The fewest equal parts of a stock that keep one of the item's pieces within its heaviest. */
    static long parts(Job job, Item item, Stock stock) {
        return item.maxPieceWeight()
                .flatMap(heaviest -> weighed(job, item, stock)
                        .map(known -> Measure.WEIGHT
                                .ofPiece(item.length(), known)
                                .over(heaviest)
                                .rounded(RoundingMode.CEILING)))
                .orElse(1L);
    }

    /** A remnant that states no weight is taken to be as heavy for its width as the heaviest stock of its material. */
    private static Optional<Stock> weighed(Job job, Item item, Stock stock) {
        return stock.weight().isPresent()
                ? Optional.of(stock)
                : job.stocks().stream()
                        .filter(other -> stock.isRemnant()
                                && other.serves(item)
                                && other.weight().isPresent())
                        .max((one, other) -> Ratio.compare(
                                Measure.WEIGHT.ofPiece(BigDecimal.ONE, one),
                                Measure.WEIGHT.ofPiece(BigDecimal.ONE, other)));
    }
}
