package org.nanlcp.search.kombi;

import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;

/**
 * KOMBI234 (Foerster and Waescher 2000): replaces 2 patterns by 1, 3 by 2 and 4 by 3, with no more material.
 *
 * <p>It tries every group of patterns, so a pass takes O(n^4) steps for n patterns. It departs from the paper in how it
 * finds the new patterns: it fits them to candidate run lengths by search, which also lets it honour every shop rule.
 * For 4 to 3, the candidates are sums of the old run lengths.
 */
public final class KombiImprover implements Improver {
    @Override
    public String id() {
        return "kombi";
    }

    @Override
    public String description() {
        return "KOMBI234: merges 2 patterns into 1, 3 into 2 and 4 into 3";
    }

    @Override
    public boolean randomized() {
        return false;
    }

    @Override
    public Solution improve(Problem problem, Solution start, Context context) {
        return start.isEmpty() ? start : new Combiner(problem, start, context).run();
    }
}
