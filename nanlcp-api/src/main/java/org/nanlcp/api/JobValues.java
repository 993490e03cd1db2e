package org.nanlcp.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A job's values. A copy is made by cloning, so that it cannot miss a field. */
final class JobValues implements Cloneable {
    String name = "job";

    @Nullable
    String unit;

    @Nullable
    String weightUnit;

    @Nullable
    String runLengthUnit;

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

    @Nullable
    BigDecimal maxWaste;

    @Nullable
    BigDecimal maxScrap;

    long minRun = 1;
    long runMultiple = 1;
    OptionalInt maxPatterns = OptionalInt.empty();

    @Nullable
    BigDecimal minOffcut;

    boolean partial;
    Preference prefer = Preference.PATTERNS;
    List<Pattern> start = List.of();

    JobValues copy() {
        try {
            JobValues copy = (JobValues) clone();
            copy.stocks = new ArrayList<>(stocks);
            copy.items = new ArrayList<>(items);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
