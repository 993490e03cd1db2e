package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The weight or run length that the stocks of one material give a piece.
 *
 * @param yardstick the stock by which pieces are measured, if all agree
 * @param lightest the stock from which a piece has least of it
 * @param heaviest the one from which it has most
 * @param unstated a remnant that states no figure, if there is one
 */
record Gauge(Measure by, Stock yardstick, Stock lightest, Stock heaviest, Optional<Stock> unstated) {
    /** Stocks agree if they differ by less than this share, since their figures are rounded. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.0005");

    /** @throws InvalidInputException if one of the item's stocks that is no remnant has no figure, or none has one */
    static Gauge of(Measure by, Item item, List<Stock> stocks) {
        List<Stock> serving =
                stocks.stream().filter(stock -> stock.serves(item)).toList();
        List<Stock> stated =
                serving.stream().filter(stock -> by.in(stock).isPresent()).toList();
        List<Stock> silent =
                serving.stream().filter(stock -> by.in(stock).isEmpty()).toList();
        Optional<Stock> refused = silent.stream()
                .filter(stock -> !stock.isRemnant() || stated.isEmpty())
                .findFirst();
        if (refused.isPresent() || stated.isEmpty()) {
            throw by.lacking(refused, item.material().orElse(""));
        }
        // A figure that fills all decimals is another's, scaled and rounded.
        Stock first = stated.stream()
                .filter(stock ->
                        by.in(stock).orElseThrow().stripTrailingZeros().scale() < JobValidator.MAX_DECIMALS - 2)
                .findFirst()
                .orElse(stated.get(0));
        Comparator<Stock> byYield = Comparator.comparing(stock -> by.ofPiece(BigDecimal.ONE, stock), Ratio::compare);
        return new Gauge(
                by,
                first,
                stated.stream().min(byYield).orElseThrow(),
                stated.stream().max(byYield).orElseThrow(),
                silent.stream().findFirst());
    }

    /** Whether a piece depends on the stock that it is cut from. */
    boolean differs() {
        return differs(lightest) || differs(heaviest);
    }

    private boolean differs(Stock other) {
        BigDecimal expected = by.ofPiece(other.length(), yardstick).value();
        return by.in(other).orElseThrow().subtract(expected).abs().compareTo(expected.multiply(ROUNDING)) > 0;
    }
}
