package org.nanlcp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Verdict;

class VerifyTest {
    private static Job.Builder job() {
        return Job.builder()
                .stock(Stock.of(100).withId("s"))
                .item(40, 4)
                .item(20, 2)
                .setupCost(0.5);
    }

    private static Pattern pattern(long repeat, long forties, long twenties) {
        return new Pattern(
                "s",
                null,
                repeat,
                Stream.of(new Cut(new BigDecimal("40.0"), forties), new Cut(new BigDecimal(20), twenties))
                        .filter(cut -> cut.count() != 0)
                        .toList());
    }

    private static void assertFault(String fault, Job.Builder job, Pattern... patterns) {
        assertThat(Nanlcp.verify(job.build(), List.of(patterns)).faults()).anyMatch(found -> found.contains(fault));
    }

    @Test
    void costsAValidPlan() {
        assertEquals(
                new Verdict(List.of(), new BigDecimal("2.5"), new BigDecimal(2), 2, 1),
                Nanlcp.verify(job().build(), List.of(pattern(2, 2, 1))));
    }

    @Test
    void aStockWithoutACostCostsItsShareOfTheLongest() {
        assertEquals(
                new BigDecimal("0.5"),
                Nanlcp.verify(job().stock(400).build(), List.of(pattern(2, 2, 1)))
                        .materialCost());
    }

    @Test
    void namesEachBrokenRule() {
        Pattern full = pattern(2, 2, 1);
        assertFault("does not fit", job().kerf(new BigDecimal("0.000001")), full);
        assertFault("does not fit", job().trimEnd(BigDecimal.ONE), full);
        assertFault("maxPieces", job().maxPieces(2), full);
        assertFault("maxDistinct", job().maxDistinct(1), full);
        assertFault("minRun", job().minRun(3), full);
        assertFault("maxWaste", job().maxWaste(new BigDecimal(59)), pattern(2, 2, 0), pattern(1, 0, 2));
        assertFault("maxPatterns", job().maxPatterns(1), pattern(2, 2, 0), pattern(1, 0, 2));
        assertFault("quantity: length 20", job(), pattern(2, 2, 0));
        assertFault("overrun: length 40", job(), pattern(3, 2, 1));
        assertFault("overrun: length 40", job(), pattern(Long.MAX_VALUE, 2, 1));
        assertFault("same as pattern 1", job(), pattern(1, 2, 1), pattern(1, 2, 1));
        assertFault("1 or more", job(), pattern(2, 2, -1));
        assertFault("on hand", job().stocks(List.of(Stock.of(100).withId("s").withQuantity(1))), full);
        assertFault("does not have", job().stocks(List.of(Stock.of(100))), full);
        assertFault("nobody ordered", job().items(List.of(Item.of(40, 4))), full);
        assertFault(
                "material",
                job().stocks(List.of(Stock.of(100), Stock.of(100).withId("s").withMaterial("oak"))),
                full);
    }

    @Test
    void acceptsAPlanThatMeetsEachLimitExactly() {
        Job job = job().stocks(List.of(Stock.of(105).withId("s").withQuantity(2)))
                .kerf(BigDecimal.ONE)
                .trimStart(BigDecimal.ONE)
                .trimEnd(new BigDecimal(2))
                .maxPieces(3)
                .maxDistinct(2)
                .maxWaste(new BigDecimal(5))
                .minRun(2)
                .maxPatterns(1)
                .build();
        assertEquals(List.of(), Nanlcp.verify(job, List.of(pattern(2, 2, 1))).faults());
    }

    @Test
    void addsUpTheOverrunOfOrdersForOneLength() {
        Job.Builder job = job().items(
                        List.of(Item.of(40, 5), Item.of(40, 3), Item.of(40, 1).withMax(3), Item.of(40, 0)));
        Map.of("0", 11, "2", 15, "50%", 14, "39.9%", 13).forEach((overrun, most) -> {
            job.overrun(Overrun.parse(overrun));
            assertEquals(
                    List.of(),
                    Nanlcp.verify(job.build(), List.of(pattern(most, 1, 0))).faults());
            assertFault("is cut " + (most + 1) + " times, but at most " + most, job, pattern(most + 1, 1, 0));
        });
        assertEquals(
                List.of(),
                Nanlcp.verify(job.overrun(Overrun.ANY).build(), List.of(pattern(999, 1, 0)))
                        .faults());
        assertFault("is cut 8 times, but 9 are ordered", job, pattern(8, 1, 0));
    }

    @Test
    void aFaultIsReportedOnceWithItsPlace() {
        Cut huge = new Cut(BigDecimal.ONE, Integer.MAX_VALUE + 1L);
        List<Pattern> patterns = List.of(
                pattern(2, 2, 1),
                pattern(0, 1, 0),
                pattern(1, 0, 0),
                new Pattern("s", null, 1, List.of(huge)),
                new Pattern("t", null, 0, List.of()),
                pattern(1, 0, 6));
        assertThat(Nanlcp.verify(job().overrun(Overrun.ANY).build(), patterns).faults())
                .containsExactly(
                        "pattern 2 needs cuts, with counts and a repeat of 1 or more",
                        "pattern 3 needs cuts, with counts and a repeat of 1 or more",
                        "pattern 4 needs cuts, with counts and a repeat of 1 or more",
                        "pattern 5 uses the stock \"t\", which the job does not have",
                        "pattern 6 does not fit: with kerf and trims it needs 120, and the stock has 100");
        assertThat(Nanlcp.verify(
                                job().items(List.of(Item.of(40, 4), Item.of(20, 0)))
                                        .build(),
                                List.of(pattern(2, 2, 1)))
                        .faults())
                .containsExactly("quantity: length 20 is cut, but nobody ordered it");
    }

    @Test
    void oneLengthInTwoMaterialsIsTwoOrders() {
        Job.Builder job = job().items(List.of(
                Item.of(40, 1).withMaterial("oak"), Item.of(40, 1).withMaterial("ash")));
        List<Cut> cuts = pattern(1, 1, 0).cuts();
        assertEquals(
                List.of(),
                Nanlcp.verify(job.build(), List.of(new Pattern("s", "oak", 1, cuts), new Pattern("s", "ash", 1, cuts)))
                        .faults());
        assertFault("length 40 of ash is cut 0 times", job, new Pattern("s", "oak", 2, cuts));
    }

    @Test
    void costsExactlyAtAnySize() {
        Job job = job().stocks(List.of(Stock.of(100).withId("s").withCost(new BigDecimal("0.000000001"))))
                .setupCost(1e12)
                .build();
        assertEquals(
                new BigDecimal("1000000000000.000000002"),
                Nanlcp.verify(job, List.of(pattern(2, 2, 1))).cost());
    }
}
