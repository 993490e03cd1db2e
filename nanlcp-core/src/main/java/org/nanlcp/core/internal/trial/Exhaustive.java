package org.nanlcp.core.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** Solves a problem of a few pieces by trying every plan. It shares no logic with the solvers. */
public final class Exhaustive {
    private final Problem problem;
    private final List<Layout> layouts;
    private final Comparator<Solution> order;
    private final Map<List<Long>, Optional<List<Run>>> memory = new HashMap<>();

    private Exhaustive(Problem problem, Comparator<Solution> order) {
        this.problem = problem;
        this.order = order;
        layouts = Samples.layouts(problem);
    }

    /** The plan of least cost, and then of fewest patterns; the empty one if there is none. */
    public static Solution best(Problem problem) {
        return new Exhaustive(problem, byCost(problem)).solve();
    }

    /** A valid plan that costs much; the empty one if there is none. */
    public static Solution poor(Problem problem) {
        return new Exhaustive(problem, byCost(problem).reversed()).solve();
    }

    private static Comparator<Solution> byCost(Problem problem) {
        return Comparator.comparingDouble(problem::costOf).thenComparingInt(Solution::size);
    }

    private Solution solve() {
        return complete(new long[problem.itemCount()], new long[problem.supplyCount()], 0)
                .map(Solution::new)
                .orElse(Solution.EMPTY);
    }

    /** Some run must hold the first item that is still short, so each such run is tried next. */
    private Optional<List<Run>> complete(long[] cut, long[] taken, int patterns) {
        OptionalInt open = IntStream.range(0, cut.length)
                .filter(item -> cut[item] < problem.demand(item))
                .findFirst();
        if (open.isEmpty() || patterns == problem.maxPatterns()) {
            return open.isEmpty() ? Optional.of(List.of()) : Optional.empty();
        }
        List<Long> state = Stream.of(cut, taken, new long[] {problem.has(Rule.MAX_PATTERNS) ? patterns : 0})
                .flatMapToLong(Arrays::stream)
                .boxed()
                .toList();
        Optional<List<Run>> known = memory.get(state);
        if (known != null) {
            return known;
        }
        List<List<Run>> plans = new ArrayList<>();
        for (Layout layout : layouts) {
            if (IntStream.range(0, layout.size()).anyMatch(k -> layout.item(k) == open.getAsInt())) {
                for (long repeat = problem.minRun(); repeat <= longestUseful(layout, cut); repeat++) {
                    after(new Run(layout, repeat), cut, taken, patterns).ifPresent(plans::add);
                }
            }
        }
        Optional<List<Run>> first = plans.stream().map(Solution::new).min(order).map(Solution::runs);
        memory.put(state, first);
        return first;
    }

    private long longestUseful(Layout layout, long[] cut) {
        long longest = problem.minRun();
        for (int k = 0; k < layout.size(); k++) {
            longest =
                    Math.max(longest, (problem.demand(layout.item(k)) - cut[layout.item(k)] - 1) / layout.count(k) + 1);
        }
        return longest;
    }

    /** The run with what completes it. Counts that have no limit are forgotten, so that more states are equal. */
    private Optional<List<Run>> after(Run run, long[] cutBefore, long[] takenBefore, int patterns) {
        long[] cut = cutBefore.clone();
        long[] taken = takenBefore.clone();
        Layout layout = run.layout();
        for (int k = 0; k < layout.size(); k++) {
            int item = layout.item(k);
            cut[item] += run.repeat() * layout.count(k);
            if (cut[item] > problem.most(item)) {
                return Optional.empty();
            }
            cut[item] = problem.most(item) < Problem.UNLIMITED ? cut[item] : Math.min(cut[item], problem.demand(item));
        }
        int supply = problem.supplyOf(layout.stock());
        taken[supply] += problem.supply(supply) < Problem.UNLIMITED ? run.repeat() : 0;
        return taken[supply] > problem.supply(supply)
                ? Optional.empty()
                : complete(cut, taken, patterns + 1)
                        .map(rest ->
                                Stream.concat(Stream.of(run), rest.stream()).toList());
    }
}
