package org.nanlcp.search.kombi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.search.shared.Small;
import org.nanlcp.testkit.internal.Exhaustive;

class CombinerTest {
    @Test
    void mergesPatternsWithoutMoreMaterial() {
        int fewer = 0;
        for (Problem mixed : Small.PROBLEMS) {
            Problem problem = mixed.toBuilder().setupCost(0).build();
            Solution start = Exhaustive.poor(problem);
            if (!start.isEmpty()) {
                Solution[] merged = {start};
                Small.run(
                        problem,
                        start,
                        1_000_000,
                        (data, context) -> merged[0] = new Combiner(problem, start, context).run());
                assertEquals(Optional.empty(), problem.fault(merged[0]));
                assertThat(problem.costOf(merged[0])).isLessThanOrEqualTo(problem.costOf(start));
                assertThat(merged[0].size()).isLessThanOrEqualTo(start.size());
                fewer += merged[0].size() < start.size() ? 1 : 0;
            }
        }
        assertThat(fewer).isGreaterThan(100);
    }
}
