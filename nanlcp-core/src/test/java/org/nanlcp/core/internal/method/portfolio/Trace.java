package org.nanlcp.core.internal.method.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.Plain;
import org.nanlcp.core.internal.run.MethodSteps;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.testkit.internal.Samples;
import org.nanlcp.testkit.internal.Workbench;

/** Runs a schedule from a poor plan, and notes the steps that each worker takes. Its one improver finds nothing. */
final class Trace implements Method, Improver {
    private final Schedule schedule;
    private final List<List<Step>> steps;
    double boundShare = 0.8;
    List<String> improvers = List.of(id());
    List<String> warnings = List.of();

    record Step(String name, long work) {}

    Trace(Schedule schedule, int workers) {
        this.schedule = new Schedule(noting(schedule.opening()), noting(schedule.round()), noting(schedule.search()));
        steps = Stream.<List<Step>>generate(ArrayList::new).limit(workers).toList();
    }

    ParallelSearch.Outcome run(Problem problem, long work) {
        Settings settings = Settings.builder()
                .method(id())
                .improvers(improvers)
                .plugin("pricer", "plain")
                .build();
        return new Workbench(settings, this, new Plain())
                .runMethod(problem, Samples.onePieceEach(problem), steps.size(), Budget.ofWork(work));
    }

    List<Step> steps(int worker) {
        return steps.get(worker);
    }

    List<String> names(int worker) {
        return steps(worker).stream().map(Step::name).toList();
    }

    private List<Phase> noting(List<Phase> phases) {
        return phases.stream()
                .map(p -> new Phase(p.kind(), p.name(), p.workers(), p.condition(), p.share(), (state, work) -> {
                    steps(state.worker.index()).add(new Step(p.name(), work));
                    p.step().accept(state, work);
                }))
                .toList();
    }

    @Override
    public String id() {
        return "trace";
    }

    @Override
    public String description() {
        return "notes its steps";
    }

    @Override
    public boolean parallel() {
        return true;
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        try (WorkerState state = new WorkerState((MethodSteps) context, boundShare, 1)) {
            new PhaseRunner(schedule, state).run();
            warnings = state.worker.tools().warnings().list();
        }
    }

    @Override
    public Solution improve(Problem problem, Solution start, Context context) {
        return start;
    }
}
