package org.nanlcp.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nanlcp.core.internal.bound.Solved.onStockOf100;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.testkit.internal.Samples;

class DerivedBoundsTest {
    private static int patterns(Problem problem) {
        return DerivedBounds.patterns(problem, Plain.tools(problem), Samples.layouts(problem), Plain.ample());
    }

    private static boolean isInfeasible(Problem problem) {
        return DerivedBounds.isInfeasible(problem, Plain.tools(problem), List.of(), Plain.ample());
    }

    private static long missingRolls(Problem problem) {
        return DerivedBounds.missingRolls(problem, Plain.tools(problem), Plain.ample());
    }

    @Test
    void ruleOutNoPlanThatExists() {
        for (Solved solved : Solved.FEASIBLE) {
            assertThat((double) patterns(solved.problem()))
                    .isBetween((double) SimpleBounds.patterns(solved.problem()), solved.patterns());
            assertFalse(isInfeasible(solved.problem()));
            assertEquals(0, missingRolls(solved.problem()));
            assertEquals(0, DerivedBounds.missingRollsByLength(solved.problem()));
        }
    }

    @Test
    void theLpSeesPatternsThatArithmeticDoesNot() {
        Problem problem = onStockOf100(60, 3, 60, 3, 35, 3, 35, 3, 35, 3, 20, 3, 20, 3, 20, 3)
                .maxPieces(3)
                .maxDistinct(2)
                .build();
        assertEquals(4, patterns(problem));
        Problem twoMaterials =
                onStockOf100(9, 1).item(8, 1, 1, 1).stock(100, 0, 10, 0, 1).build();
        assertEquals(List.of(1, 2), List.of(SimpleBounds.patterns(twoMaterials), patterns(twoMaterials)));
    }

    @Test
    void proveThatNoLayoutsMeetTheLimits() {
        Problem.Builder full = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(100, 95, 10, 0, 0)
                .item(60, 3, 3, 0)
                .item(40, 1, 2, 0);
        assertTrue(isInfeasible(full.build()));
        assertFalse(isInfeasible(full.changeItem(1, 1, 3).build()));
    }

    @Test
    void countTheRollsThatAreMissing() {
        Problem problem = onStockOf100(60, 9)
                .changeSupply(0, 2)
                .supply(3)
                .stock(50, 0, 1, 1, 0)
                .build();
        assertTrue(isInfeasible(problem));
        assertEquals(7, missingRolls(problem));
        assertEquals(2, DerivedBounds.missingRollsByLength(problem));
    }

    @Test
    void handThePricerNoRuleThatTheProblemLacks() {
        for (Solved solved : Solved.ALL) {
            Plain.PRICED_RULES.clear();
            patterns(solved.problem());
            isInfeasible(solved.problem());
            assertThat(Plain.PRICED_RULES).allMatch(solved.problem()::has);
        }
    }
}
