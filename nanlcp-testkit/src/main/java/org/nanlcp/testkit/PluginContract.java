package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;

/**
 * What every plugin must do.
 *
 * @param <T> the plugin's interface
 */
public abstract class PluginContract<T extends Plugin> {
    PluginContract() {}

    /** The plugin under test. */
    protected abstract T plugin();

    @Test
    public void describesItself() {
        T plugin = plugin();
        plugin.load();
        assertTrue(plugin.id().matches("[a-z0-9][a-z0-9-]*"), "an id is lower-case letters, digits and dashes");
        assertFalse(plugin.description().isBlank(), "the description is blank");
        Map<String, String> defaults = plugin.options().stream()
                .collect(Collectors.toMap(Option::name, option -> String.valueOf(option.defaultValue())));
        assertDoesNotThrow(() -> Options.of(plugin.options(), defaults), "each default must be a valid value");
    }

    /** The seeded random problems that the plugin does not refuse. */
    final List<Problem> accepted(int count, Function<SplittableRandom, Problem> generator) {
        SplittableRandom random = new SplittableRandom(2008);
        List<Problem> problems = Stream.generate(() -> generator.apply(random))
                .limit(count)
                .filter(problem -> plugin().refusal(problem).isEmpty())
                .toList();
        assertFalse(problems.isEmpty(), "the plugin refuses every test problem");
        return problems;
    }

    static Budget ample() {
        return Budget.ofWork(2_000_000_000L);
    }

    static Budget cancelled() {
        return Budget.of(() -> 0, Duration.ofDays(1), Long.MAX_VALUE, () -> true);
    }
}
