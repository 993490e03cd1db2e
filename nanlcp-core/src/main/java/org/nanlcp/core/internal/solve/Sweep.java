package org.nanlcp.core.internal.solve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.SearchTask;
import org.nanlcp.core.internal.run.Tuning;

/**
 * Improves a {@link Front} by sweeping its pattern limits again and again, with twice the work each time.
 *
 * <p>A search at a limit starts from that limit's best plan or from its neighbour's, which has a pattern too many; or it
 * drops the limit for the setup cost at which the two tie, and so can pass between them. It stops when every point is
 * proven or within the gap, sweeps bring nothing, or the time is up.
 */
final class Sweep {
    private final Front front;
    private final Part part;
    private final Settings settings;
    private final SolveCall call;
    private final Consumer<Solution> progress;
    private final SplittableRandom seeds;

    /** The listener hears each new point. */
    Sweep(Front front, Part part, SolveCall call, Consumer<Solution> progress) {
        this.front = front;
        this.part = part;
        settings = call.settings;
        this.call = call;
        this.progress = progress;
        seeds = new SplittableRandom(settings.seed());
    }

    /** Runs with a share of the work limit, and one of the time that is left. */
    StopReason run(double share, double timeShare) {
        Budget clock = call.budget(timeShare, 1);
        long workLeft = (long) (share * (double) settings.workLimit());
        long usual = Tuning.SWEEP_PATIENCE_PER_PAIR * front.problem.itemCount() * front.problem.itemCount();
        long patience = switch (settings.effort()) {
            case QUICK -> usual / Tuning.QUICK_DIVISOR;
            case NORMAL -> usual;
            case FULL -> Long.MAX_VALUE / 2;
        };
        long idle = 0;
        for (long work = Tuning.FIRST_SWEEP_WORK;
                idle < patience + 4 * work;
                work = Math.min(2 * work, Math.max(Tuning.FIRST_SWEEP_WORK, call.plannedWork(0.25) / front.span()))) {
            boolean open = false;
            for (int limit = front.mostPatterns(); limit >= front.fewestToTry(); limit--) {
                if (front.isWithin(settings.gap(), limit)) {
                    continue;
                }
                Budget budget = clock.fork(Math.min(work, workLeft), () -> false);
                if (budget.exhausted()) {
                    return budget.interrupted() ? StopReason.TIME : StopReason.WORK;
                }
                idle = improve(limit, budget) ? 0 : idle + work;
                workLeft -= Math.min(work, workLeft);
                open = true;
            }
            if (!open) {
                IntStream limits = IntStream.rangeClosed(front.fewestToTry(), front.mostPatterns());
                return limits.allMatch(front::isProven) ? StopReason.PROVEN : StopReason.FINISHED;
            }
        }
        return StopReason.STALLED;
    }

    private boolean improve(int limit, Budget budget) {
        List<Solution> before = front.points();
        if (seeds.nextInt(3) == 0) {
            Problem priced = front.pricedAt(limit);
            front.add(search(priced, front.seedAt(priced, limit), budget).best());
        } else {
            Problem limited = front.problem.toBuilder().maxPatterns(limit).build();
            front.add(limited, search(limited, front.seed(limited, seeds.nextInt(3) == 0), budget));
        }
        if (front.dropFalseBounds()) {
            call.warnings.add(ParallelSearch.FALSE_BOUND);
        }
        List<Solution> found =
                front.points().stream().filter(point -> !before.contains(point)).toList();
        found.forEach(progress);
        return !found.isEmpty();
    }

    private Knowledge search(Problem problem, Knowledge seed, Budget budget) {
        ParallelSearch search = new ParallelSearch(problem, part.tools, settings.threads(), 3 * budget.workLeft());
        SearchTask task = SearchTask.resume(search, budget.workLeft());
        ParallelSearch.Outcome outcome = search.run(task, seed, seeds.nextLong(), budget, (stage, known) -> {});
        // Each search has a limit or a setup cost of its own, so its gains are not in the job's prices.
        call.report(outcome.phases().statistics(cost -> 0));
        return outcome.knowledge();
    }
}
