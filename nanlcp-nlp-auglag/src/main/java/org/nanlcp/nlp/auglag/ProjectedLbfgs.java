package org.nanlcp.nlp.auglag;

/** Limited-memory BFGS (Nocedal 1980) on the variables that are off their bound, with a diagonal preconditioner. */
final class ProjectedLbfgs extends BoxSolver {
    private static final int MEMORY = 4;
    private static final double MAX_STRETCH = 1e9;

    private final double[][] moves;
    private final double[][] changes;
    private final double[] inverseCurvature = new double[MEMORY];
    private final double[] weights = new double[MEMORY];
    private int stored;
    private double stretch;

    ProjectedLbfgs(int size) {
        super(size);
        moves = new double[MEMORY][size];
        changes = new double[MEMORY][size];
    }

    @Override
    void reset() {
        stored = 0;
        stretch = 1;
    }

    @Override
    long aim(double[] x) {
        for (int j = 0; j < x.length; j++) {
            direction[j] = x[j] > 0 || gradient[j] < 0 ? -gradient[j] : 0;
        }
        int oldest = Math.max(0, stored - MEMORY);
        for (int k = stored - 1; k >= oldest; k--) {
            int at = k % MEMORY;
            weights[at] = inverseCurvature[at] * dot(moves[at], direction);
            addTo(direction, -weights[at], changes[at]);
        }
        for (int j = 0; j < x.length; j++) {
            direction[j] *= stretch * scale[j];
        }
        for (int k = oldest; k < stored; k++) {
            int at = k % MEMORY;
            addTo(direction, weights[at] - inverseCurvature[at] * dot(changes[at], direction), moves[at]);
        }
        for (int j = 0; j < x.length; j++) {
            if (x[j] == 0 && gradient[j] >= 0) {
                direction[j] = 0;
            }
        }
        return (long) x.length * (2 + stored - oldest) / 4;
    }

    @Override
    void learn() {
        double scaledChange = 0;
        for (int j = 0; j < move.length; j++) {
            if (move[j] == 0) {
                change[j] = 0;
            }
            scaledChange += change[j] * change[j] * scale[j];
        }
        double curvature = dot(move, change);
        if (curvature <= 1e-12 * scaledChange || scaledChange == 0) {
            // Flat or concave: the minimum lies further on, so the next step is longer.
            stored = 0;
            stretch = Math.min(MAX_STRETCH, stretch * 8);
            return;
        }
        int at = stored++ % MEMORY;
        System.arraycopy(move, 0, moves[at], 0, move.length);
        System.arraycopy(change, 0, changes[at], 0, move.length);
        inverseCurvature[at] = 1 / curvature;
        stretch = Math.min(MAX_STRETCH, curvature / scaledChange);
    }

    private static void addTo(double[] target, double factor, double[] source) {
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * source[j];
        }
    }
}
