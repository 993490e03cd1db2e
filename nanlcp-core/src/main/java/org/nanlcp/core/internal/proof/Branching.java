package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;

/**
 * Chooses a count whose sum over an LP's optimum is not whole, to split a node by. It tries the most promising few
 * with some dual pivots each, and remembers what each count has gained (Achterberg, Koch and Martin 2005).
 */
final class Branching {
    /** A sum within this of a whole number is that number. */
    static final double WHOLE = 1e-6;

    private static final int TRIALS = 8;
    private static final int PIVOTS = 20;

    /** After so many trials, a count's record stands in for another. */
    private static final int RELIABLE = 4;

    /** The LP could not tell a larger sum from the next whole number. */
    private static final double LARGEST_SUM = 1e7;

    private static final int MOST_RECORDS = 200_000;

    final Formulation formulation;
    private final Set<RunCount> totals = new LinkedHashSet<>();
    private final Map<RunCount, Gains> records = new HashMap<>();
    private final Map<Class<?>, Gains> kinds = new HashMap<>();

    /** The gains for each unit by which sums were moved down and up. */
    private static final class Gains {
        double down;
        double up;
        int trials;

        void add(double downGain, double upGain) {
            trials++;
            down += (downGain - down) / Math.min(trials, 20);
            up += (upGain - up) / Math.min(trials, 20);
        }
    }

    /** A count, its sum, and what each side is thought to gain. */
    record Split(RunCount count, double sum, double down, double up) {
        CountRow lower() {
            return CountRow.atMost(count, (long) sum);
        }

        CountRow higher() {
            return CountRow.atLeast(count, (long) sum + 1);
        }

        double part() {
            return sum - Math.floor(sum);
        }
    }

    Branching(Formulation formulation) {
        this.formulation = formulation;
        int stocks = formulation.problem.stockCount();
        totals.add(new RunCount.Runs(RunCount.ANY_STOCK));
        totals.add(formulation.material());
        if (formulation.problem.has(Rule.LIMITED_STOCK)) {
            totals.add(formulation.bought());
        }
        for (int stock = 0; stock < stocks && stocks > 1; stock++) {
            int own = stock;
            totals.add(new RunCount.Runs(stock));
            if (!formulation.singleRolls) {
                totals.add(formulation.rolls(other -> other == own ? 1 : 0));
            }
        }
    }

    /** Empty if the optimum is whole. The room is what the node's bound may still rise by. */
    Optional<Split> choose(TreeNode node, Map<Run, Double> solution, double room, NodeLp.Scale scale, Budget budget) {
        double floor = 1e-3 * room + 1e-9 * scale.run();
        ToDoubleFunction<Split> score =
                split -> (Math.min(room, split.down) + floor) * (Math.min(room, split.up) + floor);
        List<Split> splits = sums(solution, budget).entrySet().stream()
                .filter(entry -> entry.getValue() < LARGEST_SUM
                        && Math.abs(entry.getValue() - Math.rint(entry.getValue())) > WHOLE)
                .map(entry -> estimate(entry.getKey(), entry.getValue(), room))
                .sorted(Comparator.comparingDouble(score).reversed())
                .limit(node.depth() < 3 ? 2 * TRIALS : TRIALS)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Split> doubtful =
                splits.stream().filter(split -> trials(split.count) < RELIABLE).toList();
        if (splits.size() > 1 && !doubtful.isEmpty()) {
            List<CountRow> sides = doubtful.stream()
                    .flatMap(split -> Stream.of(split.lower(), split.higher()))
                    .toList();
            NodeLp lp = new NodeLp(node, sides, scale, budget);
            boolean solved = lp.solveWithoutPricing(budget);
            double most = room + floor;
            for (int k = 0; k < doubtful.size() && solved; k++) {
                Split guess = doubtful.get(k);
                double down = lp.probe(2 * k, most, PIVOTS, budget);
                double up = lp.probe(2 * k + 1, most, PIVOTS, budget);
                Split tried = new Split(guess.count, guess.sum, down, up);
                splits.set(splits.indexOf(guess), tried);
                remember(tried);
                if (Math.min(tried.down, tried.up) >= room) {
                    return Optional.of(tried);
                }
            }
        }
        return splits.stream().max(Comparator.comparingDouble(score));
    }

    private int trials(RunCount count) {
        Gains known = records.get(count);
        return known == null ? 0 : known.trials;
    }

    private void remember(Split split) {
        if (records.size() > MOST_RECORDS) {
            records.clear();
        }
        double down = split.down / Math.max(0.1, split.part());
        double up = split.up / Math.max(0.1, 1 - split.part());
        records.computeIfAbsent(split.count, count -> new Gains()).add(down, up);
        kinds.computeIfAbsent(split.count.getClass(), kind -> new Gains()).add(down, up);
    }

    /** By the count's own record, or else by that of its kind. A kind that is new is thought to gain all the room. */
    private Split estimate(RunCount count, double sum, double room) {
        Gains known = records.getOrDefault(count, kinds.get(count.getClass()));
        double part = sum - Math.floor(sum);
        return known == null
                ? new Split(count, sum, room * part, room * (1 - part))
                : new Split(count, sum, known.down * part, known.up * (1 - part));
    }

    private Map<RunCount, Double> sums(Map<Run, Double> solution, Budget budget) {
        Problem problem = formulation.problem;
        Map<RunCount, Double> sums = new LinkedHashMap<>();
        Map<Layout, List<Run>> byLayout = new LinkedHashMap<>();
        solution.forEach((run, weight) -> {
            Layout layout = run.layout();
            totals.forEach(count -> sums.merge(count, weight * (double) count.of(layout, run.repeat()), Double::sum));
            byLayout.computeIfAbsent(layout, same -> new ArrayList<>()).add(run);
            for (int k = 0; k < layout.size(); k++) {
                int item = layout.item(k);
                sums.merge(new RunCount.Cutting(item, 1), weight, Double::sum);
                if (problem.demand(item) > 1 && run.repeat() * layout.count(k) >= problem.demand(item)) {
                    sums.merge(new RunCount.Cutting(item, problem.demand(item)), weight, Double::sum);
                }
                if (problem.demand(item) > 3 && 2 * run.repeat() * layout.count(k) >= problem.demand(item)) {
                    sums.merge(new RunCount.Cutting(item, (problem.demand(item) + 1) / 2), weight, Double::sum);
                }
                for (int other = k + 1; other < layout.size(); other++) {
                    sums.merge(new RunCount.Together(item, layout.item(other)), weight, Double::sum);
                }
            }
        });
        byLayout.forEach((layout, runs) -> {
            runs.sort(Comparator.comparingLong(Run::repeat).reversed());
            double sum = 0;
            for (int k = 0; k < runs.size(); k++) {
                sum += solution.getOrDefault(runs.get(k), 0.0);
                long shortest = k + 1 == runs.size()
                        ? 1
                        : (runs.get(k).repeat() + runs.get(k + 1).repeat()) / 2 + 1;
                sums.put(new RunCount.Same(layout, shortest), sum);
            }
        });
        budget.spend(100 + 12L * sums.size());
        return sums;
    }
}
