package org.nanlcp.io.internal.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.internal.source.Hint;

/** All that the flags and the config add to an input. Every value is text, since its unit is not known yet. */
public final class Request {
    public final List<Map.Entry<Hint, String>> hints = new ArrayList<>();
    /** Job fields that the file beats. */
    public final Map<String, String> defaults = new HashMap<>();
    /** Job fields that beat the file. */
    public final Map<String, String> overrides = new HashMap<>();

    public List<String> defaultStocks = List.of();
    public List<String> stocks = List.of();
    public @Nullable Path stockFile;
    public @Nullable Path remnants;
    public @Nullable Path start;
    public boolean stockOptional;

    boolean isPartial() {
        return Boolean.parseBoolean(overrides.getOrDefault("partial", defaults.get("partial")));
    }
}
