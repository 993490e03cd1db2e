package org.nanlcp.nlp.auglag;

import org.nanlcp.api.spi.Problem;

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
    public int rank(Problem problem) {
        return DEFAULT_RANK / 2;
    }

    @Override
    BoxSolver innerSolver(int size) {
        return new SpectralGradient(size);
    }
}
