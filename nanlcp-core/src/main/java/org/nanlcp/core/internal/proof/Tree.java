package org.nanlcp.core.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.RunPrices;

/**
 * Searches a pool, depth first, for a plan that costs at most a limit. It can be left and taken up again, and the limit
 * may fall meanwhile. Once it is exhausted, there is no such plan but those that it has handed in.
 */
final class Tree {
    private static final int ROOT_CUT_ROUNDS = 12;
    private static final int CUT_ROUNDS = 1;

    /** A round of cuts earns another if it closes this share of the way to the limit. */
    private static final double USEFUL_GAIN = 0.03;

    private final Formulation formulation;
    private final Branching branching;
    private final NodeLp.Scale scale;
    private final Incumbent incumbent;
    final Deque<TreeNode> open = new ArrayDeque<>();
    private double limit;
    private boolean failed;

    /** The search among some runs, for the plans that their prices speak of. Its LP starts with the cheapest. */
    Tree(
            Branching branching,
            List<RunLister.Listed> runs,
            RunPrices prices,
            double limit,
            Incumbent incumbent,
            Budget budget) {
        this.branching = branching;
        this.limit = limit;
        this.incumbent = incumbent;
        formulation = branching.formulation;
        Problem problem = formulation.problem;
        Layout[] layouts = runs.stream().map(RunLister.Listed::layout).toArray(Layout[]::new);
        long[] rolls = runs.stream().mapToLong(RunLister.Listed::rolls).toArray();
        Pool pool = new Pool(formulation, layouts, rolls, budget);
        List<CountRow> rows = formulation.rows(prices.fewest(), prices.most());
        int first = 3 * rows.size();
        DoubleStream costs = runs.stream().mapToDouble(RunLister.Listed::reducedCost);
        double cheap =
                runs.size() <= first ? Double.POSITIVE_INFINITY : costs.sorted().toArray()[first];
        BitSet columns = new BitSet();
        IntStream.range(0, runs.size())
                .filter(run -> runs.get(run).reducedCost() <= cheap)
                .limit(2L * first)
                .forEach(columns::set);
        budget.spend(4L * runs.size());
        double typical = formulation.singleRolls
                ? problem.dearestCost()
                : incumbent.cost() / (double) Math.max(1, prices.fewest());
        scale = new NodeLp.Scale(problem.itemCount(), incumbent.cost(), typical, prices.most());
        BitSet live = new BitSet();
        live.set(0, pool.size());
        open.push(new TreeNode(pool, live, rows, columns, TreeNode.Basis.NONE, 0, 0));
        incumbent.trace().planted(open.element(), prices, limit);
    }

    /** Works on the next node. Only the clock or a cancellation should end the budget, since that fails the search. */
    void step(Budget budget) {
        lowerLimit();
        budget.spend(10);
        incumbent.trace().entered(open.element());
        solve(open.pop(), budget);
        incumbent.trace().left(open, limit, failed);
    }

    private void solve(TreeNode node, Budget budget) {
        for (int round = 0; node.bound() <= limit; round++) {
            NodeLp lp = new NodeLp(node, List.of(), scale, budget);
            boolean solved = lp.solve(limit, budget);
            incumbent.trace().bounded(lp.bound());
            if (!solved || lp.bound() > limit) {
                failed |= lp.bound() <= limit;
                return;
            }
            Map<Run, Double> solution = lp.solution();
            round(solution);
            boolean gains = round == 0 || lp.bound() - node.bound() > USEFUL_GAIN * (limit - node.bound());
            node = withoutSlackCuts(lp.narrowed(limit, budget)).compact(budget);
            incumbent.trace().narrowed(node, limit);
            int rounds = node.depth() == 0 ? ROOT_CUT_ROUNDS : CUT_ROUNDS;
            boolean worthCutting = gains && node.bound() <= limit && round < rounds;
            List<CountRow> cuts = worthCutting ? Cuts.find(formulation, solution, budget) : List.of();
            incumbent.trace().cut(cuts);
            if (cuts.isEmpty() && node.bound() <= limit) {
                split(node, solution, budget);
                return;
            }
            node = node.with(Stream.concat(node.rows().stream(), cuts.stream()).toList());
        }
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    /** Whether it had to drop a node that it could not rule out. It then proves nothing. */
    boolean hasFailed() {
        return failed;
    }

    /** No real search is this deep, so a split that round-off has undone ends there. */
    private void split(TreeNode node, Map<Run, Double> solution, Budget budget) {
        Optional<Branching.Split> split = node.depth() > 10 * (scale.items() + 20)
                ? Optional.empty()
                : branching.choose(node, solution, limit - node.bound(), scale, budget);
        failed |= split.isEmpty();
        split.ifPresent(chosen -> {
            open.push(node.child(chosen.lower(), budget));
            open.push(node.child(chosen.higher(), budget));
        });
    }

    /** Offers the optimum with each layout's rolls rounded up, if that could be a better plan. */
    private void round(Map<Run, Double> solution) {
        Map<Layout, Double> rolls = new LinkedHashMap<>();
        solution.forEach((run, weight) -> rolls.merge(run.layout(), weight * (double) run.repeat(), Double::sum));
        List<Run> runs = new ArrayList<>();
        double cost = 0;
        for (Map.Entry<Layout, Double> entry : rolls.entrySet()) {
            long repeat = (long) Math.ceil(entry.getValue() - 100 * Branching.WHOLE);
            if (repeat > 0) {
                runs.add(new Run(entry.getKey(), Math.max(repeat, formulation.problem.minRun())));
                cost += formulation.cost(entry.getKey(), repeat);
            }
        }
        if (cost <= scale.plan()) {
            incumbent.offer(new Solution(runs));
            lowerLimit();
        }
    }

    private void lowerLimit() {
        limit = Math.min(limit, incumbent.cost() - formulation.step);
    }

    private static TreeNode withoutSlackCuts(TreeNode node) {
        return node.with(node.rows().stream()
                .filter(row -> !(row.count() instanceof RunCount.Rounded)
                        || node.basis().tight().contains(row))
                .toList());
    }
}
