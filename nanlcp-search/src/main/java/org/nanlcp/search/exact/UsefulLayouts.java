package org.nanlcp.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.LayoutList;
import org.nanlcp.search.shared.Meter;
import org.nanlcp.search.shared.ProblemData;
import org.nanlcp.search.shared.Residual;

/** Every layout that a plan could use which is better than the best, and has at least so many patterns. */
final class UsefulLayouts {
    private static final int MAX_LAYOUTS = 3000;
    private static final int LISTING_NODES = 200_000;

    private UsefulLayouts() {}

    /** Lists each layout with the longest run that could pay; empty if there are too many. */
    static Optional<List<Run>> list(ProblemData data, Solution best, int fewest, Budget budget) {
        Problem problem = data.problem;
        List<Run> longestRuns = new ArrayList<>();
        Residual rest = data.whole;
        Meter meter = new Meter();
        double slack = Math.max(0, problem.costOf(best) - problem.setupCost() * fewest - rest.worth);
        LayoutList list = new LayoutList(data, meter, MAX_LAYOUTS);
        boolean complete = list.list(rest, slack / (double) data.minRun, true, LISTING_NODES);
        meter.chargeTo(budget);
        for (int index = 0; complete && index < list.layouts.size(); index++) {
            Layout layout = list.layouts.toRun(index, rest).layout();
            long useful = data.minRun;
            double affordable = (slack + data.costTolerance) / list.loss(index);
            long allowed = (long) Math.min((double) problem.supply(data.supplyOf(layout.stock())), affordable);
            for (int k = 0; k < layout.size(); k++) {
                useful = Math.max(useful, ProblemData.ceilDiv(problem.wanted(layout.item(k)), layout.count(k)));
                allowed = Math.min(allowed, problem.most(layout.item(k)) / layout.count(k));
            }
            if (allowed >= data.minRun && !hasBetterStock(data, layout)) {
                longestRuns.add(new Run(layout, Math.min(useful, allowed)));
            }
        }
        return complete ? Optional.of(longestRuns) : Optional.empty();
    }

    /** Whether an unlimited stock takes the same pieces for less, or for as much and comes first. */
    private static boolean hasBetterStock(ProblemData data, Layout layout) {
        Problem problem = data.problem;
        int[] items = IntStream.range(0, layout.size()).map(layout::item).toArray();
        int[] counts = IntStream.range(0, layout.size()).map(layout::count).toArray();
        double cost = problem.cost(layout.stock());
        return IntStream.range(0, problem.stockCount())
                .filter(stock -> problem.cost(stock) < cost || (problem.cost(stock) == cost && stock < layout.stock()))
                .filter(stock -> problem.supply(data.supplyOf(stock)) >= Problem.UNLIMITED)
                .anyMatch(stock -> problem.allows(Layout.of(stock, items, counts, items.length)));
    }
}
