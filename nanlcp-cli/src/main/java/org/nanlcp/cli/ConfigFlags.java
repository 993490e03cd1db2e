package org.nanlcp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ConfigFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;

/** Where settings and plugins come from. Nothing is loaded from the current directory unasked. */
final class ConfigFlags extends Flags {
    ConfigFlags() {
        super(Scope.CONFIG);
    }

    /** Applies the installation's plugin folder, the config file, and then the flags. */
    Settings.Builder apply(Settings.Builder settings, ReadOptions jobs) {
        Optional.ofNullable(System.getProperty("nanlcp.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .ifPresent(settings::pluginPath);
        path(Setting.CONFIG).ifPresent(config -> ConfigFile.read(config, settings, jobs));
        paths(Setting.PLUGIN_PATH).forEach(settings::pluginPath);
        return settings;
    }

    Stream<Path> inputs() {
        return path(Setting.CONFIG).stream();
    }
}
