package org.nanlcp.testkit.internal;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** Solves a problem of a few pieces by trying every plan. It shares no logic with the solvers. */
public final class Exhaustive {
    private static final Comparator<Chain> BY_COST =
            Comparator.comparingDouble(Chain::cost).thenComparingInt(Chain::patterns);

    private final Problem problem;
    private final List<List<Layout>> holding;
    private final Comparator<Chain> order;
    private final Map<LongBuffer, Optional<Chain>> memory = new HashMap<>();

    /** A run and those after it, with their cost and their number of different layouts. The last link has no run. */
    private record Chain(@Nullable Run run, @Nullable Chain rest, double cost, int patterns) {}

    private Exhaustive(Problem problem, Comparator<Chain> order) {
        this.problem = problem;
        this.order = order;
        List<Layout> layouts = Samples.layouts(problem);
        holding = IntStream.range(0, problem.itemCount())
                .mapToObj(item -> layouts.stream()
                        .filter(layout -> IntStream.range(0, layout.size()).anyMatch(k -> layout.item(k) == item))
                        .toList())
                .toList();
    }

    /** The plan of least cost, and then of fewest patterns; the empty one if there is none. */
    public static Solution best(Problem problem) {
        return new Exhaustive(problem, BY_COST).solve();
    }

    /** A valid plan that costs much; the empty one if there is none. */
    public static Solution poor(Problem problem) {
        return new Exhaustive(problem, BY_COST.reversed()).solve();
    }

    private Solution solve() {
        Chain plan = complete(0, new long[problem.itemCount()], new long[problem.supplyCount()], 0)
                .orElse(null);
        List<Run> runs = new ArrayList<>();
        for (; plan != null && plan.run() != null; plan = plan.rest()) {
            runs.add(plan.run());
        }
        return new Solution(runs);
    }

    /** The first item that is still short gets no further run of its own, or some run holds it; each is tried next. */
    private Optional<Chain> complete(int item, long[] cut, long[] taken, int patterns) {
        if (item == cut.length) {
            double missing = IntStream.range(0, item)
                    .mapToDouble(i -> problem.shortCost(i, cut[i]))
                    .sum();
            return Optional.of(new Chain(null, null, missing, 0));
        }
        if (cut[item] >= problem.wanted(item)) {
            return complete(item + 1, cut, taken, patterns);
        }
        LongBuffer state = LongBuffer.allocate(cut.length + taken.length + 2)
                .put(cut)
                .put(taken)
                .put(item)
                .put(problem.has(Rule.MAX_PATTERNS) ? patterns : 0)
                .flip();
        Optional<Chain> known = memory.get(state);
        if (known != null) {
            return known;
        }
        Optional<Chain> first =
                cut[item] < problem.demand(item) ? Optional.empty() : complete(item + 1, cut, taken, patterns);
        for (Layout layout : patterns == problem.maxPatterns() ? List.<Layout>of() : holding.get(item)) {
            for (long repeat = problem.minRun(); repeat <= longestUseful(layout, cut); repeat++) {
                Optional<Chain> plan = after(new Run(layout, repeat), item, cut, taken, patterns);
                if (plan.isPresent() && (first.isEmpty() || order.compare(plan.get(), first.get()) < 0)) {
                    first = plan;
                }
            }
        }
        memory.put(state, first);
        return first;
    }

    private long longestUseful(Layout layout, long[] cut) {
        long longest = problem.minRun();
        for (int k = 0; k < layout.size(); k++) {
            longest =
                    Math.max(longest, (problem.wanted(layout.item(k)) - cut[layout.item(k)] - 1) / layout.count(k) + 1);
        }
        return longest;
    }

    /** The run with what completes it. Counts that have no limit are forgotten, so that more states are equal. */
    private Optional<Chain> after(Run run, int open, long[] cutBefore, long[] takenBefore, int patterns) {
        long[] cut = cutBefore.clone();
        long[] taken = takenBefore.clone();
        Layout layout = run.layout();
        for (int k = 0; k < layout.size(); k++) {
            int item = layout.item(k);
            cut[item] += run.repeat() * layout.count(k);
            if (cut[item] > problem.most(item)) {
                return Optional.empty();
            }
            cut[item] = problem.most(item) < Problem.UNLIMITED ? cut[item] : Math.min(cut[item], problem.wanted(item));
        }
        int supply = problem.supplyOf(layout.stock());
        taken[supply] += problem.supply(supply) < Problem.UNLIMITED ? run.repeat() : 0;
        if (taken[supply] > problem.supply(supply)) {
            return Optional.empty();
        }
        return complete(open, cut, taken, patterns + 1).map(rest -> chain(run, rest));
    }

    private Chain chain(Run run, Chain rest) {
        int setups = 1;
        for (Chain later = rest; later != null && later.run() != null; later = later.rest()) {
            setups = later.run().layout().equals(run.layout()) ? 0 : setups;
        }
        double cost = problem.cost(run.layout().stock()) * (double) run.repeat() + setups * problem.setupCost();
        return new Chain(run, rest, cost + rest.cost(), setups + rest.patterns());
    }
}
