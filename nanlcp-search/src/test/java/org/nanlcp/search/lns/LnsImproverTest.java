package org.nanlcp.search.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.Small;
import org.nanlcp.testkit.ImproverContract;
import org.nanlcp.testkit.internal.Workbench;

class LnsImproverTest extends ImproverContract {
    private static final long FACTOR = 1009;

    @Override
    protected Improver plugin() {
        return new LnsImprover();
    }

    /** Long runs take other paths than those that brute force can reach. The workbench throws on an invalid plan. */
    @Test
    void obeysEveryRuleWithLargeQuantities() {
        Workbench workbench = new Workbench();
        int planned = 0;
        for (Problem small : Small.PROBLEMS) {
            Problem.Builder large = small.toBuilder().minRun(small.minRun() * FACTOR);
            for (int item = 0; item < small.itemCount(); item++) {
                large.changeItem(item, scaled(small.demand(item)), scaled(small.most(item)));
            }
            IntStream.range(0, small.supplyCount())
                    .forEach(supply -> large.changeSupply(supply, scaled(small.supply(supply))));
            Solution best = workbench
                    .improve(plugin(), large.build(), Solution.EMPTY, Budget.ofWork(100_000))
                    .best();
            planned += best.isEmpty() ? 0 : 1;
        }
        assertThat(planned).isGreaterThan(Small.PROBLEMS.size() * 2 / 3);
    }

    private static long scaled(long count) {
        return count < Problem.UNLIMITED ? count * FACTOR : count;
    }
}
