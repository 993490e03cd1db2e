package org.nanlcp.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;

/** How lengths were written in the input, so that the output can write them the same way. Immutable. */
public final class Notation {
    private static final BigDecimal FINEST_FRACTION = BigDecimal.valueOf(128);

    private final @Nullable String unit;
    private final boolean fractions;
    private final boolean decimalComma;

    Notation(@Nullable String unit, boolean fractions, boolean decimalComma) {
        this.unit = unit == null ? null : Labels.printable(unit);
        this.fractions = fractions;
        this.decimalComma = decimalComma;
    }

    /** Plain decimals in the job's unit. */
    public static Notation of(Job job) {
        return new Notation(job.unit().orElse(null), false, false);
    }

    /** A length without its unit's name, such as {@code 1234,5} or {@code 35 1/8"}. */
    public String format(BigDecimal length) {
        BigDecimal parts = length.multiply(FINEST_FRACTION);
        String mark = unit() == Unit.IN ? "\"" : unit() == Unit.FT ? "'" : "";
        if (!fractions || parts.stripTrailingZeros().scale() > 0) {
            return number(length) + (fractions ? mark : "");
        }
        BigInteger whole = length.toBigInteger();
        int numerator = parts.toBigInteger().mod(FINEST_FRACTION.toBigInteger()).intValue();
        if (numerator == 0) {
            return whole + mark;
        }
        int common = Integer.lowestOneBit(numerator);
        return (whole.signum() == 0 ? "" : whole + " ") + numerator / common + "/" + FINEST_FRACTION.intValue() / common
                + mark;
    }

    String withUnit(BigDecimal length) {
        return format(length) + (unit == null || fractions ? "" : " " + unit);
    }

    String number(BigDecimal value) {
        String text = plain(value).toPlainString();
        return decimalComma ? text.replace('.', ',') : text;
    }

    /** A cost or a share, rounded for reading. */
    String rounded(BigDecimal value) {
        return number(
                value.setScale(value.abs().compareTo(BigDecimal.valueOf(100)) < 0 ? 3 : 2, RoundingMode.HALF_EVEN));
    }

    String percent(double share) {
        return number(BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.HALF_EVEN)) + "%";
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    /** Reads a length from a flag or a text field, in which a point is always the decimal mark. */
    BigDecimal parse(String what, String text) {
        Optional<Measure> point = Measure.read(text, DecimalMark.POINT);
        Optional<Measure> comma = Measure.read(text, DecimalMark.COMMA);
        if (point.isPresent() && comma.isPresent() && text.contains(",") && !point.equals(comma)) {
            throw new InvalidInputException(what + " \"" + text + "\" may be "
                    + plain(comma.get().value()) + " or " + plain(point.get().value()) + "; write one of these");
        }
        Measure measure = point.or(() -> comma)
                .orElseThrow(() -> new InvalidInputException(
                        what + " \"" + text + "\" is not a length; write it like 2400, 2.4m or 35 1/8\""));
        if (measure.unit() != null && unit() == null) {
            throw new InvalidInputException(
                    what + " \"" + text
                            + "\" has a unit, but the order's lengths have none that is known; give theirs with --unit mm|cm|m|in|ft");
        }
        return measure.in(unit());
    }

    @Nullable
    Unit unit() {
        return unit == null ? null : Unit.named(unit).orElse(null);
    }

    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
