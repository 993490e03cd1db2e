package org.nanlcp.core.internal.method.portfolio;

import org.nanlcp.core.internal.run.Tuning;

/** Takes one worker through a {@link Schedule}. A phase that fails leaves a warning, and the others go on. */
record PhaseRunner(Schedule schedule, WorkerState state) {

    void run() {
        schedule.opening().forEach(phase -> run(phase, state.nextTurn()));
        while (state.worker.proceed() && state.hasImprovers()) {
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
        state.worker.budget().spend(Tuning.IDLE_WORK);
    }

    private boolean isDue(Phase phase) {
        return phase.workers().include(state.worker.index(), state.workers())
                && state.worker.proceed()
                && phase.condition().test(state);
    }

    private void step(Phase phase, long turn) {
        long work = phase.share().of(state, turn);
        if (work > 0) {
            state.worker.begin(phase.name());
            state.worker.attempt(phase.name(), () -> phase.step().accept(state, work));
        }
    }
}
