package org.nanlcp.api.spi;

import java.util.List;

/**
 * The problems Pk: minimise the sum of {@code cost(j) x + setupCost k x^2 / (1 + k x^2)} over the columns' run lengths
 * x &ge; 0, so that each item's pieces lie between its demand and its upper limit.
 *
 * @param problem the demands, limits and costs
 * @param columns the matrix, one layout a column
 * @param sharpness the rising values of k
 */
public record SmoothedProblem(Problem problem, List<Layout> columns, List<Double> sharpness) {
    public SmoothedProblem {
        columns = List.copyOf(columns);
        sharpness = List.copyOf(sharpness);
    }
}
