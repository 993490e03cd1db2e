package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Format;
import picocli.CommandLine.Option;

/** The flags that say where a result goes, and in which format. */
final class OutputFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "What goes to standard output: text (default), json, csv, or a plugin's format.")
    private String formatName = "text";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write a .html, .xlsx, .csv, .svg, .json or .txt file, or a plugin's; repeatable.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "FILE.html",
            description = "Write a label to print for each piece and offcut, in cutting order.")
    @Nullable
    Path labels;

    @Option(
            names = "--label-sheet",
            paramLabel = "SHEET",
            description = "a4-21 (default), a4-14, a4-24, letter-30 (default for inches) or letter-10.")
    @Nullable
    String labelSheet;

    @Option(
            names = "--stock-out",
            paramLabel = "FILE",
            description =
                    "Write the rack after cutting, for --remnants. It may be that file; the old one is kept as FILE.bak.")
    @Nullable
    Path stockOut;

    /** Refuses the outputs that are for one plan, where there is a batch or a curve. */
    void requireOnePlan(String instead) {
        if (labels != null || stockOut != null) {
            throw new InvalidInputException(
                    (stockOut != null ? "--stock-out" : "--labels") + " needs one plan, but " + instead);
        }
    }

    /** Refuses labels or a rack that share their file with another output. */
    void requireDistinct() {
        List<Path> all = Stream.concat(
                        paths.stream(), Stream.of(labels, stockOut).filter(Objects::nonNull))
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        for (Path path : all.subList(paths.size(), all.size())) {
            if (Collections.frequency(all, path) > 1) {
                throw new InvalidInputException("output " + path.getFileName()
                        + " is named twice; give --output, --labels and --stock-out each a file of its own");
            }
        }
    }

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
