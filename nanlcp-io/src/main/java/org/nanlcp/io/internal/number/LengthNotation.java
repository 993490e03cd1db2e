package org.nanlcp.io.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Diagnostic.Code;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.io.internal.words.Text;

/** How lengths were written in the input, so that the output can write them the same way. Immutable. */
public final class LengthNotation {
    private static final BigDecimal FINEST_FRACTION = BigDecimal.valueOf(128);

    private final @Nullable String unit;
    private final @Nullable Unit known;
    private final boolean fractions;
    private final boolean decimalComma;

    public LengthNotation(@Nullable String unit, boolean fractions, boolean decimalComma) {
        this.unit = unit == null ? null : Text.printable(unit);
        known = unit == null ? null : Unit.named(unit).orElse(null);
        this.fractions = fractions;
        this.decimalComma = decimalComma;
    }

    /** Plain decimals in the job's unit. */
    public static LengthNotation of(Job job) {
        return new LengthNotation(job.unit().orElse(null), false, false);
    }

    /** A length without its unit's name, such as {@code 1234,5} or {@code 35 1/8"}. */
    public String format(BigDecimal length) {
        if (!fractions) {
            return number(length);
        }
        BigDecimal parts = length.multiply(FINEST_FRACTION);
        String mark = unit() == Unit.IN ? "\"" : unit() == Unit.FT ? "'" : "";
        if (parts.stripTrailingZeros().scale() > 0) {
            return number(length) + mark;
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

    public String withUnit(BigDecimal length) {
        return format(length) + (unit == null || fractions ? "" : " " + unit);
    }

    public String number(BigDecimal value) {
        String text = Decimals.plain(value).toPlainString();
        return decimalComma ? text.replace('.', ',') : text;
    }

    /** A cost or a share, rounded for reading. */
    public String rounded(BigDecimal value) {
        return number(
                value.setScale(value.abs().compareTo(BigDecimal.valueOf(100)) < 0 ? 3 : 2, RoundingMode.HALF_EVEN));
    }

    public String percent(double share) {
        return number(BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.HALF_EVEN)) + "%";
    }

    public boolean hasFractions() {
        return fractions;
    }

    public boolean hasDecimalComma() {
        return decimalComma;
    }

    /** Reads a length from a flag or a text field, in which a point is always the decimal mark. */
    public BigDecimal parse(String text) {
        Optional<Length> point = Length.read(text, DecimalMark.POINT);
        Optional<Length> comma = Length.read(text, DecimalMark.COMMA);
        if (point.isPresent() && comma.isPresent() && text.contains(",") && !point.equals(comma)) {
            throw new InvalidInputException("\"" + text + "\" may be "
                    + Decimals.plain(comma.get().value()) + " or "
                    + Decimals.plain(point.get().value()) + "; write one of these");
        }
        Length measure = point.or(() -> comma)
                .orElseThrow(() -> new InvalidInputException(
                        "\"" + text + "\" is not a length; write it like 2400, 2.4m or 35 1/8\""));
        if (measure.unit() != null && unit() == null) {
            throw InvalidInputException.of(
                    Code.INVALID,
                    "\"" + text + "\" has a unit, but the order's lengths have none that is known; give theirs with ",
                    Unit.ANY);
        }
        return measure.in(unit());
    }

    public @Nullable Unit unit() {
        return known;
    }
}
