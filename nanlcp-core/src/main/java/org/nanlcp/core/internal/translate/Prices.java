package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.Decimals;

/**
 * A job's prices as exact amounts. The default cost of a stock is a ratio to the longest stock's length, so an amount
 * is a cost times that length.
 */
public final class Prices {
    private static final MathContext DOWNWARDS = new MathContext(15, RoundingMode.FLOOR);

    private final BigDecimal longest;
    private final BigDecimal setup;

    public Prices(Job job) {
        longest = job.stocks().stream()
                .map(Stock::length)
                .max(BigDecimal::compareTo)
                .orElseThrow();
        setup = job.setupCost().multiply(longest);
    }

    /** The amount for so many setups. */
    public BigDecimal setups(int count) {
        return setup.multiply(BigDecimal.valueOf(count));
    }

    /** The amount for one roll. */
    BigDecimal of(Stock stock) {
        return stock.cost().map(longest::multiply).orElse(stock.length());
    }

    /** An amount as a cost, rounded down so that a bound stays one. */
    public BigDecimal toBound(BigDecimal amount) {
        return Decimals.plain(amount.divide(longest, DOWNWARDS));
    }

    /** An amount as a cost to show. */
    public double toCost(BigDecimal amount) {
        return amount.divide(longest, MathContext.DECIMAL64).doubleValue();
    }
}
