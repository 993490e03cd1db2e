package org.nanlcp.lp.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.testkit.MipSolverContract;

class CpSatSolverTest extends MipSolverContract {
    @Override
    protected MipSolver plugin() {
        return new CpSatSolver();
    }

    @ParameterizedTest
    @CsvSource({"7, 8, Infinity", "7, 9, 2", "-2, -1, Infinity", "-4, -2, 1", "1, 2, Infinity"})
    void aSumOfMultiplesMeetsOnlyMultiples(double lower, double upper, double optimum) {
        MipProblem problem = new MipProblem();
        problem.addRow(
                lower,
                Map.of(problem.addVariable(5, 1), 6.0, problem.addVariable(5, 1), lower < 0 ? -3.0 : 3.0),
                upper);
        assertEquals(
                optimum,
                plugin().solve(problem, Options.DEFAULTS, Budget.ofWork(100_000_000))
                        .lowerBound());
    }
}
