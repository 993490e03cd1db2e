package org.nanlcp.lp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.LpSolver;

/** An optimum is checked by duality, which needs no second solver. */
class SimplexTest {
    private static final Budget AMPLE = Budget.ofWork(Long.MAX_VALUE);

    /** A covering LP like a master's: few entries a column, and many ties. Each row has a dear column of its own. */
    private static final class Sample {
        final double[] sides;
        final List<double[]> columns = new ArrayList<>();
        final List<Double> costs = new ArrayList<>();
        final BitSet disabled = new BitSet();
        final Simplex simplex;

        Sample(int rows, SplittableRandom random) {
            sides = random.ints(rows, -1, 4).asDoubleStream().toArray();
            simplex = new Simplex(sides);
            for (int row = 0; row < rows; row++) {
                double[] column = new double[rows];
                column[row] = 1;
                add(100, column);
            }
        }

        void add(double cost, double[] column) {
            costs.add(cost);
            columns.add(column);
            simplex.addColumn(cost, IntStream.range(0, column.length).toArray(), column);
        }

        void change(SplittableRandom random) {
            for (int more = random.nextInt(2 * sides.length); more > 0; more--) {
                double[] column = new double[sides.length];
                random.ints(random.nextInt(1, 5), 0, column.length)
                        .forEach(row -> column[row] += random.nextInt(8) == 0 ? -1 : 1);
                add(random.nextInt(1, 3), column);
            }
            random.ints(3, 0, sides.length).forEach(row -> {
                sides[row] = random.nextInt(-1, 4);
                simplex.setRightHandSide(row, sides[row]);
            });
            random.ints(sides.length, 0, columns.size())
                    .filter(j -> j >= sides.length)
                    .forEach(j -> {
                        disabled.flip(j);
                        simplex.setEnabled(j, !disabled.get(j));
                    });
        }

        double solveAndCheck() {
            LpSolver.Optimum optimum = simplex.solve(AMPLE).orElseThrow();
            double[] lacking = sides.clone();
            double cost = 0;
            for (int j = 0; j < columns.size(); j++) {
                double reduced = costs.get(j);
                for (int row = 0; row < sides.length; row++) {
                    lacking[row] -= columns.get(j)[row] * optimum.primal()[j];
                    reduced -= columns.get(j)[row] * optimum.duals()[row];
                }
                assertTrue(disabled.get(j) ? optimum.primal()[j] == 0 : reduced > -1e-7);
                cost += costs.get(j) * optimum.primal()[j];
            }
            assertThat(Arrays.stream(lacking).max().orElseThrow()).isLessThan(1e-7);
            assertEquals(
                    cost,
                    IntStream.range(0, sides.length)
                            .mapToDouble(row -> sides[row] * optimum.duals()[row])
                            .sum(),
                    1e-6);
            return cost;
        }
    }

    @Test
    void staysOptimalAsColumnsAndSidesChange() {
        SplittableRandom random = new SplittableRandom(1947);
        for (int trial = 0; trial < 150; trial++) {
            Sample sample = new Sample(trial % 30 == 0 ? 200 : random.nextInt(1, 30), random);
            for (int change = 0; change < 6; change++) {
                sample.change(random);
                sample.solveAndCheck();
            }
        }
    }

    @Test
    void startsFromAnyBasisEvenASingularOne() {
        SplittableRandom random = new SplittableRandom(1954);
        for (int trial = 0; trial < 200; trial++) {
            Sample sample = new Sample(random.nextInt(2, 20), random);
            sample.change(random);
            double cost = sample.solveAndCheck();
            int rows = sample.sides.length;
            sample.simplex.setBasis(random.ints(-rows, sample.columns.size())
                    .distinct()
                    .limit(rows)
                    .toArray());
            assertEquals(cost, sample.solveAndCheck(), 1e-6);
        }
    }

    @Test
    void aProbeFindsTheOptimumOfAnotherSideAndChangesNothing() {
        SplittableRandom random = new SplittableRandom(1995);
        for (int trial = 0; trial < 200; trial++) {
            Sample sample = new Sample(random.nextInt(2, 20), random);
            sample.change(random);
            double cost = sample.solveAndCheck();
            double estimate = sample.simplex.probe(0, 5, 90, Double.POSITIVE_INFINITY, AMPLE);
            assertEquals(cost, sample.solveAndCheck(), 1e-6);
            sample.sides[0] = 5;
            sample.simplex.setRightHandSide(0, 5);
            assertEquals(sample.solveAndCheck(), estimate, 1e-4);
        }
    }

    @Test
    void givesNothingForRowsThatCannotBeMet() {
        Simplex simplex = new Simplex(new double[] {3, -2});
        simplex.addColumn(1, new int[] {0, 1}, new double[] {1, -1});
        assertEquals(Optional.empty(), simplex.solve(AMPLE));
        simplex.setRightHandSide(1, -3);
        assertArrayEquals(new double[] {3}, simplex.solve(AMPLE).orElseThrow().primal());
    }
}
