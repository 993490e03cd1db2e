package org.nanlcp.core.internal.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.testkit.internal.Samples;

class RemainderTest {
    private static final Problem WHOLE = Solved.onStockOf100(40, 2, 20, 9)
            .item(10, 8, 10, 0)
            .changeSupply(0, 8)
            .minRun(2)
            .build();

    /** It lacks 7 of the second item and 6 of the third, of which 8 may be cut, and has 6 rolls. */
    private static final Remainder REST =
            Remainder.after(WHOLE, List.of(run(2, 1, 1, 1))).orElseThrow();

    private static Run run(long repeat, int... counts) {
        return new Run(Layout.of(0, counts), repeat);
    }

    @Test
    void holdsWhatIsStillOpen() {
        Problem rest = REST.problem();
        assertEquals(
                List.of(7L, Problem.UNLIMITED, 6L, 8L, 6L),
                List.of(rest.demand(0), rest.most(0), rest.demand(1), rest.most(1), rest.supply(0)));
        assertEquals(List.of(2.0, 1.0), REST.restrict(List.of(4.0, 2.0, 1.0)));
        assertEquals(run(3, 0, 2, 1), REST.lift(run(3, 2, 1)));
        assertEquals(Optional.empty(), Remainder.after(WHOLE, List.of(run(2, 1, 1, 1), run(3, 0, 3, 2))));
    }

    @Test
    void cutsARunDownToWhatIsUsefulAndAllowed() {
        assertEquals(Optional.of(run(4, 2, 0)), REST.restrict(run(8, 1, 2, 0)));
        assertEquals(Optional.of(run(6, 1, 0)), REST.restrict(run(8, 0, 1, 0)));
        assertEquals(Optional.of(run(2, 1, 3)), REST.restrict(run(8, 0, 1, 3)));
        assertEquals(Optional.empty(), REST.restrict(run(2, 0, 0, 5)));
        assertEquals(Optional.empty(), REST.restrict(new Run(Samples.alone(0, 2), 2)));
    }
}
