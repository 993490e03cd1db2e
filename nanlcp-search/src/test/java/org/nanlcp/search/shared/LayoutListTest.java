package org.nanlcp.search.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.testkit.internal.Samples;

class LayoutListTest {
    private static double loss(ProblemData data, Layout layout) {
        return data.problem.cost(layout.stock())
                - IntStream.range(0, layout.size())
                        .mapToDouble(k -> data.whole.price(layout.item(k)) * layout.count(k))
                        .sum();
    }

    /** Without padding, a piece beyond what the shortest run needs is of no use. */
    private static boolean isUseful(ProblemData data, Layout layout) {
        return data.whole.supplyOf(layout.stock()) >= data.minRun
                && (data.padded
                        || IntStream.range(0, layout.size())
                                .allMatch(k -> (layout.count(k) - 1) * data.minRun < data.whole.need(layout.item(k))));
    }

    @Test
    void listsEveryUsefulLayoutThatLosesLittle() {
        for (Problem problem : Small.PROBLEMS) {
            ProblemData data = Small.priced(problem);
            LayoutList list = new LayoutList(data, new Meter(), 1000);
            for (double mostLoss : new double[] {0, 1.5, 100}) {
                assertTrue(list.list(data.whole, mostLoss, false, 100_000));
                List<Layout> listed = list.layouts.toRuns(data.whole).stream()
                        .map(Run::layout)
                        .toList();
                assertThat(listed)
                        .containsExactlyInAnyOrderElementsOf(Samples.layouts(problem).stream()
                                .filter(layout ->
                                        isUseful(data, layout) && loss(data, layout) <= mostLoss + data.costTolerance)
                                .toList());
                for (int index = 0; index < listed.size(); index++) {
                    double exact = Math.max(0, loss(data, listed.get(index)));
                    assertThat(list.loss(index)).isBetween(exact - 1e-9, exact);
                }
            }
        }
    }

    @Test
    void saysWhenTheListIsCutShort() {
        Problem problem = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 1, 0, 0)
                .item(1, 50, Problem.UNLIMITED, 0)
                .build();
        ProblemData data = new ProblemData(problem, new double[] {0.1});
        assertTrue(new LayoutList(data, new Meter(), 10).list(data.whole, 1, false, 1000));
        assertFalse(new LayoutList(data, new Meter(), 9).list(data.whole, 1, false, 1000));
        assertFalse(new LayoutList(data, new Meter(), 10).list(data.whole, 1, false, 5));
        assertTrue(new LayoutList(data, new Meter(), 1).list(data.whole, 1, true, 1000));
    }
}
