package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file, and the flags that add to a job or say how to read it. */
final class JobFlags {
    private final ReadOptions options = new ReadOptions();
    private final List<Path> inputs = new ArrayList<>();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A cut list (CSV, TSV, XLSX, typed), a job (JSON, JSONL), or - for standard input.")
    private String file = "-";

    @Option(
            names = "--stock",
            order = 1,
            paramLabel = "LENGTH[:COST[:QUANTITY]]",
            description = "A stock to cut from; repeatable. The default cost is its length over the longest.")
    void stocks(List<String> values) {
        options.stocks(values);
    }

    @Option(
            names = "--stock-file",
            order = 2,
            paramLabel = "FILE",
            description = "A list of stock: length, and optionally cost, quantity, material, label.")
    void stockFile(Path value) {
        inputs.add(value);
        options.stockFile(value);
    }

    @Option(
            names = "--setup-cost",
            order = 3,
            paramLabel = "COST",
            description = "The cost of each pattern. Default 0: least material, then fewest patterns.")
    void setupCost(String value) {
        options.override("setupCost", value);
    }

    @Option(
            names = "--overrun",
            order = 4,
            paramLabel = "N|N%|any",
            description = "Extra pieces allowed for each item. Default 0.")
    void overrun(String value) {
        options.override("overrun", value);
    }

    @Option(names = "--kerf", order = 5, paramLabel = "LENGTH", description = "Lost between two pieces.")
    void kerf(String value) {
        options.override("kerf", value);
    }

    @Option(names = "--trim", order = 6, paramLabel = "LENGTH", description = "Lost at each end.")
    void trim(String value) {
        options.override("trim", value);
    }

    @Option(names = "--trim-start", order = 7, paramLabel = "LENGTH", description = "Lost at the first end.")
    void trimStart(String value) {
        options.override("trimStart", value);
    }

    @Option(names = "--trim-end", order = 8, paramLabel = "LENGTH", description = "Lost at the last end.")
    void trimEnd(String value) {
        options.override("trimEnd", value);
    }

    @Option(names = "--max-pieces", order = 9, paramLabel = "N", description = "The most pieces in a pattern.")
    void maxPieces(String value) {
        options.override("maxPieces", value);
    }

    @Option(
            names = "--max-distinct",
            order = 10,
            paramLabel = "N",
            description = "The most different lengths in a pattern.")
    void maxDistinct(String value) {
        options.override("maxDistinct", value);
    }

    @Option(names = "--max-waste", order = 11, paramLabel = "LENGTH", description = "The most waste in a pattern.")
    void maxWaste(String value) {
        options.override("maxWaste", value);
    }

    @Option(names = "--min-run", order = 12, paramLabel = "N", description = "The fewest rolls that a pattern runs.")
    void minRun(String value) {
        options.override("minRun", value);
    }

    @Option(names = "--max-patterns", order = 13, paramLabel = "N", description = "The most patterns in the plan.")
    void maxPatterns(String value) {
        options.override("maxPatterns", value);
    }

    @Option(
            names = "--min-offcut",
            order = 14,
            paramLabel = "LENGTH",
            description = "Leftovers this long are offcuts to keep, not scrap.")
    void minOffcut(String value) {
        options.override("minOffcut", value);
    }

    @Option(
            names = "--start",
            order = 15,
            paramLabel = "PLAN.json",
            description = "A plan to improve on; the result is never worse.")
    void start(Path value) {
        inputs.add(value);
        options.start(value);
    }

    @Option(
            names = "--unit",
            order = 60,
            paramLabel = "mm|cm|m|in|ft",
            description = "The unit of numbers that name none, and of the output.")
    void unit(String value) {
        options.hint("unit", value);
    }

    @Option(names = "--sheet", order = 61, paramLabel = "NAME", description = "The workbook's sheet with the order.")
    void sheet(String value) {
        options.hint("sheet", value);
    }

    @Option(
            names = "--stock-sheet",
            order = 62,
            paramLabel = "NAME",
            description = "The workbook's sheet with the stock.")
    void stockSheet(String value) {
        options.hint("stockSheet", value);
    }

    @Option(
            names = "--length-column",
            order = 63,
            paramLabel = "COLUMN",
            description = "The column with the size to cut, by name or number.")
    void lengthColumn(String value) {
        options.hint("lengthColumn", value);
    }

    @Option(
            names = "--quantity-column",
            order = 64,
            paramLabel = "COLUMN",
            description = "The column with the quantity.")
    void quantityColumn(String value) {
        options.hint("quantityColumn", value);
    }

    @Option(names = "--decimal", order = 65, paramLabel = "point|comma", description = "The file's decimal mark.")
    void decimal(String value) {
        options.hint("decimal", value);
    }

    @Option(
            names = "--delimiter",
            order = 66,
            paramLabel = "CHAR",
            description = "The file's separator: comma, semicolon, tab or a character.")
    void delimiter(String value) {
        options.hint("delimiter", value);
    }

    @Option(
            names = "--encoding",
            order = 67,
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1252.")
    void encoding(String value) {
        options.hint("encoding", value);
    }

    @Option(
            names = "--input-format",
            order = 68,
            paramLabel = "FORMAT",
            description = "csv, list, json, jsonl or bpp, if it is not detected.")
    void inputFormat(String value) {
        options.hint("inputFormat", value);
    }

    ReadOptions options() {
        return options;
    }

    /** Every file that these flags read. */
    List<Path> inputs() {
        return Stream.concat(inputs.stream(), Stream.of(Path.of(file))).toList();
    }

    List<Reading> read(Console console) throws IOException {
        return file.equals("-") ? JobReader.read("stdin", console.in, options) : JobReader.read(Path.of(file), options);
    }
}
