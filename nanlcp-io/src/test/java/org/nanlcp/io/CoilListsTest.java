package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.io.Reading.Input;

/** What the examples in {@code coils.txt} cannot say: racks, mappings from other jobs, and how a reading is shown. */
class CoilListsTest {
    private static final String ORDER =
            "Width,Qty (kg),Tolerance,Max coil kg,Shortage cost/t\n100,4000,+500/-200 kg,750,900\n";
    private static final String COILS = "Coil,Width,Weight (t),Price/t\nA1,1000,10,700\nA2,1000,6,700\n";

    private static ReadOptions yard(String coils) throws IOException {
        return new ReadOptions().stockFile("coils.csv", Orders.stream(coils));
    }

    private static List<String> stocks(Job job) {
        return job.stocks().stream()
                .map(stock -> stock.id() + " " + stock.weight().orElseThrow() + " "
                        + stock.cost().orElseThrow() + " " + stock.quantity().orElse(-1))
                .toList();
    }

    private static List<BigDecimal> limits(Item item) {
        return List.of(
                item.minAmount().orElseThrow(),
                item.maxAmount().orElseThrow(),
                item.maxPieceWeight().orElseThrow(),
                item.shortPrice().orElseThrow());
    }

    @Test
    void coilsMayBeGivenAsARack() throws IOException {
        Job job = Orders.read(
                        ORDER, new ReadOptions().hint("strict", "true").remnants("coils.csv", Orders.stream(COILS)))
                .job();
        assertThat(job.coils()).isPresent();
        assertThat(stocks(job)).containsExactly("A1 10000 7000 1", "A2 6000 4200 1");
    }

    @Test
    void aMappingThatLiftsTheLimitOnCoilsIsNotSilent() throws IOException {
        String saved = Orders.read(ORDER, yard(COILS.replace(",6,", ",10,")))
                .mapping(Input.STOCK)
                .orElseThrow();
        Reading reading = Orders.read(ORDER, yard(COILS).mapping(Input.STOCK, "m.toml", Orders.stream(saved)));
        assertThat(reading.warnings())
                .singleElement()
                .asString()
                .contains("one may be used many times", "blankQuantity=stock:one");
    }

    @Test
    void anOrdersNumberBeatsItsCustomerAsTheLabel() throws IOException {
        Reading reading = Orders.read("Customer,SO #,Width,Qty (kg)\nAcme,5501,100,4000\n", yard(COILS));
        assertThat(reading.render(Format.TEXT).replaceAll(" +", " ")).contains("SO # label");
    }

    @Test
    void percentagesAreNeverProposedAsAFactor() throws IOException {
        Reading reading = Orders.read("Order,Width,Qty (kg),Xyz %\nA,100,4000,10\nB,150,3000,10\n", yard(COILS));
        assertThat(reading.warnings())
                .singleElement()
                .asString()
                .contains("is not used")
                .doesNotContain("times");
    }

    @Test
    void theReadingShowsTheRolesAndLimits() throws IOException {
        assertThat(Orders.read(ORDER, yard(COILS)).render(Format.TEXT).replaceAll(" +", " "))
                .contains(
                        "Max coil kg max piece weight", "Shortage cost/t short price", "4000 kg 3800 4500 0.9/kg 750");
    }

    @Test
    void thePlainCutListReadsBackWithItsLimits() throws IOException {
        Reading again = Orders.read(Orders.read(ORDER, yard(COILS)).render(Format.CSV), yard(COILS));
        assertThat(limits(again.items().get(0)))
                .map(BigDecimal::doubleValue)
                .containsExactly(3800.0, 4500.0, 750.0, 0.9);
        assertThat(again.warnings()).isEmpty();
    }
}
