package org.nanlcp.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.search.shared.Small;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

/** Each proof alone, against brute force. */
class ProofsTest {
    private static final long AMPLE = 1_000_000_000;

    private static Knowledge byRunLengths(Problem problem, Solution start, long work) {
        return Small.run(problem, start, work, (data, context) -> new RunLengthProof(data, start, context).run());
    }

    private static Knowledge byProgram(Problem problem, Solution start, long work) {
        return Small.run(
                problem,
                start,
                work,
                (data, context) -> UsefulLayouts.list(data, start, 1, context.budget())
                        .ifPresent(runs -> new LayoutProgram(data, runs, start, 1, context).solve()));
    }

    private static Knowledge bySubsets(Problem problem, Solution start, long work) {
        return Small.run(
                problem,
                start,
                work,
                (data, context) -> UsefulLayouts.list(data, start, 1, context.budget())
                        .ifPresent(runs -> new SubsetProof(problem, runs, start, 1, context).run()));
    }

    /** Two or three lengths on two stocks, in quantities at which remainders decide. */
    private static Problem priced(SplittableRandom random) {
        Problem.Builder builder = Problem.builder().setupCost(random.nextInt(4) == 0 ? 0 : random.nextInt(1, 900));
        for (int stock = 0; stock < 2; stock++) {
            int length = random.nextInt(35, 65);
            builder.supply(Problem.UNLIMITED).stock(length, 0, length * 20 + random.nextInt(-99, 99), stock, 0);
        }
        int items = random.nextInt(2, 4);
        int overrun = random.nextInt(3);
        random.ints(-34, -9).distinct().limit(items).sorted().forEach(weight -> {
            long demand = random.nextInt(5, items == 2 ? 22 : 8);
            builder.item(-weight, demand, demand + overrun, 0);
        });
        return builder.build();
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
    void subsetsSettleEveryProblemWithAPlanAndNothingMissing() {
        List<Problem> problems = Stream.concat(
                        Small.PROBLEMS.stream(),
                        Samples.of(Integer.getInteger("jobs", 60), 1969, ProofsTest::priced).stream())
                .filter(problem -> !problem.has(Rule.UNDERRUN))
                .toList();
        for (Problem problem : problems) {
            Solution best = Exhaustive.best(problem);
            for (Solution start : best.isEmpty() ? List.<Solution>of() : List.of(Exhaustive.poor(problem), best)) {
                assertSettled(problem, best, bySubsets(problem, start, AMPLE));
                for (long work = 100; work < 20_000; work *= 8) {
                    assertFalse(bySubsets(problem, start, work).withBest(best).isContradicted(problem));
                }
            }
        }
        assertThat(problems).hasSizeGreaterThan(200);
    }

    /** An odd quantity cannot be cut two at a time, which branching alone would take millions of steps to see. */
    @Test
    void subsetsSettleMillionsOfPiecesWithLittleWork() {
        Problem problem = Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(10, 0, 100_003, 0, 0)
                .item(5, 9_000_001, 9_000_001, 0)
                .item(3, 6_000_000, 6_000_000, 0)
                .setupCost(70_001)
                .build();
        Knowledge known = bySubsets(problem, Samples.onePieceEach(problem), 200_000);
        assertEquals(6_500_001L * 100_003.0 + 3 * 70_001, problem.costOf(known.best()));
        assertTrue(known.settled(problem));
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
