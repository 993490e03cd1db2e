package org.nanlcp.core.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.internal.bound.RunPrices;

/** Looks for a better plan among the runs of least reduced cost, however many others there are. It proves nothing. */
public final class ShortList {
    private static final int CAPACITY = 5000;

    private ShortList() {}

    /** Searches until the budget ends. Returns false if the prices rank too many runs alike for a list. */
    public static boolean search(
            Problem problem, RunPrices prices, Incumbent incumbent, SplittableRandom random, Budget budget) {
        Formulation formulation = new Formulation(problem);
        double limit = incumbent.cost() - formulation.step;
        double reach = limit - prices.base() + Prover.MARGIN * incumbent.cost();
        Optional<RunLister.Listing> listing = RunLister.suits(formulation)
                ? new RunLister(formulation, prices, reach, CAPACITY, budget).list()
                : Optional.empty();
        if (listing.isPresent()) {
            // Ties between runs then fall differently in each search.
            List<RunLister.Listed> runs = new ArrayList<>(listing.get().runs());
            Collections.shuffle(runs, new Random(random.nextLong()));
            Tree tree = new Tree(new Branching(formulation), runs, prices, limit, incumbent, budget);
            while (tree.isOpen() && !budget.exhausted()) {
                tree.step(budget);
            }
        }
        return listing.isPresent();
    }
}
