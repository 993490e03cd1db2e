package org.nanlcp.io.internal.write;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Writes a cutting list with one row for each cut. A decimal comma in the input brings semicolons, as Excel expects. */
public final class CsvWriter {
    private CsvWriter() {}

    public static String render(Outcome answer, boolean first) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(answer.notation().hasDecimalComma() ? ';' : ',')
                .get();
        StringBuilder out = new StringBuilder();
        Consumer<Stream<String>> row =
                cells -> out.append(format.format(cells.toArray())).append('\n');
        if (first) {
            row.accept(Stream.concat(Stream.of("job"), PlanView.CUTTING_LIST.stream()));
        }
        for (Plan plan : answer.plans()) {
            String job = Text.inCsv(Text.printable(answer.title(plan)));
            for (List<Table.Value> values :
                    new PlanView(plan, answer.notation()).cuttingList().rows()) {
                row.accept(Stream.concat(Stream.of(job), values.stream().map(value -> Text.inCsv(value.text()))));
            }
        }
        return out.toString();
    }
}
