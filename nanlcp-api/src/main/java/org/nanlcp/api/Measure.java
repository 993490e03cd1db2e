package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What an order can be placed in, other than pieces. */
enum Measure {
    WEIGHT("weight", "weight", "stockWeight"),
    RUN_LENGTH("runLength", "run length", "stockRunLength");

    /** Stocks agree if they differ by less than this share, since their figures are rounded. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.0005");

    final String field;
    private final String words;
    private final String setting;

    Measure(String field, String words, String setting) {
        this.field = field;
        this.words = words;
        this.setting = setting;
    }

    static Optional<Measure> of(Item item) {
        return Optional.ofNullable(
                item.weight().isPresent() ? WEIGHT : item.runLength().isPresent() ? RUN_LENGTH : null);
    }

    BigDecimal ordered(Item item) {
        return (this == WEIGHT ? item.weight() : item.runLength()).orElseThrow();
    }

    Optional<BigDecimal> in(Stock stock) {
        return this == WEIGHT ? stock.weight() : stock.runLength();
    }

    /** What a piece of this length has of it. */
    Ratio ofPiece(BigDecimal length, Stock stock) {
        BigDecimal whole = in(stock).orElseThrow();
        return this == WEIGHT ? new Ratio(whole.multiply(length), stock.length()) : new Ratio(whole, BigDecimal.ONE);
    }

    /**
     * The stock that the item's pieces are measured by: the first that serves it. A remnant need not state a figure.
     *
     * @throws InvalidInputException if one of its stocks has no figure, or they disagree
     */
    Stock yardstick(Item item, List<Stock> stocks) {
        List<Stock> serving =
                stocks.stream().filter(stock -> stock.serves(item)).toList();
        List<Stock> stated =
                serving.stream().filter(stock -> in(stock).isPresent()).toList();
        Optional<Stock> silent = serving.stream()
                .filter(stock -> in(stock).isEmpty() && (!stock.isRemnant() || stated.isEmpty()))
                .findFirst();
        if (silent.isPresent() || stated.isEmpty()) {
            String material = item.material().orElse("");
            String lack = silent.map(stock -> "stock \"" + stock.id() + "\" has none; give its ")
                    .orElse("no stock serves material \"" + material + "\"; add one, and give its ");
            String fault = "the order is by " + words + ", but " + lack + words;
            List<Object> remedy = List.of(" with ", new Diagnostic.Mention(setting), ", or as its \"" + field + "\"");
            throw InvalidInputException.of(Diagnostic.Code.NO_STOCK, fault, remedy)
                    .about(setting);
        }
        // A figure that fills all decimals is another's, scaled and rounded.
        Stock first = stated.stream()
                .filter(stock -> in(stock).orElseThrow().stripTrailingZeros().scale() < JobValidator.MAX_DECIMALS - 2)
                .findFirst()
                .orElse(stated.get(0));
        stated.forEach(other -> requireAlike(first, other));
        return first;
    }

    private void requireAlike(Stock first, Stock other) {
        BigDecimal expected = ofPiece(other.length(), first).value();
        if (in(other).orElseThrow().subtract(expected).abs().compareTo(expected.multiply(ROUNDING)) > 0) {
            throw new InvalidInputException("the order is by " + words + ", so a piece must have the same " + words
                    + " from every stock, but " + describe(first) + " and " + describe(other)
                    + "; plan them apart, or give them different materials");
        }
    }

    private String describe(Stock stock) {
        return "\"" + stock.id() + "\" has a " + words + " of "
                + in(stock).orElseThrow().toPlainString()
                + (this == WEIGHT ? " for a length of " + stock.length().toPlainString() : "");
    }
}
