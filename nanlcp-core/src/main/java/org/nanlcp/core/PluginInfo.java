package org.nanlcp.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Option;

/**
 * One line of the plugin list.
 *
 * @param source the jar or folder that it came from
 * @param failure why it cannot be used; null if it can
 */
public record PluginInfo(
        String kind,
        String id,
        String description,
        List<Option<?>> options,
        String source,
        @Nullable String failure) {}
