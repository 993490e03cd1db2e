package org.nanlcp.nlp.auglag;

import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.testkit.NlpSolverContract;

class SpectralAuglagTest extends NlpSolverContract {
    @Override
    protected NlpSolver plugin() {
        return new SpectralAuglag();
    }
}
