package org.nanlcp.known;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/**
 * Changes to a run that never make a plan worse. A step may leave out a run to which one of them applies, so it is held
 * against the plan that they lead to. They share no code with the steps.
 */
public record Dominance(Problem problem) {
    /** Changes every run until none changes. */
    public Solution exhaust(Solution plan, UnaryOperator<Run> change) {
        Solution next = new Solution(plan.runs().stream().map(change).toList());
        if (problem.costOf(next) > problem.costOf(plan)) {
            throw new IllegalStateException("a change made the plan dearer");
        }
        return Set.copyOf(next.runs()).equals(Set.copyOf(plan.runs())) ? plan : exhaust(next, change);
    }

    /** The pieces a roll with which so many rolls meet all that is wanted of an item. */
    public long finishing(int item, long rolls) {
        return (problem.wanted(item) + rolls - 1) / rolls;
    }

    /** The run, no longer than it takes to finish each of its items alone. */
    public Run shortened(Run run) {
        Layout layout = run.layout();
        long enough = IntStream.range(0, layout.size())
                .mapToLong(k -> finishing(layout.item(k), layout.count(k)))
                .reduce(problem.minRun(), Math::max);
        return new Run(layout, Math.min(run.repeat(), enough));
    }

    /** The run with at most so many pieces of each item. */
    public Run trimmed(Run run, IntToLongFunction most) {
        int[] counts = counts(run.layout());
        IntStream.range(0, counts.length).forEach(i -> counts[i] = (int) Math.min(counts[i], most.applyAsLong(i)));
        return new Run(Layout.of(run.layout().stock(), counts), run.repeat());
    }

    /** The run with as many more harmless pieces as fit, up to so many of each item. */
    public Run filled(Run run, IntPredicate harmless, IntToLongFunction most) {
        Layout layout = run.layout();
        for (int item : IntStream.range(0, problem.itemCount()).filter(harmless).toArray()) {
            while (counts(layout)[item] < most.applyAsLong(item) && problem.allows(layout.plus(item, 1))) {
                layout = layout.plus(item, 1);
            }
        }
        return new Run(layout, run.repeat());
    }

    /** The run on an unlimited stock that costs less, or as much and comes first, if there is one. */
    public Run restocked(Run run) {
        int own = run.layout().stock();
        List<Layout> better = IntStream.range(0, problem.stockCount())
                .filter(stock -> problem.supply(problem.supplyOf(stock)) >= Problem.UNLIMITED)
                .filter(stock -> problem.cost(stock) < problem.cost(own)
                        || (problem.cost(stock) == problem.cost(own) && stock < own))
                .mapToObj(stock -> Layout.of(stock, counts(run.layout())))
                .filter(problem::allows)
                .toList();
        return better.isEmpty() ? run : new Run(better.get(0), run.repeat());
    }

    private int[] counts(Layout layout) {
        int[] counts = new int[problem.itemCount()];
        IntStream.range(0, layout.size()).forEach(k -> counts[layout.item(k)] = layout.count(k));
        return counts;
    }
}
