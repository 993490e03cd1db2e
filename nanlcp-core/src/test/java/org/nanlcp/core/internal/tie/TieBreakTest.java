package org.nanlcp.core.internal.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Preference;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.translate.Translation;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Workbench;

/** The order of plans of equal cost, and the local search among them. */
class TieBreakTest {
    private static final Workbench WORKBENCH = new Workbench();

    /** Two bars of 100 hold them, as 40 + 20 twice or as 40 + 40 + 20 and 20. */
    private static Job.Builder twoBars() {
        return Job.builder().stock(100).item(40, 2).item(20, 2).minOffcut(BigDecimal.valueOf(30));
    }

    private static Translation translate(Job.Builder job) {
        return Translation.byMaterial(job.build()).get(0).withFillers();
    }

    private static Criteria criteria(Translation job) {
        return new Criteria(job.problem(), job.yields(), job.job().prefer());
    }

    /** The counts are those of the lengths, longest first. */
    private static Run run(long repeat, int... counts) {
        return new Run(Layout.of(0, counts), repeat);
    }

    private static Solution plan(Run... runs) {
        return new Solution(List.of(runs));
    }

    private static Solution improve(Translation job, Solution found, Solution given, long work) {
        return new TieBreak(job.problem(), job.yields(), job.job().prefer(), WORKBENCH.toolsFor(job.problem()))
                .improve(found, given, new SplittableRandom(1), Budget.ofWork(work));
    }

    private static void assertRanked(Job.Builder job, Solution... bestFirst) {
        Criteria criteria = criteria(translate(job));
        for (int a = 0; a < bestFirst.length; a++) {
            for (int b = 0; b < bestFirst.length; b++) {
                assertEquals(a < b, criteria.isBetter(bestFirst[a], bestFirst[b]), a + " before " + b);
            }
        }
    }

    @Test
    void costComesFirstThenPatternsThenFillersThenLessSurplus() {
        assertRanked(
                Job.builder()
                        .stock(100)
                        .item(Item.of(40, 2).withOverrun(Overrun.parse("any")))
                        .item(Item.of(30, 1).withOverrun(Overrun.parse("any")))
                        .item(Item.of(10, 9).withOptional(true)),
                plan(run(2, 1, 1, 3)),
                plan(run(2, 1, 1, 1)),
                plan(run(2, 1, 2, 0)),
                plan(run(1, 2, 0, 2), run(1, 0, 1, 7)),
                plan(run(1, 2, 0, 2), run(1, 0, 2, 4)),
                plan(run(3, 1, 1, 3)));
        assertRanked(twoBars().overrun(Overrun.parse("any")), plan(run(2, 1, 1)), plan(run(2, 1, 2)));
    }

    @Test
    void offcutsRankByScrapThenByTheirNumberThenByTheLongest() {
        assertRanked(
                twoBars().prefer(Preference.OFFCUTS),
                plan(run(1, 2, 1), run(1, 0, 1)),
                plan(run(2, 1, 1)),
                plan(run(1, 2, 0), run(1, 0, 2)));
        assertRanked(
                twoBars().prefer(Preference.OFFCUTS).minOffcut(BigDecimal.TEN),
                plan(run(1, 2, 0), run(1, 0, 2)),
                plan(run(2, 1, 1)));
    }

    @Test
    void leftoversAreGatheredIntoOneOffcutOnlyOnRequestAndOnlyForFree() {
        Solution even = plan(run(2, 1, 1));
        Job.Builder job = twoBars().prefer(Preference.OFFCUTS);
        assertThat(improve(translate(job), even, Solution.EMPTY, 1_000_000).runs())
                .containsExactlyInAnyOrder(run(1, 2, 1), run(1, 0, 1));
        assertEquals(even, improve(translate(job.setupCost(1)), even, Solution.EMPTY, 1_000_000));
        assertEquals(even, improve(translate(twoBars()), even, Solution.EMPTY, 1_000_000));
    }

    @Test
    void fillersGoWhereTheyFitEvenWithoutWork() {
        Translation job = translate(twoBars().item(Item.of(15, 9).withOptional(true)));
        assertEquals(plan(run(2, 1, 1, 2)), improve(job, plan(run(2, 1, 1, 0)), Solution.EMPTY, 0));
    }

    @Test
    void theUsersOwnPlanCountsIfItIsValid() {
        Translation job = translate(twoBars().prefer(Preference.OFFCUTS));
        Solution even = plan(run(2, 1, 1));
        Solution gathered = plan(run(1, 2, 1), run(1, 0, 1));
        assertEquals(gathered, improve(job, even, gathered, 0));
        assertEquals(even, improve(job, even, plan(run(1, 2, 1)), 0));
    }

    @Test
    void repackingKeepsEveryRuleAndNeverLosesGround() {
        SplittableRandom random = new SplittableRandom(7);
        int better = 0;
        for (int trial = 0; trial < 80; trial++) {
            Job.Builder order = Job.builder().stock(30).minOffcut(BigDecimal.valueOf(8));
            random.ints(5, 15).distinct().limit(3).forEach(length -> order.item(length, random.nextInt(2, 5)));
            Stream.<Runnable>of(
                            () -> order.prefer(Preference.OFFCUTS),
                            () -> order.item(Item.of(4, 3).withOptional(true)),
                            () -> order.overrun(Overrun.parse("1")),
                            () -> order.setupCost(0.5),
                            () -> order.maxPieces(3),
                            () -> order.maxPatterns(3),
                            () -> order.minRun(2))
                    .filter(rule -> random.nextBoolean())
                    .forEach(Runnable::run);
            Translation job = translate(order);
            Problem problem = job.problem();
            Solution start = Exhaustive.best(problem);
            if (!start.isEmpty()) {
                Repacker repacker = new Repacker(criteria(job), start, random);
                repacker.search(Budget.ofWork(200_000));
                Solution repacked = repacker.toSolution();
                assertEquals(Optional.empty(), problem.fault(repacked));
                assertEquals(problem.costOf(start), problem.costOf(repacked));
                assertFalse(!criteria(job).byOffcuts() && criteria(job).isBetter(start, repacked));
                better += criteria(job).isBetter(repacked, start) ? 1 : 0;
            }
        }
        assertTrue(better >= 20, "only " + better + " plans got better");
    }
}
