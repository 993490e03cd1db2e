package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.PlainDecimals;

/**
 * A job's prices as exact amounts. Default costs are ratios: a stock's to the longest stock's length, and a missing
 * piece's to the length of its dearest stock. So an amount is a cost times all the lengths that occur in such ratios.
 */
public final class Prices {
    private static final MathContext DOWNWARDS = new MathContext(15, RoundingMode.FLOOR);

    private final BigDecimal longest;
    private final BigDecimal scale;
    private final BigDecimal setup;

    /** For each material that needs it, the default amount for each unit of length that is missing. */
    private final Map<Optional<String>, BigDecimal> shortRates = new HashMap<>();

    public Prices(Job job) {
        longest = longestStock(job).map(Stock::length).orElse(BigDecimal.ONE);
        Map<Optional<String>, Stock> dearest = new HashMap<>();
        Comparator<Stock> byRate = (a, b) ->
                timesLongest(a).multiply(b.length()).compareTo(timesLongest(b).multiply(a.length()));
        for (int index = 0; index < job.items().size() && !job.partial(); index++) {
            Item item = job.items().get(index);
            if (item.shortCost().isEmpty() && !item.isOptional() && job.fewest(index) < item.quantity()) {
                Stream<Stock> serving = job.stocks().stream().filter(stock -> stock.serves(item));
                dearest.computeIfAbsent(
                        item.material(), key -> serving.max(byRate).orElseThrow());
            }
        }
        scale = dearest.values().stream()
                .map(stock -> PlainDecimals.plain(stock.length()))
                .distinct()
                .reduce(longest, BigDecimal::multiply);
        setup = job.setupCost().multiply(scale);
        dearest.forEach((material, stock) ->
                shortRates.put(material, of(stock).divide(stock.length()).multiply(BigDecimal.valueOf(2))));
    }

    private Prices(Prices other, BigDecimal setup) {
        longest = other.longest;
        scale = other.scale;
        shortRates.putAll(other.shortRates);
        this.setup = setup;
    }

    /** The same prices, where each setup is charged this amount more. */
    public Prices plusSetup(BigDecimal surcharge) {
        return new Prices(this, setup.add(surcharge));
    }

    /** The stock that costs 1 if it has no price. */
    public static Optional<Stock> longestStock(Job job) {
        return job.stocks().stream().filter(stock -> !stock.isRemnant()).max(Comparator.comparing(Stock::length));
    }

    /** The amount for so many setups. */
    public BigDecimal setups(int count) {
        return setup.multiply(BigDecimal.valueOf(count));
    }

    /** The amount for one roll. */
    public BigDecimal of(Stock stock) {
        return timesLongest(stock).multiply(scale.divide(longest));
    }

    /** The amount for one missing piece of an item that may fall short, in a job that is not partial. */
    public BigDecimal ofMissing(Item item) {
        if (item.shortCost().isPresent() || item.isOptional()) {
            return item.shortCost().orElse(BigDecimal.ZERO).multiply(scale);
        }
        return Objects.requireNonNull(shortRates.get(item.material())).multiply(item.length());
    }

    /** The cost of each missing unit of a coil job's item: of its weight or run length, or of a piece. */
    public double ofMissingUnit(Job job, int index) {
        Item item = job.items().get(index);
        if (item.weight().isEmpty() && item.runLength().isEmpty()) {
            return job.fewest(index) < item.quantity() && !job.partial() ? toCost(ofMissing(item)) : 0;
        }
        Function<Stock, BigDecimal> units = stock -> item.weight().isPresent()
                ? stock.weight().orElseThrow().multiply(item.length())
                : stock.runLength().orElseThrow().multiply(stock.length());
        return item.shortPrice()
                .map(BigDecimal::doubleValue)
                .orElseGet(() -> item.isOptional()
                        ? 0
                        : 2
                                * item.length().doubleValue()
                                / longest.doubleValue()
                                * job.stocks().stream()
                                        .filter(stock -> stock.serves(item))
                                        .mapToDouble(
                                                stock -> timesLongest(stock).doubleValue()
                                                        / units.apply(stock).doubleValue())
                                        .max()
                                        .orElse(0));
    }

    /** An amount as a cost, rounded down so that a bound stays one. */
    public BigDecimal toBound(BigDecimal amount) {
        return PlainDecimals.plain(amount.divide(scale, DOWNWARDS));
    }

    /** An amount as a cost to show. */
    public double toCost(BigDecimal amount) {
        return amount.divide(scale, MathContext.DECIMAL64).doubleValue();
    }

    private BigDecimal timesLongest(Stock stock) {
        return stock.cost().map(longest::multiply).orElse(stock.length());
    }
}
