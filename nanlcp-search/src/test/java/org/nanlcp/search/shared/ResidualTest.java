package org.nanlcp.search.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.testkit.internal.Exhaustive;

class ResidualTest {
    @Test
    void itsBoundsHoldForWhatAnyPartOfTheBestPlanLeaves() {
        for (Problem problem : Small.PROBLEMS) {
            List<Run> best = Exhaustive.best(problem).runs();
            ProblemData data = Small.priced(problem);
            for (int kept = 0; kept < best.size(); kept++) {
                Residual rest = Residual.of(
                        data,
                        new Tally(problem, best.subList(0, kept)),
                        IntStream.range(0, problem.itemCount()).toArray());
                List<Run> others = best.subList(kept, best.size());
                assertThat(rest.leastPatterns()).isBetween(1, data.soft ? problem.itemCount() : others.size());
                long[] cut = problem.produced(new Solution(best));
                double missed = IntStream.range(0, cut.length)
                        .mapToDouble(item -> problem.shortCost(item, cut[item]))
                        .sum();
                assertThat(rest.leastMaterial())
                        .isLessThanOrEqualTo(missed
                                + others.stream()
                                        .mapToDouble(
                                                run -> problem.cost(run.layout().stock()) * run.repeat())
                                        .sum());
            }
        }
    }

    @Test
    void cuttingGivesANewResidualAndLeavesTheOld() {
        Problem problem = Problem.builder()
                .supply(9)
                .stock(100, 0, 10, 0, 0)
                .item(60, 4, 5, 0)
                .item(55, 1, 1, 0)
                .item(20, 8, 8, 0)
                .build();
        Residual whole = new ProblemData(problem, new double[] {10, 10, 0}).whole;
        Drafts drafts = new Drafts();
        drafts.open(0, 4);
        drafts.add(0, 1);
        drafts.add(2, 2);
        Residual rest = whole.after(drafts, 0);
        assertEquals(List.of(0L, 1L, 5L), List.of(rest.need(0), rest.room(0), rest.supplyOf(0)));
        assertEquals(
                List.of(2, 1, 0),
                List.of(
                        whole.leastPatterns(),
                        rest.leastPatterns(),
                        rest.less(1, 1).leastPatterns()));
        assertEquals(List.of(4L, 5L, 9L), List.of(whole.need(0), whole.room(0), whole.supplyOf(0)));
        assertEquals(50, whole.leastMaterial(), 1e-9);
        assertEquals(55, rest.load, 1e-9);
    }
}
