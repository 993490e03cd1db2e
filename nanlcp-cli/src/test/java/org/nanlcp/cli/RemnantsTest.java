package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.core.Nanlcp;

/** Racks that are too large for brute force. */
class RemnantsTest {
    private static final Nanlcp SOLVER = Nanlcp.create(Settings.builder()
            .threads(1)
            .workLimit(300_000_000)
            .effort(Settings.Effort.QUICK)
            .timeLimit(Duration.ofMinutes(5))
            .build());

    private static Job.Builder job(long seed, int lengths, int remnants, int longestRemnant) {
        SplittableRandom random = new SplittableRandom(seed);
        Job.Builder job = Job.builder().stock(Stock.of(6500).withCost(80)).kerf(BigDecimal.valueOf(4));
        random.ints(lengths, 800, 2300).forEach(length -> job.item(length, 2));
        random.ints(remnants, 700, longestRemnant)
                .forEach(length -> job.stock(Stock.remnant(BigDecimal.valueOf(length))));
        return job;
    }

    @Test
    void everyRemnantThatIsTakenSavesSomething() {
        int checked = 0;
        for (long seed = 0; seed < 12; seed++) {
            Job job = job(seed, 16, 4, 2600).build();
            Plan plan = SOLVER.solve(job);
            List<Stock> taken = plan.patterns().stream()
                    .map(plan::stockOf)
                    .filter(Stock::isRemnant)
                    .toList();
            for (Stock spared : taken) {
                List<Stock> others = job.stocks().stream()
                        .filter(stock -> !stock.isRemnant() || (taken.contains(stock) && !stock.equals(spared)))
                        .toList();
                assertThat(SOLVER.solve(job.toBuilder().stocks(others).build()).cost())
                        .as("seed " + seed)
                        .isGreaterThan(plan.cost());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(10);
    }

    /** A limit on waste that rules nothing out keeps every remnant in the search. */
    @Test
    void leavingOutMostOfALargeRackChangesNoOptimum() {
        for (long seed = 0; seed < 6; seed++) {
            Job.Builder job = job(seed, 3, 230, 2000).setupCost(seed % 2);
            Plan shortlisted = SOLVER.solve(job.build());
            Plan whole = SOLVER.solve(job.maxWaste(BigDecimal.valueOf(6500)).build());
            assertThat(shortlisted.cost()).isEqualByComparingTo(whole.cost());
            assertThat(shortlisted.lowerBound()).isLessThanOrEqualTo(whole.cost());
        }
    }
}
