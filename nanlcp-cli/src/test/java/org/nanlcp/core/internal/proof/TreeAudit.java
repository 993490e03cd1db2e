package org.nanlcp.core.internal.proof;

import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.RunPrices;
import org.nanlcp.known.Checks;
import org.nanlcp.known.Dominance;

/**
 * Holds each step of a tree against a known plan. Cuts and bounds must respect it at any limit. The steps that drop runs
 * and nodes must keep it only while it is within the limit, and are counted only then.
 */
class TreeAudit implements TreeTrace {
    final Formulation formulation;
    /** The plan as the lister promises to keep it: each run, and how often it is taken. */
    final Map<Run, Long> runs = new HashMap<>();

    final double cost;
    private final Checks checks;
    private final Map<Pool, int[]> places = new WeakHashMap<>();
    private boolean holding;
    private int depth;
    long nodes;

    TreeAudit(Problem problem, Solution known, Checks checks) {
        this.checks = checks;
        formulation = new Formulation(problem);
        boolean single = formulation.singleRolls;
        boolean padded = problem.has(Rule.MAX_WASTE);
        Dominance dominance = new Dominance(problem);
        Solution plan = dominance.exhaust(known, run -> {
            IntToLongFunction useful = item -> dominance.finishing(item, single ? 1 : run.repeat());
            Run lean = padded ? run : dominance.trimmed(run, useful);
            // Where patterns are free, surplus is dropped afterwards, so this plan may have too much.
            return dominance.shortened(dominance.filled(
                    lean, item -> problem.most(item) >= Problem.UNLIMITED || (single && !padded), useful));
        });
        cost = problem.costOf(plan);
        plan.runs().forEach(run -> runs.put(single ? new Run(run.layout(), 1) : run, single ? run.repeat() : 1));
    }

    boolean isSpokenOfBy(RunPrices prices) {
        long count = runs.values().stream().mapToLong(Long::longValue).sum();
        return prices.fewest() <= count && count <= prices.most();
    }

    @Override
    public void planted(TreeNode root, RunPrices prices, double limit) {
        if (isSpokenOfBy(prices)) {
            root.rows().forEach(row -> checks.that("tree: first row", meets(row), "%s", row));
            if (cost <= limit) {
                checks.that("tree: listing", holds(root), "a run of %s is missing at the limit %s", runs, limit);
            }
        }
    }

    @Override
    public void entered(TreeNode node) {
        nodes++;
        depth = node.depth();
        holding = holds(node);
    }

    @Override
    public void bounded(double bound) {
        if (holding) {
            checks.bound("tree: node bound", bound, cost);
        }
    }

    @Override
    public void narrowed(TreeNode node, double limit) {
        boolean held = holding;
        holding = held && holds(node);
        if (held && cost <= limit) {
            checks.that("tree: fixing", holding, "a run is dropped at depth %s and the limit %s", depth, limit);
        }
    }

    @Override
    public void cut(List<CountRow> cuts) {
        cuts.forEach(cut -> checks.that("tree: cut", meets(cut), "%s", cut));
    }

    @Override
    public void left(Deque<TreeNode> open, double limit, boolean failed) {
        if (holding && cost <= limit && !failed) {
            List<TreeNode> children =
                    open.stream().takeWhile(node -> node.depth() > depth).toList();
            checks.that("tree: pruning", !children.isEmpty(), "its node at depth %s, at the limit %s", depth, limit);
            checks.that("tree: branching", children.stream().anyMatch(this::holds), "no child at depth %s", depth);
        }
    }

    boolean holds(TreeNode node) {
        int[] listed = places.computeIfAbsent(
                node.pool(),
                pool -> IntStream.range(0, pool.size())
                        .filter(j -> runs.containsKey(new Run(pool.layout(j), pool.rolls(j))))
                        .toArray());
        return IntStream.of(listed).filter(node.live()::get).count() == runs.size()
                && node.rows().stream().allMatch(this::meets);
    }

    /** A goal's row may be missed, at a cost that the plan's includes. */
    private boolean meets(CountRow row) {
        long sum = runs.entrySet().stream()
                .mapToLong(entry -> entry.getValue()
                        * row.count().of(entry.getKey().layout(), entry.getKey().repeat()))
                .sum();
        return row.upper() ? sum <= row.limit() : sum >= row.limit() || Double.isFinite(row.shortCost());
    }
}
