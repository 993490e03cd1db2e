package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;

/**
 * The Markdown tables of {@code bench}, with a row for each group of jobs. A job stands for its plans, in the order of the
 * methods. Each step returns the text that is due by then, so the first table is printed as its rows come.
 */
final class BenchTables {
    private final int firstWidth;
    private final boolean ofCoils;
    private final List<Table> tables = new ArrayList<>();

    /** A cell is worked out from a group's jobs. */
    private record Column(String heading, int width, Function<List<List<Plan>>, ?> cell) {}

    private record Table(String heading, List<Column> columns, StringBuilder waiting) {}

    /** The columns speak of coils if any job is a coil job. */
    BenchTables(Collection<String> groups, boolean ofCoils) {
        this.ofCoils = ofCoils;
        firstWidth = groups.stream().mapToInt(String::length).reduce(5, Math::max);
    }

    /** Adds the table of one method's means. */
    BenchTables ofOneMethod(String heading) {
        Predicate<List<Plan>> proven = job -> job.get(0).status() == Status.OPTIMAL;
        List<Column> columns = List.of(
                new Column(ofCoils ? "Coils" : "Rolls", 9, mean(0, Plan::stockUsed)),
                new Column(ofCoils ? "Setups" : "Patterns", 8, mean(0, Plan::setups)),
                new Column("Cost", 9, mean(0, plan -> plan.cost().doubleValue())),
                new Column("Gap %", 6, mean(0, plan -> 100 * plan.gap())),
                new Column("Proven", 6, jobs -> jobs.stream().filter(proven).count()),
                new Column("Seconds", 7, mean(0, plan -> (double) plan.elapsed().toNanos() / 1e9)));
        tables.add(new Table(heading, columns, new StringBuilder()));
        return this;
    }

    /** Adds a table for each measure. The plans are also costed at the other setup costs, without solving again. */
    BenchTables sideBySide(List<String> methods, List<BigDecimal> otherSetupCosts) {
        compare(ofCoils ? "Coils" : "Rolls", methods, Plan::stockUsed);
        compare("Setups", methods, Plan::setups);
        compare("Cost", methods, plan -> plan.cost().doubleValue());
        for (BigDecimal each : otherSetupCosts) {
            ToDoubleFunction<Plan> cost = plan ->
                    plan.materialCost().add(plan.shortCost()).doubleValue() + each.doubleValue() * plan.setups();
            compare("Cost at " + each.toPlainString(), methods, cost);
        }
        return this;
    }

    String begin(String title) {
        return title + "\n\n" + head(tables.get(0));
    }

    String group(String name, List<List<Plan>> jobs) {
        Function<Table, String> row = table -> line(table, name, column -> column.cell.apply(jobs));
        tables.stream().skip(1).forEach(table -> table.waiting.append(row.apply(table)));
        return row.apply(tables.get(0));
    }

    String end() {
        return tables.stream()
                .skip(1)
                .map(table -> head(table) + table.waiting + "\n")
                .reduce("\n", String::concat);
    }

    /** Each method's mean, and then the per cent by which the first method's is above each other's. */
    private void compare(String heading, List<String> methods, ToDoubleFunction<Plan> measure) {
        List<Column> columns = new ArrayList<>();
        methods.forEach(method -> columns.add(new Column(method, 9, mean(methods.indexOf(method), measure))));
        for (String method : methods.subList(1, methods.size())) {
            Function<List<List<Plan>>, Double> first = mean(0, measure);
            Function<List<List<Plan>>, Double> other = mean(methods.indexOf(method), measure);
            columns.add(new Column("% vs " + method, 9, jobs -> 100 * (first.apply(jobs) / other.apply(jobs) - 1)));
        }
        tables.add(new Table(heading, columns, new StringBuilder()));
    }

    private String head(Table table) {
        return line(table, table.heading, Column::heading) + line(table, "--:", column -> "--:");
    }

    private String line(Table table, String first, Function<Column, Object> value) {
        return table.columns.stream()
                .map(column -> cell(value.apply(column), Math.max(column.width, column.heading.length())))
                .collect(Collectors.joining("", cell(first, Math.max(firstWidth, table.heading.length())), "|\n"));
    }

    private static String cell(Object value, int width) {
        Object shown = value instanceof Double mean
                ? Double.isFinite(mean) ? String.format(Locale.ROOT, "%.2f", mean) : "-"
                : value;
        return String.format("| %" + width + "s ", shown);
    }

    /** The mean over the plans of the method at this index; not a number if there are none. */
    private static Function<List<List<Plan>>, Double> mean(int method, ToDoubleFunction<Plan> measure) {
        return jobs -> jobs.stream()
                .map(job -> job.get(method))
                .mapToDouble(measure)
                .average()
                .orElse(Double.NaN);
    }
}
