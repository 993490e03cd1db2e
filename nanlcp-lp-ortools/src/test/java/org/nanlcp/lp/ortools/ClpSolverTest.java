package org.nanlcp.lp.ortools;

import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.testkit.LpSolverContract;

class ClpSolverTest extends LpSolverContract {
    @Override
    protected LpSolver plugin() {
        return new ClpSolver();
    }
}
