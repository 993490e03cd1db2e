package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Format;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, and in which format. */
final class OutputFlags {
    @Option(
            names = "--format",
            order = 20,
            paramLabel = "text|json|csv",
            description = "What goes to standard output. Default text.")
    private String formatName = "text";

    @Option(
            names = {"-o", "--output"},
            order = 21,
            paramLabel = "FILE",
            description = "Also write a .html, .xlsx, .csv, .svg, .json or .txt file; repeatable.")
    List<Path> paths = new ArrayList<>();

    Format standardFormat(Console console) {
        Format format = Format.named(formatName);
        if (!format.isStreamable()) {
            throw new InvalidInputException(
                    "--format takes text, json or csv; for " + formatName + ", use --output plan." + formatName);
        }
        return format == Format.TEXT && console.colour ? Format.COLOURED_TEXT : format;
    }
}
