package org.nanlcp.io.internal.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One property of a workbook's named styles, which a style has itself or takes from its parent. */
final class Styles<T> {
    /** Parents may form a ring. */
    private static final int GENERATIONS = 50;

    private final Map<String, String> parents;
    private final Map<String, T> own = new HashMap<>();

    /** The property among styles with these parents, which may still grow. */
    Styles(Map<String, String> parents) {
        this.parents = parents;
    }

    void put(String style, T value) {
        own.put(style, value);
    }

    Optional<T> of(String style) {
        String name = style;
        for (int k = 0; k < GENERATIONS && name != null; k++) {
            T value = own.get(name);
            if (value != null) {
                return Optional.of(value);
            }
            name = parents.get(name);
        }
        return Optional.empty();
    }
}
