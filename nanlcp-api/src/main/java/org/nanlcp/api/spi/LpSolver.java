package org.nanlcp.api.spi;

import java.util.Optional;

/** Solves linear programs of the form: minimise c'x with Ax &ge; b and x &ge; 0. */
public interface LpSolver extends Plugin {
    /** Opens a model with one row for each right-hand side, and no columns. The caller closes it. */
    Model open(double[] rightHandSides, Options options);

    /**
     * A linear program that grows between solves and may keep its basis warm. One thread uses it at a time. Arrays
     * that are passed in stay the caller's, and so do those that are returned. Costs are never negative.
     */
    interface Model extends AutoCloseable {
        /** Adds a column with {@code values[k]} in row {@code rows[k]}. Columns are numbered from 0. */
        void addColumn(double cost, int[] rows, double[] values);

        void setRightHandSide(int row, double value);

        /** Holds a column at zero, or frees it again. */
        void setEnabled(int column, boolean enabled);

        /** Returns an optimum; empty if there is none, or if the budget or the arithmetic gave out first. */
        Optional<Optimum> solve(Budget budget);

        @Override
        void close();
    }

    /** Optimal primal and dual values. Duals are not negative, and A'y &le; c holds within a relative 1e-6. */
    final class Optimum {
        private final double[] primal;
        private final double[] duals;

        public Optimum(double[] primal, double[] duals) {
            this.primal = primal;
            this.duals = duals;
        }

        /** One value for each column. */
        public double[] primal() {
            return primal;
        }

        /** One value for each row. */
        public double[] duals() {
            return duals;
        }
    }
}
