package org.nanlcp.core.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import org.nanlcp.api.spi.Budget;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.Comparator;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Layout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import java.util.Set;
import org.nanlcp.api.spi.Solution;
import java.util.SplittableRandom;
import org.nanlcp.core.internal.plugin.Toolbox;
/**
 * Builds a plan by diving on {@link SetupLp}: fix the runs that the LP is surest of, and solve it again for what is
 * left. Unlike a local search, it sees how each choice changes the cost of all the rest.
 */
public final class SetupDive {
    private static final double SURE = Double.parseDouble(System.getProperty("sure", "0.8"));

    private final Problem problem;
    private final Toolbox tools;
    private final List<Double> prices;
    private final double leastMaterial;
    private final SplittableRandom random;
    private final Set<Run> pool = new LinkedHashSet<>();

    public SetupDive(Problem problem, Toolbox tools, List<Double> prices, double leastMaterial, SplittableRandom random) {
        this.problem = problem;
        this.tools = tools;
        this.prices = prices;
        this.leastMaterial = leastMaterial;
        this.random = random;
    }

    /** Adds runs for the LP to start from. */
    public void remember(Collection<Run> runs) { pool.addAll(runs); }

    /** Adds to the kept runs until all demand is met, the LP's cost passes the limit, or the budget ends. */
    public List<Run> complete(List<Run> kept, Solution known, double limit, Budget budget) {
        List<Run> fixed = new ArrayList<>(kept);
        Set<Run> columns = new LinkedHashSet<>(known.runs());
        columns.addAll(pool);
        boolean first = true;
        int undone = 0;
        int before = fixed.size();
        for (Optional<Remainder> next = Remainder.after(problem, fixed); next.isPresent(); next = Remainder.after(problem, fixed)) {
            Remainder rest = next.get();
            double spent = fixed.isEmpty() ? 0 : problem.costOf(new Solution(fixed));
            double material = Math.max(0, leastMaterial - spent + problem.setupCost() * fixed.size());
            List<Run> start = columns.stream().flatMap(run -> rest.restrict(run).stream()).toList();
            try (SetupLp lp = new SetupLp(rest.problem(), tools, problem.costOf(known), known.size(), start, material, rest.restrict(prices), Integer.getInteger("dlv", 1))) {
                Map<Run, Double> weights = lp.relax(budget);
                if (Boolean.getBoolean("dbg")) System.out.println("fixed " + fixed.size() + " items " + rest.problem().itemCount() + " lp " + (spent + lp.value()) + " K " + (fixed.size() + weights.values().stream().mapToDouble(x -> x).sum()) + " w " + budget.spent() / 1000000 + " t " + budget.timeLeft().toMillis());
                if (weights.isEmpty() || spent + lp.value() > limit) {
                    fixed.subList(before, fixed.size()).clear();
                    if (first || undone++ > 1 || budget.exhausted()) break;
                    continue;
                }
                columns = lp.promising().stream().map(rest::lift).collect(Collectors.toCollection(LinkedHashSet::new));
                first = false;
                before = fixed.size();
                choose(rest.problem(), weights, undone > 0).forEach(run -> fixed.add(rest.lift(run)));
            }
        }
        return fixed;
    }

    /** The items that a run finishes alone. */
    public static long finished(Problem rest, Run run) {
        Layout layout = run.layout();
        return IntStream.range(0, layout.size()).filter(k -> run.repeat() * layout.count(k) >= rest.demand(layout.item(k))).count();
    }

    /** The run of most weight, with noise, and the sure ones that share no item with it or each other. */
    private List<Run> choose(Problem rest, Map<Run, Double> weights, boolean careful) {
        Map<Run, Double> appeal = new HashMap<>();
        weights.forEach((run, weight) -> appeal.put(run, Math.min(1, weight) * (Double.parseDouble(System.getProperty("fb", "0.3")) + finished(rest, run)) * random.nextDouble(careful ? 0.3 : 0.8, 1)));
        List<Run> chosen = new ArrayList<>();
        BitSet used = new BitSet();
        OpenDemand open = new OpenDemand(rest);
        for (Run run : weights.keySet().stream().sorted(Comparator.comparing(appeal::get).reversed()).toList()) {
            Layout layout = run.layout();
            boolean clashes = IntStream.range(0, layout.size()).anyMatch(k -> used.get(layout.item(k))) || run.repeat() > open.supply(rest.supplyOf(layout.stock()));
            if (clashes || (!chosen.isEmpty() && (weights.getOrDefault(run, 0.0) < SURE || finished(rest, run) < 2))) continue;
            chosen.add(run);
            open.cut(run);
            IntStream.range(0, layout.size()).forEach(k -> used.set(layout.item(k)));
        }
        return chosen;
    }
}
