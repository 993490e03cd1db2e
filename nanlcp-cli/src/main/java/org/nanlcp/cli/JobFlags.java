package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file, and the flags that add to its job. */
final class JobFlags {
    @Mixin
    private final ReadingFlags reading = new ReadingFlags();

    private final ReadOptions options = reading.options();
    private final List<Path> inputs = new ArrayList<>();
    private @Nullable Path rack;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A cut list (CSV, XLSX, XLS, ODS, text, typed), a job (JSON, JSONL), or - for standard input.")
    private String file = "-";

    @Option(
            names = "--stock",
            paramLabel = "LENGTH[:COST[:QUANTITY]]",
            description = "A stock to cut from; repeatable. The default cost is its length over the longest.")
    void stocks(List<String> values) {
        options.stocks(values);
    }

    @Option(
            names = "--stock-file",
            paramLabel = "FILE",
            description = "A list of stock: length, and optionally cost, quantity, material, label, trims.")
    void stockFile(Path value) {
        inputs.add(value);
        options.stockFile(value);
    }

    @Option(
            names = "--setup-cost",
            paramLabel = "COST",
            description = "The cost of each pattern. Default 0: least material, then fewest patterns.")
    void setupCost(String value) {
        options.override("setupCost", value);
    }

    @Option(
            names = "--overrun",
            paramLabel = "N|N%|any",
            description = "Extra pieces allowed for each item. Default 0.")
    void overrun(String value) {
        options.override("overrun", value);
    }

    @Option(names = "--kerf", paramLabel = "LENGTH", description = "Lost between two pieces.")
    void kerf(String value) {
        options.override("kerf", value);
    }

    @Option(names = "--trim", paramLabel = "LENGTH", description = "Lost at each end.")
    void trim(String value) {
        options.override("trim", value);
    }

    @Option(names = "--trim-start", paramLabel = "LENGTH", description = "Lost at the first end.")
    void trimStart(String value) {
        options.override("trimStart", value);
    }

    @Option(names = "--trim-end", paramLabel = "LENGTH", description = "Lost at the last end.")
    void trimEnd(String value) {
        options.override("trimEnd", value);
    }

    @Option(names = "--max-pieces", paramLabel = "N", description = "The most pieces in a pattern.")
    void maxPieces(String value) {
        options.override("maxPieces", value);
    }

    @Option(names = "--max-distinct", paramLabel = "N", description = "The most different lengths in a pattern.")
    void maxDistinct(String value) {
        options.override("maxDistinct", value);
    }

    @Option(names = "--max-waste", paramLabel = "LENGTH", description = "The most waste in a pattern.")
    void maxWaste(String value) {
        options.override("maxWaste", value);
    }

    @Option(names = "--min-run", paramLabel = "N", description = "The fewest rolls that a pattern runs.")
    void minRun(String value) {
        options.override("minRun", value);
    }

    @Option(names = "--max-patterns", paramLabel = "N", description = "The most patterns in the plan.")
    void maxPatterns(String value) {
        options.override("maxPatterns", value);
    }

    @Option(
            names = "--min-offcut",
            paramLabel = "LENGTH",
            description = "Leftovers this long are offcuts to keep, not scrap.")
    void minOffcut(String value) {
        options.override("minOffcut", value);
    }

    @Option(
            names = "--underrun",
            paramLabel = "N|N%",
            description = "How far each item may fall short, at a cost for each missing piece. Default 0.")
    void underrun(String value) {
        options.override("underrun", value);
    }

    @Option(
            names = "--stock-weight",
            paramLabel = "WEIGHT",
            description = "For an order by weight: that of the longest stock, such as 8000 or 8t.")
    void stockWeight(String value) {
        options.hint("stockWeight", value);
    }

    @Option(
            names = "--stock-run-length",
            paramLabel = "LENGTH",
            description = "For an order in running metres or feet: the length on one stock roll.")
    void stockRunLength(String value) {
        options.hint("stockRunLength", value);
    }

    @Option(
            names = "--remnants",
            paramLabel = "FILE",
            description = "The rack: more stock, each free and on hand once unless it says otherwise.")
    void remnants(Path value) {
        rack = value;
        options.remnants(value);
    }

    @Option(
            names = "--max-scrap",
            paramLabel = "LENGTH",
            description = "A leftover is at most this, or else an offcut to keep.")
    void maxScrap(String value) {
        options.override("maxScrap", value);
    }

    @Option(
            names = "--run-multiple",
            paramLabel = "N",
            description = "Each pattern runs a multiple of this: bundles, or sets from a jumbo.")
    void runMultiple(String value) {
        options.override("runMultiple", value);
    }

    @Option(
            names = "--prefer",
            paramLabel = "patterns|offcuts",
            description = "Among plans of least cost: fewest patterns (default), or least scrap and few, long offcuts.")
    void prefer(String value) {
        options.override("prefer", value);
    }

    @Option(names = "--partial", description = "Cut what the stock allows, and say what is missing.")
    void partial(boolean value) {
        options.override("partial", String.valueOf(value));
    }

    @Option(
            names = "--start",
            paramLabel = "PLAN.json",
            description = "A plan to improve on; the result is never worse.")
    void start(Path value) {
        inputs.add(value);
        options.start(value);
    }

    ReadOptions options() {
        return options;
    }

    Optional<Path> rack() {
        return Optional.ofNullable(rack);
    }

    /** Every file that these flags read, but for the rack. */
    List<Path> inputs() {
        return Stream.concat(inputs.stream(), Stream.of(Path.of(file))).toList();
    }

    List<Reading> read(Console console) throws IOException {
        return file.equals("-") ? JobReader.read("stdin", console.in, options) : JobReader.read(Path.of(file), options);
    }
}
