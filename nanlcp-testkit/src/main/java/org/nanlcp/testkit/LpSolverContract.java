package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;

/** Checks an LP solver by duality, on a model that changes between solves. */
public abstract class LpSolverContract extends PluginContract<LpSolver> {
    private static final double TOLERANCE = 1e-5;

    protected LpSolverContract() {}

    @Test
    public void findsAKnownOptimum() {
        try (LpSolver.Model model = plugin().open(new double[] {4, 6}, Options.DEFAULTS)) {
            model.addColumn(2, new int[] {0, 1}, new double[] {1, 1});
            model.addColumn(3, new int[] {0, 1}, new double[] {1, 3});
            LpSolver.Optimum optimum = model.solve(ample()).orElseThrow();
            assertArrayEquals(new double[] {3, 1}, optimum.primal(), TOLERANCE);
            assertArrayEquals(new double[] {1.5, 0.5}, optimum.duals(), TOLERANCE);
        }
    }

    @Test
    public void staysOptimalAsTheModelChanges() {
        SplittableRandom random = new SplittableRandom(1961);
        for (int trial = 0; trial < 20; trial++) {
            double[] sides =
                    random.ints(random.nextInt(2, 7), 1, 50).asDoubleStream().toArray();
            int[] rows = IntStream.range(0, sides.length).toArray();
            List<double[]> columns = new ArrayList<>();
            List<Double> costs = new ArrayList<>();
            BitSet disabled = new BitSet();
            try (LpSolver.Model model = plugin().open(sides.clone(), Options.DEFAULTS)) {
                for (int step = 0; step < 12; step++) {
                    // The first column covers every row, so there is always a solution.
                    columns.add(random.ints(sides.length, step == 0 ? 1 : -1, 4)
                            .asDoubleStream()
                            .toArray());
                    costs.add(random.nextDouble(1, 5));
                    model.addColumn(
                            costs.get(step), rows.clone(), columns.get(step).clone());
                    int row = random.nextInt(sides.length);
                    sides[row] = random.nextInt(-5, 50);
                    model.setRightHandSide(row, sides[row]);
                    int column = random.nextInt(step + 1);
                    disabled.set(column, column > 0 && random.nextBoolean());
                    model.setEnabled(column, !disabled.get(column));
                    assertOptimal(model.solve(ample()).orElseThrow(), sides, columns, costs, disabled);
                }
            }
        }
    }

    @Test
    public void givesNoOptimumForAnInfeasibleModel() {
        try (LpSolver.Model model = plugin().open(new double[] {1, 1}, Options.DEFAULTS)) {
            model.addColumn(1, new int[] {0}, new double[] {1});
            assertTrue(model.solve(ample()).isEmpty());
        }
    }

    private static void assertOptimal(
            LpSolver.Optimum optimum, double[] sides, List<double[]> columns, List<Double> costs, BitSet disabled) {
        double[] x = optimum.primal();
        double[] y = optimum.duals();
        assertEquals(
                List.of(columns.size(), sides.length), List.of(x.length, y.length), "the numbers of values and duals");
        double gap = 0;
        double[] met = new double[sides.length];
        for (int j = 0; j < columns.size(); j++) {
            double worth = 0;
            for (int i = 0; i < sides.length; i++) {
                worth += columns.get(j)[i] * y[i];
                met[i] += columns.get(j)[i] * x[j];
            }
            assertTrue(
                    x[j] >= -TOLERANCE && (disabled.get(j) ? x[j] <= TOLERANCE : worth <= costs.get(j) + TOLERANCE),
                    "column " + j + " is infeasible in the primal or the dual");
            gap += costs.get(j) * x[j];
        }
        for (int i = 0; i < sides.length; i++) {
            boolean holds = y[i] >= -TOLERANCE && met[i] >= sides[i] - TOLERANCE;
            assertTrue(holds, "row " + i + " is not met, or its dual is negative");
            gap -= sides[i] * y[i];
        }
        assertEquals(0, gap, 100 * TOLERANCE, "the duality gap");
    }
}
