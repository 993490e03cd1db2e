package org.nanlcp.nlp.auglag;

/** The augmented Lagrangian method with a spectral projected gradient inside. */
public final class SpectralAuglag extends AugmentedLagrangian {
    @Override
    public String id() {
        return "auglag-spg";
    }

    @Override
    public String description() {
        return "augmented Lagrangian with a spectral projected gradient inner solver";
    }

    @Override
    BoxSolver innerSolver(int size) {
        return new SpectralGradient(size);
    }
}
