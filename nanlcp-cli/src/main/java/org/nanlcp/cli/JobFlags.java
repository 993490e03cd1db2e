package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;
import picocli.CommandLine.Parameters;

/** The orders, and the flags that add to their job. */
final class JobFlags extends Flags {
    static final String MORE_ORDERS =
            "More orders for the same job. To aim a flag at one, put its name first: --skip-rows rush.csv:4.";

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A cut list (CSV, XLSX, XLS, ODS, text, typed), a job (JSON, JSONL), a plugin's format, or - for standard input.")
    private String file = "-";

    private final List<String> more = new ArrayList<>();
    private final ReadOptions options = new ReadOptions();

    JobFlags() {
        super(Scope.STOCKS, Scope.FIELD, Scope.HINT, Scope.INPUT);
    }

    /** For the config's defaults. The flags join them when the file is read. */
    ReadOptions options() {
        return options;
    }

    /** Adds orders to the first. Each command takes them from its own parameters. */
    void addOrders(List<String> files) {
        more.addAll(files);
    }

    Optional<Path> rack() {
        return path(Setting.REMNANTS);
    }

    /** Every file that these flags read, but for the rack. */
    List<Path> inputs() {
        List<Path> orders =
                Stream.concat(Stream.of(file), more.stream()).map(Path::of).toList();
        return Stream.of(
                        paths(Setting.STOCK_FILE),
                        paths(Setting.START),
                        mappings().paths(),
                        orders)
                .flatMap(List::stream)
                .toList();
    }

    List<Reading> read(Console console, Settings settings) throws IOException {
        options.formats(Nanlcp.inputFormats(settings));
        forEach(Scope.FIELD, options::override);
        forEach(Scope.HINT, options::hint);
        options.stocks(all(Setting.STOCK));
        path(Setting.STOCK_FILE).ifPresent(options::stockFile);
        path(Setting.START).ifPresent(options::start);
        rack().ifPresent(options::remnants);
        mappings().addTo(options);
        for (String order : more) {
            if (order.equals("-")) {
                options.addOrder("stdin", console.in);
            } else {
                options.addOrder(Path.of(order));
            }
        }
        return file.equals("-") ? JobReader.read("stdin", console.in, options) : JobReader.read(Path.of(file), options);
    }

    MappingFiles mappings() {
        return new MappingFiles(Setting.MAPPING.flag, all(Setting.MAPPING));
    }
}
