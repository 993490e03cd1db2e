package org.nanlcp.core.internal.method.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.core.internal.bound.MaterialLp;
import org.nanlcp.core.internal.bound.Remainder;
import org.nanlcp.core.internal.proof.Incumbent;
import org.nanlcp.core.internal.proof.Prover;
import org.nanlcp.core.internal.proof.ShortList;
import org.nanlcp.core.internal.run.Worker;

/**
 * Where only material counts: follows the LP while it still promises a better plan, and leaves the last pieces to a tree
 * search. A plain dive loses its roll there, where few layouts are left and whole stocks must be chosen.
 */
final class Endgame {
    private static final int TRIES_PER_STEP = 6;
    private static final double FEWEST_PIECES = 12;
    private static final double SHRINKING = 0.75;
    private static final double GROWING = 1.1;

    /** The last rolls of a run in the LP are fixed one at a time. */
    private static final int SINGLE_ROLLS = 8;

    /** Which remnants to use is best decided last, together with the last whole stocks. */
    private static final double REMNANT_APPEAL = 0.01;

    private final Worker worker;
    private final Problem problem;

    /** About how many pieces are left to the tree. It follows what the tree can manage. */
    private double pieces = 70;

    Endgame(Worker worker) {
        this.worker = worker;
        problem = worker.problem();
    }

    static boolean suits(Problem problem) {
        return Prover.takesMaterialPrices(problem) && !problem.has(Rule.UNDERRUN);
    }

    /** One try. The worker must have a plan. */
    void play(Budget budget) {
        double limit = problem.costOf(worker.view().best()) - problem.materialStep();
        List<Run> fixed = new ArrayList<>();
        double open = pieces * worker.random().nextDouble(0.7, 1.3);
        boolean arrived = dive(fixed, limit, open, budget);
        while (!finish(List.copyOf(fixed), limit, budget) && arrived && !budget.exhausted()) {
            open *= SHRINKING;
            pieces = Math.max(FEWEST_PIECES, pieces * SHRINKING);
            arrived = open >= FEWEST_PIECES && dive(fixed, limit, open, budget);
        }
        if (arrived) {
            pieces = Math.max(FEWEST_PIECES, pieces * (budget.exhausted() ? SHRINKING : GROWING));
        }
    }

    /** Searches what the fixed runs leave; false if that has too many layouts. */
    private boolean finish(List<Run> fixed, double limit, Budget budget) {
        double spent = fixed.isEmpty() ? 0 : problem.costOf(new Solution(fixed));
        Remainder rest = Remainder.after(problem, fixed).orElse(null);
        if (rest == null) {
            worker.offer("tree", new Solution(fixed));
            return true;
        }
        Incumbent incumbent = new Incumbent() {
            @Override
            public double cost() {
                return problem.costOf(worker.view().best()) - spent;
            }

            @Override
            public void offer(Solution plan) {
                List<Run> runs = new ArrayList<>(fixed);
                plan.runs().forEach(run -> runs.add(rest.lift(run)));
                worker.offer("tree", new Solution(runs));
            }
        };
        try (MaterialLp lp = new MaterialLp(rest.problem(), worker.tools(), List.of())) {
            return lp.rollPrices(budget)
                    .filter(prices -> prices.base() <= limit - spent)
                    .map(prices -> ShortList.search(rest.problem(), prices, incumbent, worker.random(), budget))
                    .orElse(true);
        }
    }

    /** Fixes runs that keep the LP within the limit, until only so many pieces are open; false if it gets stuck before. */
    private boolean dive(List<Run> fixed, double limit, double open, Budget budget) {
        Tally tally = new Tally(problem, fixed);
        double spent = fixed.isEmpty() ? 0 : problem.costOf(new Solution(fixed));
        try (Relaxation lp = worker.relaxations().borrow()) {
            List<Run> choices = lp.solve(fixed, budget).map(this::choices).orElse(List.of());
            for (int tries = 0; tries < choices.size() && openPieces(tally) > open; tries++) {
                Run run = choices.get(tries);
                if (!isNeeded(run, tally)) {
                    continue;
                }
                fixed.add(run);
                double left = limit - spent - problem.cost(run.layout().stock()) * (double) run.repeat();
                Optional<Relaxation.Rest> rest =
                        lp.solve(fixed, budget).filter(found -> found.cost() <= left + 1e-6 * problem.dearestCost());
                if (rest.isPresent()) {
                    tally.add(run);
                    spent = limit - left;
                    choices = choices(rest.get());
                    tries = -1;
                } else {
                    fixed.remove(fixed.size() - 1);
                }
            }
        }
        return openPieces(tally) <= open;
    }

    /** The layouts of the longest runs, with some noise. Each has half its rolls at most, and one near the end. */
    private List<Run> choices(Relaxation.Rest rest) {
        Map<Layout, Double> appeal = new LinkedHashMap<>();
        rest.plan().repeats().forEach((layout, rolls) -> {
            boolean remnant = problem.supply(problem.supplyOf(layout.stock())) == 1;
            appeal.put(
                    layout,
                    rolls * (remnant ? REMNANT_APPEAL : 1) * worker.random().nextDouble(0.5, 1));
        });
        return appeal.keySet().stream()
                .sorted(Comparator.comparing(appeal::get).reversed())
                .limit(TRIES_PER_STEP)
                .map(layout -> new Run(layout, stride(rest.plan().repeats().getOrDefault(layout, 0.0))))
                .toList();
    }

    private static long stride(double rolls) {
        return Math.max(1, (long) ((rolls - SINGLE_ROLLS) / 2));
    }

    private boolean isNeeded(Run run, Tally tally) {
        Layout layout = run.layout();
        return IntStream.range(0, layout.size())
                .allMatch(k -> tally.needed(layout.item(k)) >= run.repeat() * layout.count(k));
    }

    private long openPieces(Tally tally) {
        return IntStream.range(0, problem.itemCount()).mapToLong(tally::needed).sum();
    }
}
