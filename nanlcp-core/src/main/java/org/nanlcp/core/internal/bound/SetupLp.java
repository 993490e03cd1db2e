package org.nanlcp.core.internal.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.core.internal.plugin.Toolbox;

/**
 * A bound on the whole cost, setups included, from an LP whose columns are runs (after Vanderbeck 2000).
 *
 * <p>It has the {@link SetupRows}, and gets its columns from the {@link RunPricer}. Since the pattern count is whole, the
 * LP is solved again for the counts on either side of a fractional one. An unfinished solve gives the better of
 * Farley's and Lagrange's bounds.
 */
public final class SetupLp implements AutoCloseable {
    /** A dive needs the optimum only to this share of a setup. */
    private static final double NEAR_ENOUGH = 0.2;

    /** Prices are near enough to the optimum within this share of the way to the goal. */
    private static final double NEAR_PRICES = 0.01;

    private final Problem problem;
    private final SetupRows rows;
    private final RunPricer pricer;
    private final Master master;
    private final double scale;
    private final double leastMaterial;
    private final double materialSide;
    private int mostPatterns;

    /** The cost and size of a known plan, which scale the LP; its first columns; and a guess at the items' prices. */
    public record Start(double cost, int patterns, List<Run> runs, List<Double> prices) {}

    /** The plans that have from so many to so many patterns. */
    private record Counts(int fewest, int most) {}

    /** What a solve is for. */
    private enum Aim {
        /** The count of patterns at which to split. It ends once the bound rounds up to what the LP's cost does. */
        SPLIT,
        /** The bound on one side, and duals that are near enough to serve as prices. */
        BOUND,
        /** The same without the row for material. Any runs at all meet that, so its dual would hide which are good. */
        PRICES
    }

    /** It needs 1 level or more, since the run length that just finishes an item is among those of level 1. */
    public SetupLp(Problem problem, Toolbox tools, Start start, double leastMaterial, int levels) {
        this.problem = problem;
        this.leastMaterial = leastMaterial;
        scale = start.cost() / start.patterns();
        rows = new SetupRows(problem, levels, scale);
        pricer = new RunPricer(problem, rows, tools.openPricer(problem));
        double[] sides = rows.sides(leastMaterial);
        materialSide = sides[rows.materialRow];
        master = new Master(tools, sides, 4.0 * start.patterns(), rows.penalties(), rows.guess(start.prices()));
        start.runs().forEach(run -> master.add(rows.column(run)));
    }

    /** Prepares to bound the plans with so many patterns, up to the goal. The consumer gets a bound after every round. */
    public Bounding bound(int fewest, int most, double goal, DoubleConsumer proven, Budget budget) {
        return new Bounding(new Counts(fewest, most), goal, proven, budget);
    }

    /** A near optimum for any number of patterns; empty if there is none that costs at most the limit. */
    Optional<Master.Mix> relax(double limit, Budget budget) {
        mostPatterns = 4 * problem.itemCount();
        master.setRightHandSide(rows.mostRow, -mostPatterns);
        double near = NEAR_ENOUGH * problem.setupCost() / scale;
        Master.Closing closing = (bound, costs) -> costs.get(costs.size() - 1) - bound <= near
                || (Master.gain(costs, 2) < near && costs.get(costs.size() - 1) * scale <= limit);
        return master.converge(this::price, closing, budget).filter(mix -> mix.feasible && mix.cost * scale <= limit);
    }

    /** The runs of least reduced cost. */
    List<Run> promising() {
        return master.cheapest(10 + 6 * problem.itemCount());
    }

    @Override
    public void close() {
        master.close();
    }

    /** The least cost at or above the bound that whole patterns and whole rolls can add up to. */
    private double roundUp(double bound, int fewest, int most) {
        double step = problem.materialStep();
        double least = Double.POSITIVE_INFINITY;
        int last = problem.setupCost() > 0 ? most : Math.min(fewest, most);
        for (int count = fewest; count <= last && leastMaterial + count * problem.setupCost() < least; count++) {
            double setups = count * problem.setupCost();
            double material = SimpleBounds.roundUp(bound * (1 - Tolerance.SETUP_BOUND) - setups, step);
            least = Math.min(least, setups + Math.max(leastMaterial, material));
        }
        return least;
    }

    private double price(double[] duals, List<Column> found, Budget budget) {
        RunPricer.Excess excess = pricer.price(duals, found, budget);
        double value = master.dualValue(duals, duals.length);
        return Double.isInfinite(excess.gain())
                ? 0
                : Math.max(value / excess.ratio(), value - excess.gain() * mostPatterns);
    }

    /** The solves for a bound. They can be left after any round and taken up again. */
    public final class Bounding implements AutoCloseable {
        private final Deque<Counts> open = new ArrayDeque<>();
        private final List<RunPrices> prices = new ArrayList<>();
        private final double goal;
        private final DoubleConsumer proven;
        private final Budget budget;
        private Aim aim = Aim.SPLIT;
        private double leastOfSides = Double.POSITIVE_INFINITY;
        private boolean paused;

        /** The bound at the last pause, until the solve that goes on has asked for it. */
        private OptionalDouble kept = OptionalDouble.empty();

        private Bounding(Counts all, double goal, DoubleConsumer proven, Budget budget) {
            this.goal = goal;
            this.proven = proven;
            this.budget = budget;
            open.add(all);
        }

        /**
         * Goes on for about so much work, and at least one round.
         *
         * @return empty if there is more to do. Else prices that together speak of all such plans below the goal, or no
         *     prices if the budget ended first
         */
        public Optional<List<RunPrices>> advance(long work) {
            Budget turn = budget.slice(work);
            while (!open.isEmpty()) {
                Counts counts = open.element();
                Optional<Master.Mix> mix = solve(counts, turn);
                if (paused) {
                    return Optional.empty();
                }
                double bound = roundUp(master.bound() * scale, counts.fewest, counts.most);
                report(bound);
                switch (aim) {
                    case SPLIT -> split(mix, bound);
                    case BOUND -> endBound(bound);
                    case PRICES -> endSide();
                }
            }
            return Optional.of(budget.exhausted() ? List.of() : prices);
        }

        @Override
        public void close() {
            SetupLp.this.close();
        }

        private Optional<Master.Mix> solve(Counts counts, Budget turn) {
            master.setRightHandSide(rows.fewestRow, counts.fewest);
            master.setRightHandSide(rows.mostRow, -counts.most);
            mostPatterns = counts.most;
            kept = paused ? OptionalDouble.of(master.bound()) : OptionalDouble.empty();
            paused = false;
            DoubleUnaryOperator whole = value -> Math.min(goal, roundUp(value * scale, counts.fewest, counts.most));
            Master.Closing closing = (bound, costs) -> {
                double cost = costs.get(costs.size() - 1);
                double reached = whole.applyAsDouble(bound);
                report(reached);
                boolean near =
                        aim == Aim.SPLIT || reached >= goal || cost - bound <= NEAR_PRICES * (goal / scale - cost);
                boolean done = near && reached >= whole.applyAsDouble(cost);
                paused = !done && costs.size() > 1 && turn.exhausted() && !budget.exhausted();
                return done || paused;
            };
            return master.converge(this::price, closing, budget);
        }

        /** A solve begins by pricing the best duals so far, and after a pause their bound is known. */
        private double price(double[] duals, List<Column> found, Budget share) {
            double bound = kept.orElseGet(() -> SetupLp.this.price(duals, found, share));
            kept = OptionalDouble.empty();
            return bound;
        }

        /** A bound speaks of all plans only if no other side is still to be solved. */
        private void report(double bound) {
            if (open.size() == 1) {
                proven.accept(Math.min(leastOfSides, bound));
            }
        }

        private void split(Optional<Master.Mix> root, double bound) {
            Counts all = open.remove();
            double count = root.stream()
                    .flatMap(mix -> mix.weights.values().stream())
                    .mapToDouble(Double::doubleValue)
                    .sum();
            int split = (int) (count + Tolerance.LP_WHOLE);
            if (bound < goal && split >= all.fewest && split < all.most) {
                open.addAll(List.of(new Counts(all.fewest, split), new Counts(split + 1, all.most)));
            } else if (bound < goal) {
                open.add(all);
            }
            aim = Aim.BOUND;
        }

        private void endBound(double bound) {
            leastOfSides = Math.min(leastOfSides, bound);
            if (bound >= goal) {
                open.remove();
            } else if (master.bestDuals()[rows.materialRow] > 0) {
                master.setRightHandSide(rows.materialRow, 0);
                aim = Aim.PRICES;
            } else {
                endSide();
            }
        }

        private void endSide() {
            Counts counts = open.remove();
            double[] duals = master.bestDuals();
            double gain = pricer.price(duals, new ArrayList<>(), budget).gain();
            double base = (master.dualValue(duals, duals.length) - gain * counts.most) * scale;
            prices.add(new RunPrices(
                    base - Tolerance.SETUP_BOUND * Math.abs(base),
                    counts.fewest,
                    counts.most,
                    (stock, rolls) -> (rows.cost(stock, rolls) - rows.fixedWorth(stock, rolls, duals)) * scale,
                    (item, pieces) -> rows.worth(item, pieces, duals) * scale));
            master.setRightHandSide(rows.materialRow, materialSide);
            aim = Aim.BOUND;
        }
    }
}
