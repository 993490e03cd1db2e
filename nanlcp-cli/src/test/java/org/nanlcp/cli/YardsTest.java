package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.internal.coil.model.Conversion;
import org.nanlcp.core.internal.coil.model.Slitting;
import org.nanlcp.core.internal.coil.model.Yard;
import org.nanlcp.core.internal.coil.search.Recoiling;
import org.nanlcp.core.internal.sequence.Cutting;
import org.nanlcp.core.internal.translate.Prices;
import org.nanlcp.io.JsonWriter;

/** Coils and open stacks, past the size of brute force. */
class YardsTest {
    private static Settings.Builder settings(long work) {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(work);
    }

    private static Plan solve(Job job, long work) {
        return Nanlcp.create(settings(work).build()).solve(job);
    }

    /** Strips of 300 weigh 1500 or 2400. */
    private static Job.Builder twoCoils() {
        return Job.builder()
                .unit("mm")
                .weightUnit("kg")
                .underrun(Underrun.parse("10%"))
                .overrun(Overrun.parse("10%"))
                .stock(Stock.of(1000).withId("a").withQuantity(1).withWeight(BigDecimal.valueOf(5000)))
                .stock(Stock.of(1000).withId("b").withQuantity(1).withWeight(BigDecimal.valueOf(8000)));
    }

    private static Item order(String id, int weight) {
        return Item.ofWeight(BigDecimal.valueOf(300), BigDecimal.valueOf(weight))
                .withId(id);
    }

    /** Seven full patterns in a chain, which take 74 rolls and never have more than three stacks open. */
    private static Job chain() {
        int[][] patterns = {
            {12, 2100, 2100, 1800},
            {9, 1800, 1700, 1250, 1250},
            {14, 1700, 2150, 2150},
            {7, 1530, 1530, 1470, 1470},
            {11, 1470, 2330, 1100, 1100},
            {13, 1100, 1960, 980, 1960},
            {8, 980, 2510, 2510}
        };
        Job.Builder job = Job.builder().stock(6000).setupCost(1).maxOpenStacks(3);
        for (int place = 0; place < patterns.length; place++) {
            for (int k = 1; k < patterns[place].length; k++) {
                job.item(Item.of(patterns[place][k], patterns[place][0]).withDue(LocalDate.of(2027, 3, 10 - place)));
            }
        }
        return job.build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1000  | no coil can meet x (300 mm): it may get at most 1100 kg, and the lightest strip has 1500 kg
        1900  | no coils can meet x (300 mm): no strips add up to between 1710 kg and 2090 kg, and the nearest below is 1500 kg
        14000 | the stock cannot meet x (300 mm): it needs at least 12600 kg, and all stock that suits it gives 11700 kg
        """)
    void anOrderThatNoCoilCanMeetIsNamedWithItsCause(int weight, String cause) {
        Plan plan = solve(twoCoils().item(order("x", weight)).build(), 1_000_000);
        assertEquals(Status.INFEASIBLE, plan.status());
        assertThat(plan.reason().orElseThrow()).startsWith(cause);
    }

    @Test
    void aPartialPlanMeetsTheOtherOrdersAndSaysWhyNotThatOne() {
        Plan plan = solve(
                twoCoils()
                        .item(order("x", 1000))
                        .item(order("y", 4800))
                        .partial(true)
                        .build(),
                5_000_000);
        assertEquals(
                "OPTIMAL 0 4800",
                plan.status() + " " + plan.delivered(0).orElseThrow() + " "
                        + plan.delivered(1).orElseThrow());
        assertThat(plan.warnings()).singleElement().asString().startsWith("no coil can meet x");
    }

    @Test
    void aShortYardIsNamedInKilograms() {
        Plan plan = solve(
                twoCoils().item(order("x", 10_000)).item(order("y", 10_000)).build(), 1_000_000);
        assertThat(plan.reason().orElseThrow()).startsWith("the stock is short by at least 6300 kg");
    }

    @Test
    void whatCannotTakeCoilsOrACapSaysSoBeforeAnyWork() {
        Job coils = twoCoils().item(order("y", 4800)).build();
        assertThatThrownBy(
                        () -> Nanlcp.create(settings(1).method("paper").build()).solve(coils))
                .hasMessageStartingWith("the method paper cannot honour coils");
        assertThatThrownBy(() -> Nanlcp.create(
                                settings(1).improvers(List.of("lns")).build())
                        .solve(coils))
                .hasMessageStartingWith("the improver \"lns\" cannot honour coils");
        assertThatThrownBy(
                        () -> Nanlcp.create(settings(1).method("shp").build()).tradeoff(chain(), Monitor.NONE))
                .hasMessageStartingWith("the method shp cannot honour maxOpenStacks");
    }

    @Test
    void aYardRepeatsAndEveryLpAndPricerGivesItsBound() {
        Job job = RandomYards.yard(1, 40, 12);
        Plan plan = solve(job, 10_000_000);
        assertEquals(plan.patterns(), solve(job, 10_000_000).patterns());
        assertThat(plan.setups()).isLessThan(plan.patterns().size());
        assertThat(plan.gap()).isLessThan(0.05);
        Plan other = Nanlcp.create(settings(10_000_000)
                        .plugin("lp", "glop")
                        .plugin("pricer", "branch-and-bound")
                        .build())
                .solve(job);
        assertThat(other.used()).containsEntry("lp", "glop").containsEntry("pricer", "branch-and-bound");
        assertThat(other.lowerBound().doubleValue())
                .isCloseTo(plan.lowerBound().doubleValue(), within(plan.cost().doubleValue() / 1000));
        assertThat(Nanlcp.create(settings(1_000_000).plugin("lp", "none").build())
                        .solve(job)
                        .lowerBound())
                .isLessThan(plan.lowerBound());
    }

    /** Each seed and order of the coils leads to the proof by another way. */
    @Test
    void aProofDoesNotDependOnTheWayToIt() {
        for (long seed = 0; seed < Integer.getInteger("jobs", 120) / 30; seed++) {
            Job job = RandomYards.yard(seed, 8, 6);
            List<Stock> stocks = new ArrayList<>(job.stocks());
            Collections.reverse(stocks);
            Plan one = solve(job, 200_000_000);
            Plan other = Nanlcp.create(settings(200_000_000)
                            .seed(7)
                            .threads(1)
                            .plugin("lp", "none")
                            .build())
                    .solve(job.toBuilder().stocks(stocks).build());
            assertEquals(
                    List.of(Status.OPTIMAL, one.cost()), List.of(other.status(), other.cost()), JsonWriter.render(job));
        }
    }

    @Test
    void aLargeYardGetsAPlanAndItsReportsAreValid() {
        List<Plan> reported = new ArrayList<>();
        Job job = RandomYards.yard(2, 600, 60).toBuilder().maxOpenStacks(6).build();
        Plan plan = Nanlcp.create(settings(10_000_000)
                        .sequence(Settings.Sequence.DUE_DATES)
                        .build())
                .solve(job, new Monitor() {
                    @Override
                    public void best(Supplier<JobResult> soFar) {
                        reported.addAll(soFar.get().plans());
                    }
                });
        assertThat(plan.openStacks()).isBetween(1, 6);
        assertThat(reported)
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.cost()).isGreaterThanOrEqualTo(plan.cost()));
        assertThat(Nanlcp.verify(job, plan.patterns(), plan.deliveries()).cost())
                .isEqualTo(plan.cost());
    }

    @Test
    void theIntegerProgramFindsTheCoilsThatSuitAKnifeSetting() {
        Job job = twoCoils()
                .stock(Stock.of(1000)
                        .withId("c")
                        .withQuantity(1)
                        .withWeight(BigDecimal.valueOf(8100))
                        .withCost(2))
                .item(order("y", 4800))
                .build();
        Yard yard = Yard.of(job, List.of(0), new Prices(job));
        Conversion conversion = new Conversion(yard);
        Slitting dear = conversion.toSlitting(
                Cutting.of(List.of(new Pattern("c", null, 1, List.of(new Cut(BigDecimal.valueOf(300), 2)))))
                        .shared(job),
                false);
        MipSolver solver = ServiceLoader.load(MipSolver.class).findFirst().orElseThrow();
        solver.load();
        Slitting cheap = new Recoiling(yard, dear)
                .improve(
                        program -> Optional.of(solver.solve(program, Options.DEFAULTS, Budget.ofWork(40_000_000))),
                        new SplittableRandom(1))
                .orElseThrow();
        assertThat(conversion.toCutting(cheap).patterns())
                .extracting(Pattern::stock)
                .containsExactly("b");
    }

    @Test
    void aCapFindsAChainOfFullPatternsAndRunsItFromItsUrgentEnd() {
        Plan plan = Nanlcp.create(settings(20_000_000)
                        .sequence(Settings.Sequence.DUE_DATES)
                        .build())
                .solve(chain());
        assertThat(plan.cost()).isLessThanOrEqualTo(BigDecimal.valueOf(81));
        assertThat(plan.openStacks()).isLessThanOrEqualTo(3);
        assertThat(plan.completeAt(plan.job().items().size() - 1).orElseThrow())
                .isLessThan(plan.completeAt(0).orElseThrow());
    }

    @Test
    void theEarliestDateRunsFirstWhereTheCapAllowsIt() {
        Job.Builder job =
                Job.builder().stock(Stock.of(2100).withCost(900)).setupCost(60).maxOpenStacks(2);
        for (int[] item : new int[][] {{365, 11, 20}, {500, 8, 21}, {320, 12, 9}, {680, 8, 18}, {545, 8, 17}}) {
            job.item(Item.of(item[0], item[1]).withDue(LocalDate.of(2027, 1, item[2])));
        }
        Plan plan = Nanlcp.create(settings(20_000_000)
                        .sequence(Settings.Sequence.DUE_DATES)
                        .build())
                .solve(job.build());
        assertThat(plan.patterns().get(0).cuts())
                .extracting(cut -> cut.length().intValue())
                .contains(320);
    }

    @Test
    void aCapThatLeavesNoPlanIsLoosenedByARemedy() {
        Job job = Job.builder()
                .stock(10)
                .item(6, 2)
                .item(4, 2)
                .maxWaste(BigDecimal.ZERO)
                .maxOpenStacks(1)
                .build();
        Plan plan = solve(job, 5_000_000);
        assertEquals(Status.INFEASIBLE, plan.status());
        assertThat(plan.remedies().get(0).changes()).isEqualTo(Map.of("maxOpenStacks", "2"));
    }
}
