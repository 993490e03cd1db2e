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
import org.nanlcp.core.internal.run.Tuning;
import org.nanlcp.core.internal.run.Worker;

/** One worker's proof of the whole cost: the LP that prices the runs, and then the {@link Prover}, a turn at a time. */
final class Proving implements Prover.Findings {
    private final Worker worker;
    private final Problem problem;
    private final double patience;
    private final double odds;
    LongSupplier otherWork = () -> 0;
    private long end;
    private boolean begun;
    private @Nullable Prover prover;

    Proving(Worker worker, double odds, double patience) {
        this.worker = worker;
        this.odds = odds;
        this.patience = patience;
        problem = worker.problem();
    }

    long share() {
        return (long) ((double) Math.max(
                        Tuning.FIRST_TURN, Tuning.turn(problem, worker.budget().spent()))
                * odds);
    }

    /** Whether a turn can still bring something. */
    boolean isOpen() {
        return !begun || (prover != null && !prover.hasEnded());
    }

    /** Whether the proof may well be completed, and so deserves most of the worker's time. */
    boolean isPromising() {
        return !best().isEmpty()
                && !worker.view().costProven(problem)
                && (!begun || (prover != null && prover.mayEndWithin(Tuning.HOPELESS_WORK)));
    }

    void step(long work) {
        if (!isOpen() || best().isEmpty() || worker.view().costProven(problem)) {
            return;
        }
        end = worker.budget().spent() + work;
        if (!begun) {
            begun = true;
            worker.awaitProof(
                    (long) (Math.min(1, patience) * (double) (worker.budget().spent() + Tuning.SETUP_LP_WORK)));
            List<RunPrices> prices = Prover.takesMaterialPrices(problem)
                    ? BoundStages.rollPrices(worker, worker.budget().slice(Tuning.SETUP_LP_WORK))
                    : BoundStages.cost(worker, this::pause, worker.budget().slice(Tuning.SETUP_LP_WORK));
            prover = prices.isEmpty() ? null : new Prover(problem, prices, this);
        }
        Prover running = prover;
        // A failure must not leave a half-done step to be taken up again.
        prover = null;
        while (running != null && !running.hasEnded() && worker.budget().spent() < end && worker.proceed()) {
            worker.awaitProof(
                    running.mayEndWithin(Tuning.HOPELESS_WORK) ? (long) (patience * Tuning.PROOF_PATIENCE) : 0);
            running.work(Tuning.FIRST_TURN, worker.budget());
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
