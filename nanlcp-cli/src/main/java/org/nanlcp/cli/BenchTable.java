package org.nanlcp.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;

/** The Markdown table of {@code bench}: a row of means for each group of jobs, and one for all. */
final class BenchTable {
    private final String format;

    /** The first column is as wide as the longest name of a group. */
    BenchTable(Collection<String> groups) {
        int width = groups.stream().mapToInt(String::length).reduce(5, Math::max);
        format = "| %" + width + "s | %9s | %8s | %9s | %6s | %6s | %7s |%n";
    }

    String heading(String groups) {
        return String.format(format, groups, "Rolls", "Patterns", "Cost", "Gap %", "Proven", "Seconds")
                + String.format(format, "--:", "--:", "--:", "--:", "--:", "--:", "--:");
    }

    /** Without any plan there is no mean. */
    String row(String name, List<Plan> plans) {
        Function<ToDoubleFunction<Plan>, String> mean = figure -> plans.isEmpty()
                ? "-"
                : String.format(
                        Locale.ROOT,
                        "%.2f",
                        plans.stream().mapToDouble(figure).average().orElseThrow());
        return String.format(
                format,
                name.replace('|', '/'),
                mean.apply(Plan::stockUsed),
                mean.apply(plan -> plan.patterns().size()),
                mean.apply(plan -> plan.cost().doubleValue()),
                mean.apply(plan -> 100 * plan.gap()),
                plans.stream().filter(plan -> plan.status() == Status.OPTIMAL).count(),
                mean.apply(plan -> (double) plan.elapsed().toNanos() / 1e9));
    }
}
