package org.nanlcp.core.internal.method.portfolio;

import org.nanlcp.core.internal.run.Tuning;
import org.nanlcp.core.internal.run.Worker;

/** Takes one worker through a {@link Schedule}. A phase that fails leaves a warning, and the others go on. */
final class PhaseRunner {
    private final Schedule schedule;
    private final WorkerState state;
    private final Worker worker;

    PhaseRunner(Schedule schedule, WorkerState state) {
        this.schedule = schedule;
        this.state = state;
        worker = state.worker;
    }

    void run() {
        schedule.opening().forEach(phase -> run(phase, state.nextTurn()));
        while (worker.proceed() && state.hasImprovers()) {
            long turn = state.nextTurn();
            schedule.round().forEach(phase -> run(phase, turn));
        }
    }

    private void run(Phase phase, long turn) {
        if (!isDue(phase)) {
            return;
        }
        if (phase.kind() == Phase.Kind.SEARCH) {
            search(turn);
            return;
        }
        step(phase, turn);
        while (phase.kind() == Phase.Kind.IN_TURNS && isDue(phase)) {
            search(state.nextTurn());
            if (isDue(phase)) {
                step(phase, turn);
            }
        }
    }

    private void search(long turn) {
        schedule.search().forEach(phase -> run(phase, turn));
        worker.budget().spend(Tuning.IDLE_WORK);
    }

    private boolean isDue(Phase phase) {
        return phase.workers().include(worker.index(), state.workers())
                && worker.proceed()
                && phase.condition().test(state);
    }

    private void step(Phase phase, long turn) {
        long work = phase.share().of(state, turn);
        if (work > 0) {
            worker.begin(phase.name());
            worker.attempt(phase.name(), () -> phase.step().accept(state, work));
        }
    }
}
