package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Knapsack;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.testkit.internal.Samples;

/** Checks a pricer against brute force, under every rule for one roll. */
public abstract class PricerContract extends PluginContract<Pricer> {
    private static final double TOLERANCE = 1e-9;

    protected PricerContract() {}

    @Test
    public void matchesBruteForce() {
        Pricer.Workspace workspace = plugin().open(Options.DEFAULTS);
        for (RandomKnapsack knapsack : knapsacks()) {
            Pricer.Result result = workspace.solve(knapsack, ample());
            double best = knapsack.best();
            double bound = Math.max(result.upperBound(), knapsack.threshold);
            assertEquals(Math.max(best, knapsack.threshold), bound, TOLERANCE, "the bound");
            Optional<Layout> found = result.layout();
            assertEquals(
                    best > knapsack.threshold, found.isPresent(), "a layout is due exactly if one beats the threshold");
            found.ifPresent(layout -> assertEquals(best, knapsack.worth(layout), TOLERANCE, "the layout's value"));
        }
    }

    @Test
    public void keepsItsBoundValidWhenCancelled() {
        Pricer.Workspace workspace = plugin().open(Options.DEFAULTS);
        for (RandomKnapsack knapsack : knapsacks()) {
            assertTrue(Math.max(workspace.solve(knapsack, cancelled()).upperBound(), knapsack.threshold)
                    >= knapsack.best() - TOLERANCE);
        }
    }

    private List<RandomKnapsack> knapsacks() {
        SplittableRandom random = new SplittableRandom(1963);
        return Stream.concat(accepted(600, Samples::ruled).stream(), accepted(300, Samples::mixed).stream())
                .map(problem -> draw(problem, random))
                .toList();
    }

    private static RandomKnapsack draw(Problem problem, SplittableRandom random) {
        int stock = random.nextInt(problem.stockCount());
        boolean linear = random.nextBoolean();
        double threshold = Math.max(0, random.nextDouble(-3, 30));
        List<double[]> values = new ArrayList<>();
        for (int item = 0; item < problem.itemCount(); item++) {
            int fits = problem.maxCount(stock, item);
            double[] byCount = new double[1 + (random.nextBoolean() ? fits : random.nextInt(fits + 1))];
            double unit = random.nextDouble(-0.3, 1.3) * (double) problem.weight(item);
            for (int count = 1; count < byCount.length; count++) {
                byCount[count] = unit * count + (linear ? 0 : random.nextDouble(-3, 3));
            }
            values.add(byCount);
        }
        return new RandomKnapsack(problem, stock, values, linear, threshold);
    }

    private record RandomKnapsack(Problem problem, int stock, List<double[]> values, boolean linear, double threshold)
            implements Knapsack {
        double best() {
            return Samples.layouts(problem, stock).stream()
                    .mapToDouble(this::worth)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
        }

        /** Minus infinity for a layout that breaks a rule or a bound. */
        double worth(Layout layout) {
            return layout.stock() != stock || !problem.allows(layout)
                    ? Double.NEGATIVE_INFINITY
                    : IntStream.range(0, layout.size())
                            .mapToDouble(k -> layout.count(k) > bound(layout.item(k))
                                    ? Double.NEGATIVE_INFINITY
                                    : value(layout.item(k), layout.count(k)))
                            .sum();
        }

        @Override
        public int bound(int item) {
            return values.get(item).length - 1;
        }

        @Override
        public double value(int item, int count) {
            return values.get(item)[count];
        }
    }
}
