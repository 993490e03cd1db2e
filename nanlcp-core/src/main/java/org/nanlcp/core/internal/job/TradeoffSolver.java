package org.nanlcp.core.internal.job;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.method.Improvement;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Race;

/**
 * Finds the least material for each pattern count.
 *
 * <p>It first solves for least material. Then it sweeps the smaller pattern limits again and again, with twice the
 * work each time. A search at a limit starts from that limit's best plan or from its neighbour's, which has a
 * pattern too many; or it drops the limit for the setup cost at which the two tie, and so can pass between them.
 * It stops when every point is proven, sweeps bring nothing, or the time is up.
 */
public final class TradeoffSolver {
    private static final double FIRST_SHARE = 0.2;
    /** The work without a better point after which the sweeps end, for each pair of lengths. */
    private static final long PATIENCE_PER_PAIR = 600_000;

    private static final long FIRST_WORK = 1_000_000;

    private final Settings settings;
    private final JobSolver solver;

    @Inject
    TradeoffSolver(Settings settings, JobSolver solver) {
        this.settings = settings;
        this.solver = solver;
    }

    public Tradeoff solve(Job job, Monitor monitor) {
        if (!settings.method().equals("best")) {
            throw new InvalidInputException("the method " + settings.method()
                    + " cannot honour a pattern limit, which tradeoff needs; use --method best");
        }
        SolveCall call = new SolveCall(job, settings, monitor);
        // A pattern limit, even this idle one, keeps all materials in one problem.
        Job free = job.toBuilder()
                .setupCost(BigDecimal.ZERO)
                .maxPatterns(job.maxPatterns().orElse(Integer.MAX_VALUE))
                .build();
        List<Part> parts = solver.prepare(free, call.checkStart(job), call);
        solver.solve(free, parts, FIRST_SHARE, call);
        Part whole = parts.get(0);
        if (whole.known.best().isEmpty()) {
            return new Tradeoff(List.of(call.finish(solver.assemble(job, parts, call), whole.tools.ids())));
        }
        Front front = new Front(whole.problem, whole.known);
        StopReason reason = sweep(front, whole, call);
        CostScale costs = new CostScale(free);
        return new Tradeoff(front.points().stream()
                .map(point -> {
                    double material = front.leastMaterial(point.size());
                    boolean optimal = material >= whole.problem.costOf(point)
                            && (job.setupCost().signum() == 0 || point.size() == whole.known.patterns());
                    BigDecimal bound = costs.toCost(material)
                            .add(job.setupCost().multiply(BigDecimal.valueOf(whole.known.patterns())));
                    Job limited = job.toBuilder()
                            .maxPatterns(point.size())
                            .start(List.of())
                            .build();
                    return call.finish(
                            call.plan(limited, whole.translation.toPatterns(point), bound, optimal, reason),
                            whole.tools.ids());
                })
                .toList());
    }

    private StopReason sweep(Front front, Part whole, SolveCall call) {
        long workLeft = (long) ((1 - FIRST_SHARE) * (double) settings.workLimit());
        long patience = PATIENCE_PER_PAIR * whole.problem.itemCount() * whole.problem.itemCount();
        long idle = 0;
        SplittableRandom seeds = new SplittableRandom(settings.seed());
        for (long work = FIRST_WORK;
                idle < patience + 4 * work;
                work = Math.min(2 * work, Math.max(FIRST_WORK, call.plannedWork(0.25) / front.span()))) {
            boolean open = false;
            for (int limit = front.mostPatterns(); limit >= front.fewestToTry(); limit--) {
                if (front.isProven(limit)) {
                    continue;
                }
                Budget budget = call.budget(1, Math.min(work, workLeft));
                if (budget.exhausted()) {
                    return budget.interrupted() ? StopReason.TIME : StopReason.WORK;
                }
                Problem limited = whole.problem.toBuilder().maxPatterns(limit).build();
                boolean improved;
                if (seeds.nextInt(3) == 0) {
                    Problem priced = front.pricedAt(limit);
                    improved = front.add(search(priced, front.seedAt(priced, limit), whole, seeds, budget)
                            .best());
                } else {
                    improved = front.add(
                            limited, search(limited, front.seed(limited, seeds.nextInt(3) == 0), whole, seeds, budget));
                }
                idle = improved ? 0 : idle + work;
                workLeft -= Math.min(work, workLeft);
                open = true;
            }
            if (!open) {
                return StopReason.PROVEN;
            }
        }
        return StopReason.STALLED;
    }

    private Knowledge search(Problem problem, Knowledge seed, Part whole, SplittableRandom seeds, Budget budget) {
        Race race = new Race(problem, whole.tools, settings.threads(), 3 * budget.workLeft());
        return race.run(
                        Improvement.script(race, budget.workLeft()),
                        seed,
                        seeds.nextLong(),
                        budget,
                        (stage, known) -> {})
                .knowledge();
    }
}
