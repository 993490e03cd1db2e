package org.nanlcp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.Plan;

/**
 * Methods side by side: a Markdown table for each measure, with each method's mean, and then the per cent by which the
 * first method's mean is above each other's.
 */
final class BenchComparison implements BenchReport {
    private final List<String> methods;
    private final Map<String, ToDoubleFunction<Plan>> measures = new LinkedHashMap<>();
    private final List<Map.Entry<String, List<List<Plan>>>> groups = new ArrayList<>();

    /** The plans are also costed at the other setup costs, without solving again. */
    BenchComparison(List<String> methods, List<BigDecimal> otherSetupCosts) {
        this.methods = methods;
        measures.put("Rolls", Plan::stockUsed);
        measures.put("Setups", plan -> plan.patterns().size());
        measures.put("Cost", plan -> plan.cost().doubleValue());
        otherSetupCosts.forEach(each -> measures.put(
                "Cost at " + each.toPlainString(),
                plan -> plan.materialCost().add(plan.shortCost()).doubleValue()
                        + each.doubleValue() * plan.patterns().size()));
    }

    @Override
    public String group(String name, List<List<Plan>> jobs) {
        groups.add(Map.entry(name, List.copyOf(jobs)));
        return "";
    }

    @Override
    public String end() {
        StringBuilder text = new StringBuilder();
        measures.forEach((title, measure) -> {
            List<String> headings = new ArrayList<>(List.of(title));
            headings.addAll(methods);
            methods.stream().skip(1).forEach(other -> headings.add("% vs " + other));
            List<List<String>> rows = new ArrayList<>(List.of(headings, Collections.nCopies(headings.size(), "--:")));
            groups.forEach(group -> rows.add(row(group.getKey(), group.getValue(), measure)));
            int width = rows.stream()
                    .flatMap(List::stream)
                    .mapToInt(String::length)
                    .max()
                    .orElseThrow();
            String format = ("| %" + width + "s ").repeat(headings.size()) + "|%n";
            rows.forEach(row -> text.append(String.format(format, row.toArray())));
            text.append('\n');
        });
        return text.toString();
    }

    private List<String> row(String name, List<List<Plan>> jobs, ToDoubleFunction<Plan> measure) {
        double[] means = IntStream.range(0, methods.size())
                .mapToDouble(method -> BenchTable.mean(jobs, method, measure))
                .toArray();
        List<String> cells = new ArrayList<>(List.of(name));
        Arrays.stream(means).forEach(mean -> cells.add(BenchTable.figure(mean)));
        Arrays.stream(means).skip(1).forEach(other -> cells.add(BenchTable.figure(100 * (means[0] - other) / other)));
        return cells;
    }
}
