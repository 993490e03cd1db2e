package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.internal.market.Market;
import org.nanlcp.core.internal.market.Pricing;
import org.nanlcp.core.internal.translate.Prices;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.testkit.internal.Workbench;

/** Materials that share stock or a pattern limit. For a long run, set the property {@code jobs}. */
class TiedMaterialsTest {
    private static final int JOBS = Integer.getInteger("jobs", 36);
    private static final Stock BAR = Stock.of(6000).withId("bar").withCost(42);

    private static Settings.Builder settings(long work) {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(work);
    }

    /** A tiny order under any mix of rules, whose items are of two or three materials on limited stock. */
    private static Job tinyTied(long seed) {
        Job plain = seed % 2 == 0 ? RandomJobs.tiny(seed) : RandomJobs.tinyOrder(seed);
        SplittableRandom random = new SplittableRandom(seed);
        List<Stock> stocks = new ArrayList<>();
        plain.stocks()
                .forEach(stock -> stocks.add(
                        stock.isRemnant() || random.nextBoolean()
                                ? stock.withMaterial(null)
                                : stock.withMaterial(null).withQuantity(random.nextInt(1, 9))));
        stocks.add(stocks.get(0).withId("spare").withCost(random.nextInt(3)).withQuantity(random.nextInt(1, 4)));
        int materials = random.nextInt(2, 4);
        List<Item> items = IntStream.range(0, Math.min(4, plain.items().size()))
                .mapToObj(index -> plain.items().get(index).withMaterial("m" + index % materials))
                .toList();
        return plain.toBuilder().stocks(stocks).items(items).build();
    }

    /** So many materials of six lengths each, on one stock of bars. */
    private static Job.Builder shop(int materials) {
        SplittableRandom random = new SplittableRandom(materials);
        Job.Builder job = Job.builder().kerf(BigDecimal.valueOf(3));
        for (int material = 0; material < materials; material++) {
            for (int length : random.ints(300, 2900).distinct().limit(6).toArray()) {
                job.item(Item.of(length, random.nextInt(1, 10)).withMaterial("m" + material));
            }
        }
        return job.stock(BAR);
    }

    private static Job.Builder onOneRack(int materials) {
        Job.Builder job = shop(materials);
        new SplittableRandom(7)
                .ints(4L * materials, 500, 3400)
                .forEach(length -> job.stock(Stock.remnant(BigDecimal.valueOf(length))));
        return job;
    }

    private static Pricing pricing(Market market) {
        Workbench workbench = new Workbench();
        return new Pricing(market, translation -> workbench.toolsFor(translation.problem()));
    }

    /** The higher of the two bounds that the market gives. */
    private static double bound(Job job) {
        Prices prices = new Prices(job);
        Pricing pricing = pricing(new Market(job, prices));
        return prices.toBound(pricing.simpleBound().max(pricing.solve(Budget.ofWork(Long.MAX_VALUE))))
                .doubleValue();
    }

    @Test
    void theWholeSolverAgreesWithBruteForce() {
        Nanlcp solver = Nanlcp.create(
                settings(300_000_000).option("best", "patience", "100").build());
        // At seed 877 the limit binds only the choice among plans of equal cost.
        for (long seed :
                LongStream.concat(LongStream.of(877), LongStream.range(0, JOBS)).toArray()) {
            Job job = tinyTied(seed);
            Optional<BruteForce.Best> best = BruteForce.solve(job);
            Plan plan = solver.solve(job);
            String context = JsonWriter.render(job);
            assertEquals(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL, plan.status(), context);
            best.ifPresent(optimum ->
                    assertEquals(optimum.rounded(), BruteForce.Best.of(plan).rounded(), context));
        }
    }

    /** A partial plan that misses nothing is the only kind that the bound speaks of. */
    @Test
    void thePricedBoundNeverPassesTheOptimumAndOftenMeetsIt() {
        int met = 0;
        for (long seed = 0; seed < 2L * JOBS; seed++) {
            Job job = seed % 5 == 0 ? RandomJobs.atAnyPrice(tinyTied(seed), seed) : tinyTied(seed);
            Optional<BruteForce.Best> best = BruteForce.solve(job)
                    .filter(found -> !job.partial() || found.ties().missed() == 0);
            if (best.isPresent()) {
                double optimum = best.get().cost().doubleValue();
                assertThat(bound(job)).as(JsonWriter.render(job)).isLessThanOrEqualTo(optimum * (1 + 1e-14));
                met += optimum > 0 && bound(job) >= optimum ? 1 : 0;
            }
        }
        assertThat(met).isGreaterThan(JOBS / 5);
    }

    /** Each bar and remnant is cut with no waste, by a pattern of its own, so the bound has no room to err. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void thePricedBoundKeepsAKnownPlanOfManyMaterials(int setupCost) {
        SplittableRandom random = new SplittableRandom(setupCost);
        Job.Builder job = Job.builder().stock(BAR).setupCost(setupCost);
        int materials = 90;
        for (int pattern = 0; pattern < 3 * materials; pattern++) {
            int length = pattern % 3 == 0 ? random.nextInt(900, 3400) : 6000;
            int first = random.nextInt(300, length / 2);
            Stream.of(first, length - first)
                    .map(piece -> Item.of(piece, length == 6000 ? 2 : 1))
                    .toList()
                    .forEach(item -> job.item(item));
            if (length < 6000) {
                job.stock(Stock.remnant(BigDecimal.valueOf(length)));
            }
        }
        List<Item> items = job.build().items();
        job.items(IntStream.range(0, items.size())
                .mapToObj(k -> items.get(k).withMaterial("m" + k / 6))
                .toList());
        double known = materials * (4 * 42 + 3.0 * setupCost);
        assertThat(bound(job.build())).isBetween(0.98 * known, known);
    }

    @Test
    void aLimitThatNeverBindsChangesNeitherPlanNorProof() {
        Nanlcp solver = Nanlcp.create(settings(200_000_000).build());
        Job.Builder job = shop(8).setupCost(5);
        Plan free = solver.solve(job.build());
        assertEquals(Status.OPTIMAL, free.status());
        Job capped = job.build().toBuilder()
                .stocks(List.of(BAR.withQuantity(free.stockUsed())))
                .build();
        for (Job tied : List.of(capped, job.maxPatterns(free.patterns().size()).build())) {
            Plan plan = solver.solve(tied);
            assertEquals(List.of(Status.OPTIMAL, free.patterns()), List.of(plan.status(), plan.patterns()));
        }
    }

    @Test
    void manyMaterialsTradeOneRackToNearTheBoundAndRepeat() {
        Job job = onOneRack(16).build();
        List<Plan> interim = new ArrayList<>();
        List<String> phases = new ArrayList<>();
        Plan plan = Nanlcp.create(settings(12_000_000).build()).solve(job, new Monitor() {
            @Override
            public void best(Supplier<JobResult> soFar) {
                interim.add(soFar.get().plans().get(0));
            }

            @Override
            public void phase(PhaseStatistics statistics) {
                phases.add(statistics.name());
            }
        });
        assertEquals(List.of("pricing", "trading"), phases);
        assertThat(plan.gap()).isLessThan(0.035);
        assertThat(interim)
                .map(Plan::cost)
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(cost -> cost.compareTo(plan.cost()) >= 0);
        assertEquals(
                plan.patterns(),
                Nanlcp.create(settings(12_000_000).build()).solve(job).patterns());
    }

    @Test
    void aStartPlanIsKeptWhereTradingFindsNoBetter() {
        Job.Builder job = onOneRack(12);
        Plan good = Nanlcp.create(settings(10_000_000).build()).solve(job.build());
        Nanlcp hasty = Nanlcp.create(settings(1).build());
        assertThat(hasty.solve(job.build()).cost()).isGreaterThan(good.cost());
        assertEquals(
                good.cost(), hasty.solve(job.start(good.patterns()).build()).cost());
    }

    @Test
    void aPatternLimitThatBindsIsSharedOut() {
        Nanlcp solver = Nanlcp.create(settings(40_000_000).build());
        Plan free = solver.solve(shop(12).build());
        Plan fewest = solver.solve(shop(12).setupCost(10_000).build());
        int limit = fewest.patterns().size();
        assertThat(limit).isLessThan(free.patterns().size());
        Plan plan = solver.solve(shop(12).maxPatterns(limit).build());
        assertThat(plan.patterns()).hasSize(limit);
        assertThat(plan.lowerBound()).isGreaterThanOrEqualTo(free.cost());
        assertThat(plan.cost()).isLessThanOrEqualTo(fewest.materialCost());
    }

    @Test
    void aPartialJobThatCanBeCutInFullIsTradedToo() {
        Plan plan = Nanlcp.create(settings(8_000_000).build())
                .solve(onOneRack(12)
                        .item(Item.of(7000, 2).withMaterial("m0"))
                        .partial(true)
                        .build());
        long missing = IntStream.range(0, plan.job().items().size())
                .mapToLong(plan::missing)
                .sum();
        assertEquals(2, missing);
        assertThat(plan.gap()).isLessThan(0.04);
    }

    /** Four of the long stock are too few for a run, so the long pieces stay uncut, and no bound may count them. */
    @Test
    void aPartialPlanIsNotBoundedByPiecesThatNoStockCanGive() {
        Job.Builder job = Job.builder()
                .partial(true)
                .minRun(5)
                .stock(Stock.of(1000).withCost(1).withQuantity(40))
                .stock(Stock.of(2000).withCost(50).withQuantity(4));
        IntStream.range(0, 6).forEach(k -> job.item(Item.of(500, 10).withMaterial("m" + k)));
        Plan plan = Nanlcp.create(settings(8_000_000).build())
                .solve(job.item(Item.of(1500, 5).withMaterial("m0")).build());
        assertEquals("OPTIMAL 30 30", plan.status() + " " + plan.cost() + " " + plan.lowerBound());
    }

    /** One problem of all materials would need a long search to see either. */
    @Test
    void aLimitJustBelowTheOptimumIsInfeasibleAndOneAtItIsKept() {
        Nanlcp solver = Nanlcp.create(settings(10_000_000).build());
        long bars = solver.solve(shop(20).build()).stockUsed();
        Plan none = solver.solve(
                shop(20).stocks(List.of(BAR.withQuantity(bars - 1))).build());
        assertEquals(Status.INFEASIBLE, none.status());
        assertEquals(
                Map.of("stocks[0].quantity", Long.toString(bars)),
                none.remedies().get(0).changes());

        Job racked = onOneRack(20).build();
        List<Stock> stocks = new ArrayList<>(racked.stocks());
        stocks.set(0, BAR.withQuantity(solver.solve(racked).cost().longValue() / 42 + 1));
        assertThat(solver.solve(racked.toBuilder().stocks(stocks).build()).patterns())
                .isNotEmpty();
    }

    @Test
    void aPartialPlanThatIsOneBarShortMissesLessThanABar() {
        Nanlcp solver = Nanlcp.create(settings(6_000_000).build());
        long bars = solver.solve(shop(20).build()).stockUsed();
        Plan plan = solver.solve(shop(20).stocks(List.of(BAR.withQuantity(bars - 1)))
                .partial(true)
                .build());
        List<Item> items = plan.job().items();
        assertThat(IntStream.range(0, items.size())
                        .mapToLong(k -> plan.missing(k) * items.get(k).length().longValue())
                        .sum())
                .isBetween(1L, 3000L);
    }

    @Test
    void aShortageNamesAFewOfManyMaterials() {
        Plan plan = Nanlcp.create(settings(8_000_000).build())
                .solve(shop(12).stocks(List.of(BAR.withQuantity(60))).build());
        assertThat(plan.reason().orElseThrow())
                .containsPattern("^the stock of m0, m1, m2 and 9 more materials is short");
    }
}
