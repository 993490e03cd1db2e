package org.nanlcp.core.internal.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.math3.fraction.BigFraction;
import org.nanlcp.core.internal.rule.PlainDecimals;

/** Exact fractions, from and to decimals. */
final class Fractions {
    private Fractions() {}

    static BigFraction exact(BigDecimal value) {
        BigDecimal plain = PlainDecimals.plain(value);
        return new BigFraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Exactly if it is a finite decimal, and else to 16 digits. */
    static BigDecimal decimal(BigFraction value) {
        BigInteger denominator = value.getDenominator();
        boolean finite =
                BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0;
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(denominator), finite ? MathContext.UNLIMITED : MathContext.DECIMAL64);
    }

    static BigInteger floor(BigFraction value) {
        BigInteger top = value.getNumerator();
        BigInteger bottom = value.getDenominator();
        return bottom.equals(BigInteger.ONE)
                ? top
                : top.subtract(top.mod(bottom)).divide(bottom);
    }

    static BigInteger ceiling(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE)
                ? value.getNumerator()
                : floor(value).add(BigInteger.ONE);
    }
}
