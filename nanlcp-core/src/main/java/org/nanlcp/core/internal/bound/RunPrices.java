package org.nanlcp.core.internal.bound;

/**
 * An LP's duals, as a charge for every run. A plan of {@code fewest} to {@code most} runs costs at least the base plus
 * its runs' reduced costs, and a run's reduced cost is its charge less the worth of its pieces.
 *
 * @param base the duals' value, less what negative reduced costs could take from it
 */
public record RunPrices(double base, long fewest, long most, Amount charge, Amount worth) {
    /** An amount of money for so many rolls of a stock, or so many pieces of an item. */
    public interface Amount {
        double of(int index, long count);
    }
}
