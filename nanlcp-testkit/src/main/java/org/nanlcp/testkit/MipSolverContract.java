package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.core.internal.plugin.MipCheck;

/** Checks a MIP solver against brute force. */
public abstract class MipSolverContract extends PluginContract<MipSolver> {
    private static final int VARIABLES = 4;
    private static final int VALUES = 4;

    protected MipSolverContract() {}

    @Test
    public void matchesBruteForce() {
        SplittableRandom random = new SplittableRandom(2000);
        for (int trial = 0; trial < 30; trial++) {
            MipProblem problem = sample(random);
            double best = best(problem);
            MipSolver.Result result = plugin().solve(problem, Options.DEFAULTS, ample());
            assertEquals(best, result.lowerBound(), 1e-6, "the bound");
            double cost = result.values().isEmpty() ? Double.POSITIVE_INFINITY : cost(problem, result.values());
            assertEquals(best, cost, 1e-6, "the solution's cost");
        }
    }

    @Test
    public void keepsItsBoundValidWhenCancelled() {
        SplittableRandom random = new SplittableRandom(2000);
        for (int trial = 0; trial < 10; trial++) {
            MipProblem problem = sample(random);
            assertTrue(plugin().solve(problem, Options.DEFAULTS, cancelled()).lowerBound() <= best(problem));
        }
    }

    /** Prices in cents make large coefficients, and a row that asks for a plan just one unit cheaper than the last. */
    @Test
    public void staysExactWithLargeCoefficients() {
        SplittableRandom random = new SplittableRandom(2001);
        for (int trial = 0; trial < 40; trial++) {
            MipProblem small = sample(random);
            MipProblem problem = new MipProblem();
            Map<Integer, Double> objective = new HashMap<>();
            for (MipProblem.Variable variable : small.variables()) {
                double cost = variable.cost() * Math.pow(10, 7 + trial % 5) + random.nextInt(100);
                objective.put(problem.addVariable(variable.upper(), cost), cost);
            }
            small.rows().forEach(row -> problem.addRow(row.lower(), row.terms(), row.upper()));
            problem.addRow(0, objective, best(problem) - trial % 2);
            MipSolver.Result result = plugin().solve(problem, Options.DEFAULTS, ample());
            assertTrue(result.lowerBound() <= best(problem), "the bound is above the optimum");
            boolean obeys = result.values().isEmpty() || Double.isFinite(cost(problem, result.values()));
            assertTrue(obeys, "the solution breaks a row");
        }
    }

    private static MipProblem sample(SplittableRandom random) {
        MipProblem problem = new MipProblem();
        for (int j = 0; j < VARIABLES; j++) {
            problem.addVariable(VALUES - 1, random.nextInt(1, 9));
        }
        for (int row = 0; row < 3; row++) {
            Map<Integer, Double> terms = new HashMap<>();
            for (int j = 0; j < VARIABLES; j++) {
                terms.put(j, (double) random.nextInt(-1, 5));
            }
            int lower = random.nextInt(12);
            problem.addRow(lower, terms, random.nextBoolean() ? lower + 1 : Double.POSITIVE_INFINITY);
        }
        return problem;
    }

    private static double best(MipProblem problem) {
        return LongStream.range(0, 256)
                .mapToDouble(code -> cost(problem, List.of(code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6)))
                .min()
                .orElseThrow();
    }

    /** Infinite if a row or a limit is broken. */
    private static double cost(MipProblem problem, List<Long> x) {
        if (!MipCheck.isSound(problem, new MipSolver.Result(x, Double.NEGATIVE_INFINITY))) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, VARIABLES)
                .mapToDouble(j -> problem.variables().get(j).cost() * (double) x.get(j))
                .sum();
    }
}
