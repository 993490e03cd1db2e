package org.nanlcp.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

class SurplusTrimmerTest {
    private static double missed(Problem problem, Solution plan) {
        long[] cut = problem.produced(plan);
        return IntStream.range(0, cut.length)
                .mapToDouble(item -> problem.shortCost(item, cut[item]))
                .sum();
    }

    @Test
    void keepsAPlanValidAndLeavesNoRollToSpare() {
        int cheaper = 0;
        for (Problem problem : Samples.of(200, 1975, Samples::mixed)) {
            Solution poor = Exhaustive.poor(problem);
            if (poor.isEmpty()) {
                continue;
            }
            Solution trimmed = SurplusTrimmer.trim(problem, poor);
            assertEquals(Optional.empty(), problem.fault(trimmed));
            assertThat(problem.costOf(trimmed)).isLessThanOrEqualTo(problem.costOf(poor));
            cheaper += problem.costOf(trimmed) < problem.costOf(poor) ? 1 : 0;
            for (int j = 0; j < trimmed.size(); j++) {
                List<Run> runs = new ArrayList<>(trimmed.runs());
                runs.set(j, new Run(runs.get(j).layout(), runs.get(j).repeat() - 1));
                Solution shorter = new Solution(runs);
                assertTrue(problem.fault(shorter).isPresent() || missed(problem, shorter) > missed(problem, trimmed));
            }
        }
        assertThat(cheaper).isPositive();
    }

    @Test
    void splitsARunThatCutsTooMany() {
        Problem problem = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 1, 0, 0)
                .item(3, 8, 8, 0)
                .build();
        assertThat(SurplusTrimmer.trim(problem, new Solution(List.of(new Run(Samples.alone(0, 3), 3))))
                        .runs())
                .containsExactlyInAnyOrder(new Run(Samples.alone(0, 3), 2), new Run(Samples.alone(0, 2), 1));
    }
}
