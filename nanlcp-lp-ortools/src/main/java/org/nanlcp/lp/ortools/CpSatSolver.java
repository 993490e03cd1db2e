package org.nanlcp.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;

/** OR-Tools' CP-SAT, which works in exact integers. One worker and a limit in deterministic time make runs repeat. */
public final class CpSatSolver implements MipSolver {
    private static final Option<Integer> LINEARIZATION =
            Option.integer("linearization", 2, 0, 2, "how much of the model its LP relaxation holds");
    private static final double WORK_PER_DETERMINISTIC_SECOND = 1.5e8;
    private static final long POLL_NANOS = 5_000_000;

    @Override
    public String id() {
        return "cp-sat";
    }

    @Override
    public String description() {
        return "OR-Tools' CP-SAT, for the exact finish";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LINEARIZATION);
    }

    @Override
    public void load() {
        NativeLibrary.require();
    }

    @Override
    public Result solve(MipProblem problem, Options options, Budget budget) {
        Result unknown = new Result(List.of(), Double.NEGATIVE_INFINITY);
        if (budget.exhausted()) {
            return unknown;
        }
        MPSolver solver = NativeLibrary.createSolver("CP_SAT");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            List<MPVariable> variables = build(solver, problem);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            solver.setNumThreads(1);
            solver.setTimeLimit(budget.timeLeft().toMillis() + 1);
            solver.setSolverSpecificParametersAsString(
                    "num_workers:1 catch_sigint_signal:false cp_model_probing_level:0 symmetry_level:0 mip_max_bound:1e12 max_presolve_iterations:1"
                            + " linearization_level:" + options.get(LINEARIZATION)
                            + " max_deterministic_time:" + (double) budget.workLeft() / WORK_PER_DETERMINISTIC_SECOND);
            MPSolver.ResultStatus status = solveUntilStopped(solver, parameters, budget);
            // It has been seen to claim a proof after a stop, so a stopped run proves nothing.
            boolean trusted = !budget.interrupted();
            return switch (status) {
                case INFEASIBLE -> trusted ? new Result(List.of(), Double.POSITIVE_INFINITY) : unknown;
                case OPTIMAL, FEASIBLE ->
                    new Result(
                            variables.stream()
                                    .map(v -> Math.round(v.solutionValue()))
                                    .toList(),
                            trusted ? solver.objective().bestBound() : Double.NEGATIVE_INFINITY);
                default -> unknown;
            };
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static List<MPVariable> build(MPSolver solver, MipProblem problem) {
        List<MPVariable> variables = new ArrayList<>();
        MPObjective objective = solver.objective();
        objective.setMinimization();
        for (MipProblem.Variable variable : problem.variables()) {
            MPVariable made = solver.makeIntVar(0, (double) variable.upper(), "");
            objective.setCoefficient(made, variable.cost());
            variables.add(made);
        }
        for (MipProblem.Row row : problem.rows()) {
            MPConstraint made = solver.makeConstraint(row.lower(), row.upper());
            row.terms().forEach((variable, value) -> made.setCoefficient(variables.get(variable), value));
        }
        return variables;
    }

    /** The native call cannot poll the budget, so a second thread does. It ends before the solver is freed. */
    private static MPSolver.ResultStatus solveUntilStopped(
            MPSolver solver, MPSolverParameters parameters, Budget budget) {
        AtomicBoolean running = new AtomicBoolean(true);
        FutureTask<Void> watch = new FutureTask<>(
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
                null);
        Thread watcher = new Thread(watch, "nanlcp-cp-sat-watch");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return solver.solve(parameters);
        } finally {
            synchronized (running) {
                running.set(false);
            }
            LockSupport.unpark(watcher);
        }
    }
}
