package org.nanlcp.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The units of length that can be converted. */
enum Unit {
    MM("1", "mm|millimet(?:er|re)s?|мм|毫米"),
    CM("10", "cm|centimet(?:er|re)s?|см|厘米"),
    M("1000", "m|met(?:er|re)s?|м|米"),
    IN("25.4", "in|inch|inches|zoll|\""),
    FT("304.8", "ft|foot|feet|'");

    /** Conversions that do not come out even are rounded to this many decimals. */
    static final int DECIMALS = 6;

    private final BigDecimal millimetres;
    private final String names;

    Unit(String millimetres, String names) {
        this.millimetres = new BigDecimal(millimetres);
        this.names = names;
    }

    /** A regular expression for every unit's every name. */
    static String anyName() {
        return Arrays.stream(values()).map(unit -> unit.names).collect(Collectors.joining("|"));
    }

    static Optional<Unit> named(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values()).filter(unit -> lower.matches(unit.names)).findFirst();
    }

    String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isImperial() {
        return this == IN || this == FT;
    }

    BigDecimal convert(BigDecimal value, Unit target) {
        return target == this ? value : divide(value.multiply(millimetres), target.millimetres);
    }

    static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal fine = dividend.divide(divisor, 9, RoundingMode.HALF_EVEN);
        return fine.multiply(divisor).compareTo(dividend) == 0 ? fine : fine.setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }
}
