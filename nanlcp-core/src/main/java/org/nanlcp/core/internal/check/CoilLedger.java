package org.nanlcp.core.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.PlainDecimals;

/** The check of a coil plan's quantities. It sums what each order's strips yield, in fractions, from the fields as given. */
final class CoilLedger {
    private final Job job;
    private final Ledger pieces;
    private final List<String> faults;
    private final BigFraction[] got;
    private final Map<List<Object>, Extremes> extremes = new HashMap<>();

    /** Among the stocks of a material, for a piece of length 1: the most that it yields, and the highest cost of a unit. */
    private record Extremes(BigFraction heaviest, BigFraction dearest) {}

    CoilLedger(Job job, List<String> faults) {
        this.job = job;
        this.faults = faults;
        pieces = new Ledger(job);
        got = new BigFraction[job.items().size()];
        Arrays.fill(got, BigFraction.ZERO);
    }

    /** Adds to the faults, and returns the cost of what is missing. */
    BigDecimal check(List<Pattern> patterns, List<Delivery> deliveries) {
        Map<List<Object>, BigInteger> loose = new LinkedHashMap<>();
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            for (Cut cut : pattern.cuts()) {
                loose.merge(
                        List.of(index, Piece.of(pattern.material(), cut.length())),
                        BigInteger.valueOf(cut.count()).multiply(BigInteger.valueOf(pattern.repeat())),
                        BigInteger::add);
            }
        }
        for (Delivery to : deliveries) {
            if (to.pattern() < 0
                    || to.pattern() >= patterns.size()
                    || to.item() < 0
                    || to.item() >= got.length
                    || to.pieces() < 0) {
                faults.add("orders: a delivery names a pattern or an item that is not there");
                continue;
            }
            Item item = job.items().get(to.item());
            loose.merge(List.of(to.pattern(), Piece.of(item)), BigInteger.valueOf(-to.pieces()), BigInteger::add);
            job.stock(patterns.get(to.pattern()).stock())
                    .filter(stock -> stock.serves(item))
                    .ifPresent(stock -> got[to.item()] = got[to.item()].add(
                            ofPiece(item, item.length(), stock).multiply(to.pieces())));
        }
        loose.forEach((cut, count) -> {
            if (count.signum() != 0) {
                faults.add("orders: pattern " + ((Integer) cut.get(0) + 1) + " has " + count.abs()
                        + (count.signum() > 0 ? " more" : " fewer") + " pieces of " + cut.get(1)
                        + " than go to orders");
            }
        });
        BigFraction cost = BigFraction.ZERO;
        for (int index = 0; index < got.length; index++) {
            Item item = job.items().get(index);
            String name = item.id().orElse("item " + (index + 1)) + " (" + Piece.of(item) + ")";
            Optional<BigDecimal> amount = item.weight().or(item::runLength);
            cost = cost.add(
                    amount.isPresent()
                            ? checkAmount(name, item, Fractions.exact(amount.get()), got[index])
                            : pieces.checkOwn(name, item, got[index].getNumerator(), faults));
        }
        return Fractions.decimal(cost);
    }

    private BigFraction checkAmount(String name, Item item, BigFraction amount, BigFraction made) {
        String under = Ledger.tolerance(item, item.underrun(), job.underrun());
        String over = Ledger.tolerance(item, item.overrun(), job.overrun());
        Extremes known =
                extremes.computeIfAbsent(List.of(item.weight().isPresent(), item.material()), key -> extremes(item));
        BigFraction length = Fractions.exact(item.length());
        BigFraction least = item.minAmount()
                .map(Fractions::exact)
                .orElseGet(() -> item.isOptional() ? BigFraction.ZERO : amount.subtract(Ledger.pieces(under, amount)));
        Optional<BigFraction> most = item.maxAmount().map(Fractions::exact);
        if (most.isEmpty() && (!over.equals("any") || amount.equals(BigFraction.ZERO))) {
            BigFraction strip = item.weight().isPresent() ? known.heaviest.multiply(length) : known.heaviest;
            most = Optional.of(
                    amount.equals(BigFraction.ZERO)
                            ? amount
                            : amount.add(over.equals("0") && !item.isOptional() ? strip : Ledger.pieces(over, amount)));
        }
        if (made.compareTo(least) < 0 && !job.partial()) {
            faults.add(
                    "quantity: " + name + " gets " + shown(made) + ", but " + shown(least) + " is the least allowed");
        }
        most.filter(limit -> made.compareTo(limit) > 0)
                .ifPresent(limit -> faults.add(
                        "overrun: " + name + " gets " + shown(made) + ", but at most " + shown(limit) + " is allowed"));
        BigFraction price = item.shortPrice()
                .map(Fractions::exact)
                .orElseGet(() -> item.isOptional()
                        ? BigFraction.ZERO
                        : known.dearest.multiply(2).multiply(item.weight().isPresent() ? BigFraction.ONE : length));
        return made.compareTo(amount) < 0 ? price.multiply(amount.subtract(made)) : BigFraction.ZERO;
    }

    private Extremes extremes(Item item) {
        BigFraction heaviest = BigFraction.ZERO;
        BigFraction dearest = BigFraction.ZERO;
        BigFraction unpriced = Fractions.exact(Ledger.longestStock(job)).reciprocal();
        for (Stock stock : job.stocks()) {
            if (stock.serves(item)) {
                BigFraction one = ofPiece(item, BigDecimal.ONE, stock);
                BigFraction price = stock.cost()
                        .map(cost -> Fractions.exact(cost).divide(Fractions.exact(stock.length())))
                        .orElse(unpriced)
                        .divide(one);
                heaviest = one.compareTo(heaviest) > 0 ? one : heaviest;
                dearest = price.compareTo(dearest) > 0 ? price : dearest;
            }
        }
        return new Extremes(heaviest, dearest);
    }

    private static BigFraction ofPiece(Item item, BigDecimal length, Stock stock) {
        if (item.weight().isPresent()) {
            return Fractions.exact(stock.weight().orElseThrow().multiply(length))
                    .divide(Fractions.exact(stock.length()));
        }
        return item.runLength().isPresent() ? Fractions.exact(stock.runLength().orElseThrow()) : BigFraction.ONE;
    }

    private static String shown(BigFraction amount) {
        return PlainDecimals.plain(Fractions.decimal(amount).round(new MathContext(9)))
                .toPlainString();
    }
}
