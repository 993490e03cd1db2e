package org.nanlcp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoilsTest {
    private static final Item ORDER = Item.ofWeight(number("300"), number("6000"));

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    private static Stock coil(String id, int width, int weight) {
        return Stock.of(width).withId(id).withQuantity(1).withWeight(BigDecimal.valueOf(weight));
    }

    /** A strip of 300 weighs 3000, 2400 or 1500. */
    private static Job.Builder yard() {
        return Job.builder()
                .stock(coil("a", 1000, 10_000))
                .stock(coil("b", 1000, 8000))
                .stock(coil("c", 1200, 6000));
    }

    private static String limits(Job.Builder job) {
        Coils coils = job.build().coils().orElseThrow();
        return Stream.of(Optional.of(coils.least(0)), Optional.of(coils.ordered(0)), coils.most(0))
                .map(value -> value.map(each -> each.stripTrailingZeros().toPlainString())
                        .orElse("any"))
                .collect(Collectors.joining(".."));
    }

    @Test
    void tolerancesApplyToTheAmountUnrounded() {
        assertEquals(
                "5700..6000..6600",
                limits(yard().item(ORDER).underrun(Underrun.parse("5%")).overrun(Overrun.parse("10%"))));
        assertEquals("6000..6000..9000", limits(yard().item(ORDER)));
        assertEquals("6000..6000..6000", limits(yard().item(ORDER).overrun(Overrun.parse("0%"))));
        assertEquals("6000..6000..any", limits(yard().item(ORDER).overrun(Overrun.ANY)));
        assertEquals(
                "0..6000..6000", limits(yard().item(ORDER.withOptional(true)).overrun(Overrun.ANY)));
        assertEquals(
                "5500..6000..6001",
                limits(yard().item(ORDER.withMinAmount(number("5500")).withMaxAmount(number("6001")))
                        .overrun(Overrun.parse("2"))));
    }

    @Test
    void stocksThatAreAlikeMakeNoCoilJobAndAmountsBecomePieces() {
        Job job = Job.builder()
                .stock(coil("a", 1000, 5000))
                .stock(coil("b", 500, 2501))
                .item(ORDER.withMinAmount(number("3100"))
                        .withMaxAmount(number("8900"))
                        .withShortPrice(number("0.5")))
                .build();
        assertThat(job.coils()).isEmpty();
        assertThat(List.of(job.fewest(0), job.items().get(0).quantity(), job.most(0)))
                .containsExactly(3L, 4L, 5L);
        assertThat(job.items().get(0).shortCost().orElseThrow()).isEqualByComparingTo("750");
    }

    @Test
    void whatIsLeftOfAnOrderKeepsTheLimitsOfTheWhole() {
        Coils coils = yard().item(ORDER)
                .underrun(Underrun.parse("10%"))
                .overrun(Overrun.parse("10%"))
                .build()
                .coils()
                .orElseThrow();
        assertEquals("3000..3600..4200", limits(yard().item(coils.itemAfter(0, number("2400")))));
        assertEquals(
                "0..0..300",
                limits(yard().item(coils.itemAfter(0, number("6300"))).allowEmpty()));
        assertEquals("6900..7500..8100", limits(yard().item(coils.itemAfter(0, number("-1500")))));
    }

    @Test
    void nothingMayCountPiecesThatDiffer() {
        assertThatThrownBy(yard().item(ORDER).overrun(Overrun.parse("1"))::build)
                .hasMessageContaining("a tolerance cannot be a count");
        assertThatThrownBy(yard().item(ORDER.withMax(4))::build).hasMessageContaining("give minAmount and maxAmount");
        assertThatThrownBy(yard().item(ORDER.withShortCost(BigDecimal.ONE))::build)
                .hasMessageContaining("give shortPrice");
        assertThatThrownBy(yard().item(ORDER).stock(Stock.remnant(number("400")))::build)
                .hasMessageContaining("stock \"400\" has none");
        assertThatThrownBy(yard().item(ORDER.withMinAmount(number("6001")))::build)
                .hasMessageContaining("minAmount is 6001");
        assertThatThrownBy(yard().item(Item.of(300, 2).withMaxAmount(BigDecimal.TEN))::build)
                .hasMessageContaining("are for orders by weight");
    }

    @Test
    void aPlanSumsTrueYieldsSharesSetupsAndCrossCuts() {
        Job job = yard().item(ORDER.withMaxPieceWeight(number("1200")))
                .item(Item.ofWeight(number("500"), number("20000")))
                .setupCost(90)
                .partial(true)
                .build();
        List<Cut> cuts = List.of(new Cut(number("300"), 1));
        Plan plan = Plan.builder(job, Status.FEASIBLE, StopReason.FINISHED)
                .patterns(
                        Stream.of("a", "b", "c")
                                .map(id -> new Pattern(id, null, 1, cuts))
                                .toList(),
                        new Verdict(List.of(), number("183"), number("3"), 3, 3),
                        List.of(new Delivery(0, 0, 1), new Delivery(1, 0, 1), new Delivery(2, 0, 1)))
                .build();
        assertThat(plan.delivered(0).orElseThrow()).isEqualByComparingTo("6900");
        assertThat(List.of(plan.setups(), plan.setupOf(0), plan.setupOf(1), plan.setupOf(2)))
                .containsExactly(2, 0, 0, 1);
        assertThat(List.of(plan.parts(0), plan.parts(1), plan.parts(2))).containsExactly(3L, 2L, 2L);
        assertThat(List.of(plan.missing(0), plan.missing(1), plan.surplus())).containsExactly(0L, 4L, 0L);
        assertThat(plan.shortCost()).isZero();
    }
}
