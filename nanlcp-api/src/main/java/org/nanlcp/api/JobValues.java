package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A job's values. */
final class JobValues extends Copyable<JobValues> {
    String name = "job";
    Optional<String> unit = Optional.empty();
    Optional<String> weightUnit = Optional.empty();
    Optional<String> runLengthUnit = Optional.empty();
    List<Stock> stocks = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    BigDecimal setupCost = BigDecimal.ZERO;
    Overrun overrun = Overrun.NONE;
    Underrun underrun = Underrun.NONE;
    BigDecimal kerf = BigDecimal.ZERO;
    BigDecimal trimStart = BigDecimal.ZERO;
    BigDecimal trimEnd = BigDecimal.ZERO;
    OptionalInt maxPieces = OptionalInt.empty();
    OptionalInt maxDistinct = OptionalInt.empty();
    Optional<BigDecimal> maxWaste = Optional.empty();
    Optional<BigDecimal> maxScrap = Optional.empty();
    long minRun = 1;
    long runMultiple = 1;
    OptionalInt maxPatterns = OptionalInt.empty();
    Optional<BigDecimal> minOffcut = Optional.empty();
    Optional<String> currency = Optional.empty();
    BigDecimal offcutValue = BigDecimal.ZERO;
    Optional<String> costBy = Optional.empty();
    boolean mayBeEmpty;
    boolean partial;
    Preference prefer = Preference.PATTERNS;
    List<Pattern> start = List.of();

    @Override
    JobValues copy() {
        JobValues copy = super.copy();
        copy.stocks = new ArrayList<>(stocks);
        copy.items = new ArrayList<>(items);
        return copy;
    }
}
