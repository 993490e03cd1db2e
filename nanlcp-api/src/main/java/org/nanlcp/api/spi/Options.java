package org.nanlcp.api.spi;

import java.util.List;
import java.util.Map;
import org.nanlcp.api.InvalidInputException;

/** The values that the user set for one plugin's or method's options. Immutable. */
public final class Options {
    /** Every option at its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<String, String> values;

    private Options(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /**
     * Checks values against their declarations.
     *
     * @throws InvalidInputException if a name is unknown or a value is of the wrong type
     */
    public static Options of(List<Option<?>> declared, Map<String, String> values) {
        values.forEach((name, text) -> declared.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InvalidInputException.unknown(
                        "option", name, declared.stream().map(Option::name).toList()))
                .parse(text));
        return new Options(values);
    }

    public <T> T get(Option<T> option) {
        String text = values.get(option.name());
        return text == null ? option.defaultValue() : option.parse(text);
    }
}
