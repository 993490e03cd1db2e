package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JsonWriter;

class OptimalityTest {
    private static final int JOBS = Integer.getInteger("jobs", 400);

    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(30_000_000);
    }

    @Test
    void agreesWithBruteForceUnderAnyMixOfRules() {
        Nanlcp solver = Nanlcp.create(settings().build());
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < JOBS; seed++) {
            Job job = RandomJobs.tiny(seed);
            BruteForce.Best best = BruteForce.solve(job);
            Plan plan = solver.solve(job);
            seen.add(plan.status());
            String context = JsonWriter.render(job);
            assertEquals(Double.isInfinite(best.cost()) ? Status.INFEASIBLE : Status.OPTIMAL, plan.status(), context);
            if (plan.status() == Status.OPTIMAL) {
                assertEquals(
                        best,
                        new BruteForce.Best(
                                plan.cost().doubleValue(), plan.patterns().size()),
                        context);
            }
        }
        assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
    }

    @Test
    void aTieInCostGoesToFewerPatterns() {
        Job job = Job.builder()
                .stock(Stock.of(16).withCost(2))
                .item(8, 5)
                .setupCost(4)
                .build();
        Plan plan = Nanlcp.create(settings().improvers(List.of("lns")).build()).solve(job);
        assertEquals(
                new BruteForce.Best(14, 1),
                new BruteForce.Best(plan.cost().doubleValue(), plan.patterns().size()));
    }

    /** Without improvers the plans are poorer, so a bound that is too high has nothing to hide behind. */
    @Test
    void theLpBoundsNeverPassTheOptimum() {
        Nanlcp solver = Nanlcp.create(
                settings().improvers(List.of()).plugin("rounder", "brured").build());
        for (long seed = JOBS; seed < 3L * JOBS; seed++) {
            Job job = RandomJobs.tiny(seed);
            Plan plan = solver.solve(job);
            double bound = plan.status() == Status.INFEASIBLE
                    ? Double.POSITIVE_INFINITY
                    : plan.lowerBound().doubleValue();
            assertThat(bound)
                    .as(JsonWriter.render(job))
                    .isLessThanOrEqualTo(BruteForce.solve(job).cost());
        }
    }

    @Test
    void eachPointOfACurveIsTheOptimumForItsPatternCount() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(200_000_000).build());
        for (long seed = 0; seed < JOBS / 8; seed++) {
            Job job = RandomJobs.tiny(seed).toBuilder().setupCost(0).build();
            List<Plan> points = solver.tradeoff(job, Monitor.NONE).points();
            for (int limit = 1; limit <= job.maxPatterns().orElse(6); limit++) {
                int most = limit;
                double found = points.stream()
                        .filter(plan ->
                                !plan.patterns().isEmpty() && plan.patterns().size() <= most)
                        .mapToDouble(plan -> plan.cost().doubleValue())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                assertEquals(
                        BruteForce.solve(job.toBuilder().maxPatterns(limit).build())
                                .cost(),
                        found,
                        limit + " patterns for " + JsonWriter.render(job));
            }
        }
    }
}
