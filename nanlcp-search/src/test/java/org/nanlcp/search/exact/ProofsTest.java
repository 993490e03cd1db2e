package org.nanlcp.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.trial.Exhaustive;
import org.nanlcp.core.internal.trial.Samples;
import org.nanlcp.search.shared.Small;

/** Each proof alone, against brute force. */
class ProofsTest {
    private static final long AMPLE = 1_000_000_000;

    private static Knowledge byRunLengths(Problem problem, Solution start, long work) {
        return Small.run(problem, start, work, (data, context) -> new RunLengthProof(data, start, context).run());
    }

    private static Knowledge byProgram(Problem problem, Solution start, long work) {
        return Small.run(problem, start, work, (data, context) -> new LayoutProgram(data, start, 1, context).solve());
    }

    private static void assertSettled(Problem problem, Solution best, Knowledge known) {
        assertEquals(
                List.of(problem.costOf(best), best.size()),
                List.of(problem.costOf(known.best()), known.best().size()));
        assertTrue(known.settled(problem));
    }

    @Test
    void runLengthsSettleEveryProblemOfOnePricedStock() {
        List<Problem> problems = Small.PROBLEMS.stream()
                .filter(problem -> problem.stockCount() == 1 && problem.cost(0) > 0)
                .toList();
        for (Problem problem : problems) {
            Solution best = Exhaustive.best(problem);
            for (Solution start : List.of(Exhaustive.poor(problem), best)) {
                // With no plan in hand, only a limit ends the search.
                if (!start.isEmpty() || problem.has(Rule.MAX_PATTERNS)) {
                    assertSettled(problem, best, byRunLengths(problem, start, AMPLE));
                }
            }
        }
        assertThat(problems).hasSizeGreaterThan(80);
    }

    @Test
    void runLengthsClaimNoMoreThanTheyHaveTried() {
        int open = 0;
        for (Problem problem : Small.PROBLEMS.subList(0, 120)) {
            Solution best = Exhaustive.best(problem);
            Solution poor = Exhaustive.poor(problem);
            for (long work = 10; work < 10_000; work *= 5) {
                Knowledge known = byRunLengths(problem, poor, work);
                assertFalse(known.withBest(best).isContradicted(problem));
                open += known.proof().cost() > 0 && !known.costProven(problem) ? 1 : 0;
            }
        }
        assertThat(open).isPositive();
    }

    @Test
    void theProgramSettlesEveryProblem() {
        for (Problem problem : Small.PROBLEMS) {
            Solution best = Exhaustive.best(problem);
            for (Solution start : Set.copyOf(List.of(Solution.EMPTY, Exhaustive.poor(problem), best))) {
                assertSettled(problem, best, byProgram(problem, start, AMPLE));
            }
        }
    }

    @Test
    void theProgramLeavesAloneWhatDoublesCannotHold() {
        Problem problem = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 1e14 + 1, 0, 0)
                .item(3, 7, 7, 0)
                .setupCost(1)
                .build();
        assertEquals(
                Knowledge.Proof.NONE,
                byProgram(problem, Samples.onePieceEach(problem), AMPLE).proof());
    }
}
