package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JsonWriter;

/** For a long run, set the property {@code jobs}. */
class OptimalityTest {
    private static final int JOBS = Integer.getInteger("jobs", 60);

    private static Job anyTiny(long seed) {
        return seed % 5 == 4
                ? RandomJobs.tinyMitred(seed)
                : seed % 2 == 0 ? RandomJobs.tiny(seed) : RandomJobs.tinyOrder(seed);
    }

    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(30_000_000);
    }

    @Test
    void agreesWithBruteForceUnderAnyMixOfRules() {
        assertAgreesWithBruteForce(RandomJobs::tiny, JOBS / 2);
    }

    @Test
    void agreesWithBruteForceOnOrdersAsMillsAndShopsPlaceThem() {
        assertAgreesWithBruteForce(RandomJobs::tinyOrder, JOBS);
    }

    @Test
    void agreesWithBruteForceWhereMitresNest() {
        assertAgreesWithBruteForce(RandomJobs::tinyMitred, JOBS);
    }

    @Test
    void agreesWithBruteForceOnWhichRemnantsToTake() {
        assertAgreesWithBruteForce(
                seed -> {
                    Job plain = RandomJobs.tiny(seed / 2);
                    Job.Builder job = plain.toBuilder()
                            .overrun(Overrun.NONE)
                            .prefer(seed % 2 == 0 ? Preference.PATTERNS : Preference.REMNANTS)
                            .items(plain.items().stream()
                                    .limit(4)
                                    .map(item -> item.withMax(item.quantity()))
                                    .toList());
                    new SplittableRandom(seed / 2)
                            .ints(3, 4, 16)
                            .forEach(length -> job.stock(Stock.remnant(BigDecimal.valueOf(length))));
                    return job.build();
                },
                JOBS / 2);
    }

    /** With the default patience, one job in some thousands stalls at its optimum before the proof. */
    private static void assertAgreesWithBruteForce(LongFunction<Job> jobs, int count) {
        Nanlcp solver = Nanlcp.create(settings()
                .workLimit(300_000_000)
                .option("best", "patience", "100")
                .build());
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < count; seed++) {
            Job job = jobs.apply(seed);
            Optional<BruteForce.Best> best = BruteForce.solve(job);
            Plan plan = solver.solve(job);
            seen.add(plan.status());
            String context = JsonWriter.render(job);
            assertEquals(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, plan.status(), context);
            assertNoFailure(plan);
            best.ifPresent(optimum ->
                    assertEquals(optimum.rounded(), BruteForce.Best.of(plan).rounded(), context));
        }
        assertEquals(Set.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
    }

    private static void assertNoFailure(Plan plan) {
        assertThat(plan.warnings())
                .as(JsonWriter.render(plan.job()))
                .allMatch(warning -> plan.job().warnings().contains(warning)
                        || warning.startsWith("nothing is cut")
                        || warning.startsWith("under this cap")
                        || warning.endsWith("so that choice had no effect"));
    }

    /** The best plan misses no more than any other, so every bound speaks of it. */
    static void assertClaimsNoMoreThan(BruteForce.Best best, Plan plan) {
        if (plan.status() == Status.OPTIMAL) {
            assertEquals(best.ties().missed(), BruteForce.Best.of(plan).ties().missed(), JsonWriter.render(plan.job()));
        }
        assertClaimsNoMoreThan(
                best.cost().round(new MathContext(best.cost().precision() < 50 ? 0 : 14, RoundingMode.CEILING)), plan);
    }

    /** Asserts that what the plan claims is true, given a cost that some valid plan has. */
    private static void assertClaimsNoMoreThan(BigDecimal cost, Plan plan) {
        String context = JsonWriter.render(plan.job());
        assertNotEquals(Status.INFEASIBLE, plan.status(), context);
        assertNoFailure(plan);
        assertThat(plan.status() == Status.OPTIMAL ? plan.cost() : plan.lowerBound())
                .as(context)
                .isLessThanOrEqualTo(cost);
    }

    /** Larger jobs have only the local search to settle their ties. */
    @Test
    void theSearchAloneSettlesNearlyEveryTie() {
        Nanlcp solver = Nanlcp.create(
                settings().workLimit(3_000_000).plugin("mip", "none").build());
        int jobs = 0;
        int settled = 0;
        for (long seed = 0; seed < JOBS / 4; seed++) {
            Job job = RandomJobs.tinyOrder(seed).toBuilder()
                    .minOffcut(BigDecimal.valueOf(5))
                    .prefer(Preference.OFFCUTS)
                    .build();
            Optional<BruteForce.Best> best = BruteForce.solve(job);
            jobs += best.isPresent() ? 1 : 0;
            settled += best.filter(optimum -> optimum.rounded()
                                    .equals(BruteForce.Best.of(solver.solve(job))
                                            .rounded()))
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(settled).isGreaterThan(jobs * 85 / 100);
    }

    @Test
    void claimsNoMoreThanHoldsAtAnyPrice() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(3_000_000).build());
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < JOBS / 2; seed++) {
            Job job = RandomJobs.atAnyPrice(anyTiny(seed), seed);
            BruteForce.solve(job).ifPresent(best -> {
                Plan plan = solver.solve(job);
                assertClaimsNoMoreThan(best, plan);
                seen.add(plan.status());
            });
        }
        assertThat(seen).contains(Status.OPTIMAL, Status.FEASIBLE);
    }

    /** Nothing can try every plan for a billion pieces, but a tiny job's best plan, run that much longer, is one. */
    @Test
    void claimsNoMoreThanHoldsAtAnyQuantity() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(3_000_000).build());
        for (long seed = 0; seed < JOBS / 2; seed++) {
            Job job = seed % 2 == 0 ? RandomJobs.tiny(seed) : RandomJobs.atAnyPrice(RandomJobs.tiny(seed), seed);
            long factor = (long) Math.pow(10, new SplittableRandom(seed).nextDouble(1, 7.9));
            BruteForce.solve(job).ifPresent(best -> {
                BigDecimal setups = job.setupCost().multiply(BigDecimal.valueOf(best.patterns()));
                BigDecimal cost = best.cost()
                        .subtract(setups)
                        .multiply(BigDecimal.valueOf(factor))
                        .add(setups);
                assertClaimsNoMoreThan(cost, solver.solve(RandomJobs.times(job, factor)));
            });
        }
    }

    @Test
    void aSetupThatDwarfsTheStockHidesNoRoll() throws IOException {
        JsonNode plan = Invocation.line(
                        "",
                        "solve ../examples/paper-mill.csv --stock 5600:0.000001 --setup-cost 1000000000000 --overrun any --time-limit 300 --format json")
                .json();
        assertEquals(
                List.of(68, 4),
                List.of(plan.get("stockUsed").asInt(), plan.get("patternCount").asInt()));
    }

    @Test
    void pricesInCentsAreSolvedExactly() {
        Job job = Job.builder()
                .stock(Stock.of(4300).withCost(7038.16))
                .stock(Stock.of(4800).withCost(7683.02))
                .stock(Stock.of(5700).withCost(8670.2))
                .setupCost(331.32)
                .item(2300, 20)
                .item(2660, 18)
                .build();
        Plan plan = Nanlcp.create(settings().plugin("mip", "cp-sat").build()).solve(job);
        assertEquals(
                List.of(Status.OPTIMAL, BruteForce.solve(job).orElseThrow()),
                List.of(plan.status(), BruteForce.Best.of(plan)));
    }

    @Test
    void aDearerTwinOfAStockCostsNoProof() {
        Job job = Job.builder()
                .stock(Stock.of(17).withId("cheap").withCost(3))
                .stock(Stock.of(17).withId("dear").withCost(5))
                .item(Item.of(8, 3).withMax(4))
                .item(9, 1)
                .item(5, 1)
                .item(10, 2)
                .item(4, 1)
                .item(3, 2)
                .overrun(Overrun.parse("50%"))
                .setupCost(25)
                .build();
        Plan plan = Nanlcp.create(settings().build()).solve(job);
        assertEquals(
                List.of(Status.OPTIMAL, new BruteForce.Best(new BigDecimal(115), 4)),
                List.of(plan.status(), BruteForce.Best.of(plan)));
    }

    @Test
    void aTieInCostGoesToFewerPatterns() {
        Job job = Job.builder()
                .stock(Stock.of(16).withCost(2))
                .item(8, 5)
                .setupCost(4)
                .build();
        Plan plan = Nanlcp.create(settings().improvers(List.of("lns")).build()).solve(job);
        assertEquals(new BruteForce.Best(new BigDecimal(14), 1), BruteForce.Best.of(plan));
    }

    /** Without improvers the plans are poorer, so a bound that is too high has nothing to hide behind. */
    @Test
    void theLpBoundsNeverPassTheOptimum() {
        Nanlcp solver = Nanlcp.create(
                settings().improvers(List.of()).plugin("rounder", "brured").build());
        for (long seed = JOBS; seed < 2L * JOBS; seed++) {
            Job job = anyTiny(seed);
            BruteForce.solve(job).ifPresent(best -> assertClaimsNoMoreThan(best, solver.solve(job)));
        }
    }

    @Test
    void eachPointOfACurveIsTheOptimumForItsPatternCount() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(200_000_000).build());
        for (long seed = 0; seed < JOBS / 8; seed++) {
            Job any = anyTiny(seed);
            Job job = (any.partial() ? RandomJobs.tiny(seed) : any)
                    .toBuilder().setupCost(0).build();
            List<Plan> points = solver.tradeoff(job, Monitor.NONE).points();
            for (int limit = 1; limit <= job.maxPatterns().orElse(6); limit++) {
                int most = limit;
                double found = points.stream()
                        .filter(plan -> plan.status() != Status.INFEASIBLE
                                && plan.patterns().size() <= most)
                        .mapToDouble(plan -> plan.cost().doubleValue())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                assertEquals(
                        BruteForce.solve(job.toBuilder().maxPatterns(limit).build())
                                .map(best -> best.cost().doubleValue())
                                .orElse(Double.POSITIVE_INFINITY),
                        found,
                        1e-9,
                        limit + " patterns for " + JsonWriter.render(job));
            }
        }
    }

    @Test
    void withASetupCostAPointClaimsNoMoreThanIsTrue() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(200_000_000).build());
        for (long seed = 0; seed < JOBS / 2; seed++) {
            Job job = anyTiny(seed);
            for (Plan point : job.setupCost().signum() > 0
                    ? solver.tradeoff(job, Monitor.NONE).points()
                    : List.<Plan>of()) {
                BruteForce.solve(point.job()).ifPresent(best -> assertClaimsNoMoreThan(best, point));
            }
        }
    }

    /** One pattern takes 8 bars and two take 5, so the second setup pays while it costs less than 3. */
    @Test
    void aPointIsProvenWhereNoPlanOfFewerPatternsCanBeCheaper() {
        Nanlcp solver = Nanlcp.create(settings().workLimit(200_000_000).build());
        Job.Builder job = Job.builder().stock(6000).item(2400, 8).item(1150, 8);
        Plan cheap =
                solver.tradeoff(job.setupCost(1).build(), Monitor.NONE).points().get(1);
        assertEquals("OPTIMAL 7 7", cheap.status() + " " + cheap.cost() + " " + cheap.lowerBound());
        Plan dear =
                solver.tradeoff(job.setupCost(4).build(), Monitor.NONE).points().get(1);
        assertEquals("FEASIBLE 13 12", dear.status() + " " + dear.cost() + " " + dear.lowerBound());
    }
}
