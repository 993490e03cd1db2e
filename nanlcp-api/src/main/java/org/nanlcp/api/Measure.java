package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What an order can be placed in, other than pieces. */
enum Measure {
    WEIGHT("weight", "weight", "stockWeight"),
    RUN_LENGTH("runLength", "run length", "stockRunLength");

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

    /** The refusal of an order whose stock has no figure, or that has no stock. */
    InvalidInputException lacking(Optional<Stock> silent, String material) {
        String lack = silent.map(stock -> "stock \"" + stock.id() + "\" has none; give its ")
                .orElse("no stock serves material \"" + material + "\"; add one, and give its ");
        String fault = "the order is by " + words + ", but " + lack + words;
        List<Object> remedy = List.of(" with ", new Diagnostic.Mention(setting), ", or as its \"" + field + "\"");
        return InvalidInputException.of(Diagnostic.Code.NO_STOCK, fault, remedy).about(setting);
    }
}
