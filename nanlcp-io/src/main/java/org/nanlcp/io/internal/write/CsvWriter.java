package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.view.CuttingList;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.view.Table.Datum;
import org.nanlcp.io.internal.words.Text;

/** Writes a cutting list with one row for each cut. A decimal comma in the input brings semicolons, as Excel expects. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Any table, with its headings. */
    public static String render(Table table, boolean decimalComma) {
        CSVFormat format = format(decimalComma);
        StringBuilder out = new StringBuilder(line(format, table.headings().stream()));
        table.rows().forEach(row -> out.append(line(format, row.stream().map(Datum::text))));
        return out.toString();
    }

    /** A table for our own reader, and so with no apostrophe before a cell that looks like a formula. */
    public static String verbatim(Table table) {
        return Stream.concat(
                        Stream.<Object[]>of(table.headings().toArray()),
                        table.rows().stream()
                                .map(row -> row.stream().map(Datum::text).toArray()))
                .map(CSVFormat.DEFAULT::format)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String line(CSVFormat format, Stream<String> cells) {
        return format.format(cells.map(Text::printable).map(Text::inCsv).toArray()) + "\n";
    }

    private static CSVFormat format(boolean decimalComma) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(decimalComma ? ';' : ',')
                .get();
    }

    public static String render(Outcome answer, boolean first) {
        CSVFormat format = format(answer.notation().hasDecimalComma());
        StringBuilder out = new StringBuilder();
        // The header is written once, so only a job that has the file to itself can add columns.
        boolean widened = first && !answer.ofBatch();
        List<String> headings = CuttingList.HEADINGS;
        for (Plan plan : answer.plans()) {
            Table table = CuttingList.of(answer.view(plan), widened);
            headings = table.headings();
            for (List<Datum> row : table.rows()) {
                out.append(line(
                        format,
                        Stream.concat(
                                Stream.of(answer.title(plan)), row.stream().map(Datum::text))));
            }
        }
        return (first ? line(format, Stream.concat(Stream.of("job"), headings.stream())) : "") + out;
    }
}
