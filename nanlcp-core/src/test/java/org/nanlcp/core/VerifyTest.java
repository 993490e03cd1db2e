package org.nanlcp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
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
}
