package org.nanlcp.io.internal.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.source.Hint;
import org.nanlcp.io.internal.source.Source;

/** All that the flags and the config add to an input. Every value is text, since its unit is not known yet. */
public final class Request {
    public final List<Map.Entry<Hint, String>> hints = new ArrayList<>();
    /** Job fields that the file beats. */
    public final Map<String, String> defaults = new HashMap<>();
    /** Job fields that beat the file. */
    public final Map<String, String> overrides = new HashMap<>();

    public List<String> defaultStocks = List.of();
    public List<String> stocks = List.of();
    /** Each is opened when it is needed. */
    public @Nullable Supplier<Source> stockFile;

    public @Nullable Supplier<Source> remnants;
    public @Nullable Supplier<Source> start;
    public boolean stockOptional;

    /** Takes over all that another request holds. */
    public void addAll(Request other) {
        hints.addAll(other.hints);
        defaults.putAll(other.defaults);
        overrides.putAll(other.overrides);
        defaultStocks = other.defaultStocks;
        stocks = other.stocks;
        stockFile = other.stockFile;
        remnants = other.remnants;
        start = other.start;
        stockOptional = other.stockOptional;
    }

    boolean isPartial() {
        return Boolean.parseBoolean(overrides.getOrDefault("partial", defaults.get("partial")));
    }
}
