package org.nanlcp.core.internal.job;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Problem;

/** Checks patterns against a job in exact decimals. It works from the job alone, and shares no code with the solvers. */
public final class PlanChecker {
    private final Job job;
    private final List<String> faults = new ArrayList<>();
    private final Map<Piece, BigInteger> made = new LinkedHashMap<>();
    private final Map<String, BigInteger> taken = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> setups = new HashMap<>();

    private PlanChecker(Job job) {
        this.job = job;
    }

    public static Verdict check(Job job, List<Pattern> patterns) {
        PlanChecker checker = new PlanChecker(job);
        for (int index = 0; index < patterns.size(); index++) {
            checker.checkPattern(index + 1, patterns.get(index));
        }
        checker.checkQuantities();
        checker.checkStock();
        job.maxPatterns()
                .ifPresent(most -> checker.require(
                        patterns.size() <= most,
                        () -> "maxPatterns: the plan has " + patterns.size() + " patterns, but " + most
                                + " are allowed"));
        BigDecimal material = checker.materialCost();
        BigDecimal cost = material.add(job.setupCost().multiply(BigDecimal.valueOf(patterns.size())));
        long rolls = checker.taken.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::add)
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        return new Verdict(checker.faults, plain(cost), plain(material), rolls, patterns.size());
    }

    /** The value without trailing zeros or an exponent. */
    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    private void checkPattern(int number, Pattern pattern) {
        String place = "pattern " + number;
        Optional<Stock> stock = job.stock(pattern.stock());
        if (stock.isEmpty()
                || pattern.cuts().isEmpty()
                || pattern.repeat() < 1
                || pattern.cuts().stream().anyMatch(cut -> cut.count() < 1 || cut.count() > Integer.MAX_VALUE)) {
            faults.add(place
                    + (stock.isEmpty()
                            ? " uses the stock \"" + pattern.stock() + "\", which the job does not have"
                            : " needs cuts, with counts and a repeat of 1 or more"));
            return;
        }
        Map<Piece, Long> pieces = new HashMap<>();
        pattern.cuts().forEach(cut -> pieces.merge(Piece.of(pattern.material(), cut.length()), cut.count(), Long::sum));
        BigInteger repeat = BigInteger.valueOf(pattern.repeat());
        pieces.forEach(
                (piece, count) -> made.merge(piece, repeat.multiply(BigInteger.valueOf(count)), BigInteger::add));
        taken.merge(pattern.stock(), repeat, BigInteger::add);
        Integer twin = setups.putIfAbsent(List.of(pattern.stock(), pieces), number);
        require(twin == null, () -> place + " is the same as pattern " + twin + "; merge them");
        checkRoll(place, pattern, stock.get(), pieces.size());
    }

    private void checkRoll(String place, Pattern pattern, Stock stock, int lengths) {
        long count = pattern.pieces();
        BigDecimal needs = pattern.usedLength()
                .add(job.kerf().multiply(BigDecimal.valueOf(count - 1)))
                .add(job.trimStart())
                .add(job.trimEnd());
        require(
                needs.compareTo(stock.length()) <= 0,
                () -> place + " does not fit: with kerf and trims it needs " + plain(needs) + ", and the stock has "
                        + plain(stock.length()));
        require(
                count <= job.maxPieces().orElse(Integer.MAX_VALUE),
                () -> "maxPieces: " + place + " has " + count + " pieces, but "
                        + job.maxPieces().orElse(Integer.MAX_VALUE) + " are allowed");
        job.maxDistinct()
                .ifPresent(most -> require(
                        lengths <= most,
                        () -> "maxDistinct: " + place + " has " + lengths + " lengths, but " + most + " are allowed"));
        BigDecimal waste = stock.length().subtract(pattern.usedLength());
        job.maxWaste()
                .ifPresent(most -> require(
                        waste.compareTo(most) <= 0,
                        () -> "maxWaste: " + place + " wastes " + plain(waste) + ", but " + plain(most)
                                + " is allowed"));
        require(
                pattern.repeat() >= job.minRun(),
                () -> "minRun: " + place + " runs " + pattern.repeat() + " times, but must run " + job.minRun());
        require(
                stock.materials().isEmpty() || stock.materials().contains(pattern.material()),
                () -> "material: " + place + " is not of " + String.join(" or ", stock.materials())
                        + ", as its stock is");
    }

    private void checkQuantities() {
        Map<Piece, Order> orders =
                Order.of(job, IntStream.range(0, job.items().size()).boxed().toList());
        orders.forEach((piece, order) -> {
            BigInteger cut = made.getOrDefault(piece, BigInteger.ZERO);
            require(
                    cut.compareTo(BigInteger.valueOf(order.least())) >= 0,
                    () -> "quantity: " + piece + " is cut " + cut + " times, but " + order.least() + " are ordered");
            require(
                    order.most() == Problem.UNLIMITED || cut.compareTo(BigInteger.valueOf(order.most())) <= 0,
                    () -> "overrun: " + piece + " is cut " + cut + " times, but at most " + order.most()
                            + " are allowed");
        });
        made.keySet()
                .forEach(piece -> require(
                        orders.containsKey(piece), () -> "quantity: " + piece + " is cut, but nobody ordered it"));
    }

    private void checkStock() {
        taken.forEach((id, rolls) -> job.stock(id)
                .orElseThrow()
                .quantity()
                .ifPresent(onHand -> require(
                        rolls.compareTo(BigInteger.valueOf(onHand)) <= 0,
                        () -> "stock: " + rolls + " of \"" + id + "\" are used, but " + onHand + " are on hand")));
    }

    private BigDecimal materialCost() {
        BigDecimal priced = BigDecimal.ZERO;
        BigDecimal unpricedLength = BigDecimal.ZERO;
        BigDecimal longest = BigDecimal.ZERO;
        for (Stock stock : job.stocks()) {
            BigDecimal rolls = new BigDecimal(taken.getOrDefault(stock.id(), BigInteger.ZERO));
            longest = longest.max(stock.length());
            if (stock.cost().isPresent()) {
                priced = priced.add(rolls.multiply(stock.cost().get()));
            } else {
                unpricedLength = unpricedLength.add(rolls.multiply(stock.length()));
            }
        }
        return priced.add(unpricedLength.divide(longest, MathContext.DECIMAL64));
    }

    private void require(boolean holds, Supplier<String> fault) {
        if (!holds) {
            faults.add(fault.get());
        }
    }
}
