package org.nanlcp.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.testkit.internal.Samples;

/** One thread plays all the workers, so that each test decides who is ahead. */
class BlackboardTest {
    /** Sixty pieces, of which a roll at a cost of 1 holds up to six. */
    private static final Problem PROBLEM = Problem.builder()
            .supply(Problem.UNLIMITED)
            .stock(60, 0, 1, 0, 0)
            .item(10, 60, 60, 0)
            .build();

    private static final long NO_LIMIT = Long.MAX_VALUE;

    private static Knowledge plan(int rolls) {
        return Knowledge.NOTHING.withBest(new Solution(List.of(new Run(Samples.alone(0, 60 / rolls), rolls))));
    }

    private static Knowledge bound(int rolls) {
        return Knowledge.NOTHING.withBounds(rolls, 1);
    }

    /** A board that starts from 60 rolls, with its workers' clocks. */
    private static final class Workers {
        final Blackboard board;
        final List<Budget> clocks = new ArrayList<>();

        Workers(int count, long patience, long workLimit) {
            board = new Blackboard(
                    PROBLEM, plan(60), StopRule.patient(PROBLEM, patience, 0, StopRule.Policy.USUAL), workLimit);
            for (int worker = 0; worker < count; worker++) {
                clocks.add(Budget.ofWork(Long.MAX_VALUE));
                board.enter(worker, clocks.get(worker));
            }
        }

        Workers reach(int worker, long time) {
            clocks.get(worker).spend(time - clocks.get(worker).spent());
            board.commit();
            return this;
        }

        Workers find(int worker, long time, Knowledge finding) {
            reach(worker, time).board.post(worker, time, "w" + worker, finding, -1);
            return this;
        }

        Workers begin(int worker, long time, String phase) {
            reach(worker, time).board.post(worker, time, phase, null, -1);
            return this;
        }

        List<String> news() {
            board.commit();
            return board.takeNews().stream()
                    .map(news -> news.stage() + ":"
                            + (int) PROBLEM.costOf(news.knowledge().best()))
                    .toList();
        }
    }

    @Test
    void aFindingWaitsUntilEveryOtherWorkerHasPassedItsTime() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT).find(1, 500, plan(20));
        assertThat(run.reach(0, 300).news()).isEmpty();
        assertThat(run.find(0, 300, plan(30)).news()).containsExactly("w0:30");
        assertThat(run.reach(0, 500).news()).isEmpty();
        assertThat(run.reach(0, 501).news()).containsExactly("w1:20");
    }

    @Test
    void aWorkerThatHasLeftHoldsNobodyUp() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT).find(1, 500, plan(20));
        run.board.leave(0);
        assertThat(run.news()).containsExactly("w1:20");
    }

    @Test
    void aWorkerReadsOnlyWhatIsWellBehindItsOwnClock() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT)
                .find(1, 5_999_999, plan(30))
                .find(1, 6_000_000, plan(20))
                .reach(1, 9_000_000)
                .reach(0, 8_000_000);
        assertEquals(plan(30).best(), run.board.read(run.clocks.get(0)).best());
        assertEquals(plan(20).best(), run.board.read(run.clocks.get(1)).best());
    }

    @Test
    void aWorkerThatIsFarAheadWaitsForTheOthers() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT).reach(0, 8_000_000);
        // The reader polls its clock while it waits, and each poll lets the other worker take a step.
        Budget reader = Budget.of(() -> 0, Duration.ofDays(1), NO_LIMIT, () -> {
            long time = run.clocks.get(1).spent() + 2_500_000;
            run.find(1, time, plan(time < 5_000_000 ? 30 : time < 6_000_000 ? 20 : 15));
            return false;
        });
        reader.spend(8_000_000);
        assertEquals(plan(20).best(), run.board.read(reader).best());
    }

    @Test
    void aStallDropsWhatAFasterWorkerFoundAfterIt() {
        Workers run = new Workers(2, 1000, NO_LIMIT).find(0, 100, plan(30)).find(1, 1201, plan(20));
        assertEquals(Optional.empty(), run.reach(0, 1200).board.decision());
        assertEquals(Optional.of(StopReason.STALLED), run.reach(0, 1300).board.decision());
        assertEquals(List.of(plan(30).best(), 1200L), List.of(run.board.close().best(), run.board.reached()));
    }

    @Test
    void aProofIsWaitedForUntilItsLastRequest() {
        Workers run = new Workers(1, 1000, NO_LIMIT);
        run.board.post(0, 0, "", Knowledge.NOTHING, 9000);
        assertEquals(
                Optional.empty(),
                run.find(0, 5000, bound(5)).reach(0, 6000).board.decision());
        run.board.post(0, 6000, "", Knowledge.NOTHING, 0);
        assertEquals(Optional.of(StopReason.STALLED), run.reach(0, 6001).board.decision());
    }

    @Test
    void theWorkLimitKeepsWhatWasFoundAtItAndNoMore() {
        Workers run = new Workers(1, NO_LIMIT, 700).find(0, 700, plan(30)).find(0, 701, plan(20));
        assertThat(run.news()).containsExactly("w0:30");
        assertEquals(Optional.of(StopReason.WORK), run.board.decision());
    }

    @Test
    void onePlanAndAnotherWorkersBoundMakeAProof() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT).find(0, 100, plan(10)).find(1, 200, bound(10));
        assertEquals(Optional.of(StopReason.PROVEN), run.reach(0, 300).board.decision());
        assertEquals(200, run.board.reached());
    }

    @Test
    void aRunThatTheClockEndsKeepsAllThatWasFoundInTime() {
        Workers run = new Workers(2, NO_LIMIT, NO_LIMIT).find(1, 500, plan(20));
        assertEquals(plan(20).best(), run.board.close().best());
        assertEquals(plan(20).best(), run.find(1, 600, plan(15)).board.close().best());
    }

    @Test
    void phasesAreChargedUpToTheDecisionAndCreditedOnlyWhatWasNew() {
        Workers run = new Workers(2, NO_LIMIT, 1000)
                .begin(1, 0, "search")
                .find(1, 300, plan(30))
                .find(1, 400, plan(20))
                .begin(1, 1001, "late")
                .begin(0, 0, "lp")
                .find(0, 100, bound(8))
                .find(0, 200, plan(30))
                .begin(0, 250, "search")
                .reach(0, 5000);
        run.board.close();
        assertThat(run.board.phases().statistics(rolls -> 7 + 2 * rolls))
                .containsExactly(
                        new PhaseStatistics("lp", 250, 1, 1, 60, 16), new PhaseStatistics("search", 1750, 2, 1, 20, 0));
    }

    @Test
    void theOrderInWhichWorkersGetToRunChangesNothing() {
        List<List<Knowledge>> findings = List.of(
                List.of(plan(30), bound(4), plan(15), bound(9), plan(10)),
                List.of(plan(20), plan(20), bound(6), plan(12), bound(10)),
                List.of(bound(2), plan(15), plan(12), bound(8), plan(10)));
        Set<List<Object>> outcomes = new HashSet<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            Workers run = new Workers(3, NO_LIMIT, 450);
            int[] done = new int[3];
            while (IntStream.of(done).sum() < 15) {
                int worker = random.nextInt(3);
                if (done[worker] < 5) {
                    run.begin(worker, 100L * done[worker], "p" + worker);
                    run.find(
                            worker,
                            100L * (done[worker] + 1),
                            findings.get(worker).get(done[worker]++));
                }
            }
            outcomes.add(
                    List.of(run.news(), run.board.close(), run.board.phases().statistics(cost -> cost)));
        }
        assertThat(outcomes).hasSize(1);
    }
}
