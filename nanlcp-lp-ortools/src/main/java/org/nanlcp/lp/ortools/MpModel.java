package org.nanlcp.lp.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/** An LP in an engine behind OR-Tools' MPSolver. Closing it frees the native memory. */
final class MpModel implements LpSolver.Model {
    private final MPSolver solver;
    private final MPSolverParameters parameters;
    private final MPObjective objective;
    private final MPConstraint[] rows;
    private final List<MPVariable> columns = new ArrayList<>();
    private final Iterator<String> fallbacks;
    private long entries;

    /** The engine starts with the first of its parameter sets, and moves to the next when its arithmetic fails. */
    MpModel(String engine, List<String> parameterSets, double[] rightHandSides) {
        solver = OrTools.createSolver(engine);
        fallbacks = parameterSets.iterator();
        if (fallbacks.hasNext()) {
            solver.setSolverSpecificParametersAsString(fallbacks.next());
        }
        parameters = new MPSolverParameters();
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        objective = solver.objective();
        objective.setMinimization();
        rows = Arrays.stream(rightHandSides)
                .mapToObj(value -> solver.makeConstraint(value, Double.POSITIVE_INFINITY))
                .toArray(MPConstraint[]::new);
    }

    @Override
    public void addColumn(double cost, int[] inRows, double[] values) {
        MPVariable column = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        objective.setCoefficient(column, cost);
        for (int k = 0; k < inRows.length; k++) {
            rows[inRows[k]].setCoefficient(column, values[k]);
        }
        columns.add(column);
        entries += inRows.length;
    }

    @Override
    public void setRightHandSide(int row, double value) {
        rows[row].setLb(value);
    }

    @Override
    public void setEnabled(int column, boolean enabled) {
        columns.get(column).setUb(enabled ? Double.POSITIVE_INFINITY : 0);
    }

    @Override
    public Optional<LpSolver.Optimum> solve(Budget budget) {
        if (budget.exhausted()) {
            return Optional.empty();
        }
        solver.setTimeLimit(budget.timeLeft().toMillis() + 1);
        boolean solved = solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
        long pivots = solved ? solver.iterations() : rows.length;
        budget.spend(work(rows.length, columns.size(), entries, pivots));
        if (!solved && fallbacks.hasNext()) {
            solver.setSolverSpecificParametersAsString(fallbacks.next());
            return solve(budget);
        }
        if (!solved) {
            return Optional.empty();
        }
        // Results go stale once the model changes, so all are copied now.
        double[] primal = new double[columns.size()];
        Arrays.setAll(primal, j -> Math.max(0, columns.get(j).solutionValue()));
        double[] duals = new double[rows.length];
        Arrays.setAll(duals, i -> Math.max(0, rows[i].dualValue()));
        return Optional.of(new LpSolver.Optimum(primal, duals));
    }

    /** The work of one solve by a native simplex. */
    static long work(int rows, int columns, long entries, long pivots) {
        return 3000 + 4 * entries + 30L * columns + pivots * (8L * rows + entries / 6);
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
