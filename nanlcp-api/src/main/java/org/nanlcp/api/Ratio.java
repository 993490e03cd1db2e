package org.nanlcp.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** An exact quotient of two decimals. The denominator is above 0. */
record Ratio(BigDecimal numerator, BigDecimal denominator) {
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE / 2);

    private static final int SURE_DECIMALS = 30;

    static Ratio of(long whole) {
        return new Ratio(BigDecimal.valueOf(whole), BigDecimal.ONE);
    }

    Ratio times(BigDecimal factor) {
        return new Ratio(numerator.multiply(factor), denominator);
    }

    Ratio inverse() {
        return new Ratio(denominator, numerator);
    }

    Ratio over(BigDecimal divisor) {
        return new Ratio(numerator, denominator.multiply(divisor));
    }

    static int compare(Ratio one, Ratio other) {
        return one.numerator.multiply(other.denominator).compareTo(other.numerator.multiply(one.denominator));
    }

    /** A sum of quotients without the last digits, in which it may be off. */
    static BigDecimal denoised(BigDecimal sum) {
        return sum.setScale(SURE_DECIMALS, RoundingMode.HALF_EVEN);
    }

    /** As a whole number, or one that is past every limit. */
    long rounded(RoundingMode mode) {
        BigDecimal whole = denominator.compareTo(BigDecimal.ONE) == 0
                ? numerator.setScale(0, mode)
                : numerator.divide(denominator, 0, mode);
        return whole.min(LARGEST).longValue();
    }

    /** To two decimals, or as many more as it takes for a fraction not to look whole. */
    String shown() {
        BigDecimal value = value();
        BigDecimal shown = value.setScale(2, RoundingMode.HALF_EVEN);
        while (shown.stripTrailingZeros().scale() <= 0 && shown.compareTo(value) != 0) {
            shown = value.setScale(shown.scale() + 1, RoundingMode.HALF_EVEN);
        }
        return shown.toPlainString();
    }

    /** To 16 digits. */
    BigDecimal value() {
        return value(MathContext.DECIMAL64);
    }

    BigDecimal value(MathContext digits) {
        return numerator.divide(denominator, digits);
    }

    BigDecimal roundedUp(int decimals) {
        return numerator.divide(denominator, decimals, RoundingMode.CEILING);
    }
}
