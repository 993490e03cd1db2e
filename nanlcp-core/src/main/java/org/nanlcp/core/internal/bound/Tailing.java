package org.nanlcp.core.internal.bound;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;

/**
 * Says when a wide material LP is near enough to its optimum to be rounded. Most rounds of column generation go to the
 * last digits, and a dive solves the LP again anyway, with ever fewer items and so more exactly.
 */
final class Tailing {
    /** With fewer items, an LP is always solved to the end. */
    static final int WIDE = 64;

    /** What is near enough with a thousand open items, in rolls of the dearest stock. It goes with their square. */
    private static final double NEAR = 0.15;

    private static final double NEAREST = 0.001;

    /** Where the next whole roll is far away, this share of the way there is near enough too. */
    private static final double SLACK_SHARE = 0.05;
    /** A cost that is less than this many rolls past a whole one may yet fall below it. */
    private static final double BARELY_OVER = 5 * NEAREST;

    private final Problem problem;
    private final double scale;

    /** Earlier solves, each with more fixed runs than the one before. */
    private final Deque<Solve> earlier = new ArrayDeque<>();

    /** Some fixed runs, and about the least that the LP can cost with them. */
    private record Solve(List<Run> fixed, double total) {}

    /** The LP's costs are the problem's, divided by the scale. */
    Tailing(Problem problem, double scale) {
        this.problem = problem;
        this.scale = scale;
    }

    static boolean startsWith(List<Run> runs, List<Run> first) {
        return runs.size() >= first.size() && runs.subList(0, first.size()).equals(first);
    }

    /** The rule for one solve. More fixed runs never lower the cost, so an LP that is back at an earlier total is done. */
    Master.Closing after(List<Run> fixed, long openItems) {
        earlier.removeIf(solve -> solve.fixed.size() == fixed.size() || !startsWith(fixed, solve.fixed));
        double spent = fixed.stream()
                        .mapToDouble(run -> problem.cost(run.layout().stock()) * (double) run.repeat())
                        .sum()
                / scale;
        double least = Math.max(NEAREST, NEAR * Math.pow((double) openItems / 1000, 2)) * problem.dearestCost() / scale;
        double step = problem.materialStep() / scale;
        double floor = earlier.isEmpty() ? 0 : earlier.getLast().total - spent;
        return (bound, costs) -> {
            double cost = costs.get(costs.size() - 1);
            double gain = Master.gain(costs, 2);
            double slack = step * Math.ceil((spent + cost) / step - Tolerance.LP_WHOLE) - spent - cost;
            double near = Math.max(least, openItems < WIDE ? 0 : SLACK_SHARE * slack);
            double over = step - slack;
            if (over > Tolerance.LP_WHOLE
                    && over < Math.min(step / 2, BARELY_OVER * problem.dearestCost() / scale)
                    && cost - over >= bound - Tolerance.LP_WHOLE) {
                // Just past a whole roll, the last digits decide whether that roll is needed.
                return false;
            }
            if (cost <= floor + near / 4) {
                return true;
            }
            // A cost that does not move at all is a degenerate LP, and no sign of the end.
            boolean tailing = cost <= bound + near || (gain < near && gain > Tolerance.LP_ZERO);
            if (tailing) {
                earlier.add(new Solve(List.copyOf(fixed), spent + Math.max(bound, cost - gain)));
            }
            return tailing;
        };
    }
}
