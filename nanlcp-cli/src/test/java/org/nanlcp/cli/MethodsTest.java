package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;

class MethodsTest {
    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(3_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper", "anlcp", "shp", "kombi"})
    void everyPlanIsValidAndHasNoGratuitousSurplus(String method) {
        Nanlcp solver = Nanlcp.create(settings().method(method).build());
        for (long seed = 0; seed < 15; seed++) {
            Job job = RandomJobs.everyday(seed, 2 + (int) seed);
            Plan plan = solver.solve(job);
            assertEquals(List.of(), Nanlcp.verify(job, plan.patterns()).faults());
            assertThat(plan.lowerBound()).isPositive().isLessThanOrEqualTo(plan.cost());
            for (Pattern pattern : plan.patterns()) {
                for (Cut cut : pattern.cuts()) {
                    long surplus = IntStream.range(0, job.items().size())
                            .filter(i -> job.items().get(i).length().compareTo(cut.length()) == 0)
                            .mapToLong(
                                    i -> plan.produced(i) - job.items().get(i).quantity())
                            .sum();
                    assertThat(surplus).isLessThan(pattern.repeat());
                }
            }
        }
    }

    static Stream<Arguments> combinations() {
        return Stream.of("simplex", "glop", "clp", "commons-math")
                .flatMap(lp -> Stream.of("auglag", "auglag-spg")
                        .flatMap(nlp -> Stream.of("dp", "branch-and-bound")
                                .flatMap(pricer -> Stream.of("brured", "residual")
                                        .map(rounder -> Arguments.of(lp, nlp, pricer, rounder)))));
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everyCombinationOfPluginsBeatsItsStart(String lp, String nlp, String pricer, String rounder) {
        Job job = Cutgen.ofClass(7, 1994).next().toBuilder().setupCost(100).build();
        Plan plan = Nanlcp.create(settings()
                        .workLimit(100_000_000)
                        .method("paper")
                        .plugin("lp", lp)
                        .plugin("nlp", nlp)
                        .plugin("pricer", pricer)
                        .plugin("rounder", rounder)
                        .build())
                .solve(job);
        assertEquals(Map.of("lp", lp, "nlp", nlp, "pricer", pricer, "rounder", rounder), plan.plugins());
        assertEquals(plan.plugins(), plan.used());
        assertThat(plan.cost())
                .isLessThan(Nanlcp.create(settings().method("shp").build())
                        .solve(job)
                        .cost());
    }

    @ParameterizedTest
    @ValueSource(strings = {"p4", "p3"})
    void thePaperGivesOnePlanOnAnyNumberOfThreads(String duals) {
        Job job = Cutgen.ofClass(9, 1994).next().toBuilder().setupCost(100).build();
        IntFunction<List<Pattern>> solve = threads -> Nanlcp.create(settings()
                        .workLimit(200_000_000)
                        .method("paper")
                        .option("paper", "duals", duals)
                        .threads(threads)
                        .build())
                .solve(job)
                .patterns();
        assertEquals(solve.apply(1), solve.apply(3));
    }

    @Test
    void oneSolverGivesTheSamePlanToThreadsThatShareIt() {
        Nanlcp solver = Nanlcp.create(settings().threads(3).workLimit(4_000_000).build());
        Job job = Cutgen.ofClass(12, 1994).next().toBuilder().setupCost(5).build();
        List<CompletableFuture<Plan>> runs = IntStream.range(0, 3)
                .mapToObj(
                        run -> CompletableFuture.supplyAsync(() -> solver.solve(job), task -> new Thread(task).start()))
                .toList();
        assertThat(runs.stream().map(run -> run.join().patterns()).distinct()).hasSize(1);
        assertEquals(StopReason.WORK, runs.get(0).join().stopReason());
    }

    @Test
    void aRunThatStallsRepeats() {
        Nanlcp solver = Nanlcp.create(settings()
                .workLimit(Long.MAX_VALUE)
                .option("best", "patience", "0.01")
                .build());
        Job job = Cutgen.ofClass(6, 1994).next().toBuilder().setupCost(5).build();
        Plan plan = solver.solve(job);
        assertEquals(StopReason.STALLED, plan.stopReason());
        assertEquals(plan.patterns(), solver.solve(job).patterns());
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper", "anlcp", "shp", "kombi"})
    void aLimitOrACancellationStillGivesAPlan(String method) {
        Job job = RandomJobs.everyday(1, 60);
        Plan late = Nanlcp.create(
                        settings().method(method).timeLimit(Duration.ofNanos(1)).build())
                .solve(job);
        Plan cancelled = Nanlcp.create(settings().method(method).build()).solve(job, new Monitor() {
            @Override
            public boolean cancelled() {
                return true;
            }
        });
        assertEquals(
                List.of(Status.FEASIBLE, StopReason.TIME, Status.FEASIBLE, StopReason.CANCELLED),
                List.of(late.status(), late.stopReason(), cancelled.status(), cancelled.stopReason()));
    }
}
