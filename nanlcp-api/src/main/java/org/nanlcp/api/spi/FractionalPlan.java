package org.nanlcp.api.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Layouts with run lengths that need not be whole.
 *
 * @param repeats the positive run length of each layout, in a fixed order
 */
public record FractionalPlan(Map<Layout, Double> repeats) {
    public FractionalPlan {
        repeats = Collections.unmodifiableMap(new LinkedHashMap<>(repeats));
    }
}
