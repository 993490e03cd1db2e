package org.nanlcp.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Format;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;

/** The flags that say where a result goes, and in which format. */
final class OutputFlags extends Flags {
    OutputFlags() {
        super(Scope.OUTPUT);
    }

    /** Refuses the outputs that are for one plan, where there is a batch or a curve. */
    void requireOnePlan(String instead) {
        for (Setting output : List.of(Setting.STOCK_OUT, Setting.LABELS)) {
            if (has(output)) {
                throw new InvalidInputException(output.flag + " needs one plan, but " + instead);
            }
        }
    }

    /** Refuses labels or a rack that share their file with another output. */
    void requireDistinct() {
        List<Path> paths = paths(Setting.OUTPUT);
        List<Path> all = Stream.of(paths.stream(), path(Setting.LABELS).stream(), path(Setting.STOCK_OUT).stream())
                .flatMap(some -> some)
                .map(path -> path.toAbsolutePath().normalize())
                .toList();
        for (Path path : all.subList(paths.size(), all.size())) {
            if (Collections.frequency(all, path) > 1) {
                throw new InvalidInputException("output " + path.getFileName()
                        + " is named twice; give --output, --labels and --stock-out each a file of its own");
            }
        }
    }

    private String formatName() {
        return text(Setting.FORMAT).orElse(Setting.FORMAT.spec.usual);
    }

    /** The name of the format for standard output, unless it is a built-in one. */
    Optional<String> pluginFormat() {
        try {
            Format.named(formatName());
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(formatName());
        }
    }

    Format standardFormat(Console console) {
        Format format = Format.named(formatName());
        if (!format.isStreamable()) {
            throw new InvalidInputException(
                    "--format takes text, json or csv; for " + formatName() + ", use --output plan." + formatName());
        }
        return format == Format.TEXT && console.colour ? Format.COLOURED_TEXT : format;
    }
}
