package org.nanlcp.core.internal.bound;

import java.util.Arrays;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Run;

/** A run as a column of a master LP, under construction or complete. */
final class Column {
    final Run run;
    final double cost;
    private final int[] rows;
    private final double[] values;
    private int size;

    Column(Run run, double cost, int capacity) {
        this.run = run;
        this.cost = cost;
        rows = new int[capacity];
        values = new double[capacity];
    }

    void put(int row, double value) {
        rows[size] = row;
        values[size++] = value;
    }

    double reducedCost(double[] duals) {
        double reduced = cost;
        for (int k = 0; k < size; k++) {
            reduced -= values[k] * duals[rows[k]];
        }
        return reduced;
    }

    void addTo(LpSolver.Model model) {
        model.addColumn(cost, Arrays.copyOf(rows, size), Arrays.copyOf(values, size));
    }
}
