package org.nanlcp.cli;

import org.nanlcp.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that settle how a file is read. */
final class ReadingFlags {
    private final ReadOptions options = new ReadOptions();

    ReadOptions options() {
        return options;
    }

    @Option(
            names = "--unit",
            paramLabel = "mm|cm|m|in|ft",
            description = "The unit of numbers that name none, and of the output.")
    void unit(String value) {
        options.hint("unit", value);
    }

    @Option(names = "--sheet", paramLabel = "NAME[,NAME...]|all", description = "The workbook's sheets with the order.")
    void sheet(String value) {
        options.hint("sheet", value);
    }

    @Option(names = "--stock-sheet", paramLabel = "NAME", description = "The workbook's sheet with the stock.")
    void stockSheet(String value) {
        options.hint("stockSheet", value);
    }

    @Option(
            names = "--length-column",
            paramLabel = "COLUMN",
            description = "The column with the size to cut, by name or number.")
    void lengthColumn(String value) {
        options.hint("lengthColumn", value);
    }

    @Option(
            names = "--quantity-column",
            paramLabel = "COLUMN|none",
            description = "The column with the quantity; A*B for a product; none if each row is one piece.")
    void quantityColumn(String value) {
        options.hint("quantityColumn", value);
    }

    @Option(
            names = "--weight-column",
            paramLabel = "COLUMN",
            description = "The column with the weight that is ordered; A*B for a product.")
    void weightColumn(String value) {
        options.hint("weightColumn", value);
    }

    @Option(
            names = "--run-length-column",
            paramLabel = "COLUMN",
            description = "The column with the running metres or feet that are ordered; A*B for a product.")
    void runLengthColumn(String value) {
        options.hint("runLengthColumn", value);
    }

    @Option(
            names = "--material-column",
            paramLabel = "COLUMNS|none",
            description =
                    "The columns that together say what a piece is cut from, with commas between them; headings stands for those above groups of rows.")
    void materialColumn(String value) {
        options.hint("materialColumn", value);
    }

    @Option(names = "--label-column", paramLabel = "COLUMNS|none", description = "The columns that name a piece.")
    void labelColumn(String value) {
        options.hint("labelColumn", value);
    }

    @Option(
            names = "--blank-material",
            paramLabel = "above|none",
            description = "What a blank in a material column means.")
    void blankMaterial(String value) {
        options.hint("blankMaterial", value);
    }

    @Option(names = "--skip-columns", paramLabel = "COLUMNS", description = "Columns to read as if they were empty.")
    void skipColumns(String value) {
        options.hint("skipColumns", value);
    }

    @Option(names = "--skip-rows", paramLabel = "ROWS", description = "Rows to leave out, such as 4,7-9.")
    void skipRows(String value) {
        options.hint("skipRows", value);
    }

    @Option(names = "--keep-rows", paramLabel = "ROWS", description = "Rows that are pieces, whatever they look like.")
    void keepRows(String value) {
        options.hint("keepRows", value);
    }

    @Option(
            names = "--hidden-rows",
            paramLabel = "keep|skip",
            description = "What to do with rows that are hidden, filtered out or struck through.")
    void hiddenRows(String value) {
        options.hint("hiddenRows", value);
    }

    @Option(
            names = "--typed",
            paramLabel = "ORDER",
            description = "Which of two bare numbers is the length: length-first, quantity-first, or the larger.")
    void typed(String value) {
        options.hint("typed", value);
    }

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The file's decimal mark.")
    void decimal(String value) {
        options.hint("decimal", value);
    }

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "The file's separator: comma, semicolon, tab, space or a character.")
    void delimiter(String value) {
        options.hint("delimiter", value);
    }

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding, such as windows-1252.")
    void encoding(String value) {
        options.hint("encoding", value);
    }

    @Option(
            names = "--input-format",
            paramLabel = "FORMAT",
            description = "csv, list, json, jsonl or bpp, if it is not detected.")
    void inputFormat(String value) {
        options.hint("inputFormat", value);
    }
}
