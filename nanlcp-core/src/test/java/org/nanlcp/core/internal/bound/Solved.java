package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

/** A small random problem under a mix of all rules, with its optima by brute force. They are infinite if it has no plan. */
record Solved(Problem problem, Solution best, double material, double patterns) {
    static final List<Solved> ALL = Stream.concat(
                    Samples.of(300, 1961, Samples::firm).stream(),
                    Samples.of(100, 1961, Samples::withUnderrun).stream())
            .map(Solved::of)
            .toList();
    static final List<Solved> FEASIBLE =
            ALL.stream().filter(solved -> !solved.best.isEmpty()).toList();

    static Solved of(Problem problem) {
        Problem materialOnly = problem.toBuilder().setupCost(0).build();
        Problem.Builder free = problem.toBuilder().setupCost(1);
        IntStream.range(0, problem.stockCount()).forEach(stock -> free.changeCost(stock, 0));
        IntStream.range(0, problem.itemCount())
                .forEach(item -> free.changeItem(item, problem.demand(item), problem.most(item)));
        return new Solved(
                problem,
                Exhaustive.best(problem),
                materialOnly.costOf(Exhaustive.best(materialOnly)),
                free.build().costOf(Exhaustive.best(free.build())));
    }

    /** One unlimited stock of 100 at a cost of 10, and pairs of a weight and a demand with any overrun. */
    static Problem.Builder onStockOf100(long... items) {
        Problem.Builder builder = Problem.builder().supply(Problem.UNLIMITED).stock(100, 0, 10, 0, 0);
        for (int k = 0; k < items.length; k += 2) {
            builder.item(items[k], items[k + 1], Problem.UNLIMITED, 0);
        }
        return builder;
    }

    double cost() {
        return problem.costOf(best);
    }

    /** Asserts that the prices are those of a valid bound: no layout within the demands is worth more than its stock. */
    void assertFeasible(List<Double> prices) {
        assertThat(prices).hasSize(problem.itemCount()).allMatch(price -> price >= 0);
        for (Layout layout : Samples.layouts(problem)) {
            double worth = IntStream.range(0, layout.size())
                    .mapToDouble(
                            k -> prices.get(layout.item(k)) * Math.min(layout.count(k), problem.wanted(layout.item(k))))
                    .sum();
            assertThat(worth).isLessThanOrEqualTo(problem.cost(layout.stock()) + 1e-9);
        }
    }
}
