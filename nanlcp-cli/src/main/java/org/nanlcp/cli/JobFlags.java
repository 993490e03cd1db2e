package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.PlanFile;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.options.Scope;
import org.nanlcp.io.internal.options.Setting;

/** The orders, and the flags that add to their job. */
final class JobFlags extends Flags {
    static final String ORDER =
            "A cut list (CSV, XLSX, XLS, ODS, text, typed), a job (JSON, JSONL), NC1 or BVBS files, a folder or ZIP of them,"
                    + " a plugin's format, or - for standard input.";
    static final String MORE_ORDERS =
            "More orders for the same job. To aim a flag at one, put its name first: --skip-rows rush.csv:4.";

    /** The first is the one that is read, and the others are added to it. */
    private final List<String> orders = new ArrayList<>();

    private final ReadOptions options = new ReadOptions();

    JobFlags() {
        super(Scope.STOCKS, Scope.FIELD, Scope.HINT, Scope.INPUT);
    }

    /** For the config's defaults. The flags join them when the file is read. */
    ReadOptions readOptions() {
        return options;
    }

    /** Each command takes them from its own parameters. */
    void addOrders(List<String> files) {
        orders.addAll(files);
    }

    Optional<Path> rack() {
        return path(Setting.REMNANTS);
    }

    Optional<Path> stockList() {
        return path(Setting.STOCK_FILE);
    }

    /** Every file that these flags read, but for the rack and the stock list. */
    List<Path> inputs() {
        return Stream.of(
                        paths(Setting.START),
                        paths(Setting.PROFILES),
                        mappings().paths(),
                        orders.stream().map(Path::of).toList())
                .flatMap(List::stream)
                .toList();
    }

    List<Reading> read(Console console, Settings settings) throws IOException {
        ReadOptions all = options(orders.subList(1, orders.size()), console, settings);
        return orders.get(0).equals("-")
                ? JobReader.read("stdin", console.in, all)
                : JobReader.read(Path.of(orders.get(0)), all);
    }

    /**
     * All that the flags and the orders add to a saved plan. A rack that is booked to is read first, if no other is named:
     * the plan knows only what the rack once held.
     */
    ReadOptions forSavedPlan(PlanFile plan, OutputFlags outputs, Console console, Settings settings)
            throws IOException {
        Optional<Path> replaced = outputs.rackOut(stockList()).filter(file -> rack().isEmpty() && Files.exists(file));
        if (replaced.isPresent() && !plan.isRack(replaced.get())) {
            throw new InvalidInputException(replaced.get()
                    + " is there already, and is not known to be the rack; name it with " + Setting.REMNANTS.flag
                    + " too if it is, or with " + Setting.STOCK_FILE.flag + " if it is the stock list");
        }
        replaced.ifPresent(rack -> add(Setting.REMNANTS, Setting.REMNANTS.given(rack.toString())));
        return options(orders, console, settings);
    }

    private ReadOptions options(List<String> added, Console console, Settings settings) throws IOException {
        options.formats(Nanlcp.inputFormats(settings));
        forEach(Scope.FIELD, options::override);
        forEach(Scope.HINT, options::hint);
        options.stocks(all(Setting.STOCK));
        stockList().ifPresent(options::stockFile);
        path(Setting.PROFILES).ifPresent(options::profiles);
        path(Setting.START).ifPresent(options::start);
        rack().ifPresent(options::remnants);
        mappings().addTo(options);
        for (String order : added) {
            if (order.equals("-")) {
                options.addOrder("stdin", console.in);
            } else {
                options.addOrder(Path.of(order));
            }
        }
        return options;
    }

    MappingFiles mappings() {
        return new MappingFiles(Setting.MAPPING.flag, all(Setting.MAPPING));
    }
}
