package org.nanlcp.core.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;
import org.nanlcp.api.Verdict;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.check.PlanChecker;
import org.nanlcp.core.internal.rule.Piece;
import org.nanlcp.core.internal.rule.ShopRules;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

class TranslationTest {
    private static BigDecimal halves(int count) {
        return BigDecimal.valueOf(5L * count, 1);
    }

    /** Lengths in halves, under a mix of all rules. The pattern limit keeps its materials in one problem. */
    private static Job randomJob(SplittableRandom random) {
        Job.Builder job = Job.builder()
                .maxPatterns(random.nextInt(2, 5))
                .setupCost(halves(random.nextInt(5)))
                .overrun(Overrun.parse(List.of("0", "2", "50%", "any").get(random.nextInt(4))))
                .stock(Stock.of(halves(random.nextInt(30, 44))).withId("long").withQuantity(random.nextInt(2, 9)))
                .stock(Stock.of(halves(random.nextInt(16, 30)))
                        .withId("short")
                        .withCost(0.25)
                        .withMaterial(random.nextBoolean() ? "a" : null));
        int step = random.nextInt(1, 4);
        for (int count = 0; count < 3; count++) {
            Item item = Item.of(halves(step * random.nextInt(6 / step, 18 / step)), random.nextInt(1, 4))
                    .withMaterial(count == 0 || random.nextBoolean() ? "a" : "b");
            job.item(random.nextInt(5) == 0 ? item.withMax(item.quantity() + 1) : item);
        }
        Stream.<Runnable>of(
                        () -> job.kerf(halves(random.nextInt(1, 4))),
                        () -> job.trimStart(halves(1)),
                        () -> job.trimEnd(halves(3)),
                        () -> job.maxPieces(2),
                        () -> job.maxDistinct(1),
                        () -> job.maxWaste(halves(random.nextInt(6, 24))),
                        () -> job.minRun(2))
                .filter(rule -> random.nextInt(3) == 0)
                .forEach(Runnable::run);
        return job.build();
    }

    /** The plan with one roll, one piece or one run more or less. */
    private static Solution disturbed(Solution plan, Problem problem, SplittableRandom random) {
        List<Run> runs = new ArrayList<>(plan.runs());
        Run run = runs.remove(random.nextInt(runs.size()));
        Layout layout = run.layout();
        Layout more = layout.plus(random.nextInt(problem.itemCount()), 1);
        switch (random.nextInt(4)) {
            case 0 -> runs.add(new Run(layout, run.repeat() + random.nextInt(-1, 2)));
            case 1 -> runs.add(new Run(layout.withCount(0, layout.count(0) - 1), run.repeat()));
            case 2 -> runs.add(new Run(more, run.repeat()));
            default ->
                runs.addAll(List.of(
                        run,
                        new Run(
                                Layout.of(
                                        random.nextInt(problem.stockCount()),
                                        new int[] {layout.item(0)},
                                        new int[] {1},
                                        1),
                                1)));
        }
        boolean mixesMaterials = runs.stream()
                .map(Run::layout)
                .anyMatch(held -> IntStream.range(0, held.size())
                        .anyMatch(k -> problem.itemMaterial(held.item(k)) != problem.stockMaterial(held.stock())));
        return mixesMaterials ? plan : new Solution(runs);
    }

    @Test
    void theProblemAllowsJustWhatTheCheckerDoesAtTheSameCost() {
        SplittableRandom random = new SplittableRandom(1994);
        Set<Boolean> seen = new HashSet<>();
        for (int trial = 0; trial < 300; trial++) {
            Job job = randomJob(random);
            Translation translation = Translation.byMaterial(job).get(0);
            Problem problem = translation.problem();
            Solution best = Exhaustive.best(problem);
            for (int change = 0; change < 20 && !best.isEmpty(); change++) {
                Solution plan = change == 0 ? best : disturbed(best, problem, random);
                Verdict verdict = PlanChecker.check(job, translation.toPatterns(plan));
                assertEquals(verdict.valid(), problem.fault(plan).isEmpty(), () -> verdict + " " + problem.fault(plan));
                seen.add(verdict.valid());
                if (verdict.valid()) {
                    assertEquals(plan, translation.toSolution(translation.toPatterns(plan)));
                    assertEquals(
                            verdict.cost().doubleValue(), new Prices(job).toCost(translation.amountOf(plan)), 1e-12);
                    assertThat(translation.amountOf(problem.costOf(plan)))
                            .isEqualByComparingTo(translation.amountOf(plan));
                }
            }
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void lengthsShrinkToTheirCommonUnit() {
        Problem problem = Translation.byMaterial(Job.builder()
                        .stock(6000)
                        .kerf(new BigDecimal("2.5"))
                        .trimStart(BigDecimal.TEN)
                        .item(497.5, 2)
                        .item(1247.5, 3)
                        .item(497.5, 4)
                        .item(7, 0)
                        .build())
                .get(0)
                .problem();
        assertEquals(
                List.of(5L, 2L, 23L, 3L, 6L),
                List.of(
                        problem.weight(0),
                        problem.weight(1),
                        problem.capacity(0),
                        problem.demand(0),
                        problem.demand(1)));
        assertEquals(2, problem.itemCount());
    }

    @Test
    void aStockThatHoldsNothingIsLeftOut() {
        Translation translation = Translation.byMaterial(Job.builder()
                        .stock(Stock.of(5).withId("stub"))
                        .stock(Stock.of(100).withId("bar").withQuantity(3))
                        .item(20, 1)
                        .build())
                .get(0);
        assertEquals(
                List.of(1, "bar", 3L),
                List.of(
                        translation.problem().stockCount(),
                        translation.stock(0).id(),
                        translation.problem().supply(0)));
    }

    @Test
    void materialsAreSolvedApartUnlessTheyShareALimit() {
        Job.Builder job = Job.builder()
                .item(Item.of(20, 1).withMaterial("a"))
                .item(Item.of(30, 1).withMaterial("b"));
        Stock scarce = Stock.of(100).withQuantity(3);
        assertThat(Translation.byMaterial(job.stocks(List.of(scarce)).build())).hasSize(1);
        assertThat(Translation.byMaterial(job.stocks(List.of(scarce.withMaterial("a"), Stock.of(90)))
                        .build()))
                .hasSize(2);
        assertThat(Translation.byMaterial(job.maxPatterns(5).build())).hasSize(1);
    }

    @Test
    void eachPartTakesItsOwnShareOfAStartPlan() {
        Job job = Job.builder()
                .stock(Stock.of(100).withId("s"))
                .item(Item.of(20, 2).withMaterial("a"))
                .item(Item.of(20, 3).withMaterial("b"))
                .build();
        Cut one = new Cut(new BigDecimal("20.0"), 1);
        List<Pattern> start =
                List.of(new Pattern("s", "a", 1, List.of(one, one)), new Pattern("s", "b", 3, List.of(one)));
        assertThat(Translation.byMaterial(job))
                .extracting(part -> part.toSolution(start).runs())
                .containsExactly(List.of(new Run(Samples.alone(0, 2), 1)), List.of(new Run(Samples.alone(0, 1), 3)));
    }

    /** A setup may shrink only to more than all the material of a best plan, and minimum runs add to that. */
    @Test
    void aHugeSetupStillOutweighsTheLongestPlan() {
        Job job = Job.builder()
                .stock(Stock.of(10).withCost(1))
                .item(6, 2)
                .item(7, 3)
                .minRun(50)
                .overrun(Overrun.ANY)
                .setupCost(1e12)
                .build();
        assertEquals(104, Translation.byMaterial(job).get(0).problem().setupCost());
    }

    @Test
    void aBoundIsRoundedDown() {
        Prices prices = new Prices(Job.builder().stock(3).item(1, 1).build());
        assertEquals(new BigDecimal("0.666666666666666"), prices.toBound(BigDecimal.valueOf(2)));
    }

    @Test
    void aReservedStockServesItsOwnMaterialAlone() {
        Job job = Job.builder()
                .stock(Stock.of(100).withId("oak only").withMaterial("oak"))
                .stock(Stock.of(90).withId("any"))
                .item(Item.of(20, 1).withMaterial("oak"))
                .item(Item.of(20, 1).withMaterial("ash"))
                .item(20, 1)
                .build();
        assertThat(Translation.byMaterial(job))
                .extracting(part -> IntStream.range(0, part.problem().stockCount())
                        .mapToObj(stock -> part.stock(stock).id())
                        .toList())
                .containsExactly(List.of("oak only", "any"), List.of("any"), List.of("any"));
    }

    @Test
    void ordersOfOneLengthAddUpTheirLimits() {
        Job.Builder job =
                Job.builder().stock(100).item(Item.of(20, 3).withMax(4)).item(20, 10);
        Problem limited = Translation.byMaterial(
                        job.overrun(Overrun.parse("20%")).build())
                .get(0)
                .problem();
        assertEquals(List.of(13L, 16L), List.of(limited.demand(0), limited.most(0)));
        assertEquals(
                Problem.UNLIMITED,
                Translation.byMaterial(job.overrun(Overrun.ANY).build())
                        .get(0)
                        .problem()
                        .most(0));
    }

    @Test
    void aPieceIsItsLengthAndItsMaterial() {
        Piece piece = Piece.of("oak", new BigDecimal("20.0"));
        assertThat(piece)
                .isEqualTo(Piece.of("oak", new BigDecimal("2E+1")))
                .hasSameHashCodeAs(Piece.of("oak", new BigDecimal("20")))
                .isNotEqualTo(Piece.of("ash", piece.length()))
                .isNotEqualTo(Piece.of(null, piece.length()))
                .isNotEqualTo(Piece.of("oak", new BigDecimal("20.5")));
    }

    @Test
    void everyFeatureOfAProblemHasItsOwnNameForThePlanner() {
        Job job = Job.builder()
                .stock(100)
                .item(20, 3)
                .underrun(Underrun.parse("1"))
                .maxWaste(BigDecimal.TEN)
                .maxScrap(BigDecimal.ONE)
                .build();
        assertThat(Stream.of(Rule.values())
                        .map(rule -> Diagnostic.of(Diagnostic.Code.UNSUPPORTED, ShopRules.nameOf(rule, job))
                                .toString()))
                .contains("underrun", "maxWaste and maxScrap", "maxScrap")
                .doesNotHaveDuplicates()
                .noneMatch(String::isBlank);
    }
}
