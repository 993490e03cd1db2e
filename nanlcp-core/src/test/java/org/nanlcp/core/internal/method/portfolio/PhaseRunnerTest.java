package org.nanlcp.core.internal.method.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nanlcp.core.internal.method.portfolio.Phase.Workers.ALL;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.method.portfolio.Trace.Step;
import org.nanlcp.testkit.internal.Samples;

class PhaseRunnerTest {
    /** Six pieces that fit two rolls at 10 each. The trace starts with one piece a roll. */
    private static final Problem PROBLEM = Problem.builder()
            .supply(Problem.UNLIMITED)
            .stock(100, 0, 10, 0, 0)
            .item(30, 6, 6, 0)
            .build();

    private static final ObjLongConsumer<WorkerState> SPEND =
            (state, work) -> state.worker.budget().spend(work);

    private static Phase always(String name, Phase.Share share, ObjLongConsumer<WorkerState> step) {
        return Phase.once(name, ALL, state -> true, share, step);
    }

    private static Phase spending(String name, long work) {
        return always(name, (state, turn) -> work, SPEND);
    }

    private static Phase cutting(int pieces) {
        Solution plan = new Solution(List.of(new Run(Samples.alone(0, pieces), 6 / pieces)));
        return always("cut-" + pieces, (state, turn) -> 1, (state, work) -> state.worker.offer("test", plan));
    }

    /** Without an improver there are no rounds. */
    private static Trace opening(int workers, List<Phase> search, Phase... phases) {
        Trace trace = new Trace(new Schedule(List.of(phases), List.of(spending("round", 1)), search), workers);
        trace.improvers = List.of();
        trace.run(PROBLEM, 1_000_000);
        return trace;
    }

    @Test
    void eachWorkerTakesThePhasesThatNameIt() {
        Phase[] phases = Arrays.stream(Phase.Workers.values())
                .map(who -> Phase.once(who.name(), who, state -> true, (state, turn) -> 1, SPEND))
                .toArray(Phase[]::new);
        Trace three = opening(3, List.of(), phases);
        assertThat(three.names(0)).containsExactly("ALL", "FIRST");
        assertThat(three.names(1)).containsExactly("ALL", "SECOND");
        assertThat(three.names(2)).containsExactly("ALL", "LAST");
        assertThat(opening(1, List.of(), phases).names(0)).containsExactly("ALL", "FIRST", "LAST", "ALONE");
    }

    @Test
    void aPhaseWithoutItsConditionOrWithoutWorkIsPassedOver() {
        Phase never = Phase.once("never", ALL, state -> false, (state, turn) -> 1, SPEND);
        assertThat(opening(1, List.of(), never, spending("idle", 0), spending("due", 7))
                        .steps(0))
                .containsExactly(new Step("due", 7));
    }

    @Test
    void aRoundKeepsOneTurnAndTurnsGrowWithTheWorkSoFar() {
        Trace trace = new Trace(
                new Schedule(
                        List.of(spending("open", 100)),
                        List.of(always("long", (state, turn) -> 3 * turn, SPEND), Phase.search(ALL, state -> true)),
                        List.of(always("search", (state, turn) -> turn, SPEND))),
                1);
        trace.run(PROBLEM, 6_000_000);
        long second = (100 + 2_000_000 + 1000) / 2;
        assertThat(trace.steps(0))
                .containsExactly(
                        new Step("open", 100),
                        new Step("long", 1_500_000),
                        new Step("search", 500_000),
                        new Step("long", 3 * second),
                        new Step("search", second));
    }

    @Test
    void aPhaseInTurnsAlternatesWithTheSearchUntilItIsDone() {
        Phase slow = Phase.inTurns(
                "slow", ALL, state -> state.worker.budget().spent() < 250_000, (state, turn) -> 100_000, SPEND);
        assertThat(opening(1, List.of(spending("search", 1)), slow, spending("next", 1))
                        .names(0))
                .containsExactly("slow", "search", "slow", "search", "slow", "next");
    }

    @Test
    void aPhaseInTurnsIsLeftIfTheSearchHasMadeItNeedless() {
        Phase slow = Phase.inTurns(
                "slow", ALL, state -> PROBLEM.costOf(state.worker.view().best()) > 30, (state, turn) -> 1, SPEND);
        assertThat(opening(1, List.of(cutting(2)), slow).names(0)).containsExactly("slow", "cut-2");
    }

    @Test
    void roundsThatCountNoWorkStillReachTheLimit() {
        Phase free = always("free", (state, turn) -> turn, (state, work) -> {});
        Trace trace = new Trace(new Schedule(List.of(), List.of(Phase.search(ALL, state -> true)), List.of(free)), 1);
        trace.run(PROBLEM, 5000);
        assertThat(trace.steps(0)).hasSize(5);
    }

    @Test
    void nothingRunsAfterAProof() {
        assertThat(opening(1, List.of(), cutting(2), cutting(3), spending("late", 1))
                        .names(0))
                .containsExactly("cut-2", "cut-3");
    }

    @Test
    void aPhaseThatFailsIsNamedAndTheNextOneRuns() {
        Phase broken = always("broken", (state, turn) -> 1, (state, work) -> {
            throw new IllegalStateException("oops");
        });
        Trace trace = opening(1, List.of(), broken, spending("next", 1));
        assertThat(trace.names(0)).containsExactly("broken", "next");
        assertThat(trace.warnings).last().asString().contains("broken", "oops");
    }

    @Test
    void eachPhaseIsChargedItsWorkAndCreditedItsPlans() {
        List<Phase> phases = List.of(spending("a", 5), cutting(2), spending("a", 6), cutting(3));
        List<PhaseStatistics> table = new Trace(new Schedule(phases, List.of(), List.of()), 1)
                .run(PROBLEM, 1_000_000)
                .phases()
                .statistics(cost -> cost);
        assertEquals(new PhaseStatistics("a", 11, 2, 0, 0, 0), table.get(0));
        assertThat(table)
                .map(row -> row.name() + " " + row.plans() + " " + row.saved())
                .containsExactly("a 0 0.0", "cut-2 1 30.0", "cut-3 1 10.0");
    }
}
