package org.nanlcp.core.internal.solve;

import com.google.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.rule.ShopRules;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.wiring.OwnSettings;

/** Finds the least material for each pattern count. It solves for least material first, then hands over to a sweep. */
public final class TradeoffSolver {
    private static final double FIRST_SHARE = 0.2;

    private final Settings settings;
    private final JobSolver solver;

    @Inject
    TradeoffSolver(@OwnSettings Settings settings, JobSolver solver) {
        this.settings = settings;
        this.solver = solver;
    }

    public Tradeoff solve(Job job, Monitor monitor) {
        SolveCall call = new SolveCall(job, settings, monitor);
        // A pattern limit, even this idle one, keeps all materials in one problem.
        Job free = job.toBuilder()
                .setupCost(BigDecimal.ZERO)
                .maxPatterns(job.maxPatterns().orElse(Integer.MAX_VALUE))
                .build();
        Part whole = prepare(free, call.checkStart(job), call);
        List<Part> parts = List.of(whole);
        List<Solution> reported = new ArrayList<>();
        solver.solve(free, parts, FIRST_SHARE, call, stage -> {
            Knowledge known = whole.known();
            if (whole.hasPlan()) {
                reported.add(known.best());
                call.report(
                        stage,
                        cost(known.best(), whole, call),
                        call.prices.toCost(whole.bound().add(call.prices.setups(known.patterns()))));
            }
        });
        if (!whole.hasPlan()) {
            return new Tradeoff(List.of(call.finish(solver.assemble(job, parts, call), call.pluginIds(parts))));
        }
        Front front = new Front(whole.problem, whole.known());
        Consumer<Solution> report = point -> call.report(
                point.size() + " patterns",
                cost(point, whole, call),
                call.prices.toCost(bound(point, front, whole, call)));
        StopReason reason = new Sweep(front, whole.tools, settings, call, report).run(1 - FIRST_SHARE);
        // A plan that the first search left behind can still be a point, and the monitor has heard of it.
        reported.forEach(front::add);
        Map<String, String> plugins = call.pluginIds(parts);
        List<Plan> points = new ArrayList<>();
        for (Solution point : front.points()) {
            boolean optimal = front.isProven(point.size())
                    && (job.setupCost().signum() == 0 || point.size() == front.leastPatterns());
            Job limited =
                    job.toBuilder().maxPatterns(point.size()).start(List.of()).build();
            BigDecimal bound = call.prices.toBound(bound(point, front, whole, call));
            points.add(call.finish(
                    call.plan(limited, whole.translation.toPatterns(point), bound, optimal, reason), plugins));
        }
        return new Tradeoff(points);
    }

    private Part prepare(Job free, Optional<Verdict> start, SolveCall call) {
        UnaryOperator<Problem> limited = problem -> problem.toBuilder()
                .maxPatterns(Math.min(problem.maxPatterns(), Integer.MAX_VALUE - 1))
                .build();
        try {
            return solver.prepare(free, start, limited, call).get(0);
        } catch (InvalidInputException e) {
            boolean forTheLimit = e.problems().get(0).endsWith(ShopRules.nameOf(Rule.MAX_PATTERNS));
            throw forTheLimit ? e.at("tradeoff needs a pattern limit") : e;
        }
    }

    /** A point's cost with the job's own setup cost. */
    private static double cost(Solution point, Part whole, SolveCall call) {
        return call.prices.toCost(whole.translation.amountOf(point).add(call.prices.setups(point.size())));
    }

    /** The amount that no plan of at most the point's patterns is below. */
    private static BigDecimal bound(Solution point, Front front, Part whole, SolveCall call) {
        return whole.translation
                .amountOf(front.leastMaterial(point.size()))
                .add(call.prices.setups(front.leastPatterns()));
    }
}
