package org.nanlcp.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;

/**
 * What to add to an input, and how to read it where that is in doubt. Every value is text, as on a command line. The
 * setters return this object; do not change it while a read is under way.
 */
public final class ReadOptions {
    static final List<String> HINTS = List.of(
            "inputFormat",
            "encoding",
            "delimiter",
            "decimal",
            "unit",
            "sheet",
            "stockSheet",
            "lengthColumn",
            "quantityColumn");

    final Map<String, String> defaults = new HashMap<>();
    final Map<String, String> overrides = new HashMap<>();
    List<String> defaultStocks = List.of();
    List<String> stocks = List.of();

    @Nullable
    Path stockFile;

    @Nullable
    Path start;

    private final Map<String, String> hints = new HashMap<>();

    /**
     * Settles a doubt: {@code inputFormat}, {@code encoding}, {@code delimiter}, {@code decimal}, {@code unit},
     * {@code sheet}, {@code stockSheet}, {@code lengthColumn} or {@code quantityColumn}.
     */
    public ReadOptions hint(String name, String value) {
        return put(hints, HINTS, name, value);
    }

    /** Sets a job field, such as {@code kerf} or {@code setupCost}, whatever the file says. */
    public ReadOptions override(String field, String value) {
        return put(overrides, JobFields.NAMES, field, value);
    }

    /** Replaces the file's stocks. Each is written {@code LENGTH[:COST[:QUANTITY]]}. */
    public ReadOptions stocks(List<String> specifications) {
        stocks = List.copyOf(specifications);
        return this;
    }

    /** Replaces the file's stocks with those of a list: length, and optionally cost, quantity, material and label. */
    public ReadOptions stockFile(Path file) {
        stockFile = file;
        return this;
    }

    /** Takes the start plan from a saved plan. */
    public ReadOptions start(Path planFile) {
        start = planFile;
        return this;
    }

    @Nullable
    String hint(String name) {
        return hints.get(name);
    }

    @Nullable
    Unit unit() {
        String name = hint("unit");
        return name == null
                ? null
                : Unit.named(name)
                        .orElseThrow(() -> InvalidInputException.unknown(
                                "unit",
                                name,
                                Arrays.stream(Unit.values()).map(Unit::symbol).toList()));
    }

    @Nullable
    DecimalMark decimalMark() {
        String name = hint("decimal");
        return name == null ? null : DecimalMark.named(name);
    }

    private ReadOptions put(Map<String, String> into, List<String> known, String name, String value) {
        if (!known.contains(name)) {
            throw InvalidInputException.unknown("field", name, known);
        }
        into.put(name, value);
        return this;
    }
}
