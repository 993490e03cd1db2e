package org.nanlcp.search.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.api.spi.Tally;
import org.nanlcp.testkit.internal.Samples;

class RunFitterTest {
    /** Tries a layout, or none, for each run in turn. */
    private static boolean exists(Problem problem, List<Run> slots, Tally tally, double forGoals) {
        if (IntStream.range(0, problem.itemCount()).anyMatch(item -> tally.allowed(item) < 0)) {
            return false;
        }
        if (slots.isEmpty()) {
            return tally.isComplete()
                    && IntStream.range(0, problem.itemCount())
                                    .mapToDouble(item -> problem.shortCost(item, tally.produced(item)))
                                    .sum()
                            <= forGoals;
        }
        boolean found = exists(problem, slots.subList(1, slots.size()), tally, forGoals);
        for (Layout layout : Samples.layouts(problem, slots.get(0).layout().stock())) {
            Run run = new Run(layout, slots.get(0).repeat());
            tally.add(run);
            found = found || exists(problem, slots.subList(1, slots.size()), tally, forGoals);
            tally.remove(run);
        }
        return found;
    }

    @Test
    void findsLayoutsExactlyWhenThereAreSomeAndNeverDeniesThemEarly() {
        SplittableRandom random = new SplittableRandom(1);
        Set<RunFitter.Outcome> seen = new HashSet<>();
        for (Problem problem : Small.PROBLEMS) {
            ProblemData data = Small.priced(problem);
            RunFitter fitter = new RunFitter(data, new Meter());
            for (int trial = 0; trial < 8; trial++) {
                List<Run> slots = Stream.generate(() -> new Run(
                                Layout.of(random.nextInt(problem.stockCount()), new int[0]),
                                problem.minRun() + random.nextInt(3)))
                        .limit(random.nextInt(1, 4))
                        .toList();
                fitter.clear();
                slots.forEach(slot -> fitter.addSlot(slot.layout().stock(), slot.repeat()));
                double forGoals = List.of(0, 3, 10, 1000).get(trial % 4);
                double money = forGoals
                        + slots.stream()
                                .mapToDouble(slot -> problem.cost(slot.layout().stock()) * slot.repeat())
                                .sum();
                boolean exists = exists(problem, slots, new Tally(problem, List.of()), forGoals);
                RunFitter.Outcome hasty = fitter.fit(data.whole, money, 5);
                seen.add(hasty);
                assertNotEquals(exists ? RunFitter.Outcome.NONE : RunFitter.Outcome.FOUND, hasty);
                assertEquals(
                        exists ? RunFitter.Outcome.FOUND : RunFitter.Outcome.NONE,
                        fitter.fit(data.whole, money, 1_000_000));
                if (exists) {
                    assertValid(data, fitter);
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(RunFitter.Outcome.values());
    }

    /** Supplies and the pattern limit are the caller's concern. */
    private static void assertValid(ProblemData data, RunFitter fitter) {
        Problem.Builder ample = data.problem.toBuilder().maxPatterns(Integer.MAX_VALUE);
        IntStream.range(0, data.problem.supplyCount()).forEach(supply -> ample.changeSupply(supply, Problem.UNLIMITED));
        Drafts drafts = new Drafts();
        fitter.draftInto(drafts);
        assertEquals(Optional.empty(), ample.build().fault(new Solution(drafts.toRuns(data.whole))));
    }

    /** The products of lengths and quantities are far past 2^53, and nothing is to spare. */
    @Test
    void findsAPerfectFitOfHugeNumbers() {
        SplittableRandom random = new SplittableRandom(53);
        for (int trial = 0; trial < 500; trial++) {
            long narrow = random.nextLong(100_000_000_000_000L, 200_000_000_000_000L);
            long wide = random.nextLong(narrow + 1, 2 * narrow);
            long rolls = random.nextLong(100_000_000, 600_000_000);
            double cost = random.nextLong(1, 1_000_000_000_000L);
            Problem problem = Problem.builder()
                    .supply(Problem.UNLIMITED)
                    .stock(wide + 2 * narrow, 0, cost, 0, 0)
                    .item(wide, rolls, rolls, 0)
                    .item(narrow, 2 * rolls - 1, 2 * rolls, 0)
                    .build();
            ProblemData data = new ProblemData(
                    problem, new double[] {cost * wide / (wide + 2 * narrow), cost * narrow / (wide + 2 * narrow)});
            RunFitter fitter = new RunFitter(data, new Meter());
            fitter.addSlot(0, rolls);
            assertEquals(RunFitter.Outcome.FOUND, fitter.fit(data.whole, Double.POSITIVE_INFINITY, 1000));
        }
    }
}
