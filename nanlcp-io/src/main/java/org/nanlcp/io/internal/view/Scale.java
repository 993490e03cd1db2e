package org.nanlcp.io.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.number.LengthNotation;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** Weight or run length: how much of it an order, a coil or a strip has, and how that is written. */
public final class Scale {
    public final boolean isWeight;
    private final boolean ofCoils;
    private final Optional<String> unit;
    private final LengthNotation notation;

    private Scale(boolean isWeight, Job job, LengthNotation notation) {
        this.isWeight = isWeight;
        ofCoils = job.coils().isPresent();
        unit = (isWeight ? job.weightUnit() : job.runLengthUnit()).map(Text::printable);
        this.notation = notation;
    }

    /** Weight, and then run length. */
    static List<Scale> both(Job job, LengthNotation notation) {
        return List.of(new Scale(true, job, notation), new Scale(false, job, notation));
    }

    /** The weight and run length of a strip in words, as far as its stock states them. */
    public static Optional<String> inWords(Job job, LengthNotation notation, Stock stock, BigDecimal width) {
        return inWords(both(job, notation), stock, width, 1);
    }

    /** The same, of one of a strip's equal parts. */
    static Optional<String> inWords(List<Scale> scales, Stock stock, BigDecimal width, long parts) {
        return scales.stream()
                .flatMap(scale -> scale.ofStrip(stock, width).map(whole -> scale.named(share(whole, parts))).stream())
                .reduce((weight, run) -> weight + ", " + run);
    }

    /** Its name in JSON. */
    public String field() {
        return isWeight ? "weight" : "runLength";
    }

    Optional<BigDecimal> of(Item item) {
        return isWeight ? item.weight() : item.runLength();
    }

    Optional<BigDecimal> of(Stock stock) {
        return isWeight ? stock.weight() : stock.runLength();
    }

    /** A strip has its width's share of the weight, and all the run length. */
    public Optional<BigDecimal> ofStrip(Stock stock, BigDecimal width) {
        return of(stock)
                .map(whole -> isWeight ? whole.multiply(width).divide(stock.length(), MathContext.DECIMAL64) : whole);
    }

    static BigDecimal share(BigDecimal amount, long parts) {
        return amount.divide(BigDecimal.valueOf(parts), MathContext.DECIMAL64);
    }

    /** Such as "Ordered kg". */
    String heading(String name) {
        return name + " " + unit.orElse(name());
    }

    /** Whole kilograms, and tonnes to the kilogram. */
    Datum figure(BigDecimal value) {
        BigDecimal shown = asFineAs(value, value);
        return new Datum(notation.number(shown), shown);
    }

    /** A small share of some amount, with no more decimals than that is shown with. */
    static BigDecimal asFineAs(BigDecimal share, BigDecimal amount) {
        int whole = amount.precision() - amount.scale();
        return share.setScale(whole >= 3 ? 0 : Math.min(3, 4 - whole), RoundingMode.HALF_EVEN);
    }

    /** As it was written; but what is left of an order, above all in a coil job, may have more decimals than anyone wrote. */
    Datum stated(BigDecimal value) {
        if (ofCoils && value.compareTo(BigDecimal.valueOf(1000)) >= 0) {
            return figure(value);
        }
        return Datum.of(value.scale() > 6 ? value.setScale(3, RoundingMode.HALF_EVEN) : value, notation::number);
    }

    String withUnit(Datum figure) {
        return figure.text() + unit.map(symbol -> " " + symbol).orElse("");
    }

    String text(BigDecimal value) {
        return withUnit(figure(value));
    }

    /** For a place where a bare figure would not say what it measures. */
    String named(BigDecimal value) {
        return (unit.isPresent() ? "" : name() + " ") + text(value);
    }

    private String name() {
        return isWeight ? "weight" : "run";
    }
}
