package org.nanlcp.api.spi;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;

/** The order behind {@link Problem#ranking}. Where doubles no longer hold a total, it compares exact sums. */
record Ranking(Problem problem) implements Comparator<Solution> {
    private static final double EXACT_BELOW = 0x1p53;

    @Override
    public int compare(Solution a, Solution b) {
        int order = compareCosts(a, b);
        order = order != 0 ? order : Integer.compare(a.size(), b.size());
        return order != 0 ? order : Double.compare(pieces(a), pieces(b));
    }

    private int compareCosts(Solution a, Solution b) {
        double first = problem.costOf(a);
        double second = problem.costOf(b);
        return a.isEmpty() || b.isEmpty() || Math.min(first, second) < EXACT_BELOW
                ? Double.compare(first, second)
                : exactCost(a).compareTo(exactCost(b));
    }

    private BigDecimal exactCost(Solution solution) {
        BigDecimal total = new BigDecimal(problem.setupCost()).multiply(BigDecimal.valueOf(solution.size()));
        for (Run run : solution.runs()) {
            total = total.add(
                    new BigDecimal(problem.cost(run.layout().stock())).multiply(BigDecimal.valueOf(run.repeat())));
        }
        long[] pieces = problem.produced(solution);
        for (int item = 0; item < pieces.length; item++) {
            for (Goal goal : problem.goals(item)) {
                total = total.add(new BigDecimal(goal.cost())
                        .multiply(BigDecimal.valueOf(Math.max(0, goal.pieces() - pieces[item]))));
            }
        }
        return total;
    }

    private double pieces(Solution solution) {
        return Arrays.stream(problem.produced(solution)).asDoubleStream().sum();
    }
}
