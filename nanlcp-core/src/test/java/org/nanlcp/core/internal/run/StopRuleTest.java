package org.nanlcp.core.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Settings.Effort;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.testkit.internal.Samples;

class StopRuleTest {
    private static final long MILLION = 1_000_000;
    private static final Problem PROBLEM = problem(10, 0);

    private static Problem problem(int items, int setupCost) {
        Problem.Builder builder = Problem.builder().supply(Problem.UNLIMITED).stock(5000, 0, 10, 0, 0);
        IntStream.range(0, items).forEach(item -> builder.item(2000 - item, 1, 1, 0));
        return builder.setupCost(setupCost).build();
    }

    /** A plan with a pattern for each item, and no bound. */
    private static Knowledge open(Problem problem) {
        return Knowledge.NOTHING.withBest(Samples.onePieceEach(problem));
    }

    /** The same with its cost proven, and a bound on its patterns. */
    private static Knowledge proven(Problem problem, int patterns) {
        Knowledge known = open(problem).withBounds(0, patterns);
        return known.withProof(new Knowledge.Proof(problem.costOf(known.best()), 0, null));
    }

    private static StopRule.Policy policy(Effort effort, boolean prelude) {
        return new StopRule.Policy(effort, false, known -> false, prelude);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # effort, patience, least patience, a proof's wish, stalls at; the last better plan came at 100
            NORMAL, 800,    0,    0, 1000
            NORMAL, 800, 4000,    0, 4200
            NORMAL, 800,    0, 5000, 5000
            NORMAL, 800,    0,  999, 1000
            QUICK,  800,    0, 5000,  250
            QUICK,  800, 4000,    0,  650
            QUICK,  800, 8000,    0,  950
            """)
    void whileTheCostIsOpen(Effort effort, long patience, long least, long proofUntil, long expected) {
        StopRule rule = StopRule.patient(PROBLEM, patience, least, policy(effort, false));
        assertEquals(expected, rule.stallsAt(open(PROBLEM), 100, proofUntil));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # effort, lengths, setup cost, bound on patterns, patience, stalls at; in millions, the last better plan at 10
            NORMAL,  20, 0,  1, 800, 340
            NORMAL,  60, 0,  1, 800, 820
            NORMAL, 190, 0,  1, 800, 249
            NORMAL,  20, 0, 16, 800, 340
            NORMAL,  20, 0, 17, 800, 220
            NORMAL,  20, 1,  1, 800, 210
            NORMAL,  88, 1,  1, 800,  75
            NORMAL,  20, 1,  1,   4,  13
            NORMAL,  20, 1,  1,   2,  12
            QUICK,   20, 0,  1, 800,  50
            """)
    void onceOnlyPatternsAreOpen(Effort effort, int items, int setupCost, int patterns, long patience, long expected) {
        Problem problem = problem(items, setupCost);
        StopRule rule = StopRule.patient(problem, patience * MILLION, 9999 * MILLION, policy(effort, false));
        assertEquals(expected, rule.stallsAt(proven(problem, patterns), 10 * MILLION, 9999 * MILLION) / MILLION);
    }

    @Test
    void aRunNeverStallsWithoutAPlanOrAtFullEffort() {
        StopRule usual = StopRule.patient(PROBLEM, 800, 0, StopRule.Policy.USUAL);
        assertEquals(Long.MAX_VALUE, usual.stallsAt(Knowledge.NOTHING, 0, 0));
        StopRule full = StopRule.patient(PROBLEM, 800, 0, policy(Effort.FULL, false));
        assertEquals(Long.MAX_VALUE, full.stallsAt(open(PROBLEM), 0, 0));
    }

    @Test
    void aPreludeWaitsNeitherForAPlanNorForAProof() {
        StopRule rule = StopRule.patient(PROBLEM, 100 * MILLION, 900 * MILLION, policy(Effort.FULL, true));
        assertEquals(102 * MILLION, rule.stallsAt(Knowledge.NOTHING, MILLION, 900 * MILLION));
        assertEquals(22 * MILLION, rule.stallsAt(proven(PROBLEM, 1), MILLION, 0));
    }

    @Test
    void anEndlessPatienceDoesNotOverflow() {
        StopRule rule = StopRule.patient(PROBLEM, Long.MAX_VALUE, 0, StopRule.Policy.USUAL);
        assertTrue(rule.stallsAt(open(PROBLEM), 100, 0) > MILLION * MILLION);
    }

    @Test
    void aProofMustCoverThePatternsUnlessOnlyTheCostCounts() {
        StopRule usual = StopRule.patient(PROBLEM, 1, 0, StopRule.Policy.USUAL);
        assertFalse(usual.isProven(proven(PROBLEM, 9)));
        assertTrue(usual.isProven(proven(PROBLEM, 10)));
        StopRule costOnly =
                StopRule.patient(PROBLEM, 1, 0, new StopRule.Policy(Effort.NORMAL, true, known -> false, false));
        assertTrue(costOnly.isProven(proven(PROBLEM, 9)));
        assertFalse(costOnly.isProven(open(PROBLEM)));
    }

    @Test
    void onlyAPlanCanBeCloseEnough() {
        StopRule rule =
                StopRule.patient(PROBLEM, 1, 0, new StopRule.Policy(Effort.NORMAL, false, known -> true, false));
        assertTrue(rule.isCloseEnough(open(PROBLEM)));
        assertFalse(rule.isCloseEnough(Knowledge.NOTHING));
    }

    @Test
    void aMethodThatMustRunAllItsStepsIsNeverStopped() {
        StopRule never = StopRule.never(PROBLEM);
        assertFalse(never.isProven(proven(PROBLEM, 10)));
        assertEquals(Long.MAX_VALUE, never.stallsAt(open(PROBLEM), 0, 0));
    }
}
