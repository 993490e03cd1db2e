package org.nanlcp.search.shared;

import java.util.SplittableRandom;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Tally;

/**
 * Chooses how many pieces of each item a repair aims at, where goals leave that open. The rebuilders take the aims for
 * demands, so each draw leads them to other run lengths; the filling is then judged by its true cost.
 */
final class Aims {
    /** The share of items that do not follow the step's kind of aim. */
    private static final double ODD_SHARE = 0.08;

    private enum Kind {
        /** What pays best at the item's price. */
        BEST,
        /** Less than that, by as much as a saved setup or roll could pay for. */
        LENIENT,
        /** What the plan cuts now. */
        PRESENT,
        LEAST,
        ALL
    }

    private static final Kind[] DRAWS = {
        Kind.BEST, Kind.BEST, Kind.BEST, Kind.BEST, Kind.LENIENT, Kind.PRESENT, Kind.PRESENT, Kind.LEAST, Kind.ALL
    };

    private Aims() {}

    /** The residual with new aims. The tally is that of the whole plan, the runs under repair included. */
    static Residual draw(ProblemData data, Residual rest, Tally plan, SplittableRandom random) {
        Problem problem = data.problem;
        Kind usual = DRAWS[random.nextInt(DRAWS.length)];
        double stake = random.nextDouble() * (problem.setupCost() + data.dearest);
        long[] need = new long[rest.size()];
        for (int k = 0; k < need.length; k++) {
            int item = rest.item(k);
            long best = data.goals.best(item, rest.price(k));
            double loss = data.goals.cost(item, best - 1) - data.goals.cost(item, best) - rest.price(k);
            long aim = switch (random.nextDouble() < ODD_SHARE ? DRAWS[random.nextInt(DRAWS.length)] : usual) {
                case BEST -> best;
                case LENIENT -> loss > 0 ? best - (long) Math.min((double) best, stake / loss) : best;
                case PRESENT -> plan.produced(item);
                case LEAST -> problem.demand(item);
                case ALL -> problem.wanted(item);
            };
            need[k] = Math.max(problem.demand(item), Math.min(problem.wanted(item), aim)) - rest.cut(k);
        }
        return rest.needing(need);
    }
}
