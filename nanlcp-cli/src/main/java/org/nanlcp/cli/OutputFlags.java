package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Format;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, and in which format. */
final class OutputFlags {
    @Option(
            names = "--format",
            order = 20,
            paramLabel = "FORMAT",
            description = "What goes to standard output: text (default), json, csv, or a plugin's format.")
    private String formatName = "text";

    @Option(
            names = {"-o", "--output"},
            order = 21,
            paramLabel = "FILE",
            description = "Also write a .html, .xlsx, .csv, .svg, .json or .txt file, or a plugin's; repeatable.")
    List<Path> paths = new ArrayList<>();

    /** The name of the format for standard output, unless it is a built-in one. */
    Optional<String> pluginFormat() {
        try {
            Format.named(formatName);
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(formatName);
        }
    }

    Format standardFormat(Console console) {
        Format format = Format.named(formatName);
        if (!format.isStreamable()) {
            throw new InvalidInputException(
                    "--format takes text, json or csv; for " + formatName + ", use --output plan." + formatName);
        }
        return format == Format.TEXT && console.colour ? Format.COLOURED_TEXT : format;
    }
}
