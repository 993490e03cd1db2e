package org.nanlcp.nlp.auglag;

import java.util.Arrays;

/** The spectral projected gradient with a non-monotone line search (Birgin, Martinez and Raydan 2000), preconditioned. */
final class SpectralGradient extends BoxSolver {
    private static final int MEMORY = 10;
    private static final double MAX_STEP = 1e9;

    private final double[] recentValues = new double[MEMORY];
    private int steps;
    private double spectralStep;

    SpectralGradient(int size) {
        super(size);
    }

    @Override
    void reset() {
        Arrays.fill(recentValues, Double.NEGATIVE_INFINITY);
        spectralStep = 1;
    }

    @Override
    long aim(double[] x) {
        for (int j = 0; j < x.length; j++) {
            direction[j] = Math.max(-x[j], -spectralStep * scale[j] * gradient[j]);
        }
        return x.length / 3;
    }

    @Override
    void learn() {
        double length = 0;
        for (int j = 0; j < move.length; j++) {
            length += move[j] * move[j] / scale[j];
        }
        double curvature = dot(move, change);
        spectralStep = Math.min(MAX_STEP, curvature > 0 ? length / curvature : 8 * spectralStep);
    }

    @Override
    double reference(double value) {
        recentValues[steps++ % MEMORY] = value;
        double highest = value;
        for (double recent : recentValues) {
            highest = Math.max(highest, recent);
        }
        return highest;
    }
}
