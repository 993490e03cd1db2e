package org.nanlcp.io.internal.history;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.cutlist.table.Heading;
import org.nanlcp.io.internal.number.Amount;
import org.nanlcp.io.internal.number.DecimalMark;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.words.Concept;

/**
 * What is wound on a coil: its weight and its run length. On a rack each is a detail, with a plain number under a heading
 * such as {@code weight (kg)} or {@code run length (m)}, so that it reads back with no hint.
 */
public final class Winding {
    private static final Pattern HEADING = Pattern.compile("(weight|run length)(?: \\(([^()]+)\\))?");
    private static final MathContext WEIGHT_DIGITS = new MathContext(7);

    /** Two readings of one figure differ by less than this share, whatever units they went through. */
    private static final double NOISE = 1e-5;

    private Winding() {}

    public static String heading(Amount.Kind kind, @Nullable String unit) {
        return kind.words() + (unit == null ? "" : " (" + unit + ")");
    }

    /** One of the unit that a rack's own heading names; empty for any other heading. */
    public static Optional<Amount> unitOf(String heading) {
        Matcher parts = HEADING.matcher(heading);
        return parts.matches()
                ? Optional.of(new Amount(
                        parts.group(1).equals("weight") ? Amount.Kind.WEIGHT : Amount.Kind.RUN_LENGTH,
                        BigDecimal.ONE,
                        parts.group(2)))
                : Optional.empty();
    }

    /** The figure that some details have as a rack writes it. One that a person wrote, such as 12.570, is left to the reader. */
    public static Optional<Amount> in(Map<String, String> details, Amount.Kind kind) {
        return details.entrySet().stream()
                .flatMap(detail -> unitOf(detail.getKey())
                        .filter(one -> one.kind() == kind)
                        .flatMap(one -> DecimalMark.POINT
                                .read(detail.getValue())
                                .filter(value -> Decimals.unmistakable(value).equals(detail.getValue()))
                                .map(value -> new Amount(kind, value, one.unit())))
                        .stream())
                .findFirst();
    }

    /** Whether neither stock has a figure that the other contradicts. Both are in the same units. */
    public static boolean agree(Stock one, Stock other) {
        return Stream.of(Amount.Kind.values())
                .allMatch(kind -> figure(one, kind)
                        .flatMap(own -> figure(other, kind).map(its -> areNear(own, its)))
                        .orElse(true));
    }

    /** Whether a detail of a stock may just say one of its figures, or its price by weight, as some list wrote it. */
    public static boolean repeats(Stock stock, String heading) {
        return Stream.of(Amount.Kind.values())
                .filter(kind -> figure(stock, kind).isPresent())
                .anyMatch(kind -> mayHold(Heading.of(heading), kind)
                        || Heading.of(heading).is(Heading.Kind.PRICE)
                        || Heading.of(heading).has(Concept.PRICE));
    }

    /** A stock with its figures among its details as a rack has them, in place of however a list wrote them. */
    public static Stock described(Stock stock, Job job) {
        return described(
                stock, job.weightUnit().orElse(null), job.runLengthUnit().orElse(null));
    }

    public static Stock described(Stock stock, @Nullable String weightUnit, @Nullable String runLengthUnit) {
        Stock described = stock;
        for (Amount.Kind kind : Amount.Kind.values()) {
            Optional<BigDecimal> figure = figure(stock, kind);
            if (figure.isPresent()) {
                Amount amount = new Amount(kind, figure.get(), kind == Amount.Kind.WEIGHT ? weightUnit : runLengthUnit);
                described = described.withDetails(with(described.details(), amount));
            }
        }
        return described;
    }

    /** A strip keeps its share of the roll's weight, and all its run length. A remnant that states neither is as the job's rolls. */
    public static Stock ofPart(Job job, Stock parent, Stock part) {
        Stream<Stock> alike = parent.isRemnant() && job.coils().isEmpty()
                ? job.stocks().stream()
                        .filter(other -> !other.isRemnant()
                                && (other.materials().isEmpty()
                                        || part.materials().stream().anyMatch(other.materials()::contains)))
                : Stream.empty();
        Stock roll = Stream.concat(Stream.of(parent), alike)
                .filter(one -> one.weight().isPresent() || one.runLength().isPresent())
                .findFirst()
                .orElse(parent);
        Stock weighed = roll.weight()
                .map(weight -> weight.multiply(part.length()).divide(roll.length(), WEIGHT_DIGITS))
                .map(share -> part.withWeight(Decimals.plain(share.setScale(Decimals.MAX_SCALE, RoundingMode.UP))))
                .orElse(part);
        return roll.runLength().map(weighed::withRunLength).orElse(weighed);
    }

    /** Some details with a figure as a rack has it, in the place of any other that says the same. */
    public static Map<String, String> with(Map<String, String> details, Amount amount) {
        String heading = heading(amount.kind(), amount.unit());
        Map<String, String> all = new LinkedHashMap<>();
        details.forEach((name, text) -> {
            boolean isFigure = name.equalsIgnoreCase(heading) || says(Heading.of(name), text, amount);
            all.put(isFigure ? heading : name, text);
        });
        all.put(heading, Decimals.unmistakable(amount.value()));
        return all;
    }

    private static boolean says(Heading heading, String text, Amount amount) {
        if (!mayHold(heading, amount.kind())) {
            return false;
        }
        String named = heading.amount().map(Amount::unit).orElse(null);
        return Stream.of(DecimalMark.values())
                .flatMap(mark -> Amount.split(text, mark).stream())
                .map(number -> number.amount().orElseGet(() -> new Amount(amount.kind(), number.value(), named)))
                .anyMatch(written -> written.kind() == amount.kind()
                        && written.convertsTo(amount.unit())
                        && areNear(written.in(amount.unit()), amount.value()));
    }

    private static boolean mayHold(Heading heading, Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT
                ? heading.is(Heading.Kind.WEIGHT)
                : heading.has(Concept.RUNNING)
                        || heading.is(
                                Heading.Kind.RUN,
                                Heading.Kind.LENGTH,
                                Heading.Kind.LIKELY_LENGTH,
                                Heading.Kind.TOTAL_LENGTH);
    }

    private static Optional<BigDecimal> figure(Stock stock, Amount.Kind kind) {
        return kind == Amount.Kind.WEIGHT ? stock.weight() : stock.runLength();
    }

    private static boolean areNear(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().doubleValue() <= NOISE * one.doubleValue();
    }
}
