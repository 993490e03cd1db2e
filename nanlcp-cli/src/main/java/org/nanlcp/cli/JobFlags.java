package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine.Parameters;

/** The input file, and the flags that add to its job. */
final class JobFlags extends Flags {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A cut list (CSV, XLSX, XLS, ODS, text, typed), a job (JSON, JSONL), or - for standard input.")
    private String file = "-";

    private final ReadOptions options = new ReadOptions();

    JobFlags() {
        super(Scope.STOCKS, Scope.FIELD, Scope.HINT, Scope.INPUT);
    }

    /** For the config's defaults. The flags join them when the file is read. */
    ReadOptions options() {
        return options;
    }

    Optional<Path> rack() {
        return path(Setting.REMNANTS);
    }

    /** Every file that these flags read, but for the rack. */
    List<Path> inputs() {
        return Stream.of(paths(Setting.STOCK_FILE), paths(Setting.START), List.of(Path.of(file)))
                .flatMap(List::stream)
                .toList();
    }

    List<Reading> read(Console console) throws IOException {
        forEach(Scope.FIELD, options::override);
        forEach(Scope.HINT, options::hint);
        options.stocks(all(Setting.STOCK));
        path(Setting.STOCK_FILE).ifPresent(options::stockFile);
        path(Setting.START).ifPresent(options::start);
        rack().ifPresent(options::remnants);
        return file.equals("-") ? JobReader.read("stdin", console.in, options) : JobReader.read(Path.of(file), options);
    }
}
