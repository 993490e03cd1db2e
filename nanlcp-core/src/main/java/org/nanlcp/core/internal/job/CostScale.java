package org.nanlcp.core.internal.job;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;

/** Turns a job's costs into whole numbers of one common unit, and back. */
final class CostScale {
    private final BigDecimal longest;
    private final BigDecimal unit;

    CostScale(Job job) {
        longest = job.stocks().stream()
                .map(Stock::length)
                .max(BigDecimal::compareTo)
                .orElseThrow();
        List<BigDecimal> costs = Stream.concat(
                        job.stocks().stream().map(this::timesLongest),
                        Stream.of(job.setupCost().multiply(longest)))
                .toList();
        int scale = costs.stream()
                .mapToInt(cost -> cost.stripTrailingZeros().scale())
                .max()
                .orElse(0);
        BigInteger divisor = costs.stream()
                .map(cost -> cost.movePointRight(scale).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        unit = new BigDecimal(divisor.max(BigInteger.ONE), scale);
    }

    double of(Stock stock) {
        return timesLongest(stock).divide(unit).doubleValue();
    }

    double of(BigDecimal cost) {
        return cost.multiply(longest).divide(unit).doubleValue();
    }

    /** Rounds down, so that a bound stays one. */
    BigDecimal toCost(double units) {
        return PlanChecker.plain(
                new BigDecimal(units).multiply(unit).divide(longest, new MathContext(15, RoundingMode.FLOOR)));
    }

    /** The default cost is a ratio to the longest stock, so all costs are multiplied by that to stay exact. */
    private BigDecimal timesLongest(Stock stock) {
        return stock.cost().map(longest::multiply).orElse(stock.length());
    }
}
