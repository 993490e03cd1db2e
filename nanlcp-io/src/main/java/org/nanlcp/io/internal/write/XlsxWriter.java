package org.nanlcp.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.nanlcp.api.Plan;
import org.nanlcp.io.internal.number.Decimals;
import org.nanlcp.io.internal.view.Outcome;
import org.nanlcp.io.internal.view.PlanView;
import org.nanlcp.io.internal.view.Summary;
import org.nanlcp.io.internal.view.Table;
import org.nanlcp.io.internal.words.Text;

/** Writes a workbook with a sheet for each kind of table. Numbers are numbers, and labels are always strings. */
public final class XlsxWriter {
    private final Workbook workbook;
    private final boolean several;
    private final Map<String, Worksheet> sheets = new HashMap<>();
    private final Map<String, Integer> nextRow = new HashMap<>();
    private final Map<String, List<String>> headings = new HashMap<>();

    private XlsxWriter(Workbook workbook, boolean several) {
        this.workbook = workbook;
        this.several = several;
    }

    public static void write(List<Outcome> answers, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "nanlcp", "1.0");
        XlsxWriter writer = new XlsxWriter(
                workbook, answers.size() > 1 || answers.stream().anyMatch(answer -> answer.curve() != null));
        answers.forEach(writer::add);
        if (answers.isEmpty()) {
            workbook.newWorksheet("Cutting list");
        }
        workbook.finish();
    }

    /** A workbook of one table. */
    static void write(Table table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "nanlcp", "1.0");
        new XlsxWriter(workbook, false).add("", table);
        workbook.finish();
    }

    private void add(Outcome answer) {
        Optional<String> failure = answer.failure();
        if (failure.isPresent()) {
            add(answer.name(), summary(Stream.of(new Summary.Fact("No plan", failure.get(), ""))));
            return;
        }
        if (answer.curve() != null) {
            add(answer.name(), Summary.curve(answer.curve(), answer.notation()));
        }
        for (Plan plan : answer.plans()) {
            PlanView view = new PlanView(plan, answer.notation());
            add(answer.title(plan), view.cuttingList(true));
            view.opening().forEach(table -> add(answer.title(plan), table));
            add(
                    answer.title(plan),
                    summary(Stream.concat(
                            Stream.concat(
                                    Summary.partial(plan, answer.notation()).stream(),
                                    Summary.headline(plan, answer.notation()).stream()),
                            Stream.concat(
                                    Summary.background(plan, answer).stream(),
                                    Summary.warnings(plan, answer).stream()))));
            view.details(false).forEach(table -> add(answer.title(plan), table));
        }
    }

    private static Table summary(Stream<Summary.Fact> facts) {
        return new Table(
                "Summary",
                List.of("Fact", "Value", "Detail"),
                facts.map(fact -> Stream.of(fact.name(), fact.figure(), fact.detail())
                                .map(Table.Value::of)
                                .toList())
                        .toList());
    }

    private void add(String job, Table table) {
        Worksheet sheet = sheets.computeIfAbsent(table.title(), workbook::newWorksheet);
        int row = nextRow.getOrDefault(table.title(), 0);
        int offset = several ? 1 : 0;
        if (!table.headings().equals(headings.put(table.title(), table.headings()))) {
            if (several) {
                sheet.value(row, 0, "job");
            }
            for (int column = 0; column < table.headings().size(); column++) {
                sheet.value(row, offset + column, table.headings().get(column));
            }
            sheet.range(row, 0, row, offset + table.headings().size() - 1)
                    .style()
                    .bold()
                    .fillColor("E5E7EB")
                    .set();
            sheet.freezePane(0, 1);
            row++;
        }
        for (List<Table.Value> values : table.rows()) {
            if (several) {
                sheet.value(row, 0, Text.printable(job));
            }
            for (int column = 0; column < values.size(); column++) {
                put(sheet, row, offset + column, values.get(column));
            }
            row++;
        }
        nextRow.put(table.title(), row);
    }

    private static void put(Worksheet sheet, int row, int column, Table.Value value) {
        if (value.number() == null) {
            if (!value.text().isEmpty()) {
                sheet.value(row, column, value.text());
            }
            return;
        }
        sheet.value(row, column, Decimals.plain(value.number()));
        if (value.text().endsWith("%")) {
            sheet.style(row, column).format("+0.0\\%;-0.0\\%;0\\%").set();
        }
        if (value.text().contains("/")) {
            sheet.style(row, column).format("# ???/???").set();
        }
    }
}
