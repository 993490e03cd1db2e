package org.nanlcp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandTest {
    /** A piece of 100 weighs 1000. */
    private static Job.Builder coil() {
        return Job.builder().stock(Stock.of(1000).withWeight(BigDecimal.valueOf(10_000)));
    }

    private static Item weighing(long weight) {
        return Item.ofWeight(BigDecimal.valueOf(100), BigDecimal.valueOf(weight));
    }

    private static String limits(Job job) {
        return job.fewest(0) + ".." + job.items().get(0).quantity() + ".." + job.most(0);
    }

    @ParameterizedTest
    @CsvSource({
        "10000, 0, 0, 10..10..10, 0",
        "10200, 0, 0, 11..11..11, 0",
        "10200, 5%, 0, 10..10..10, 0",
        "10200, 5%, 10%, 10..11..11, 0",
        "10200, 1, 2, 10..11..12, 0",
        "10500, 1%, 1%, 11..11..11, 1",
        "400, 100%, 0, 0..1..1, 0",
        "20000, 5%, 5%, 19..20..21, 0",
        "10200, 0, 5%, 11..11..11, 1"
    })
    void tolerancesApplyToTheAmount(long weight, String under, String over, String limits, int warnings) {
        Job job = coil().item(weighing(weight))
                .underrun(Underrun.parse(under))
                .overrun(Overrun.parse(over))
                .build();
        assertEquals(limits, limits(job));
        assertThat(job.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("no whole number"));
    }

    @ParameterizedTest
    @CsvSource({"10200, 10.20", "1998, 1.998", "2001, 2.001", "3, 0.003"})
    void theWarningNeverShowsAFractionAsWhole(long weight, String pieces) {
        Job job = coil().item(weighing(weight)).overrun(Overrun.parse("0.01%")).build();
        assertThat(job.warnings()).singleElement().asString().contains("comes to " + pieces + " pieces");
    }

    @Test
    void anItemsOwnFieldsBeatTheJobs() {
        Job.Builder job = coil().underrun(Underrun.parse("50%")).overrun(Overrun.ANY);
        Item ten = Item.of(100, 10);
        assertEquals(
                "9..10..11",
                limits(job.items(List.of(ten.withUnderrun(Underrun.parse("1")).withOverrun(Overrun.parse("10%"))))
                        .build()));
        assertEquals(
                "7..10..12",
                limits(job.items(List.of(
                                ten.withUnderrun(Underrun.NONE).withMin(7).withMax(12)))
                        .build()));
        assertEquals(
                "0..10..10",
                limits(job.items(List.of(weighing(10_900).withOptional(true))).build()));
        assertEquals(
                "0..10..12",
                limits(job.items(List.of(ten.withMin(7).withMax(12)))
                        .partial(true)
                        .build()));
    }

    @Test
    void eachSlitRollIsAsLongAsTheStockRoll() {
        Item order = Item.ofRunLength(BigDecimal.TEN, BigDecimal.valueOf(7000));
        Stock roll = Stock.of(1000).withRunLength(BigDecimal.valueOf(3000));
        assertEquals(
                "3..3..3",
                limits(Job.builder()
                        .stock(roll)
                        .stock(Stock.remnant(BigDecimal.TEN))
                        .item(order)
                        .build()));
        assertTrue(Job.builder()
                .stock(roll)
                .stock(roll.withRunLength(BigDecimal.valueOf(2000)))
                .item(order)
                .build()
                .coils()
                .isPresent());
    }

    @Test
    void anOrderByWeightNeedsStocksThatAgree() {
        InvalidInputException silent =
                assertThrows(InvalidInputException.class, coil().stock(800).item(weighing(5000))::build);
        assertEquals(Optional.of("stockWeight"), silent.setting());
        Stock narrow = Stock.of(333);
        assertEquals(
                "5..5..5",
                limits(coil().stock(narrow.withWeight(BigDecimal.valueOf(3331)))
                        .item(weighing(5000))
                        .build()));
        assertEquals(
                "5..5..7",
                limits(coil().stock(narrow.withWeight(BigDecimal.valueOf(3400)))
                        .item(weighing(5000))
                        .build()));
        assertEquals(
                "5..5..5",
                limits(coil().stock(narrow.withMaterial("other"))
                        .item(weighing(5000))
                        .build()));
    }

    @Test
    void aContradictionNamesBothFields() {
        assertThatThrownBy(coil().item(Item.of(100, 5).withMin(6))::build)
                .hasMessageContainingAll("min is 6", "quantity");
        assertThatThrownBy(coil().item(Item.of(100, 5).withMin(4).withMax(3))::build)
                .hasMessageContainingAll("min is 4", "max is 3");
        assertThatThrownBy(coil().item(weighing(5000).withMax(4))::build).hasMessageContainingAll("max is 4", "weight");
        assertThat(coil().item(Item.of(100, 5).withMin(2).withOptional(true))
                        .maxScrap(BigDecimal.TEN)
                        .minOffcut(BigDecimal.ONE)
                        .build()
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("optional", "min"),
                        second -> assertThat(second).contains("longest scrap", "shortest offcut"));
        assertThatThrownBy(() -> Underrun.parse("101%")).hasMessageContaining("up to 100");
    }
}
