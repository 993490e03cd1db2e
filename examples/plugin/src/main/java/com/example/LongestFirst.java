package com.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** Fills a bar with the longest pieces that are still needed, and repeats it for as long as all of them are. */
public final class LongestFirst implements Method {
    @Override
    public String id() {
        return "longest-first";
    }

    @Override
    public String description() {
        return "fills each bar with the longest pieces that are still needed";
    }

    /** It calls no other plugin, so none is chosen or loaded. */
    @Override
    public Set<Class<? extends Plugin>> uses() {
        return Set.of();
    }

    /** A job with any other rule is refused before the method sees it. */
    @Override
    public Set<Rule> understands() {
        return Set.of(Rule.LIMITED_OVERRUN);
    }

    @Override
    public void solve(Problem problem, MethodContext context) {
        long[] cut = new long[problem.itemCount()];
        List<Run> runs = new ArrayList<>();
        for (int item = 0; item < cut.length; item++) {
            while (cut[item] < problem.demand(item)) {
                if (context.budget().exhausted()) {
                    return;
                }
                runs.add(cut(problem, fill(problem, item, cut), cut));
                context.budget().spend(cut.length);
            }
        }
        context.offer(new Solution(runs));
    }

    /** Takes the first stock that holds the longest open item. Items are sorted from long to short. */
    private static Layout fill(Problem problem, int longest, long[] cut) {
        int stock = IntStream.range(0, problem.stockCount())
                .filter(candidate -> problem.maxCount(candidate, longest) > 0)
                .findFirst()
                .orElseThrow();
        int[] counts = new int[cut.length];
        long room = problem.capacity(stock);
        for (int item = longest; item < cut.length; item++) {
            long open = Math.max(0, problem.demand(item) - cut[item]);
            counts[item] = (int) Math.min(Math.min(open, room / problem.weight(item)), problem.maxCount(stock, item));
            room -= counts[item] * problem.weight(item);
        }
        return Layout.of(stock, counts);
    }

    /** The last bar of a run may cut a surplus, but no more than {@code most} allows. */
    private static Run cut(Problem problem, Layout layout, long[] cut) {
        long repeat = Long.MAX_VALUE;
        for (int k = 0; k < layout.size(); k++) {
            int item = layout.item(k);
            long needed = (problem.demand(item) - cut[item] + layout.count(k) - 1) / layout.count(k);
            long allowed = (problem.most(item) - cut[item]) / layout.count(k);
            repeat = Math.min(repeat, Math.min(needed, allowed));
        }
        for (int k = 0; k < layout.size(); k++) {
            cut[layout.item(k)] += repeat * layout.count(k);
        }
        return new Run(layout, repeat);
    }
}
