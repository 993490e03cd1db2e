package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.core.Nanlcp;

class ShopRulesTest {
    private static final Nanlcp SOLVER = Nanlcp.create(Settings.builder()
            .threads(2)
            .timeLimit(Duration.ofMinutes(5))
            .workLimit(10_000_000)
            .build());

    private static Plan assertBest(String cost, int patterns, Job.Builder job) {
        Plan plan = SOLVER.solve(job.build());
        assertEquals(
                List.of(Status.OPTIMAL, cost, patterns),
                List.of(
                        plan.status(),
                        plan.cost().toPlainString(),
                        plan.patterns().size()));
        return plan;
    }

    private static String whyInfeasible(Job.Builder job) {
        Plan plan = SOLVER.solve(job.build());
        assertEquals(Status.INFEASIBLE, plan.status());
        return plan.reason().orElseThrow();
    }

    @Test
    void aPieceAsLongAsTheStockNeedsNoKerf() {
        assertBest("2", 1, Job.builder().stock(900).item(900, 2).kerf(new BigDecimal(4)));
    }

    @Test
    void kerfLiesBetweenPiecesOnly() {
        assertBest(
                "1", 1, Job.builder().stock(24).item(9, 1).item(7, 1).item(4, 1).kerf(new BigDecimal(2)));
    }

    @Test
    void decimalsAreExact() {
        assertBest("1", 1, Job.builder().stock(0.3).item(0.1, 3));
        assertBest("2", 1, Job.builder().stock(100).item(49.9375, 4).kerf(new BigDecimal("0.125")));
        assertBest("4", 1, Job.builder().stock(100).item(49.937501, 4).kerf(new BigDecimal("0.125")));
    }

    @Test
    void cutsNothingThatWasNotOrdered() {
        assertEquals(
                0,
                assertBest("3", 2, Job.builder().stock(500).item(280, 3).item(90, 2))
                        .surplus());
    }

    @Test
    void overrunCanSaveASetup() {
        assertEquals(
                1,
                assertBest(
                                "3",
                                1,
                                Job.builder()
                                        .stock(500)
                                        .item(280, 3)
                                        .item(90, 2)
                                        .overrun(Overrun.parse("50%")))
                        .surplus());
    }

    @Test
    void takesTheStockThatNeedsOnePattern() {
        assertBest(
                "2400",
                1,
                Job.builder()
                        .stock(Stock.of(400).withCost(400))
                        .stock(Stock.of(950).withCost(950))
                        .item(150, 6)
                        .item(240, 6)
                        .kerf(BigDecimal.ONE));
    }

    @Test
    void usesCheapRemnantsUpFirst() {
        assertBest(
                "23",
                2,
                Job.builder()
                        .stock(Stock.of(600).withCost(10).withQuantity(9))
                        .stock(Stock.of(610).withCost(1).withQuantity(3))
                        .item(210, 10));
    }

    @Test
    void largeQuantitiesCostNoMoreWork() {
        assertBest(
                "500000000",
                2,
                Job.builder()
                        .stock(1000)
                        .item(600, 400_000_000)
                        .item(400, 400_000_000)
                        .item(250, 400_000_000));
    }

    @Test
    void aMillionPiecesFitOneRoll() {
        assertBest("3", 1, Job.builder().stock(1_000_000).item(1, 1_500_000).item(250_000, 6));
    }

    @Test
    void aMillOrderReachesItsFewestRolls() {
        Job.Builder job = Job.builder().stock(1000);
        int[][] patterns = {
            {7, 412, 331, 257}, {11, 468, 279, 253}, {5, 390, 349, 261}, {13, 445, 290, 265}, {3, 377, 322, 301}
        };
        Arrays.stream(patterns)
                .forEach(pattern -> Arrays.stream(pattern).skip(1).forEach(length -> job.item(length, pattern[0])));
        assertBest("39", 5, job);
    }

    @Test
    void ordersOfOneLengthShareASetupAndKeepTheirPieces() {
        Plan plan = assertBest(
                "3",
                1,
                Job.builder()
                        .stock(90)
                        .item(Item.of(30, 2).withId("a"))
                        .item(Item.of(new BigDecimal("30.0"), 7).withId("b")));
        assertEquals(List.of(new Delivery(0, 0, 2), new Delivery(0, 1, 7)), plan.deliveries());
    }

    @Test
    void materialsNeverShareARoll() {
        Job.Builder job = Job.builder()
                .item(Item.of(40, 1).withMaterial("oak"))
                .item(Item.of(40, 1).withMaterial("ash"));
        assertThat(assertBest("2", 2, job.stock(100)).patterns())
                .extracting(Pattern::material)
                .containsExactlyInAnyOrder("oak", "ash");
        assertThat(whyInfeasible(job.stocks(List.of(Stock.of(100).withQuantity(1)))))
                .contains("short by at least 1");
    }

    @Test
    void tellsOffcutsFromScrap() {
        Plan plan = assertBest(
                "2",
                2,
                Job.builder()
                        .stock(100)
                        .item(95, 1)
                        .item(60, 1)
                        .kerf(BigDecimal.ONE)
                        .minOffcut(BigDecimal.TEN));
        assertEquals(new BigDecimal(39), plan.total(plan::offcut));
        assertEquals(new BigDecimal(45), plan.total(plan::waste));
    }

    @Test
    void explainsAnImpossibleJob() {
        assertThat(whyInfeasible(
                        Job.builder().stock(Stock.of(100).withQuantity(3)).item(60, 5)))
                .contains("short by at least 2", "on hand: 3 x 100");
        assertThat(whyInfeasible(
                        Job.builder().stock(100).item(50, 2).item(70, 1).maxWaste(BigDecimal.TEN)))
                .contains("length 70", "maxWaste");
        assertThat(whyInfeasible(Job.builder().stock(100).item(50, 2).minRun(3)))
                .contains("length 50", "minRun");
        assertThat(whyInfeasible(
                        Job.builder().stock(100).item(60, 2).item(70, 1).maxPatterns(1)))
                .contains("at least 2 patterns");
    }

    @Test
    void improvesOnAStartPlanAndReportsABrokenOne() {
        Job.Builder job = Job.builder().stock(100).item(50, 4);
        Plan plan = assertBest(
                "2", 1, job.start(List.of(new Pattern("100", null, 4, List.of(new Cut(new BigDecimal(50), 1))))));
        assertEquals(new BigDecimal(4), plan.start().orElseThrow().cost());
        assertThat(assertBest("2", 1, job.maxWaste(BigDecimal.TEN)).warnings())
                .singleElement()
                .asString()
                .contains("start plan", "maxWaste");
    }

    @Test
    void aCurveSaysForWhichSetupCostsEachPointIsBest() {
        Tradeoff curve = SOLVER.tradeoff(
                Job.builder()
                        .stock(100)
                        .item(50, 10)
                        .item(25, 4)
                        .overrun(Overrun.ANY)
                        .build(),
                Monitor.NONE);
        assertThat(curve.points()).extracting(Plan::stockUsed).containsExactly(10L, 6L);
        assertEquals(Optional.of(new Tradeoff.Range(new BigDecimal(4), null)), curve.bestFor(0));
        assertEquals(Optional.of(new Tradeoff.Range(BigDecimal.ZERO, new BigDecimal(4))), curve.bestFor(1));
    }
}
