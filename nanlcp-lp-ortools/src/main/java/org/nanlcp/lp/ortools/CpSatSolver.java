package org.nanlcp.lp.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;

/**
 * OR-Tools' CP-SAT, which works in exact integers. One worker and a limit in deterministic time make runs repeat.
 *
 * <p>It is called through MPSolver. CP-SAT's own Java entry sets up OR-Tools' log, which aborts the process if the
 * application has done so too.
 */
public final class CpSatSolver extends OrToolsPlugin implements MipSolver {
    private static final Option<Integer> LINEARIZATION =
            Option.integer("linearization", 2, 0, 2, "how much of the model its LP relaxation holds");
    private static final double WORK_PER_DETERMINISTIC_SECOND = 1.5e8;
    private static final long POLL_NANOS = 5_000_000;
    private static final Result UNKNOWN = new Result(List.of(), Double.NEGATIVE_INFINITY);

    @Override
    public String id() {
        return "cp-sat";
    }

    @Override
    public String description() {
        return "OR-Tools' CP-SAT, for the exact finish";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LINEARIZATION);
    }

    @Override
    public Result solve(MipProblem problem, Options options, Budget budget) {
        if (budget.exhausted()) {
            return UNKNOWN;
        }
        MPSolver solver = OrTools.createSolver("CP_SAT");
        try {
            IntegerModel model = new IntegerModel(problem, solver);
            solver.setNumThreads(1);
            solver.setTimeLimit(budget.timeLeft().toMillis() + 1);
            solver.setSolverSpecificParametersAsString(parameters(options, budget));
            MPSolver.ResultStatus status = solveUntilStopped(solver, budget);
            // It has been seen to claim a proof after a stop, so a stopped run proves nothing.
            boolean trusted = !budget.interrupted();
            return switch (status) {
                case INFEASIBLE -> trusted ? new Result(List.of(), model.boundIfInfeasible()) : UNKNOWN;
                case OPTIMAL, FEASIBLE ->
                    new Result(model.values(), trusted ? model.bound() : Double.NEGATIVE_INFINITY);
                default -> UNKNOWN;
            };
        } catch (ArithmeticException tooLarge) {
            return UNKNOWN;
        } finally {
            solver.delete();
        }
    }

    private static String parameters(Options options, Budget budget) {
        return String.join(
                " ",
                "num_workers:1",
                "max_deterministic_time:" + (double) budget.workLeft() / WORK_PER_DETERMINISTIC_SECOND,
                "linearization_level:" + options.get(LINEARIZATION),
                // This presolve works in floating point: it can break the model, and logs to standard error.
                "mip_presolve_level:0",
                "mip_max_bound:" + IntegerModel.MOST_VALUE,
                // This step is reported wrong with coefficients past 2^31.
                "presolve_inclusion_work_limit:0",
                // Its handler would swallow Ctrl-C.
                "catch_sigint_signal:false",
                // On models as small as these, a deep presolve costs more than it saves.
                "cp_model_probing_level:0 symmetry_level:0 max_presolve_iterations:1");
    }

    /** The native call cannot poll the budget, so a second thread does. It is done with the solver before that is freed. */
    private static MPSolver.ResultStatus solveUntilStopped(MPSolver solver, Budget budget) {
        AtomicBoolean running = new AtomicBoolean(true);
        Thread watcher = new Thread(
                () -> {
                    while (running.get()) {
                        synchronized (running) {
                            if (running.get() && budget.interrupted()) {
                                solver.interruptSolve();
                            }
                        }
                        LockSupport.parkNanos(POLL_NANOS);
                    }
                },
                "nanlcp-cp-sat-watch");
        watcher.setDaemon(true);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            watcher.start();
            return solver.solve(parameters);
        } finally {
            synchronized (running) {
                running.set(false);
            }
            LockSupport.unpark(watcher);
            parameters.delete();
        }
    }
}
