package org.nanlcp.lp.commons;

import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.testkit.LpSolverContract;

class CommonsLpSolverTest extends LpSolverContract {
    @Override
    protected LpSolver plugin() {
        return new CommonsLpSolver();
    }
}
