package org.nanlcp.nlp.auglag;

import org.nanlcp.api.spi.Budget;

/** A descent method for x &ge; 0. Subclasses choose directions; this class searches along their projections. */
abstract class BoxSolver {
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int MAX_BACKTRACKS = 30;

    final double[] gradient;
    final double[] scale;
    final double[] direction;
    /** The last move, and the change of gradient along it. */
    final double[] move;

    final double[] change;
    private final double[] trial;

    BoxSolver(int size) {
        gradient = new double[size];
        scale = new double[size];
        direction = new double[size];
        move = new double[size];
        change = new double[size];
        trial = new double[size];
    }

    /** Forgets what earlier steps taught. */
    abstract void reset();

    /** Fills {@link #direction}, and returns the work that this took. */
    abstract long aim(double[] x);

    /** Learns from {@link #move} and {@link #change}. */
    abstract void learn();

    /** The value that a step must improve on, given the current one. */
    double reference(double value) {
        return value;
    }

    /** Moves x to a point whose projected gradient is below the tolerance, or as near as the iterations allow. */
    final void minimise(Lagrangian function, double[] x, int iterations, double tolerance, Budget budget) {
        reset();
        double value = function.value(x);
        function.gradient(x, gradient, scale);
        long work = 0;
        boolean fresh = true;
        for (int iteration = 0; iteration < iterations && projectedGradient(x) > tolerance; iteration++) {
            work += aim(x) + 3 * function.work();
            double next = search(function, x, reference(value));
            if (Double.isNaN(next)) {
                if (fresh) {
                    break;
                }
                reset();
                fresh = true;
                continue;
            }
            fresh = false;
            value = next;
            System.arraycopy(trial, 0, x, 0, x.length);
            System.arraycopy(gradient, 0, change, 0, x.length);
            function.gradient(x, gradient, scale);
            for (int j = 0; j < x.length; j++) {
                change[j] = gradient[j] - change[j];
            }
            learn();
            if (iteration % 32 == 31 && budget.interrupted()) {
                break;
            }
        }
        budget.spend(work);
    }

    /** Backtracks along the projected direction. Returns the value at {@link #trial}, or NaN if nothing was lower. */
    private double search(Lagrangian function, double[] x, double reference) {
        double length = 1;
        for (int attempt = 0; attempt < MAX_BACKTRACKS; attempt++) {
            double slope = 0;
            for (int j = 0; j < x.length; j++) {
                double to = x[j] + length * direction[j];
                trial[j] = to > 0 ? to : 0;
                move[j] = trial[j] - x[j];
                slope += move[j] * gradient[j];
            }
            double value = slope < 0 ? function.value(trial) : Double.POSITIVE_INFINITY;
            if (value <= reference + SUFFICIENT_DECREASE * slope) {
                return value;
            }
            length *= 0.3;
        }
        return Double.NaN;
    }

    private double projectedGradient(double[] x) {
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            double part = x[j] > 0 ? Math.abs(gradient[j]) : -gradient[j];
            largest = part > largest ? part : largest;
        }
        return largest;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
