package org.nanlcp.core.internal.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Settings;

class RunningOrderTest {
    private static Pattern pattern(int... lengths) {
        return new Pattern(
                "s",
                null,
                1,
                Arrays.stream(lengths)
                        .mapToObj(length -> new Cut(BigDecimal.valueOf(length), 1))
                        .toList());
    }

    @Test
    void linesUpSharedLengthsSoThatKnivesStay() {
        RunningOrder order = RunningOrder.of(
                List.of(pattern(50, 31, 7), pattern(43, 29), pattern(53, 31, 7)),
                BigDecimal.ZERO,
                Settings.Sequence.KNIFE_MOVES);
        assertEquals(3 + 1 + 2, order.knifeMoves());
    }

    @Test
    void runsAChainFromOneEndToKeepTwoStacksOpen() {
        List<Pattern> shuffled = List.of(pattern(3, 4), pattern(1, 2), pattern(5, 6), pattern(2, 3), pattern(4, 5));
        RunningOrder order = RunningOrder.of(shuffled, BigDecimal.ZERO, Settings.Sequence.OPEN_STACKS);
        assertEquals(2, order.openStacks());
        assertEquals(5, order.patterns().size());
    }
}
