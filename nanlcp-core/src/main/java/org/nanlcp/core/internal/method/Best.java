package org.nanlcp.core.internal.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.DerivedBounds;
import org.nanlcp.core.internal.bound.SetupLp;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Needs;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Lane;
import org.nanlcp.core.internal.run.Race;
import org.nanlcp.core.internal.run.StopRule;

/**
 * The whole stack. The first lane runs the stages that build plans and bounds; then, like all other lanes from the
 * start, it runs the improvers in rounds that grow longer. All lanes feed one pool and one best plan.
 */
final class Best implements Method {
    private static final Option<Double> NANLCP_SHARE =
            Option.number("nanlcp-share", 0.02, 0, 1, "the share of one thread's budget for the NANLCP loop");
    private static final Option<Integer> NANLCP_STARTS =
            Option.integer("nanlcp-starts", 3, 1, 10_000, "starting points in that loop");
    private static final Option<Double> BOUND_SHARE =
            Option.number("bound-share", 0.4, 0, 1, "the share of one thread's budget for the bound on setups");
    private static final Option<Double> PATIENCE =
            Option.number("patience", 1, 0, 1e6, "scales the work without progress after which the search has stalled");
    static final List<Option<?>> OPTIONS = List.of(NANLCP_SHARE, NANLCP_STARTS, BOUND_SHARE, PATIENCE);

    private static final int BOUND_LEVELS = 2;
    private static final double PATIENCE_AT_TEN_LENGTHS = 7e6;

    private final Options options;
    private final Shp shp;
    private final Options paperOptions;

    Best(Options options, Shp shp, Options paperOptions) {
        this.options = options;
        this.shp = shp;
        this.paperOptions = paperOptions;
    }

    @Override
    public Needs needs() {
        return new Needs("best", Defaults.of(Kind.values()), Set.of());
    }

    @Override
    public Knowledge seed(Problem problem) {
        return FirstFit.seed(problem);
    }

    @Override
    public Race.Script script(Race race) {
        long patience = (long) Math.min(1e17, options.get(PATIENCE) * usualWork(race.problem()));
        int lanes = race.tools().improvers().isEmpty() ? 1 : race.threads();
        return new Race.Script(lanes, new StopRule(race.problem(), true, patience), this::run);
    }

    /** The work that a job of this size deserves. */
    private static double usualWork(Problem problem) {
        return PATIENCE_AT_TEN_LENGTHS * Math.pow(Math.max(9, problem.itemCount()) / 10.0, 1.8);
    }

    private void run(Lane lane) {
        Improvement improvement = new Improvement(lane);
        if (lane.index() > 0) {
            improvement.runRounds(new Rediving(lane)::step);
            return;
        }
        lane.offer("shp", shp.solve(lane.problem(), share(lane, 0.05)));
        Solution start = lane.view().best();
        if (lane.race().threads() == 1) {
            improvement.runRound(false);
        }
        Optional<FractionalPlan> relaxed =
                lane.proceed() ? LeastMaterial.relax(lane, share(lane, 0.4)) : Optional.empty();
        relaxed.ifPresent(plan -> {
            lane.round(plan, share(lane, 0.15));
            if (lane.proceed()) {
                boundPatterns(lane);
            }
            if (lane.proceed() && !start.isEmpty()) {
                runNanlcp(lane, start);
            }
            improvement.runRound(false);
            if (lane.proceed()) {
                boundCost(lane);
            }
        });
        improvement.runRounds(new Rediving(lane)::step);
    }

    /** A share of the planned work, or of the usual work if that is much less. */
    private static Budget share(Lane lane, double fraction) {
        double whole = Math.min((double) lane.race().plannedWork(), 5 * usualWork(lane.problem()));
        return lane.budget().slice((long) (fraction * whole));
    }

    private static void boundPatterns(Lane lane) {
        List<Layout> pool = lane.view().pool();
        int fewest = DerivedBounds.patterns(lane.problem(), lane.tools(), pool, share(lane, 0.05));
        lane.learn("lp", Knowledge.NOTHING.withBounds(0, fewest));
    }

    private void runNanlcp(Lane lane, Solution start) {
        Budget budget = share(lane, options.get(NANLCP_SHARE));
        if (budget.exhausted() || lane.tools().nlp().find().isEmpty()) {
            return;
        }
        try (MultiStart starts = new MultiStart(lane, options.get(NANLCP_STARTS), 1)) {
            NanlcpLoop loop = new NanlcpLoop(lane, paperOptions, start, budget);
            FractionalPlan plan = loop.run(starts);
            Set<Layout> pool = new LinkedHashSet<>(lane.view().columns());
            pool.addAll(loop.pool());
            lane.learn("nanlcp", Knowledge.NOTHING.withPool(List.of(), List.copyOf(pool)));
            lane.round(plan, share(lane, options.get(NANLCP_SHARE) / 2));
        }
    }

    private void boundCost(Lane lane) {
        Problem problem = lane.problem();
        Knowledge known = lane.view();
        Budget budget = share(lane, options.get(BOUND_SHARE));
        if (problem.setupCost() == 0
                || known.best().isEmpty()
                || 20 * SetupLp.pricingWork(problem) > (double) budget.workLeft()) {
            return;
        }
        double goal = problem.costOf(known.best());
        int most =
                (int) Math.min(problem.maxPatterns(), Math.min(1e5, (goal - known.material()) / problem.setupCost()));
        SetupLp.Start start =
                new SetupLp.Start(goal, known.best().size(), known.best().runs(), known.prices());
        DoubleConsumer publish = bound -> lane.learn("setup-lp", Knowledge.NOTHING.withProof(Math.min(goal, bound), 0));
        try (SetupLp lp = new SetupLp(problem, lane.tools(), start, known.material(), BOUND_LEVELS)) {
            lp.bound(known.patterns(), most, goal, publish, budget);
        }
    }
}
