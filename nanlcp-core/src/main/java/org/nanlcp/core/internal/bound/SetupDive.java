package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * Builds a plan by diving on {@link SetupLp}: fix the runs that the LP is surest of, and solve it again for what is
 * left. Unlike a local search, it sees how each choice changes the cost of all the rest.
 */
public record SetupDive(
        Problem problem, Toolbox tools, List<Double> prices, double leastMaterial, SplittableRandom random) {
    private static final double SURE = 0.8;

    /** Adds to the kept runs until all demand is met, the LP's cost passes the limit, or the budget ends. */
    public List<Run> complete(List<Run> kept, Solution known, double limit, Budget budget) {
        List<Run> fixed = new ArrayList<>(kept);
        Set<Run> columns = new LinkedHashSet<>(known.runs());
        boolean first = true;
        int undone = 0;
        int before = fixed.size();
        for (Optional<Remainder> next = Remainder.after(problem, fixed);
                next.isPresent();
                next = Remainder.after(problem, fixed)) {
            Remainder rest = next.get();
            double spent = fixed.isEmpty() ? 0 : problem.costOf(new Solution(fixed));
            double material = Math.max(0, leastMaterial - spent + problem.setupCost() * fixed.size());
            List<Run> start =
                    columns.stream().flatMap(run -> rest.restrict(run).stream()).toList();
            SetupLp.Start from = new SetupLp.Start(problem.costOf(known), known.size(), start, rest.restrict(prices));
            try (SetupLp lp = new SetupLp(rest.problem(), tools, from, material, 1)) {
                Optional<Master.Mix> mix = lp.relax(limit - spent, budget);
                if (mix.isEmpty()) {
                    fixed.subList(before, fixed.size()).clear();
                    if (first || undone++ > 1 || budget.exhausted()) {
                        break;
                    }
                    continue;
                }
                columns = lp.promising().stream().map(rest::lift).collect(Collectors.toCollection(LinkedHashSet::new));
                first = false;
                before = fixed.size();
                choose(rest.problem(), mix.get().weights, undone > 0).forEach(run -> fixed.add(rest.lift(run)));
            }
        }
        return fixed;
    }

    /** The items that a run finishes alone. */
    public static long finished(Problem rest, Run run) {
        Layout layout = run.layout();
        return IntStream.range(0, layout.size())
                .filter(k -> run.repeat() * layout.count(k) >= rest.demand(layout.item(k)))
                .count();
    }

    /** The run of most weight, with noise, and the sure ones that share no item with it or each other. */
    private List<Run> choose(Problem rest, Map<Run, Double> weights, boolean careful) {
        Map<Run, Double> appeal = new HashMap<>();
        weights.forEach((run, weight) -> appeal.put(
                run, Math.min(1, weight) * (0.3 + finished(rest, run)) * random.nextDouble(careful ? 0.3 : 0.8, 1)));
        List<Run> chosen = new ArrayList<>();
        BitSet used = new BitSet();
        Tally open = new Tally(rest, List.of());
        for (Run run : weights.keySet().stream()
                .sorted(Comparator.comparing(appeal::get).reversed())
                .toList()) {
            Layout layout = run.layout();
            boolean clashes = IntStream.range(0, layout.size()).anyMatch(k -> used.get(layout.item(k)))
                    || run.repeat() > open.left(rest.supplyOf(layout.stock()));
            if (clashes || (!chosen.isEmpty() && (weights.getOrDefault(run, 0.0) < SURE || finished(rest, run) < 2))) {
                continue;
            }
            chosen.add(run);
            open.add(run);
            IntStream.range(0, layout.size()).forEach(k -> used.set(layout.item(k)));
        }
        return chosen;
    }
}
