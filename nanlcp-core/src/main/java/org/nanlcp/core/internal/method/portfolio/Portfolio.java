package org.nanlcp.core.internal.method.portfolio;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.method.paper.NanlcpLoop;
import org.nanlcp.core.internal.method.shp.FirstFit;
import org.nanlcp.core.internal.method.shp.Shp;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.MethodSteps;
import org.nanlcp.core.internal.run.Worker;

/**
 * The whole stack. The first worker runs the stages that build plans and bounds; then, like all other workers from the
 * start, it runs the improvers in rounds that grow longer. All feed one pool and one best plan. Every stage is optional.
 */
public final class Portfolio implements Method {
    private static final Option<Double> NANLCP_SHARE =
            Option.number("nanlcp-share", 0.02, 0, 1, "the share of one thread's budget for the NANLCP loop");
    private static final Option<Integer> NANLCP_STARTS =
            Option.integer("nanlcp-starts", 3, 1, 10_000, "starting points in that loop");
    private static final Option<Double> BOUND_SHARE =
            Option.number("bound-share", 0.4, 0, 1, "the share of one thread's budget for the bound on setups");
    private static final Option<Double> PATIENCE =
            Option.number("patience", 1, 0, 1e6, "scales the work without progress after which the search has stalled");

    private static final double SHP_SHARE = 0.05;
    private static final double LP_SHARE = 0.4;
    private static final double ROUNDING_SHARE = 0.15;
    private static final double PATTERN_BOUND_SHARE = 0.05;
    private static final double PATIENCE_AT_TEN_LENGTHS = 7e6;

    @Override
    public String id() {
        return "best";
    }

    @Override
    public String description() {
        return "every stage and improver together, on all threads, with proofs";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(NANLCP_SHARE, NANLCP_STARTS, BOUND_SHARE, PATIENCE);
    }

    @Override
    public Set<Rule> understands() {
        return EnumSet.allOf(Rule.class);
    }

    @Override
    public Solution firstPlan(Problem problem) {
        return FirstFit.plan(problem);
    }

    @Override
    public boolean parallel() {
        return true;
    }

    @Override
    public OptionalLong patience(Problem problem, Options options) {
        return OptionalLong.of((long) (options.get(PATIENCE) * usualWork(problem)));
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        MethodSteps steps = (MethodSteps) context;
        Worker worker = steps.worker();
        if (steps.isResumed()) {
            new Improvement(worker, worker.budget().workLeft() / 2).runRounds(work -> {});
            return;
        }
        Improvement improvement = new Improvement(worker, Improvement.FIRST_ROUND);
        if (worker.index() == 0) {
            runStages(steps, improvement);
        }
        Rediving rediving = new Rediving(worker);
        improvement.runRounds(work -> worker.attempt("diving", () -> rediving.step(work)));
    }

    private static void runStages(MethodSteps steps, Improvement improvement) {
        Worker worker = steps.worker();
        worker.attempt(
                "shp",
                () -> worker.offer(
                        "shp", Shp.plan(worker.problem(), steps.optionsOf(Shp.ID), share(worker, SHP_SHARE))));
        Solution start = steps.best();
        if (steps.threads() == 1) {
            improvement.runRound(false);
        }
        Optional<FractionalPlan> relaxed = worker.proceed() ? steps.relax(share(worker, LP_SHARE)) : Optional.empty();
        if (relaxed.isEmpty()) {
            return;
        }
        steps.round(relaxed.get(), share(worker, ROUNDING_SHARE));
        if (worker.proceed()) {
            worker.attempt("lp", () -> BoundStages.patterns(worker, share(worker, PATTERN_BOUND_SHARE)));
        }
        if (worker.proceed() && !start.isEmpty() && !worker.problem().has(Rule.UNDERRUN)) {
            worker.attempt("nanlcp", () -> runNanlcp(steps, start));
        }
        improvement.runRound(false);
        if (worker.proceed()) {
            worker.attempt(
                    "setup-lp",
                    () -> BoundStages.cost(worker, share(worker, steps.options().get(BOUND_SHARE))));
        }
    }

    private static void runNanlcp(MethodSteps steps, Solution start) {
        Worker worker = steps.worker();
        double fraction = steps.options().get(NANLCP_SHARE);
        Budget budget = share(worker, fraction);
        if (budget.exhausted() || worker.tools().nlp().find().isEmpty()) {
            return;
        }
        NanlcpLoop loop = new NanlcpLoop(worker.problem(), steps, start, budget);
        FractionalPlan plan = loop.run(steps.options().get(NANLCP_STARTS), 1);
        Set<Layout> pool = new LinkedHashSet<>(worker.view().columns());
        pool.addAll(loop.pool());
        worker.learn("nanlcp", Knowledge.NOTHING.withPool(List.of(), List.copyOf(pool)));
        worker.round(plan, share(worker, fraction / 2));
    }

    /** The work that a job of this size deserves. */
    private static double usualWork(Problem problem) {
        return PATIENCE_AT_TEN_LENGTHS * Math.pow(Math.max(9, problem.itemCount()) / 10.0, 1.8);
    }

    /** A share of the planned work, or of the usual work if that is much less. */
    private static Budget share(Worker worker, double fraction) {
        double whole = Math.min((double) worker.plannedWork(), 5 * usualWork(worker.problem()));
        return worker.budget().slice((long) (fraction * whole));
    }
}
