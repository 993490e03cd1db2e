package org.nanlcp.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.testkit.internal.Samples;

class KnowledgeTest {
    private static final Solution TWO_PATTERNS =
            new Solution(List.of(new Run(Samples.alone(0, 2), 1), new Run(Samples.alone(0, 1), 1)));

    /** Its plan of two patterns costs two rolls and two setups. */
    private static Problem problem(double rollCost, double setupCost) {
        return Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(10, 0, rollCost, 0, 0)
                .item(5, 3, 3, 0)
                .setupCost(setupCost)
                .build();
    }

    private static Knowledge proving(double cost, int patterns) {
        return Knowledge.NOTHING.withBest(TWO_PATTERNS).withProof(new Knowledge.Proof(cost, patterns, null));
    }

    @Test
    void aProofSettlesTheCostAndThenThePatterns() {
        Problem problem = problem(10, 1);
        assertFalse(proving(21, 2).costProven(problem));
        assertTrue(proving(22, 1).costProven(problem));
        assertFalse(proving(22, 1).settled(problem));
        assertTrue(proving(22, 2).settled(problem));
        assertTrue(proving(0, 0).withBounds(20, 2).settled(problem));
        assertFalse(proving(21, 2).withBounds(21, 1).settled(problem));
    }

    @Test
    void aPlanContradictsWhatWouldRuleItOut() {
        Problem problem = problem(10, 1);
        assertFalse(proving(22, 2).withBounds(20, 2).isContradicted(problem));
        assertFalse(proving(21, 9).isContradicted(problem));
        assertTrue(proving(23, 0).isContradicted(problem));
        assertTrue(proving(22, 3).isContradicted(problem));
        assertTrue(proving(0, 0).withBounds(0, 3).isContradicted(problem));
    }

    @Test
    void needingMorePatternsThanAllowedMeansNoPlan() {
        Problem problem = problem(10, 1).toBuilder().maxPatterns(2).build();
        assertEquals(22, Knowledge.NOTHING.withBounds(20, 2).bound(problem));
        assertEquals(
                Double.POSITIVE_INFINITY, Knowledge.NOTHING.withBounds(20, 3).bound(problem));
    }

    @Test
    void nothingIsProvenWhereDoublesLoseARoll() {
        Problem problem = problem(1, 1e18);
        assertFalse(proving(problem.costOf(TWO_PATTERNS), 2).costProven(problem));
        assertThat(proving(2e18, 2).bound(problem)).isBetween(1.999e18, 2e18 - 1e6);
    }

    @Test
    void mergingKeepsTheStrongerOfEachPart() {
        Problem problem = problem(10, 1);
        Knowledge mine = proving(21, 5).withBounds(20, 1).withPool(List.of(5.0), List.of());
        Knowledge theirs = proving(22, 1)
                .withBest(Samples.onePieceEach(problem))
                .withBounds(10, 2)
                .withPool(List.of(4.0), List.of(Samples.alone(0, 1)));
        Knowledge both = proving(22, 1).withBounds(20, 2).withPool(List.of(5.0), List.of(Samples.alone(0, 1)));
        assertEquals(both, mine.merge(problem, theirs));
        assertEquals(both, theirs.merge(problem, mine));
        assertEquals(
                2,
                mine.merge(problem, proving(21, 2))
                        .merge(problem, proving(22, 2))
                        .merge(problem, theirs)
                        .proof()
                        .patterns());
    }

    @Test
    void aPlanOverThePatternLimitIsOnlyANearMiss() {
        Problem problem = problem(10, 1).toBuilder().maxPatterns(1).build();
        Solution one = Samples.onePieceEach(problem);
        Knowledge over = Knowledge.NOTHING.withSolution(problem, TWO_PATTERNS);
        assertEquals(List.of(Solution.EMPTY, TWO_PATTERNS), List.of(over.best(), over.nearMiss()));
        Knowledge within = over.withSolution(problem, one);
        assertEquals(List.of(one, TWO_PATTERNS), List.of(within.best(), within.nearMiss()));
        assertThat(within.withPool(List.of(), List.of(Samples.alone(0, 2))).pool())
                .containsExactly(Samples.alone(0, 1), Samples.alone(0, 2));
    }

    @Test
    void progressIsACheaperPlanFewerPatternsOrAHigherBound() {
        Problem problem = problem(10, 1);
        Knowledge two = proving(0, 0);
        Knowledge one = two.withBest(Samples.onePieceEach(problem));
        assertTrue(two.isAheadOf(problem, one));
        assertFalse(one.isAheadOf(problem, two));
        assertFalse(two.isAheadOf(problem, two));
        assertTrue(proving(21, 0).isAheadOf(problem, two));
        assertFalse(proving(21, 0).hasBetterPlanThan(problem, two));
        Problem tied = problem(10, 10);
        assertTrue(one.hasBetterPlanThan(tied, two));
        assertFalse(two.hasBetterPlanThan(tied, one));
    }

    @Test
    void thePricesThatValueTheDemandHigherStay() {
        Problem problem = problem(10, 1).toBuilder().item(2, 1, 1, 0).build();
        Knowledge lower = Knowledge.NOTHING.withPool(List.of(2.0, 4.0), List.of());
        Knowledge higher = Knowledge.NOTHING.withPool(List.of(4.0, 1.0), List.of());
        assertEquals(higher, lower.merge(problem, higher));
        assertEquals(higher, higher.merge(problem, lower));
        assertEquals(lower, Knowledge.NOTHING.merge(problem, lower));
    }
}
