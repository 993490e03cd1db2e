package org.nanlcp.core.internal.rule;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Diagnostic.Mention;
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

    /** The rules of a job that became a feature of its problem, as parts of a {@link Diagnostic}. */
    public static List<Object> nameOf(Rule feature, Job job) {
        return names(job, rule -> rule.features.contains(feature));
    }

    /** The same for those that bind in its problem, or that its translation took in. */
    public static List<Object> binding(Job job, Problem problem) {
        return names(
                job,
                rule -> !(rule instanceof Shortage)
                        && (rule.features.isEmpty() || rule.features.stream().anyMatch(problem::has)));
    }

    private static List<Object> names(Job job, Predicate<ShopRule> test) {
        return ALL.stream()
                .filter(rule -> rule.isSet(job) && test.test(rule))
                .flatMap(rule ->
                        Stream.<Object>of(" and ", rule.name.contains(" ") ? rule.name : new Mention(rule.name)))
                .skip(1)
                .toList();
    }
}
