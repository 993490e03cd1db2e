package org.nanlcp.core.internal.method.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.Plain;
import org.nanlcp.testkit.internal.Samples;

class EndgameTest {
    /** Only 51 + 27 + 22 and 29 + 27 + 22 + 22 fill a roll, and the demands need no other. */
    @ParameterizedTest
    @ValueSource(longs = {3, 1000, 10_000_000})
    void reachesTheLeastMaterialWithLittleWorkAtAnyQuantity(long rolls) {
        Problem problem = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(100, 0, 1, 0, 0)
                .item(51, rolls, rolls, 0)
                .item(29, rolls, rolls, 0)
                .item(27, 2 * rolls, 2 * rolls, 0)
                .item(22, 3 * rolls, 3 * rolls, 0)
                .build();
        Solution best = Plain.workbench()
                .run(
                        problem,
                        Samples.onePieceEach(problem),
                        Plain.ample(),
                        worker -> new Endgame(worker).play(worker.budget().slice(1_000_000)))
                .best();
        assertEquals(Optional.empty(), problem.fault(best));
        assertEquals(2.0 * (double) rolls, problem.costOf(best));
    }
}
