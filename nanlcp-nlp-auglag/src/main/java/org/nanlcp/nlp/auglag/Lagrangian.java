package org.nanlcp.nlp.auglag;

import java.util.List;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.SmoothedProblem;

/**
 * The augmented Lagrangian of Pk, with its analytic gradient.
 *
 * <p>L = f + lambda'r + (rho / 2) |r|^2, where r = Ax - s - d, and each surplus s lies between 0 and the item's
 * allowance. The best s is a clamp, so it is eliminated, and x &ge; 0 is the only constraint left. Costs are divided by
 * the dearest stock's, which makes the paper's c1 equal 1. A is stored by sparse columns.
 */
final class Lagrangian {
    private final int[] columnStart;
    private final int[] rowOf;
    private final double[] pieces;
    private final double[] cost;
    private final double setupCost;
    private final double[] demand;
    private final double[] allowance;
    private final double[] multiplier;
    private final double[] pull;
    private double sharpness = 1;

    Lagrangian(SmoothedProblem smoothed) {
        Problem problem = smoothed.problem();
        List<Layout> columns = smoothed.columns();
        double scale = problem.dearestCost();
        columnStart = new int[columns.size() + 1];
        rowOf = new int[columns.stream().mapToInt(Layout::size).sum()];
        pieces = new double[rowOf.length];
        cost = new double[columns.size()];
        for (int j = 0; j < cost.length; j++) {
            Layout layout = columns.get(j);
            cost[j] = problem.cost(layout.stock()) / scale;
            columnStart[j + 1] = columnStart[j] + layout.size();
            for (int k = 0; k < layout.size(); k++) {
                rowOf[columnStart[j] + k] = layout.item(k);
                pieces[columnStart[j] + k] = layout.count(k);
            }
        }
        setupCost = problem.setupCost() / scale;
        demand = IntStream.range(0, problem.itemCount())
                .mapToDouble(i -> (double) problem.demand(i))
                .toArray();
        allowance = IntStream.range(0, demand.length)
                .mapToDouble(i -> (double) (problem.most(i) - problem.demand(i)))
                .toArray();
        multiplier = new double[demand.length];
        pull = new double[demand.length];
    }

    /** Sets k, and with it the penalty rho = k. */
    void setSharpness(double k) {
        sharpness = k;
    }

    /** The work of one evaluation. */
    long work() {
        return 2 + (rowOf.length + 3L * cost.length + demand.length) / 5;
    }

    /** Returns L(x), up to a constant. */
    double value(double[] x) {
        for (int i = 0; i < pull.length; i++) {
            pull[i] = multiplier[i] / sharpness - demand[i];
        }
        double value = 0;
        for (int j = 0; j < x.length; j++) {
            double run = x[j];
            if (run == 0) {
                continue;
            }
            double step = sharpness * run * run;
            value += cost[j] * run + setupCost * step / (1 + step);
            for (int e = columnStart[j]; e < columnStart[j + 1]; e++) {
                pull[rowOf[e]] += pieces[e] * run;
            }
        }
        for (int i = 0; i < pull.length; i++) {
            double excess = pull[i] < 0 ? pull[i] : pull[i] > allowance[i] ? pull[i] - allowance[i] : 0;
            pull[i] = sharpness * excess;
            value += 0.5 * pull[i] * excess;
        }
        return value;
    }

    /** Writes the gradient at the point last given to {@link #value}, and an estimate of the Hessian's inverse diagonal. */
    void gradient(double[] x, double[] gradient, double[] scale) {
        for (int j = 0; j < x.length; j++) {
            double damping = 1 / (1 + sharpness * x[j] * x[j]);
            double curvature = 2 * setupCost * sharpness * damping * damping;
            double slope = cost[j] + curvature * x[j];
            double squares = 0;
            for (int e = columnStart[j]; e < columnStart[j + 1]; e++) {
                slope += pieces[e] * pull[rowOf[e]];
                squares += pieces[e] * pieces[e];
            }
            gradient[j] = slope;
            scale[j] = 1 / (sharpness * squares + curvature);
        }
    }

    /** Adds rho times the residual to the multipliers, and returns the largest residual in pieces. */
    double updateMultipliers(double[] x) {
        value(x);
        double worst = 0;
        for (int i = 0; i < pull.length; i++) {
            worst = Math.max(worst, Math.abs(pull[i] - multiplier[i]) / sharpness);
            multiplier[i] = pull[i];
        }
        return worst;
    }
}
