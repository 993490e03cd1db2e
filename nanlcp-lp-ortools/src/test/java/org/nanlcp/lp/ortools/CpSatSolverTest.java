package org.nanlcp.lp.ortools;

import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.testkit.MipSolverContract;

class CpSatSolverTest extends MipSolverContract {
    @Override
    protected MipSolver plugin() {
        return new CpSatSolver();
    }
}
