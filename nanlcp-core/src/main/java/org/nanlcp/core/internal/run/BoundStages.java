package org.nanlcp.core.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.core.internal.bound.DerivedBounds;
import org.nanlcp.core.internal.bound.MaterialLp;
import org.nanlcp.core.internal.bound.SetupLp;
import org.nanlcp.core.internal.bound.SimpleBounds;

/** The stages that raise a worker's bounds by linear programming. */
public final class BoundStages {
    /** Past this many lengths an LP takes longer than it helps. */
    private static final int MAX_ITEMS = 600;

    private static final int SETUP_LEVELS = 2;

    /** The bound on setups is not begun unless the budget allows so many rounds of pricing. */
    private static final int FEWEST_ROUNDS = 20;

    /** No best plan of {@link #MAX_ITEMS} lengths has more patterns (Eisenbrand and Shmonin 2006). */
    private static final double MOST_PATTERNS = 1e5;

    private BoundStages() {}

    /** Solves the material LP: it gives the bound on material, item prices, a pool, and a plan to round. */
    public static Optional<FractionalPlan> material(Worker worker, Budget budget) {
        Problem problem = worker.problem();
        if (problem.itemCount() > MAX_ITEMS) {
            return Optional.empty();
        }
        Optional<Relaxation.Rest> relaxed;
        try (MaterialLp lp =
                new MaterialLp(problem, worker.tools(), worker.view().pool())) {
            relaxed = lp.solve(List.of(), budget);
            worker.learn(
                    "lp",
                    Knowledge.NOTHING
                            .withBounds(SimpleBounds.roundUp(lp.bound(), problem.materialStep()), 0)
                            .withPool(lp.prices(worker.budget()).orElse(List.of()), lp.columns()));
        }
        if (relaxed.isEmpty()
                && worker.view().best().isEmpty()
                && DerivedBounds.isInfeasible(
                        problem, worker.tools(), worker.view().pool(), budget)) {
            worker.learn("lp", Knowledge.NOTHING.withProof(Knowledge.Proof.INFEASIBLE));
        }
        return relaxed.map(Relaxation.Rest::plan);
    }

    /** Bounds the number of patterns. */
    public static void patterns(Worker worker, Budget budget) {
        if (worker.problem().itemCount() <= MAX_ITEMS) {
            int fewest = DerivedBounds.patterns(
                    worker.problem(), worker.tools(), worker.view().pool(), budget);
            worker.learn("lp", Knowledge.NOTHING.withBounds(0, fewest));
        }
    }

    /** Bounds the whole cost, setups included, up to that of the best plan. */
    public static void cost(Worker worker, Budget budget) {
        Problem problem = worker.problem();
        Knowledge known = worker.view();
        if (problem.setupCost() == 0
                || problem.itemCount() > MAX_ITEMS
                || known.best().isEmpty()
                || !canPrice(problem, budget)) {
            return;
        }
        double goal = problem.costOf(known.best());
        int most = (int) Math.min(
                problem.maxPatterns(), Math.min(MOST_PATTERNS, (goal - known.material()) / problem.setupCost()));
        SetupLp.Start start =
                new SetupLp.Start(goal, known.best().size(), known.best().runs(), known.prices());
        DoubleConsumer publish = bound -> worker.learn(
                "setup-lp", Knowledge.NOTHING.withProof(new Knowledge.Proof(Math.min(goal, bound), 0, null)));
        try (SetupLp lp = new SetupLp(problem, worker.tools(), start, known.material(), SETUP_LEVELS)) {
            lp.bound(known.patterns(), most, goal, publish, budget);
        }
    }

    /** Whether the budget is enough for an LP whose columns are runs. */
    public static boolean canPrice(Problem problem, Budget budget) {
        return FEWEST_ROUNDS * SetupLp.pricingWork(problem) <= (double) budget.workLeft();
    }
}
