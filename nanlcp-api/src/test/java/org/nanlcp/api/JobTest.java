package org.nanlcp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobTest {
    private static Job.Builder job() {
        return Job.builder().stock(100).item(30, 2);
    }

    @Test
    void listsEveryBadItemAtOnce() {
        InvalidInputException e = assertThrows(
                InvalidInputException.class, job().item(0, 1).item(101, 1).item(5, -1)::build);
        assertThat(e.problems())
                .satisfiesExactly(
                        first -> assertThat(first).contains("items[1]", "above 0"),
                        second -> assertThat(second).contains("items[2]", "101", "longer than any stock"),
                        third -> assertThat(third).contains("items[3]", "-1"));
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThatThrownBy(job().item(1, 2_000_000_000L)::build).hasMessageContaining("total number of pieces");
        assertThatThrownBy(job().item(1, Long.MAX_VALUE)::build).hasMessageContaining("the limit is 2000000000");
        assertThatThrownBy(job().item(1e-16, 1)::build).hasMessageContaining("13 decimals");
        assertThatThrownBy(job().setupCost(1e-10)::build).hasMessageContaining("9 decimals");
        assertThatThrownBy(job().stock(1e11).item(1.000001, 1)::build)
                .hasMessageContaining("items[1]: length is 1.000001; round it to 4 decimals");
        assertThatThrownBy(job().stock(Stock.of(new BigDecimal("1e999999999")))::build)
                .hasMessageContaining("the limit is");
        assertThatThrownBy(() -> job().item(Double.NaN, 1)).hasMessageContaining("NaN");
        assertThatThrownBy(Job.builder().stock(10).item(3, 0)::build).hasMessageContaining("the order is empty");
    }

    @Test
    void anItemNeedsAStockOfItsMaterialAfterTrims() {
        assertThatThrownBy(Job.builder()
                        .stock(Stock.of(9).withMaterial("oak"))
                        .item(Item.of(3, 1).withMaterial("ash"))::build)
                .hasMessageContaining("\"ash\"");
        assertThatThrownBy(job().trimStart(new BigDecimal(71))::build).hasMessageContaining("29 after trims");
    }

    @Test
    void stocksOfOneLengthGetDifferentIds() {
        assertEquals(
                List.of("100", "100#2"),
                job().stock(100).build().stocks().stream().map(Stock::id).toList());
        assertThatThrownBy(
                        job().stock(Stock.of(5).withId("a")).stock(Stock.of(6).withId("a"))::build)
                .hasMessageContaining("two stocks");
    }

    @Test
    void overrunRoundsDownAndYieldsToTheItem() {
        assertEquals(20, Overrun.parse("10%").most(Item.of(1, 19)));
        assertEquals(21, Overrun.parse("2").most(Item.of(1, 19)));
        assertEquals(25, Overrun.ANY.most(Item.of(1, 19).withMax(25)));
        assertThrows(InvalidInputException.class, () -> Overrun.parse("-1"));
    }

    @Test
    void anUnknownNameGetsTheNearestAsAHint() {
        assertThat(InvalidInputException.unknown("field", "setupcots", List.of("kerf", "setupCost")))
                .hasMessageContaining("Did you mean \"setupCost\"?");
        assertThat(InvalidInputException.unknown("field", "colour", List.of("kerf")))
                .hasMessageNotContaining("Did you mean");
    }

    @Test
    void namesTheMaterialWhoseStockFailsAPieceAndEachMissingOneOnce() {
        Job.Builder job = Job.builder()
                .stock(Stock.of(3000).withMaterial("oak"))
                .stock(Stock.of(6000).withMaterial("ash"))
                .item(Item.of(5000, 1).withMaterial("oak"))
                .item(Item.of(100, 1).withMaterial("elm"))
                .item(Item.of(200, 1).withMaterial("elm"))
                .item(300, 1);
        assertThat(assertThrows(InvalidInputException.class, job::build).problems())
                .satisfiesExactly(
                        oak -> assertThat(oak).contains("items[0]", "longer than any stock of \"oak\" (3000)"),
                        elm -> assertThat(elm).contains("items[1]", "no stock serves material \"elm\""),
                        none -> assertThat(none).contains("items[3]", "names no material"));
    }

    @Test
    void listsAHundredProblemsAndCountsTheRest() {
        Job.Builder job = Job.builder().stock(10).items(Collections.nCopies(130, Item.of(11, 1)));
        assertThat(assertThrows(InvalidInputException.class, job::build).problems())
                .hasSize(101)
                .endsWith("and 30 more");
    }
}
