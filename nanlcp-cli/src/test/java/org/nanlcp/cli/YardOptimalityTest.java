package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JsonWriter;

/** Coils and open stacks against brute force. For a long run, set the property {@code jobs}. */
class YardOptimalityTest {
    private static final int JOBS = Integer.getInteger("jobs", 60);
    private static final double CLOSE = 1e-8;

    private static Nanlcp solver(long work) {
        return Nanlcp.create(Settings.builder()
                .threads(2)
                .timeLimit(Duration.ofMinutes(5))
                .workLimit(work)
                .sequence(Settings.Sequence.DUE_DATES)
                .plugin("mip", "none")
                .build());
    }

    @Test
    void coilsAgreeWithBruteForceUnderAnyMixOfRules() {
        assertAgrees(RandomYards::coils, JOBS);
    }

    @Test
    void aCapOnStacksAgreesWithBruteForceUnderAnyMixOfRules() {
        assertAgrees(RandomYards::capped, JOBS / 2);
    }

    /** With the search cut short, a bound that is too high has no plan to contradict it. */
    @Test
    void noBoundPassesTheOptimumWhenWorkRunsOut() {
        int open = 0;
        for (long seed = 2L * JOBS; seed < 3L * JOBS; seed++) {
            Job job = RandomYards.coils(seed);
            Optional<RollByRoll.Best> best = RollByRoll.solve(job);
            if (best.isPresent() && !job.partial()) {
                Nanlcp solver = solver(seed % 2 == 0 ? 1000 : 200_000);
                Plan plan = solver.solve(job);
                assertThat(plan.lowerBound().doubleValue())
                        .as(JsonWriter.render(job))
                        .isLessThanOrEqualTo(best.get().cost() + CLOSE);
                open += plan.status() == Status.OPTIMAL ? 0 : 1;
            }
        }
        assertThat(open).isPositive();
    }

    @Test
    void aCapClaimsNoMoreThanHoldsAtAnyPrice() {
        Nanlcp solver = solver(1_000_000);
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < JOBS / 3; seed++) {
            Job job = RandomJobs.atAnyPrice(
                    RandomYards.capped(seed).toBuilder().partial(false).build(), seed);
            Plan plan = solver.solve(job);
            seen.add(plan.status());
            // The solver without the cap counts exactly, and its plan often keeps the cap.
            for (Plan other : List.of(
                    solver.withLimits(Settings.builder()
                                    .seed(9)
                                    .workLimit(500_000)
                                    .build())
                            .solve(job),
                    solver.solve(
                            job.toBuilder().maxOpenStacks(Integer.MAX_VALUE).build()))) {
                Verdict verdict = Nanlcp.verify(job, other.patterns());
                assertThat(verdict.valid() && verdict.cost().compareTo(plan.lowerBound()) < 0)
                        .as(JsonWriter.render(job))
                        .isFalse();
            }
        }
        assertThat(seen).contains(Status.OPTIMAL, Status.FEASIBLE);
    }

    @Test
    void eachPointOfACurveIsTheOptimumForItsSetups() {
        Nanlcp solver = solver(30_000_000);
        int longest = 0;
        for (long seed = 0; seed < JOBS / 3; seed++) {
            Job job = (seed % 3 == 0 ? RandomYards.capped(seed) : RandomYards.coils(seed))
                    .toBuilder().partial(false).build();
            List<Plan> points = RollByRoll.solve(job).isEmpty()
                    ? List.of()
                    : solver.tradeoff(job, Monitor.NONE).points();
            longest = Math.max(longest, points.size());
            for (Plan point : points) {
                String context = JsonWriter.render(point.job());
                double material = RollByRoll.solve(
                                point.job().toBuilder().setupCost(0).build())
                        .orElseThrow()
                        .cost();
                assertThat(point.materialCost().add(point.shortCost()).doubleValue())
                        .as(context)
                        .isCloseTo(material, within(CLOSE));
                assertThat(point.lowerBound().doubleValue())
                        .as(context)
                        .isLessThanOrEqualTo(
                                RollByRoll.solve(point.job()).orElseThrow().cost() + CLOSE);
            }
        }
        assertThat(longest).isGreaterThan(1);
    }

    private static void assertAgrees(LongFunction<Job> jobs, int count) {
        Nanlcp solver = solver(20_000_000);
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < count; seed++) {
            Job job = jobs.apply(seed);
            String context = JsonWriter.render(job);
            Optional<RollByRoll.Best> best = RollByRoll.solve(job);
            Plan plan = solver.solve(job);
            seen.add(plan.status());
            assertThat(plan.warnings()).as(context).noneMatch(warning -> warning.contains("bound"));
            if (job.partial() && plan.diagnosis().isPresent()) {
                assertThat(best.orElseThrow().missing()).as(context).isCloseTo(RollByRoll.missing(plan), within(CLOSE));
            } else if (best.isEmpty()) {
                assertEquals(Status.INFEASIBLE, plan.status(), context);
            } else {
                assertThat(RollByRoll.missing(plan))
                        .as(context)
                        .isCloseTo(best.get().missing(), within(CLOSE));
                assertThat(plan.cost().doubleValue())
                        .as(context)
                        .isCloseTo(best.get().cost(), within(CLOSE));
                assertEquals(Status.OPTIMAL, plan.status(), context);
            }
        }
        assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
    }
}
