package org.nanlcp.core.internal.rule;

import java.util.List;
import java.util.stream.Collectors;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** The list of rules. */
public final class ShopRules {
    /** In the order in which their faults are reported. */
    public static final List<ShopRule> ALL = List.of(
            new Fit(),
            new MaxPieces(),
            new MaxDistinct(),
            new MaxWaste(),
            new MaxScrap(),
            new MinRun(),
            new RunMultiple(),
            new StockMaterials(),
            new OrderQuantities(),
            new Shortage("underrun", job -> !job.partial() && Shortage.allowsUnderrun(job)),
            new Shortage("optional items", job -> job.items().stream().anyMatch(Item::isOptional)),
            new Shortage("partial", Job::partial),
            new StockOnHand(),
            new MaxPatterns());

    private ShopRules() {}

    /** The planner's words for the rules of a job that became a feature of its problem. */
    public static String nameOf(Rule feature, Job job) {
        return ALL.stream()
                .filter(rule -> rule.features.contains(feature) && rule.isSet(job))
                .map(rule -> rule.name)
                .collect(Collectors.joining(" and "));
    }

    /** The planner's words for the rules of a job that bind in its problem, or that its translation took in. */
    public static List<String> binding(Job job, Problem problem) {
        return ALL.stream()
                .filter(rule -> rule.isSet(job) && !(rule instanceof Shortage))
                .filter(rule ->
                        rule.features.isEmpty() || rule.features.stream().anyMatch(problem::has))
                .map(rule -> rule.name)
                .toList();
    }
}
