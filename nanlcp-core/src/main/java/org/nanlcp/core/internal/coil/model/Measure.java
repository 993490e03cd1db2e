package org.nanlcp.core.internal.coil.model;

import java.math.BigDecimal;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/** What an order is placed in. */
public enum Measure {
    PIECES,
    WEIGHT,
    RUN_LENGTH;

    /** Outside a coil job all pieces are alike, and so are counted. */
    public static Measure of(Job job, Item item) {
        if (job.coils().isEmpty()) {
            return PIECES;
        }
        return item.weight().isPresent() ? WEIGHT : item.runLength().isPresent() ? RUN_LENGTH : PIECES;
    }

    /** What a strip yields; for a weight, each unit of its width. It is 0 where the stock states none. */
    double of(Stock stock) {
        return switch (this) {
            case PIECES -> 1;
            case WEIGHT ->
                stock.weight().orElse(BigDecimal.ZERO).doubleValue()
                        / stock.length().doubleValue();
            case RUN_LENGTH -> stock.runLength().orElse(BigDecimal.ZERO).doubleValue();
        };
    }

    /** The one that applies of a figure for weights and one for run lengths; for pieces, their count. */
    double choose(double pieces, double weight, double runLength) {
        return this == PIECES ? pieces : this == WEIGHT ? weight : runLength;
    }
}
