package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.RunPrices;
import org.nanlcp.core.internal.run.SurplusTrimmer;
import org.nanlcp.known.Checks;

/** Runs the prover against a known plan, with prices that were made for all plans up to its cost or beyond. */
public final class ProofAudit {
    private static final int LISTED = 3000;
    private static final long TURN = 1_000_000;
    /** The prover's guess at the work that is left is high more often than not. */
    private static final long HOPE = 10;

    private final Problem problem;
    private final Solution known;
    private final List<RunPrices> prices;
    private final Checks checks;
    private final TreeAudit audit;

    /** How a proof ended, and the best plan then. */
    public record Outcome(boolean complete, Solution best, long nodes, long work) {}

    public ProofAudit(Problem problem, Solution known, List<RunPrices> prices, Checks checks) {
        this(new TreeAudit(problem, known, checks), known, prices, checks);
    }

    ProofAudit(TreeAudit audit, Solution known, List<RunPrices> prices, Checks checks) {
        this.audit = audit;
        this.known = known;
        this.prices = prices;
        this.checks = checks;
        problem = audit.formulation.problem;
    }

    /** The prover is told of a plan one step dearer than the known one, so it must find that one, or one as good. */
    private final class Target implements Prover.Findings {
        private final boolean takesOffers;
        private double cost = audit.cost + audit.formulation.step;
        private double bound;
        private Solution best = known;

        Target(double bound, boolean takesOffers) {
            this.bound = bound;
            this.takesOffers = takesOffers;
        }

        @Override
        public double cost() {
            return cost;
        }

        @Override
        public double bound() {
            return bound;
        }

        @Override
        public void offer(Solution plan) {
            Solution trimmed = SurplusTrimmer.trim(problem, plan);
            if (takesOffers && problem.fault(trimmed).isEmpty() && problem.costOf(trimmed) < cost) {
                cost = problem.costOf(trimmed);
                best = trimmed;
            }
        }

        @Override
        public void prove(double proven) {
            checks.bound("tree: end of a pass", proven, Math.min(cost, audit.cost));
            bound = Math.max(bound, proven);
        }

        @Override
        public TreeTrace trace() {
            return audit;
        }
    }

    /** The proof as the solver runs it, from a valid bound. It is given up once it looks like needing far more work. */
    public Outcome prove(double bound, long work) {
        Target target = new Target(bound, true);
        Budget budget = Budget.ofWork(Long.MAX_VALUE);
        long before = audit.nodes;
        Prover prover = new Prover(problem, prices, target);
        do {
            prover.work(TURN, budget);
        } while (budget.spent() < work && prover.mayEndWithin((double) (HOPE * work)));
        return new Outcome(target.bound >= target.cost, target.best, audit.nodes - before, budget.spent());
    }

    /**
     * Follows the plan down a tree whose limit is its very cost, and leaves the other nodes alone. A proof stops asking
     * for the plan once it has found one as good; here every step down to the leaf is checked, with no room to spare.
     */
    public void follow() {
        follow(audit.cost);
    }

    void follow(double limit) {
        Optional<RunPrices> side = prices.stream().filter(audit::isSpokenOfBy).findFirst();
        checks.that("prices: range of patterns", side.isPresent(), "no prices speak of %s", audit.runs);
        if (RunLister.suits(audit.formulation)) {

            Budget budget = Budget.ofWork(Long.MAX_VALUE);
            List<RunLister.Listed> runs = list(side.orElseThrow(), budget);
            Tree tree = new Tree(
                    new Branching(audit.formulation), runs, side.orElseThrow(), limit, new Target(0, false), budget);
            while (tree.isOpen() && !tree.hasFailed()) {
                tree.step(budget);
                tree.open.removeIf(node -> !audit.holds(node));
            }
        }
    }

    /** Checks the prices and a short list. A node's promises hold for any pool, so runs beyond its reach are added. */
    private List<RunLister.Listed> list(RunPrices side, Budget budget) {
        double margin = Prover.MARGIN * audit.cost;
        RunLister.Listing listing = new RunLister(
                        audit.formulation, side, audit.cost - side.base() + 2 * margin, LISTED, budget)
                .list()
                .orElse(new RunLister.Listing(List.of(), Double.NEGATIVE_INFINITY));
        List<RunLister.Listed> runs = new ArrayList<>(listing.runs());
        double total = side.base();
        for (Map.Entry<Run, Long> entry : audit.runs.entrySet()) {
            Run run = entry.getKey();
            double reduced = reducedCost(side, run);
            total += reduced * (double) entry.getValue();
            checks.bound("prices: one run", side.base() + reduced - margin, audit.cost);
            boolean listed = runs.stream().anyMatch(other -> run.equals(new Run(other.layout(), other.rolls())));
            if (reduced + margin < listing.reach()) {
                checks.that("lister", listed, "%s, of reduced cost %s, at the reach %s", run, reduced, listing.reach());
            }
            if (!listed) {
                runs.add(new RunLister.Listed(run.layout(), run.repeat(), reduced));
            }
        }
        checks.bound("prices: all runs", total - margin, audit.cost);
        return runs;
    }

    private static double reducedCost(RunPrices side, Run run) {
        Layout layout = run.layout();
        return side.charge().of(layout.stock(), run.repeat())
                - IntStream.range(0, layout.size())
                        .mapToDouble(k -> side.worth().of(layout.item(k), run.repeat() * layout.count(k)))
                        .sum();
    }
}
