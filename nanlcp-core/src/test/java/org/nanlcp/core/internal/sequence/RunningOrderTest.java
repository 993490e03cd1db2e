package org.nanlcp.core.internal.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;

class RunningOrderTest {
    private static final Job JOB = Job.builder()
            .stock(Stock.of(100).withId("s"))
            .stock(Stock.of(120).withId("long"))
            .item(1, 1)
            .build();

    private static Pattern pattern(int... lengths) {
        return pattern("s", lengths);
    }

    private static Pattern pattern(String stock, int... lengths) {
        return new Pattern(
                stock,
                null,
                1,
                Arrays.stream(lengths)
                        .mapToObj(length -> new Cut(BigDecimal.valueOf(length), 1))
                        .toList());
    }

    @Test
    void linesUpSharedLengthsSoThatKnivesStay() {
        RunningOrder order = RunningOrder.of(
                List.of(pattern(50, 31, 7), pattern(43, 29), pattern(53, 31, 7)), JOB, Settings.Sequence.KNIFE_MOVES);
        assertEquals(3 + 1 + 2, order.knifeMoves());
    }

    @Test
    void runsAChainFromOneEndToKeepTwoStacksOpen() {
        List<Pattern> shuffled = List.of(pattern(3, 4), pattern(1, 2), pattern(5, 6), pattern(2, 3), pattern(4, 5));
        RunningOrder order = RunningOrder.of(shuffled, JOB, Settings.Sequence.OPEN_STACKS);
        assertEquals(2, order.openStacks());
        assertEquals(5, order.patterns().size());
    }

    @Test
    void keepsEqualStocksTogetherWithTheLongestFirst() {
        List<Pattern> mixed =
                List.of(pattern(50, 31), pattern("long", 50, 61), pattern(43, 29), pattern("long", 43, 70));
        assertEquals(List.of("long", "long", "s", "s"), stocks(mixed, Settings.Sequence.KNIFE_MOVES));
    }

    @Test
    void partsEqualStocksWhereThatSavesManyKnivesOrAStack() {
        List<Pattern> pairs = List.of(
                pattern(2, 3, 5, 7, 11, 60), pattern("long", 2, 3, 5, 7, 11, 80),
                pattern(4, 8, 9, 13, 6, 50), pattern("long", 4, 8, 9, 13, 6, 70),
                pattern(1, 14, 15, 16, 17, 20), pattern("long", 1, 14, 15, 16, 17, 40));
        assertEquals(
                3 * (6 + 1),
                RunningOrder.of(pairs, JOB, Settings.Sequence.KNIFE_MOVES).knifeMoves());
        List<Pattern> chain = List.of(pattern(1, 2), pattern("long", 2, 3), pattern(3, 4), pattern("long", 4, 5));
        assertEquals(
                2, RunningOrder.of(chain, JOB, Settings.Sequence.OPEN_STACKS).openStacks());
    }

    private static List<String> stocks(List<Pattern> patterns, Settings.Sequence goal) {
        return RunningOrder.of(patterns, JOB, goal).patterns().stream()
                .map(Pattern::stock)
                .toList();
    }
}
