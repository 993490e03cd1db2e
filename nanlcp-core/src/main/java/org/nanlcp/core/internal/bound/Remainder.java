package org.nanlcp.core.internal.bound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Tally;

/** What some fixed runs leave of a problem, as a smaller problem of its own with no pattern limit. */
public final class Remainder {
    private final int[] original;
    private final int[] position;
    private final Problem problem;

    private Remainder(Problem whole, Tally open, int[] original) {
        this.original = original;
        position = new int[whole.itemCount()];
        Arrays.fill(position, -1);
        Problem.Builder builder = whole.toBuilder().keepItems(original).maxPatterns(Integer.MAX_VALUE);
        for (int k = 0; k < original.length; k++) {
            int item = original[k];
            position[item] = k;
            builder.changeItem(
                    k,
                    open.needed(item),
                    whole.most(item) < Problem.UNLIMITED ? open.allowed(item) : Problem.UNLIMITED);
        }
        for (int p = 0; p < whole.supplyCount(); p++) {
            builder.changeSupply(p, whole.supply(p) < Problem.UNLIMITED ? open.left(p) : Problem.UNLIMITED);
        }
        problem = builder.build();
    }

    /** Empty if the runs meet every demand. */
    public static Optional<Remainder> after(Problem whole, List<Run> fixed) {
        Tally open = new Tally(whole, fixed);
        int[] items = IntStream.range(0, whole.itemCount())
                .filter(item -> open.needed(item) > 0)
                .toArray();
        return items.length == 0 ? Optional.empty() : Optional.of(new Remainder(whole, open, items));
    }

    public Problem problem() {
        return problem;
    }

    List<Double> restrict(List<Double> byItem) {
        return Arrays.stream(original).mapToObj(byItem::get).toList();
    }

    /** The run without what is no longer needed or allowed, if it is still a valid one. */
    Optional<Run> restrict(Run run) {
        Layout layout = run.layout();
        int[] items = new int[layout.size()];
        int[] counts = new int[items.length];
        long useful = problem.minRun();
        long allowed = Math.min(run.repeat(), problem.supply(problem.supplyOf(layout.stock())));
        for (int k = 0; k < items.length; k++) {
            items[k] = position[layout.item(k)];
            if (items[k] < 0) {
                continue;
            }
            counts[k] = layout.count(k);
            useful = Math.max(useful, (problem.demand(items[k]) + counts[k] - 1) / counts[k]);
            allowed = Math.min(allowed, problem.most(items[k]) / counts[k]);
        }
        Layout rest = Layout.of(layout.stock(), items, counts, items.length);
        return allowed >= problem.minRun() && problem.allows(rest)
                ? Optional.of(new Run(rest, Math.min(useful, allowed)))
                : Optional.empty();
    }

    /** The layout without the items that are finished. */
    Layout project(Layout layout) {
        int[] items = IntStream.range(0, layout.size())
                .map(k -> position[layout.item(k)])
                .toArray();
        int[] counts = IntStream.range(0, items.length)
                .map(k -> items[k] < 0 ? 0 : layout.count(k))
                .toArray();
        return Layout.of(layout.stock(), items, counts, items.length);
    }

    /** The layout here, if none of its items is finished. */
    Optional<Layout> whole(Layout layout) {
        return Optional.of(project(layout)).filter(rest -> rest.size() == layout.size());
    }

    Relaxation.Rest lift(Relaxation.Rest rest) {
        Map<Layout, Double> repeats = new LinkedHashMap<>();
        rest.plan()
                .repeats()
                .forEach((layout, rolls) -> repeats.put(lift(new Run(layout, 1)).layout(), rolls));
        return new Relaxation.Rest(
                new FractionalPlan(repeats),
                rest.cost(),
                Arrays.stream(position)
                        .mapToObj(at -> at < 0 ? 0.0 : rest.prices().get(at))
                        .toList());
    }

    public Run lift(Run run) {
        Layout layout = run.layout();
        int[] items = IntStream.range(0, layout.size())
                .map(k -> original[layout.item(k)])
                .toArray();
        return new Run(
                Layout.of(
                        layout.stock(),
                        items,
                        IntStream.range(0, items.length).map(layout::count).toArray(),
                        items.length),
                run.repeat());
    }
}
