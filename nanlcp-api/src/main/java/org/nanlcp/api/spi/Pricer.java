package org.nanlcp.api.spi;

import java.util.Optional;
import java.util.function.Consumer;

/** Solves knapsack problems, to find new layouts and to prove that none is left. */
public interface Pricer extends Plugin {
    /** Opens a workspace, which one thread uses for many knapsacks. */
    Workspace open(Options options);

    /** Keeps tables between solves. */
    @FunctionalInterface
    interface Workspace {
        /** Finds the best layout; if the budget runs out, the best so far. */
        Result solve(Knapsack knapsack, Budget budget);

        /**
         * The same, also handing over other layouts that are worth more than the threshold. With hundreds of items, an LP
         * needs far fewer rounds if it gets many that share few items.
         */
        default Result solve(Knapsack knapsack, Budget budget, Consumer<Layout> others) {
            return solve(knapsack, budget);
        }
    }

    /**
     * The answer to a knapsack. Certified gaps rest on {@code upperBound}, so it must hold even after an early stop.
     *
     * @param layout the best layout found, if it is worth more than the threshold
     * @param upperBound no layout is worth more than both this and the threshold
     */
    record Result(Optional<Layout> layout, double upperBound) {}
}
