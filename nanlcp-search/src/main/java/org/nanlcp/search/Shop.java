package org.nanlcp.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;

/** A problem's data in plain arrays, for the inner loops. */
final class Shop {
    final Problem problem;
    final long[] weight;
    /** Prices at which no layout is worth more than its stock. */
    final double[] price;

    final int[] itemMaterial;
    final long[] capacity;
    final long[] minFill;
    final double[] cost;
    final int[] supplyOf;
    final int[] stockMaterial;
    final long widest;
    final double dearest;
    /** The least cost of a unit of capacity. */
    final double rate;

    final double step;
    final long minRun;
    final long spacing;
    final int maxPieces;
    final int maxDistinct;
    /** Whether a layout may need pieces that nobody ordered, to reach its minimum fill. */
    final boolean padded;
    /** Whether pieces or lengths must be counted. */
    final boolean counted;
    /** Whether any surplus is allowed, so that a longer run never does harm. */
    final boolean loose;
    /** Whether a roll holds many pieces. Most patterns then share items, and small steps in cost matter. */
    final boolean dense;

    Shop(Problem problem, double[] prices) {
        this.problem = problem;
        int items = problem.itemCount();
        int stocks = problem.stockCount();
        weight = IntStream.range(0, items).mapToLong(problem::weight).toArray();
        price = prices;
        itemMaterial = IntStream.range(0, items).map(problem::itemMaterial).toArray();
        capacity = IntStream.range(0, stocks).mapToLong(problem::capacity).toArray();
        minFill = IntStream.range(0, stocks).mapToLong(problem::minFill).toArray();
        cost = IntStream.range(0, stocks).mapToDouble(problem::cost).toArray();
        supplyOf = IntStream.range(0, stocks).map(problem::supplyOf).toArray();
        stockMaterial = IntStream.range(0, stocks).map(problem::stockMaterial).toArray();
        widest = Arrays.stream(capacity).max().orElse(1);
        dearest = problem.dearestCost();

        rate = IntStream.range(0, stocks)
                .mapToDouble(s -> cost[s] / (double) capacity[s])
                .min()
                .orElse(0);
        step = problem.materialStep();
        minRun = problem.minRun();
        spacing = problem.spacing();
        maxPieces = problem.maxPieces();
        maxDistinct = problem.maxDistinct();
        padded = problem.has(Rule.MAX_WASTE)
                && IntStream.range(0, items).anyMatch(i -> problem.most(i) > problem.demand(i));
        counted = problem.has(Rule.MAX_PIECES) || problem.has(Rule.MAX_DISTINCT) || problem.has(Rule.MAX_WASTE);
        dense = Arrays.stream(weight).average().orElse(0) * 6 < (double) widest && maxPieces > 6;
        loose = !problem.has(Rule.LIMITED_OVERRUN);
    }

    /** Whether a load of so many pieces reaches the stock's minimum fill. */
    boolean isFullEnough(int stock, long load, long pieces) {
        return load - spacing * pieces >= minFill[stock];
    }

    static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
