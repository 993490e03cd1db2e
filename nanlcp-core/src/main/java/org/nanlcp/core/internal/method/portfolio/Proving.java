package org.nanlcp.core.internal.method.portfolio;

import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.RunPrices;
import org.nanlcp.core.internal.proof.Prover;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.Worker;

/** One worker's proof of the whole cost: the LP that prices the runs, and then the {@link Prover}, a turn at a time. */
final class Proving implements Prover.Findings {
    /** A proof that is under way keeps the run from stalling up to this much work. */
    private static final long PATIENCE = 600_000_000;

    /** A proof that looks like taking more work than this is given little time, and is not waited for. */
    private static final double HOPE = 2e10;

    static final long LP_WORK = 200_000_000;

    private final Worker worker;
    private final Problem problem;
    private final double patience;
    private final LongSupplier otherWork;
    private long end;
    private boolean begun;
    private @Nullable Prover prover;

    /**
     * Prepares the proof.
     *
     * @param patience scales how long the run waits for it
     * @param otherWork gives the worker's other steps a turn, and returns the work of the proof's next one
     */
    Proving(Worker worker, double patience, LongSupplier otherWork) {
        this.otherWork = otherWork;
        this.worker = worker;
        this.patience = patience;
        problem = worker.problem();
    }

    /** Whether a turn can still bring something. */
    boolean isOpen() {
        return !begun || (prover != null && !prover.hasEnded());
    }

    /** Whether the proof may well be completed, and so deserves most of the worker's time. */
    boolean isPromising() {
        return !best().isEmpty()
                && !worker.view().costProven(problem)
                && (!begun || (prover != null && prover.mayEndWithin(HOPE)));
    }

    void step(long work) {
        if (!isOpen() || best().isEmpty() || worker.view().costProven(problem)) {
            return;
        }
        end = worker.budget().spent() + work;
        if (!begun) {
            begun = true;
            worker.awaitProof(
                    (long) (Math.min(1, patience) * (double) (worker.budget().spent() + LP_WORK)));
            List<RunPrices> prices = Prover.takesMaterialPrices(problem)
                    ? BoundStages.rollPrices(worker, worker.budget().slice(LP_WORK))
                    : BoundStages.cost(worker, this::pause, worker.budget().slice(LP_WORK));
            prover = prices.isEmpty() ? null : new Prover(problem, prices, this);
        }
        Prover running = prover;
        // A failure must not leave a half-done step to be taken up again.
        prover = null;
        while (running != null && !running.hasEnded() && worker.budget().spent() < end && worker.proceed()) {
            worker.awaitProof(running.mayEndWithin(HOPE) ? (long) (patience * PATIENCE) : 0);
            running.work(Improvement.FIRST_ROUND, worker.budget());
        }
        prover = running;
        if (!isOpen()) {
            worker.awaitProof(0);
        }
    }

    /** The LP cannot be left and taken up again, so the other steps get their turns from inside it. */
    private void pause() {
        if (worker.budget().spent() >= end && worker.proceed()) {
            long work = otherWork.getAsLong();
            end = worker.budget().spent() + work;
        }
    }

    private Solution best() {
        return worker.view().best();
    }

    @Override
    public double cost() {
        return problem.costOf(best());
    }

    @Override
    public double bound() {
        return worker.view().bound(problem);
    }

    @Override
    public void offer(Solution plan) {
        worker.offer("tree", plan);
    }

    @Override
    public void prove(double bound) {
        worker.learn("tree", Knowledge.NOTHING.withProof(new Knowledge.Proof(bound, 0, null)));
    }
}
