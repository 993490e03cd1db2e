package org.nanlcp.core.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;

/** The best solution and the best bound on material for each pattern limit. */
final class Front {
    /** The problem without a setup cost. */
    final Problem problem;

    private Knowledge base;
    /** By size; each costs less than the one before. */
    private final NavigableMap<Integer, Solution> points = new TreeMap<>();

    private final NavigableMap<Integer, Double> bounds = new TreeMap<>();

    Front(Problem problem, Knowledge solved) {
        this.problem = problem;
        base = Knowledge.NOTHING
                .withBounds(solved.material(), solved.patterns())
                .withPool(solved.prices(), solved.columns());
        add(problem, solved);
    }

    int leastPatterns() {
        return base.patterns();
    }

    /** If a point beats a bound, falls back to the simplest bounds and returns true. */
    boolean dropFalseBounds() {
        boolean contradicted = points.firstKey() < base.patterns()
                || points.values().stream().anyMatch(point -> leastMaterial(point.size()) > problem.costOf(point));
        if (contradicted) {
            base = Knowledge.initial(problem);
            bounds.clear();
        }
        return contradicted;
    }

    List<Solution> points() {
        return List.copyOf(points.values());
    }

    int mostPatterns() {
        return points.lastKey();
    }

    /** One below the smallest plan so far, unless that is ruled out. */
    int fewestToTry() {
        return Math.max(base.patterns(), points.firstKey() - 1);
    }

    int span() {
        return mostPatterns() - fewestToTry() + 1;
    }

    /** A bound for a higher limit holds for every lower one. */
    double leastMaterial(int limit) {
        return bounds.tailMap(limit, true).values().stream().reduce(Knowledge.certain(base.material()), Math::max);
    }

    /** The fewest patterns of each stretch, up to a limit, over which that bound is the same and finite. */
    IntStream steps(int limit) {
        int fewest = Math.min(base.patterns(), limit);
        return IntStream.concat(
                        IntStream.of(fewest),
                        bounds.subMap(fewest, limit).keySet().stream().mapToInt(key -> key + 1))
                .filter(patterns -> Double.isFinite(leastMaterial(patterns)));
    }

    boolean isProven(int limit) {
        return leastMaterial(limit) >= problem.costOf(best(limit));
    }

    /** Whether the limit is ruled out, or its plan is within a share of its cost from the bound. */
    boolean isWithin(double gap, int limit) {
        return leastMaterial(limit) >= (1 - gap) * problem.costOf(best(limit));
    }

    /** What a search under a limit starts from: its own best plan, or the next larger one. */
    Knowledge seed(Problem limited, boolean fromNeighbour) {
        Map.Entry<Integer, Solution> larger = points.higherEntry(limited.maxPatterns());
        Knowledge seed = base.withBounds(leastMaterial(limited.maxPatterns()), base.patterns());
        if (larger != null) {
            seed = seed.withSolution(limited, larger.getValue());
        }
        return fromNeighbour && larger != null ? seed : seed.withSolution(limited, best(limited.maxPatterns()));
    }

    /** The problem with the setup cost at which the limit's plan ties with the next larger one. */
    Problem pricedAt(int limit) {
        Solution here = best(limit);
        Map.Entry<Integer, Solution> next = points.higherEntry(limit);
        double even = here.isEmpty() || next == null
                ? 0
                : (problem.costOf(here) - problem.costOf(next.getValue())) / (next.getKey() - here.size());
        return problem.toBuilder()
                .setupCost(Math.max(problem.materialStep(), Math.floor(even)))
                .build();
    }

    /** What a search at such a setup cost starts from. */
    Knowledge seedAt(Problem priced, int limit) {
        return base.withSolution(priced, best(Math.max(limit, points.firstKey())));
    }

    /** Takes in a search's results. */
    void add(Problem limited, Knowledge found) {
        bounds.merge(limited.maxPatterns(), found.bound(limited), Math::max);
        add(found.best());
        if (found.nearMiss().size() <= problem.maxPatterns()) {
            add(found.nearMiss());
        }
    }

    /** Keeps a valid solution if it costs less than every one of as many patterns or fewer. */
    void add(Solution solution) {
        double cost = problem.costOf(solution);
        if (cost < problem.costOf(best(solution.size()))) {
            points.tailMap(solution.size(), true).values().removeIf(other -> problem.costOf(other) >= cost);
            points.put(solution.size(), solution);
        }
    }

    private Solution best(int limit) {
        Map.Entry<Integer, Solution> entry = points.floorEntry(limit);
        return entry == null ? Solution.EMPTY : entry.getValue();
    }
}
