package org.nanlcp.nlp.auglag;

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
    BoxSolver innerSolver(int size) {
        return new ProjectedLbfgs(size);
    }
}
