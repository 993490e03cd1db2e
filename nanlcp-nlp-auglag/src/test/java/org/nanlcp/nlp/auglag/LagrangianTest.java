package org.nanlcp.nlp.auglag;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.SmoothedProblem;

class LagrangianTest {
    @Test
    void gradientMatchesFiniteDifferences() {
        Problem problem = Problem.builder()
                .item(5, 6, 8, 0)
                .item(4, 10, 10, 0)
                .item(1, 7, Problem.UNLIMITED, 0)
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 2, 0, 0)
                .setupCost(30)
                .build();
        List<Layout> columns = List.of(
                Layout.of(0, new int[] {2, 0, 0}), Layout.of(0, new int[] {0, 2, 2}), Layout.of(0, new int[] {1, 1, 1
                }));
        Lagrangian function = new Lagrangian(new SmoothedProblem(problem, columns, List.of(10.0)));
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            function.setSharpness(trial % 2 == 0 ? 10 : 100);
            function.updateMultipliers(random.doubles(3, 2, 4).toArray());
            double[] x = random.doubles(3, 0.01, trial % 3 == 0 ? 0.5 : 6).toArray();
            double[] gradient = new double[3];
            function.value(x);
            function.gradient(x, gradient, new double[3]);
            for (int j = 0; j < 3; j++) {
                double[] up = x.clone();
                double[] down = x.clone();
                up[j] += 1e-5;
                down[j] -= 1e-5;
                assertEquals(
                        (function.value(up) - function.value(down)) / 2e-5,
                        gradient[j],
                        1e-4 * (10 + Math.abs(gradient[j])));
            }
        }
    }
}
