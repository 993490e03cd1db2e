package org.nanlcp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ConfigFile;
import org.nanlcp.io.ReadOptions;
import picocli.CommandLine.Option;

/** Where settings and plugins come from. Nothing is loaded from the current directory unasked. */
final class ConfigFlags {
    @Option(
            names = "--config",
            paramLabel = "FILE.toml",
            description = "Settings, plugin choices and defaults for jobs.")
    private @Nullable Path config;

    @Option(
            names = "--plugin-path",
            paramLabel = "JAR_OR_DIR",
            description = "More plugins; repeatable. A plugin is trusted code.")
    private List<Path> pluginPath = new ArrayList<>();

    /** Applies the installation's plugin folder, the config file, and then the flags. */
    Settings.Builder apply(Settings.Builder settings, ReadOptions jobs) {
        Optional.ofNullable(System.getProperty("nanlcp.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .ifPresent(settings::pluginPath);
        if (config != null) {
            ConfigFile.read(config, settings, jobs);
        }
        pluginPath.forEach(settings::pluginPath);
        return settings;
    }

    Stream<Path> inputs() {
        return Stream.ofNullable(config);
    }
}
