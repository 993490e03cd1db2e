package org.nanlcp.api;

import org.jspecify.annotations.Nullable;

/** A plugin could not load, threw, or returned an answer that failed its check. */
public final class PluginException extends RuntimeException {
    private final String pluginId;

    public PluginException(String pluginId, String what, @Nullable Throwable cause) {
        super("plugin \"" + pluginId + "\" " + what, cause);
        this.pluginId = pluginId;
    }

    public String pluginId() {
        return pluginId;
    }
}
