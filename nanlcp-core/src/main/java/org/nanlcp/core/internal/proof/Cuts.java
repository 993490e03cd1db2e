package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;

/**
 * Finds rows that every plan meets and an LP's optimum does not, by adding the rows of a few items, dividing, and
 * rounding up (Chvátal 1973). Three items that no run finishes together need two runs, for example. Each set grows
 * from one item, by the neighbour that adds least.
 */
final class Cuts {
    private static final int LARGEST_SET = 7;
    private static final int LARGEST_DIVISOR = 6;
    private static final int LARGEST_DIVISOR_OF_PIECES = 3;
    private static final double LEAST_VIOLATION = 0.08;
    private static final int MOST_CUTS = 12;
    private static final int MOST_CUTS_PER_ITEM = 3;

    private final List<CountRow> parts;
    private final double[] weights;
    private final int[][] runsOf;
    private final long[][] valuesOf;
    private final int[][] partsOf;
    private final Map<CountRow, Double> found = new LinkedHashMap<>();
    private long steps;

    private Cuts(List<CountRow> parts, Map<Run, Double> solution) {
        this.parts = parts;
        List<Run> runs = List.copyOf(solution.keySet());
        weights = solution.values().stream().mapToDouble(Double::doubleValue).toArray();
        runsOf = new int[parts.size()][0];
        valuesOf = new long[parts.size()][0];
        partsOf = new int[runs.size()][];
        Map<Integer, Integer> partOf = new HashMap<>();
        IntStream.range(0, parts.size())
                .forEach(part -> partOf.put(parts.get(part).count().items().get(0), part));
        for (int run = 0; run < runs.size(); run++) {
            Layout layout = runs.get(run).layout();
            partsOf[run] = IntStream.range(0, layout.size())
                    .map(k -> partOf.getOrDefault(layout.item(k), -1))
                    .filter(part -> part >= 0)
                    .toArray();
            for (int part : partsOf[run]) {
                int at = runsOf[part].length;
                runsOf[part] = Arrays.copyOf(runsOf[part], at + 1);
                valuesOf[part] = Arrays.copyOf(valuesOf[part], at + 1);
                runsOf[part][at] = run;
                valuesOf[part][at] =
                        parts.get(part).count().of(layout, runs.get(run).repeat());
            }
        }
    }

    /** The most violated cuts, of which no item stands in many. */
    static List<CountRow> find(Formulation formulation, Map<Run, Double> solution, Budget budget) {
        Problem problem = formulation.problem;
        Map<CountRow, Double> found = new LinkedHashMap<>();
        for (int level = 1; level <= (formulation.singleRolls ? 1 : Formulation.LEVELS); level++) {
            int rowLevel = formulation.singleRolls ? 0 : level;
            List<CountRow> parts = IntStream.range(0, problem.itemCount())
                    .filter(item -> problem.demand(item) > 0)
                    .mapToObj(item -> formulation.demandRow(item, rowLevel))
                    .toList();
            int largest = formulation.singleRolls ? LARGEST_DIVISOR_OF_PIECES : LARGEST_DIVISOR + 2 * (level - 1);
            Cuts cuts = new Cuts(parts, solution);
            for (int seed = 0; seed < parts.size(); seed++) {
                for (int divisor = 2; divisor <= largest; divisor++) {
                    cuts.grow(seed, divisor);
                }
            }
            found.putAll(cuts.found);
            budget.spend(40L * solution.size() + cuts.steps / 4);
        }
        int[] uses = new int[problem.itemCount()];
        List<CountRow> chosen = new ArrayList<>();
        for (CountRow cut : found.keySet().stream()
                .sorted(Comparator.comparing(found::get).reversed())
                .toList()) {
            if (chosen.size() < MOST_CUTS
                    && cut.count().items().stream().allMatch(item -> uses[item] < MOST_CUTS_PER_ITEM)) {
                chosen.add(cut);
                cut.count().items().forEach(item -> uses[item]++);
            }
        }
        return chosen;
    }

    private void grow(int seed, int divisor) {
        long[] sums = new long[weights.length];
        BitSet set = new BitSet();
        BitSet neighbours = new BitSet();
        long limit = 0;
        double total = 0;
        for (int part = seed;
                part >= 0 && set.cardinality() < LARGEST_SET;
                part = cheapest(neighbours, sums, divisor)) {
            total += rise(part, sums, divisor);
            limit += parts.get(part).limit();
            set.set(part);
            for (int k = 0; k < runsOf[part].length; k++) {
                sums[runsOf[part][k]] += valuesOf[part][k];
                for (int other : partsOf[runsOf[part][k]]) {
                    neighbours.set(other);
                }
            }
            neighbours.andNot(set);
            long rounded = (limit + divisor - 1) / divisor;
            if ((double) rounded - total > LEAST_VIOLATION) {
                List<RunCount> counts = set.stream()
                        .mapToObj(member -> parts.get(member).count())
                        .toList();
                found.put(
                        CountRow.atLeast(new RunCount.Rounded(counts, divisor), rounded),
                        ((double) rounded - total) / Math.sqrt(counts.size()));
                steps += 100;
            }
            steps += 20;
            if (total - (double) limit / divisor >= 1) {
                return;
            }
        }
    }

    /** The neighbour with which the rounded sum loses least against the plain one; -1 if there is none. */
    private int cheapest(BitSet neighbours, long[] sums, int divisor) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int part = neighbours.nextSetBit(0); part >= 0; part = neighbours.nextSetBit(part + 1)) {
            double loss = rise(part, sums, divisor) - (double) parts.get(part).limit() / divisor;
            if (loss < least) {
                least = loss;
                best = part;
            }
        }
        return best;
    }

    /** What an item adds to the cut's sum over the LP's optimum. */
    private double rise(int part, long[] sums, int divisor) {
        double rise = 0;
        for (int k = 0; k < runsOf[part].length; k++) {
            long before = sums[runsOf[part][k]] + divisor - 1;
            long more = (before + valuesOf[part][k]) / divisor - before / divisor;
            rise += weights[runsOf[part][k]] * (double) more;
        }
        steps += 1 + 2L * runsOf[part].length;
        return rise;
    }
}
