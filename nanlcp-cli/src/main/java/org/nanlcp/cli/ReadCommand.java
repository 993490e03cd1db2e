package org.nanlcp.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.Format;
import org.nanlcp.io.Reading;
import org.nanlcp.io.internal.options.Setting;

/** The command {@code read}. It takes every flag of {@code solve}, so that one word turns one into the other. */
final class ReadCommand extends Command {
    private static final String SAVE_MAPPING = "--save-mapping";

    private final Supplier<List<String>> mappingsToSave = list(
            flag(
                    SAVE_MAPPING,
                    "M.toml",
                    "Confirm this reading, and keep it for --mapping. stock:M.toml keeps the stock list's, and"
                            + " remnants:M.toml the rack's. Repeatable."),
            String.class);
    private final JobFlags jobFlags = flags(new JobFlags());
    private final Supplier<String> order = first("FILE", JobFlags.ORDER);
    private final Supplier<List<String>> moreOrders = more("MORE", JobFlags.MORE_ORDERS);
    private final SolverFlags solverFlags = flags(new SolverFlags());
    private final OutputFlags outputFlags = flags(new OutputFlags());

    ReadCommand(Console console) {
        super(
                console,
                "Shows how a file is understood, and solves nothing: each column's role, each material's pieces, and"
                        + " each row left out. It takes the flags of solve, and needs no stock.",
                """
                nanlcp read order.xlsx
                nanlcp read order.csv --material-column Profile,Grade
                nanlcp read order.csv --role 'Part No=material' --save-mapping weekly.toml
                nanlcp read order.csv --stock 6000 --kerf 3 --format json > job.json""");
    }

    @Override
    public Integer call() throws IOException {
        jobFlags.addOrders(List.of(order.get()));
        jobFlags.addOrders(moreOrders.get());
        Format format = outputFlags.standardFormat(console);
        Settings settings =
                solverFlags.settings(Settings.builder(), jobFlags.readOptions().stockOptional());
        MappingFiles toSave = new MappingFiles(SAVE_MAPPING, mappingsToSave.get());
        // A mapping may be brought up to date in place.
        toSave.checkAsOutputs(
                Stream.of(jobFlags.inputs().stream(), jobFlags.rack().stream(), jobFlags.stockList().stream())
                        .flatMap(some -> some)
                        .filter(input -> !jobFlags.mappings().paths().contains(input))
                        .toList());
        List<Reading> readings = jobFlags.read(console, settings);
        Consumer<String> warn = solverFlags.quiet() ? text -> {} : console::warning;
        Stream.of(Setting.OUTPUT, Setting.LABELS, Setting.STOCK_OUT)
                .filter(outputFlags::has)
                .forEach(output -> warn.accept("read makes no plan, so " + output.flag + " writes nothing"));
        int status = Exit.OK;
        String separator = "";
        for (Reading reading : readings) {
            try {
                console.print(separator + reading.render(format));
                separator = format == Format.JSON ? "" : "\n";
                Messages.warnings(reading).forEach(warn);
            } catch (InvalidInputException e) {
                console.refusal(reading.isOfBatch() ? reading.name() + ": " : "", e);
                status = Exit.BAD_INPUT;
            }
        }
        if (status == Exit.OK) {
            toSave.save(readings.get(0), solverFlags.quiet() ? text -> {} : console::message);
        }
        return status;
    }
}
