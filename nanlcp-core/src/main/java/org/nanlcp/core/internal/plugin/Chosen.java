package org.nanlcp.core.internal.plugin;

import java.util.Objects;
import java.util.function.Supplier;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;

/**
 * A plugin with its options. Every call to a plugin goes through here, so that a failure names it.
 *
 * @param <T> its interface
 */
public record Chosen<T extends Plugin>(String id, T plugin, Options options) {
    /** Runs plugin code, which must not return null. */
    public <R> R call(Supplier<R> code) {
        try {
            return Objects.requireNonNull(code.get(), "it returned null");
        } catch (PluginException nested) {
            throw nested;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginException(id, "failed: " + e, e);
        }
    }

    /** Runs plugin code that returns nothing. */
    public void run(Runnable code) {
        call(() -> {
            code.run();
            return true;
        });
    }

    /** Blames the plugin unless its answer passed a check. */
    public void require(boolean passed, String otherwise) {
        if (!passed) {
            throw wrong(otherwise);
        }
    }

    public PluginException wrong(String how) {
        return new PluginException(id, "returned a wrong answer: " + how, null);
    }
}
