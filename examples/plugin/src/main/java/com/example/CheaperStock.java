package com.example;

import java.util.ArrayList;
import java.util.List;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;

/** Moves each run to a cheaper stock that holds the same pieces, if enough of it is on hand. */
public final class CheaperStock implements Improver {
    private static final Option<Double> MIN_SAVING =
            Option.number("min-saving", 0, 0, 1, "the share of a roll's cost that a move must save");

    @Override
    public String id() {
        return "cheaper-stock";
    }

    @Override
    public String description() {
        return "moves each run to the cheapest stock that holds it";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MIN_SAVING);
    }

    @Override
    public Solution improve(Problem problem, Solution start, Context context) {
        List<Run> runs = new ArrayList<>(start.runs());
        double share = 1 - context.options().get(MIN_SAVING);
        for (int j = 0; j < runs.size() && !context.budget().exhausted(); j++) {
            for (int stock = 0; stock < problem.stockCount(); stock++) {
                Run run = runs.get(j);
                if (problem.cost(stock) < share * problem.cost(run.layout().stock())) {
                    runs.set(j, new Run(onStock(run.layout(), stock), run.repeat()));
                    if (problem.fault(new Solution(runs)).isPresent()) {
                        runs.set(j, run);
                    }
                    context.budget().spend(10L * runs.size());
                }
            }
        }
        return new Solution(runs);
    }

    private static Layout onStock(Layout layout, int stock) {
        int[] items = new int[layout.size()];
        int[] counts = new int[layout.size()];
        for (int k = 0; k < items.length; k++) {
            items[k] = layout.item(k);
            counts[k] = layout.count(k);
        }
        return Layout.of(stock, items, counts, items.length);
    }
}
