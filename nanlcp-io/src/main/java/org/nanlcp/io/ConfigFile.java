package org.nanlcp.io;

import java.nio.file.Path;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.internal.job.TomlConfig;

/** A TOML file of settings, plugin choices, plugin options and defaults for jobs. */
public final class ConfigFile {
    private ConfigFile() {}

    /**
     * Reads a file into settings and into the defaults for reading jobs. Plugin paths count from the file's folder.
     *
     * @throws InvalidInputException if it is malformed, or has an unknown key
     */
    public static void read(Path file, Settings.Builder settings, ReadOptions jobs) {
        TomlConfig.read(file, settings, jobs.request);
    }
}
