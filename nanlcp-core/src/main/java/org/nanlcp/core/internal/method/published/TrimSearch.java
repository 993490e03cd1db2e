package org.nanlcp.core.internal.method.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Tally;

/** The lexicographic search of {@link Shp}: as many pieces as possible of the items with the most open demand. */
final class TrimSearch {
    private final Problem problem;
    private final Tally open;
    private final int[] order;
    private final int[] counts;
    private final double maxTrim;
    private final int nodeLimit;
    private long usage;
    private double fewestPieces;
    private int stock;
    private int nodes;
    private long leastTrim;
    private Optional<Layout> fullest = Optional.empty();

    TrimSearch(Problem problem, Tally open, int[] order, double maxTrim, int nodeLimit) {
        this.problem = problem;
        this.open = open;
        this.order = order;
        this.maxTrim = maxTrim;
        this.nodeLimit = nodeLimit;
        counts = new int[order.length];
    }

    /** A layout that can run {@code runLength} times and has little trim; if {@code anyTrim}, else the fullest seen. */
    Optional<Layout> find(long runLength, double pieces, boolean anyTrim, Budget budget) {
        usage = runLength;
        fewestPieces = pieces;
        List<Layout> found = new ArrayList<>();
        for (stock = 0; stock < problem.stockCount(); stock++) {
            if (open.left(problem.supplyOf(stock)) < usage) {
                continue;
            }
            nodes = 0;
            leastTrim = problem.capacity(stock);
            fullest = Optional.empty();
            if (extend(0, problem.capacity(stock), 0, 0) || anyTrim) {
                fullest.ifPresent(found::add);
            }
            budget.spend(10L + 2L * nodes);
        }
        return found.stream().min(Comparator.comparingDouble(layout -> FirstFit.rate(problem, layout)));
    }

    private boolean extend(int from, long room, long pieces, int lengths) {
        boolean good = false;
        for (int k = from; k < order.length && lengths < problem.maxDistinct() && !good && nodes < nodeLimit; k++) {
            int item = order[k];
            if (open.needed(item) < usage) {
                break;
            }
            if (problem.weight(item) > room) {
                continue;
            }
            long most = Math.min(
                    Math.min(open.needed(item) / usage, room / problem.weight(item)),
                    Math.min(problem.maxCount(stock, item), problem.maxPieces() - pieces));
            for (int count = (int) most; count > 0 && !good && nodes++ < nodeLimit; count--) {
                counts[k] = count;
                good = extend(k + 1, room - count * problem.weight(item), pieces + count, lengths + 1);
            }
            counts[k] = 0;
        }
        if (!good && room < leastTrim && (double) pieces >= fewestPieces) {
            leastTrim = room;
            fullest = Optional.of(Layout.of(stock, order, counts, from));
            return (double) room <= maxTrim * (double) problem.capacity(stock);
        }
        return good;
    }
}
