package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Writes a cutting list with one row for each cut. A decimal comma in the input brings semicolons, as Excel expects. */
public final class CsvWriter {
    private CsvWriter() {}

    /** Any table, with its headings. */
    static String render(Table table, boolean decimalComma) {
        CSVFormat format = format(decimalComma);
        return Stream.concat(
                        Stream.of(table.headings()),
                        table.rows().stream()
                                .map(row -> row.stream().map(Table.Datum::text).toList()))
                .map(cells -> format.format(cells.stream()
                                .map(text -> Text.inCsv(Text.printable(text)))
                                .toArray()) + "\n")
                .collect(Collectors.joining());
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
        Consumer<Stream<String>> row =
                cells -> out.append(format.format(cells.toArray())).append('\n');
        // The header is written once, so only a job that has the file to itself can add columns.
        boolean widened = first && !answer.ofBatch();
        List<Table> tables = answer.plans().stream()
                .map(plan -> new PlanView(plan, answer.notation()).cuttingList(widened))
                .toList();
        if (first) {
            row.accept(Stream.concat(
                    Stream.of("job"),
                    (tables.isEmpty() ? PlanView.CUTTING_LIST : tables.get(0).headings())
                            .stream().map(Text::inCsv)));
        }
        for (int index = 0; index < tables.size(); index++) {
            String job = Text.inCsv(Text.printable(answer.title(answer.plans().get(index))));
            for (List<Table.Datum> values : tables.get(index).rows()) {
                row.accept(Stream.concat(Stream.of(job), values.stream().map(value -> Text.inCsv(value.text()))));
            }
        }
        return out.toString();
    }
}
