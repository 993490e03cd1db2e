package org.nanlcp.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.Meter;

/**
 * For a few lengths in any quantities and at any prices: decides which layouts a plan uses, and leaves their run
 * lengths to a {@link WholeSearch}. All of it is in exact arithmetic.
 *
 * <p>A node has chosen layouts, whose setups are paid, and others that are ruled out. It branches on a layout that the
 * LP uses unchosen. If there is none, the plan has either just the chosen layouts, or one of the others too.
 */
final class SubsetProof {
    private static final int MAX_ITEMS = 6;

    /** More than any plan whose cost is exact in a double. */
    private static final long PLENTY = 1L << 52;

    private final Problem problem;
    private final Context context;
    private final List<Run> longestRuns;
    private final int fewest;
    private final int[] supplies;
    private final Meter meter = new Meter();
    private final long workLimit;
    private Solution best;

    /** Takes every layout that a better plan could use, with its longest run. No such plan has fewer patterns. */
    SubsetProof(Problem problem, List<Run> longestRuns, Solution best, int fewest, Context context) {
        this.problem = problem;
        this.longestRuns = longestRuns;
        this.best = best;
        this.fewest = fewest;
        this.context = context;
        supplies = IntStream.range(0, problem.supplyCount())
                .filter(p -> problem.supply(p) < Problem.UNLIMITED)
                .toArray();
        // Half is left for the integer program.
        workLimit = context.budget().workLeft() / 2;
    }

    Solution best() {
        return best;
    }

    /** Returns whether the proof is complete. */
    boolean run() {
        if (problem.itemCount() > MAX_ITEMS
                || problem.has(Rule.UNDERRUN)
                || best.isEmpty()
                || problem.costOf(best) >= PLENTY) {
            return false;
        }
        try {
            List<Integer> all = IntStream.range(0, longestRuns.size()).boxed().toList();
            boolean patternsAreFree =
                    problem.setupCost() == 0 && !problem.has(Rule.MIN_RUN) && !problem.has(Rule.MAX_PATTERNS);
            if (patternsAreFree) {
                if (!findRuns(all, 0, Integer.MAX_VALUE)) {
                    return false;
                }
                context.prove(problem.costOf(best), 0);
            }
            if (!branch(
                    relaxation(all, 0), new ArrayList<>(), patternsAreFree ? best.size() - 1 : problem.maxPatterns())) {
                return false;
            }
            context.prove(problem.costOf(best), best.size());
            return true;
        } catch (ArithmeticException tooLarge) {
            return false;
        } finally {
            meter.chargeTo(context.budget());
        }
    }

    /** The most that a better plan of so many patterns can spend on stock. */
    private long money(int patterns) {
        return (long) (problem.costOf(best) - problem.setupCost() * patterns) - (patterns < best.size() ? 0 : 1);
    }

    private boolean branch(ExactLp lp, List<Integer> chosen, int most) {
        int rows = lp.rows();
        boolean chosenDone = false;
        while (lp.solve() && lp.spare(money(Math.max(fewest, chosen.size()))) >= 0) {
            if (meter.uncharged() > workLimit || context.budget().interrupted()) {
                return false;
            }
            boolean canAdd = chosen.size() < most && lp.spare(money(Math.max(fewest, chosen.size() + 1))) >= 0;
            int next = canAdd ? nextLayout(lp) : -1;
            if (!chosenDone && (next < 0 || !lp.isUsed(rows + next))) {
                chosenDone = true;
                if (chosen.size() >= fewest && !findRuns(chosen, problem.minRun(), chosen.size())) {
                    return false;
                }
            }
            if (next < 0) {
                break;
            }
            ExactLp with = new ExactLp(lp);
            with.lower[rows + next] = problem.minRun();
            chosen.add(next);
            if (!branch(with, chosen, most)) {
                return false;
            }
            chosen.remove(chosen.size() - 1);
            lp.upper[rows + next] = 0;
        }
        return true;
    }

    /** The open layout that the LP uses most, or else the one that costs least to use; -1 if none is open. */
    private static int nextLayout(ExactLp lp) {
        long[] values = lp.values(new long[lp.size()]);
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int j = lp.rows(); j < lp.size(); j++) {
            if (lp.lower[j] == 0 && lp.upper[j] > 0) {
                double merit = lp.isUsed(j) ? 1.0 + (double) values[j] : (double) -lp.stepCost(j);
                best = merit > highest ? j - lp.rows() : best;
                highest = Math.max(highest, merit);
            }
        }
        return best;
    }

    /** Offers the best plan of these layouts, if it is a better one. Returns whether the search was complete. */
    private boolean findRuns(List<Integer> layouts, long shortest, int patterns) {
        ExactLp lp = relaxation(layouts, shortest);
        return new WholeSearch(meter, workLimit, money(patterns), values -> {
                    best = new Solution(IntStream.range(0, layouts.size())
                            .mapToObj(
                                    j -> new Run(longestRuns.get(layouts.get(j)).layout(), values[lp.rows() + j]))
                            .toList());
                    context.offer(best);
                    return money(patterns);
                })
                .search(lp, 0);
    }

    /** A row for each item and each limited supply, and a column for each of the layouts. */
    private ExactLp relaxation(List<Integer> layouts, long shortest) {
        int items = problem.itemCount();
        long[][] matrix = new long[items + supplies.length][layouts.size()];
        long[] costs = new long[layouts.size()];
        for (int j = 0; j < costs.length; j++) {
            Layout layout = longestRuns.get(layouts.get(j)).layout();
            costs[j] = (long) problem.cost(layout.stock());
            for (int k = 0; k < layout.size(); k++) {
                matrix[layout.item(k)][j] = layout.count(k);
            }
            for (int p = 0; p < supplies.length; p++) {
                matrix[items + p][j] = problem.supplyOf(layout.stock()) == supplies[p] ? 1 : 0;
            }
        }
        ExactLp lp = new ExactLp(matrix, costs, meter);
        for (int row = 0; row < matrix.length; row++) {
            lp.lower[row] = row < items ? problem.demand(row) : 0;
            lp.upper[row] = row < items ? problem.most(row) : problem.supply(supplies[row - items]);
        }
        for (int j = 0; j < costs.length; j++) {
            lp.lower[matrix.length + j] = shortest;
            lp.upper[matrix.length + j] = longestRuns.get(layouts.get(j)).repeat();
        }
        meter.add(20 + 3L * costs.length);
        return lp;
    }
}
