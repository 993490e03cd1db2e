package org.nanlcp.core.internal.translate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Decimal lengths as whole steps. */
public final class Lengths {
    private Lengths() {}

    /** The longest length that divides them all; 1 if they are all 0. */
    public static BigDecimal commonUnit(List<BigDecimal> lengths) {
        int scale = decimals(lengths.stream());
        BigInteger divisor = lengths.stream()
                .map(length -> length.movePointRight(scale).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
    }

    /** The decimal places that make them all whole; negative if all end in zeros. */
    static int decimals(Stream<BigDecimal> values) {
        return values.mapToInt(value -> value.stripTrailingZeros().scale())
                .max()
                .orElse(0);
    }

    public static long steps(BigDecimal length, BigDecimal unit, RoundingMode rounding) {
        return length.max(BigDecimal.ZERO).divide(unit, 0, rounding).longValueExact();
    }
}
