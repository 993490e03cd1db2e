package org.nanlcp.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Status;

/** The Markdown table of {@code bench} for one method: a row of means for each group of jobs, and one for all. */
final class BenchTable implements BenchReport {
    private final String heading;
    private final String format;

    /** The first column has this heading, and is as wide as the longest name of a group. */
    BenchTable(String heading, Collection<String> groups) {
        this.heading = heading;
        int width = groups.stream().mapToInt(String::length).reduce(5, Math::max);
        format = "| %" + width + "s | %9s | %8s | %9s | %6s | %6s | %7s |%n";
    }

    @Override
    public String begin(String title) {
        return BenchReport.super.begin(title)
                + String.format(format, heading, "Rolls", "Patterns", "Cost", "Gap %", "Proven", "Seconds")
                + String.format(format, "--:", "--:", "--:", "--:", "--:", "--:", "--:");
    }

    @Override
    public String group(String name, List<List<Plan>> jobs) {
        Function<ToDoubleFunction<Plan>, String> mean = measure -> figure(mean(jobs, 0, measure));
        return String.format(
                format,
                name,
                mean.apply(Plan::stockUsed),
                mean.apply(plan -> plan.patterns().size()),
                mean.apply(plan -> plan.cost().doubleValue()),
                mean.apply(plan -> 100 * plan.gap()),
                jobs.stream()
                        .filter(job -> job.get(0).status() == Status.OPTIMAL)
                        .count(),
                mean.apply(plan -> (double) plan.elapsed().toNanos() / 1e9));
    }

    @Override
    public String end() {
        return "\n";
    }

    /** The mean over the plans of the method at this index; not a number if there are none. */
    static double mean(List<List<Plan>> jobs, int method, ToDoubleFunction<Plan> measure) {
        return jobs.stream()
                .map(job -> job.get(method))
                .mapToDouble(measure)
                .average()
                .orElse(Double.NaN);
    }

    static String figure(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : "-";
    }
}
