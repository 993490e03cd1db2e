package org.nanlcp.core.internal.plugin;

import java.io.File;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Plugin;

/**
 * A plugin in the catalog, or the fault that keeps it from being used.
 *
 * @param source the jar or folder that it came from
 * @param replaced the plugin whose place and rank it took
 */
public record Listing(
        String kind,
        String id,
        String description,
        List<Option<?>> options,
        String source,
        @Nullable Plugin plugin,
        @Nullable Plugin replaced,
        @Nullable String fault) {

    /** Asks the plugin to describe itself. It is listed under its own id, unless another is given. */
    static Listing of(Kind<?> kind, Plugin plugin, @Nullable String boundId, @Nullable Plugin replaced) {
        CodeSource code = plugin.getClass().getProtectionDomain().getCodeSource();
        String source = code == null ? "?" : new File(String.valueOf(code.getLocation())).getName();
        try {
            String id = boundId != null ? boundId : plugin.id();
            if (!id.matches("[a-z0-9][a-z0-9-]*")) {
                throw new IllegalStateException("its id must be lower-case letters, digits and dashes");
            }
            String description = plugin.description();
            List<Option<?>> options = List.copyOf(plugin.options());
            return new Listing(kind.label(), id, description, options, source, plugin, replaced, null);
        } catch (RuntimeException | LinkageError e) {
            return broken(kind.label(), plugin.getClass().getName(), source, "did not load: " + e);
        }
    }

    static Listing broken(String kind, String id, String source, String fault) {
        return new Listing(kind, id, "", List.of(), source, null, null, fault);
    }

    boolean is(String ofKind, String withId) {
        return kind.equals(ofKind) && id.equals(withId);
    }

    /** Loads the plugin, and says why if that fails. */
    public Optional<String> loadFailure() {
        if (plugin == null) {
            return Optional.ofNullable(fault);
        }
        try {
            return PluginLoader.inContextOf(plugin, () -> {
                plugin.load();
                return Optional.empty();
            });
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("cannot load: " + e.getMessage());
        }
    }
}
