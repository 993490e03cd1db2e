package org.nanlcp.core.internal.method.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.testkit.internal.Samples;

class CohortsTest {
    private static Solution build(Problem problem) {
        return new Cohorts(problem, new SplittableRandom(1)).build(Budget.ofWork(Long.MAX_VALUE));
    }

    @Test
    void givesAValidPlanOrNoneUnderAnyMixOfRules() {
        int plans = 0;
        for (Problem limited : Samples.of(400, 1975, Samples::mixed)) {
            Problem problem = limited.toBuilder().maxPatterns(Integer.MAX_VALUE).build();
            Solution plan = build(problem);
            assertEquals(Optional.empty(), plan.isEmpty() ? Optional.empty() : problem.fault(plan));
            plans += plan.isEmpty() ? 0 : 1;
        }
        assertThat(plans).isGreaterThan(150);
    }

    @Test
    void comesNearTheBoundOnThousandsOfShortLengths() {
        SplittableRandom random = new SplittableRandom(7);
        Problem.Builder builder = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(100_000, 0, 1, 0, 0)
                .setupCost(1);
        random.ints(-20_000, -1000).distinct().limit(2000).sorted().forEach(weight -> {
            long demand = random.nextInt(1, 21);
            builder.item(-weight, demand, demand, 0);
        });
        Problem problem = builder.build();
        Solution plan = build(problem);
        assertEquals(Optional.empty(), problem.fault(plan));
        assertThat(problem.costOf(plan))
                .isLessThan(1.03 * Knowledge.initial(problem).bound(problem));
    }
}
