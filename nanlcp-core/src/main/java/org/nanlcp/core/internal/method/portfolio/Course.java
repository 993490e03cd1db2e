package org.nanlcp.core.internal.method.portfolio;

import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.core.internal.method.shp.Shp;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.MethodSteps;
import org.nanlcp.core.internal.run.Worker;

/**
 * The steps of one worker of {@link Portfolio}. Each gets its work by the job's size and the work so far, and never by
 * the limits. The first worker builds the LP, its plan and the bounds, and then mostly proves. The others search. Every
 * step is optional.
 */
final class Course {
    private static final long SHP_WORK = 2_000_000;

    /** From so many lengths up, plans are also built from {@link Cohorts}. */
    private static final int MANY_ITEMS = 100;

    /** From so many lengths up, an LP takes seconds. */
    static final int WIDE_ITEMS = 400;

    /**
     * The LP waits for this much work for each pair of lengths, so that it holds up no job on which it cannot end. It
     * waits far longer where it can close only a share of the gap, counted as at least the least share.
     */
    private static final double LP_DELAY = 2;

    private static final double LEAST_SHARE = 0.15;

    /** An LP that has not ended after this much work takes turns with the search. */
    private static final long LP_TURN = 200_000_000;

    private static final long PATTERN_BOUND_WORK = 5_000_000;

    private static final long MENDING_WORK = 10_000_000;

    /** A proof that will not be completed gets this part of its turns, for the bound. */
    private static final int HOPELESS_DIVISOR = 8;

    private final MethodSteps steps;
    private final Worker worker;
    private final Problem problem;
    private final long usualWork;
    private final double boundShare;
    private final double patience;
    private final Improvement improvement;
    private final MaterialDives materialDives;
    private final PatternDives patternDives;
    private int cohortFailures;

    Course(MethodSteps steps, long usualWork, double boundShare, double patience) {
        this.patience = patience;
        this.steps = steps;
        this.usualWork = usualWork;
        this.boundShare = boundShare;
        worker = steps.worker();
        problem = worker.problem();
        improvement = new Improvement(worker, Improvement.FIRST_ROUND);
        materialDives = new MaterialDives(worker);
        patternDives = new PatternDives(worker, materialDives);
    }

    void run() {
        if (worker.index() == steps.threads() - 1) {
            buildCohorts(0);
        }
        if (worker.index() == 0) {
            build();
        } else if (worker.index() == 1 && boundsInParallel()) {
            relax(true);
        }
        if (worker.tools().improvers().all().isEmpty()) {
            if (worker.index() == 0 && worker.proceed() && boundShare > 0) {
                worker.attempt("setup-lp", () -> BoundStages.cost(worker, () -> {}, slice(Proving.LP_WORK)));
            }
            return;
        }

        Proving proving = new Proving(worker, patience, () -> {
            search(improvement.turn());
            return proofTurn();
        });
        while (worker.proceed() && !worker.tools().improvers().all().isEmpty()) {
            long work = improvement.turn();
            if (worker.index() == 0) {
                improvement.settle(proving.isOpen() ? 2 * work : 3 * work);
                if (worker.proceed() && boundShare > 0) {
                    worker.attempt(
                            "proof", () -> proving.step(proofTurn() / (proving.isPromising() ? 1 : HOPELESS_DIVISOR)));
                }
            }
            search(work);
            if (worker.proceed() && (worker.index() > 0 || !proving.isPromising() || steps.threads() == 1)) {
                worker.attempt("diving", () -> dive(work));
            }
        }
    }

    /** A dive ignores the pattern limit, and sees demands alone. So where items may fall short it only helps to a first plan. */
    private void dive(long work) {
        Knowledge known = worker.view();
        boolean limitBinds = !known.nearMiss().isEmpty() || known.best().size() == problem.maxPatterns();
        boolean blind =
                limitBinds || (problem.has(Rule.UNDERRUN) && !known.best().isEmpty());
        if (!known.columns().isEmpty() && !blind && !materialDives.step(work)) {
            patternDives.step(work);
        }
    }

    /** A worker that is alone must search too, and gives the proof a quarter of what it would else. */
    private long proofTurn() {
        double odds = boundShare / Math.max(0.01, 1 - boundShare);
        return (long) ((double) improvement.turn() * (steps.threads() > 1 ? odds : odds / 4));
    }

    private void search(long work) {
        if (worker.index() == steps.threads() - 1) {
            buildCohorts(work >> Math.min(30, cohortFailures / 8));
        }
        if (isMaterialFirst()
                && !problem.has(Rule.UNDERRUN)
                && materialIsOpen()
                && !worker.view().best().isEmpty()) {
            worker.attempt("diving", () -> materialDives.mend(slice(Math.max(work, MENDING_WORK))));
        }
        improvement.search(work);
        worker.budget().spend(1000);
    }

    /** Builds plans for about so much work, and at least one unless the last ones have failed. */
    private void buildCohorts(long work) {
        long end = worker.budget().spent() + work;
        boolean due = cohortFailures == 0 || work > (long) problem.itemCount() * problem.itemCount() / 4;
        while (due
                && problem.itemCount() >= MANY_ITEMS
                && worker.proceed()
                && !worker.view().costProven(problem)) {
            double before = problem.costOf(worker.view().best());
            worker.attempt(
                    "cohorts",
                    () -> worker.offer("cohorts", new Cohorts(problem, worker.random()).build(worker.budget())));
            cohortFailures = problem.costOf(worker.view().best()) < before ? 0 : cohortFailures + 1;
            due = worker.budget().spent() < end;
        }
    }

    /** The second worker then takes the LP to its bound, while the first rounds a rough one. */
    private boolean boundsInParallel() {
        return steps.threads() > 1 && isMaterialFirst();
    }

    /** On a wide job without a setup cost, the search has little to add until the material is settled. */
    private boolean isMaterialFirst() {
        return problem.setupCost() == 0 && problem.itemCount() >= WIDE_ITEMS;
    }

    /** Solves the material LP, in turns with the search if it is large. */
    private Optional<FractionalPlan> relax(boolean forBound) {
        double delay = LP_DELAY * problem.itemCount() * problem.itemCount();
        while (worker.proceed() && (double) worker.budget().spent() < delay / Math.pow(materialShare(), 3)) {
            search(improvement.turn());
        }
        Optional<FractionalPlan> relaxed = Optional.empty();
        for (long left = 2 * usualWork; left > 0 && worker.proceed(); left -= LP_TURN) {
            Budget turn = slice(Math.min(left, LP_TURN));
            relaxed = worker.attempt("lp", Optional.empty(), () -> BoundStages.material(worker, forBound, turn));
            if (turn.workLeft() > 0) {
                break;
            }
            search(LP_TURN / 4);
        }
        return relaxed;
    }

    /** On a wide job, the share of the gap that is material and not setups. The LP can close no more. */
    private double materialShare() {
        Knowledge known = worker.view();
        double cost = problem.costOf(known.best());
        double material = cost - problem.setupCost() * known.best().size() - known.material();
        boolean weighed = problem.itemCount() >= WIDE_ITEMS
                && problem.setupCost() > 0
                && !known.best().isEmpty();
        return weighed ? Math.max(LEAST_SHARE, Math.min(1, material / (cost - known.bound(problem)))) : 1;
    }

    /** Whether rounding could give a better plan. With many lengths it takes long, and keeps nearly all the LP's setups. */
    private boolean isWorthRounding(FractionalPlan relaxed) {
        double cost = worker.view().material()
                + problem.setupCost() * relaxed.repeats().size();
        return materialIsOpen()
                && (problem.itemCount() < MANY_ITEMS
                        || cost < problem.costOf(worker.view().best()));
    }

    private boolean materialIsOpen() {
        return worker.proceed()
                && worker.view().material() < problem.costOf(worker.view().best());
    }

    private void build() {
        worker.attempt(
                "shp",
                () -> worker.offer(
                        "shp", Shp.plan(problem, steps.optionsOf(Shp.ID), slice(Math.min(SHP_WORK, usualWork / 4)))));
        if (steps.threads() == 1) {
            search(improvement.turn());
        }
        Optional<FractionalPlan> relaxed = relax(false);
        if (relaxed.isEmpty()) {
            return;
        }
        if (isWorthRounding(relaxed.get())) {
            steps.round(
                    relaxed.get(),
                    slice(Math.min(
                            usualWork / 2, 2_000_000 + 4 * worker.budget().spent())));
        }
        if (materialIsOpen() && !boundsInParallel()) {
            relax(true);
        }
        if (worker.proceed()) {
            long work = Math.min(usualWork / 4, PATTERN_BOUND_WORK * (problem.setupCost() > 0 ? 4 : 1));
            worker.attempt("lp", () -> BoundStages.patterns(worker, slice(work)));
        }
        search(improvement.turn());
    }

    private Budget slice(long work) {
        return worker.budget().slice(work);
    }
}
