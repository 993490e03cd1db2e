package org.nanlcp.core.internal.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/** An LP plugin's model, whose every optimum is checked by duality. */
public final class CheckedLp implements LpSolver.Model {
    /** Loose enough for any real solver's round-off. Bounds do not rest on it: they are priced anew from the duals. */
    private static final double TOLERANCE = 1e-2;

    private final Chosen<LpSolver> solver;
    private final LpSolver.Model model;
    private final double[] rightHandSides;
    private final List<Column> columns = new ArrayList<>();
    private final BitSet disabled = new BitSet();
    private boolean closed;

    CheckedLp(Chosen<LpSolver> solver, double[] rightHandSides) {
        this.solver = solver;
        this.rightHandSides = rightHandSides.clone();
        model = solver.call(() -> solver.plugin().open(rightHandSides.clone(), solver.options()));
    }

    @Override
    public void addColumn(double cost, int[] rows, double[] values) {
        requireOpen();
        if (rows.length != values.length
                || Arrays.stream(rows).anyMatch(row -> row < 0 || row >= rightHandSides.length)) {
            throw new IllegalArgumentException("a column needs one value for each of its rows, and these must exist");
        }
        columns.add(new Column(cost, rows.clone(), values.clone()));
        solver.run(() -> model.addColumn(cost, rows, values));
    }

    @Override
    public void setRightHandSide(int row, double value) {
        requireOpen();
        if (rightHandSides[row] != value) {
            rightHandSides[row] = value;
            solver.run(() -> model.setRightHandSide(row, value));
        }
    }

    @Override
    public void setEnabled(int column, boolean enabled) {
        requireOpen();
        if (disabled.get(Objects.checkIndex(column, columns.size())) == enabled) {
            disabled.flip(column);
            solver.run(() -> model.setEnabled(column, enabled));
        }
    }

    @Override
    public Optional<LpSolver.Optimum> solve(Budget budget) {
        requireOpen();
        budget.spend(100 + 2L * columns.size());
        Optional<LpSolver.Optimum> optimum = solver.call(() -> model.solve(budget));
        optimum.ifPresent(found -> check(solver.call(found::primal), solver.call(found::duals)));
        return optimum;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            solver.run(model::close);
        }
    }

    /** Native code would crash on a model that it has freed. */
    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the LP is closed");
        }
    }

    private void check(double[] primal, double[] duals) {
        solver.require(
                primal.length == columns.size() && duals.length == rightHandSides.length,
                "it must give a value for each column and a dual for each row");
        double[] activity = new double[duals.length];
        double gap = 0;
        double size = 1;
        for (int j = 0; j < primal.length; j++) {
            Column column = columns.get(j);
            double worth = 0;
            double magnitude = 1;
            for (int k = 0; k < column.rows.length; k++) {
                activity[column.rows[k]] += column.values[k] * primal[j];
                worth += column.values[k] * duals[column.rows[k]];
                magnitude += Math.abs(column.values[k] * duals[column.rows[k]]);
            }
            solver.require(
                    primal[j] >= -TOLERANCE && (disabled.get(j) || worth - column.cost <= TOLERANCE * magnitude),
                    "a value is negative, or the duals are infeasible");
            gap += column.cost * primal[j];
        }
        double largest = 1 + Arrays.stream(rightHandSides).map(Math::abs).max().orElse(0);
        for (int i = 0; i < duals.length; i++) {
            solver.require(
                    duals[i] >= -TOLERANCE && activity[i] >= rightHandSides[i] - TOLERANCE * largest,
                    "a dual is negative, or a row is not met");
            gap -= duals[i] * rightHandSides[i];
            size += Math.abs(duals[i] * rightHandSides[i]);
        }
        solver.require(Math.abs(gap) <= TOLERANCE * size, "its primal and dual objectives differ");
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Column(double cost, int[] rows, double[] values) {}
}
