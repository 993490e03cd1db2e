package org.nanlcp.core.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Cut;
import org.nanlcp.api.Delivery;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Pattern;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;
import org.nanlcp.api.Verdict;
import org.nanlcp.core.Nanlcp;

class CoilCheckTest {
    /** A strip of 300 weighs 3000 from a, 2400 from b and 1500 from c. A kilogram costs 1 at the most. */
    private static final Job JOB = Job.builder()
            .stock(coil("a", 1000, 10_000, 9000))
            .stock(coil("b", 1000, 8000, 8000))
            .stock(coil("c", 1200, 6000, 5000))
            .item(order("x", 300, 5600))
            .item(order("y", 300, 1500))
            .item(order("z", 400, 7200))
            .underrun(Underrun.parse("10%"))
            .overrun(Overrun.parse("10%"))
            .setupCost(100)
            .build();

    private static final Pattern A = pattern("a", 300, 400);
    private static final Pattern B = pattern("b", 400, 300);
    private static final Pattern C = pattern("c", 300);

    private static Stock coil(String id, int width, int weight, int cost) {
        return Stock.of(width)
                .withId(id)
                .withQuantity(1)
                .withWeight(BigDecimal.valueOf(weight))
                .withCost(cost);
    }

    private static Item order(String id, int width, int weight) {
        return Item.ofWeight(BigDecimal.valueOf(width), BigDecimal.valueOf(weight))
                .withId(id);
    }

    private static Pattern pattern(String stock, int... widths) {
        return new Pattern(
                stock,
                null,
                1,
                IntStream.of(widths)
                        .mapToObj(width -> new Cut(BigDecimal.valueOf(width), 1))
                        .toList());
    }

    @Test
    void coilsThatAreSlitAlikePayOneSetupAndEachMissingKilogramItsPrice() {
        Verdict verdict = Nanlcp.verify(JOB, List.of(A, B, C));
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isEqualByComparingTo(BigDecimal.valueOf(22_000 + 2 * 100 + 2 * 200));
        assertThat(Nanlcp.verify(JOB.toBuilder().maxPatterns(1).build(), List.of(A, B, C))
                        .faults())
                .containsExactly("maxPatterns: the plan has 2 setups, but 1 are allowed");
    }

    @Test
    void aStripForTheWrongOrderIsAFault() {
        assertThat(Nanlcp.verify(JOB, List.of(A, B, C), List.of(new Delivery(1, 1, 1), new Delivery(2, 0, 1)))
                        .faults())
                .containsExactly(
                        "quantity: x (length 300) gets 4500, but 5040 is the least allowed",
                        "overrun: y (length 300) gets 2400, but at most 1650 is allowed");
        assertThat(Nanlcp.verify(JOB, List.of(A, B, C), List.of(new Delivery(2, 2, 1)))
                        .faults())
                .contains("orders: pattern 3 has 1 fewer pieces of length 400 than go to orders");
        assertThat(PlanChecker.check(JOB, List.of(A, B, C), List.of()).faults())
                .contains("orders: pattern 3 has 1 more pieces of length 300 than go to orders");
    }

    @Test
    void aSharedSetupMayNotBeBrokenOff() {
        assertThat(Nanlcp.verify(JOB, List.of(A, C, B)).faults())
                .containsExactly("setups: pattern 3 shares its setup with pattern 1, and must run next to it");
    }

    @Test
    void theCapCountsStacksThatAreOpenWithoutBeingCut() {
        Job job = Job.builder()
                .stock(Stock.of(10).withId("s"))
                .item(5, 2)
                .item(4, 1)
                .item(3, 1)
                .maxOpenStacks(1)
                .build();
        assertThat(Nanlcp.verify(job, List.of(pattern("s", 5, 5), pattern("s", 4), pattern("s", 3)))
                        .faults())
                .isEmpty();
        assertThat(Nanlcp.verify(
                                job.toBuilder().maxOpenStacks(2).item(2, 1).build(),
                                List.of(pattern("s", 5), pattern("s", 4, 3), pattern("s", 5, 2)))
                        .faults())
                .containsExactly("maxOpenStacks: 3 stacks are open at pattern 2, but 2 are allowed");
    }
}
