package org.nanlcp.nlp.auglag;

import org.nanlcp.api.spi.Problem;

/** The augmented Lagrangian method with a projected limited-memory BFGS inside. */
public final class QuasiNewtonAuglag extends AugmentedLagrangian {
    @Override
    public String id() {
        return "auglag";
    }

    @Override
    public String description() {
        return "augmented Lagrangian with a projected quasi-Newton inner solver";
    }

    @Override
    public int rank(Problem problem) {
        return DEFAULT_RANK;
    }

    @Override
    BoxSolver innerSolver(int size) {
        return new ProjectedLbfgs(size);
    }
}
