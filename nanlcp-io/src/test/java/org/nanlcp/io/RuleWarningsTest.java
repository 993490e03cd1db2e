package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nanlcp.io.Orders.read;
import static org.nanlcp.io.Orders.stock;

import java.util.List;
import org.junit.jupiter.api.Test;

class RuleWarningsTest {
    private static List<String> warnings(String order, String stock, String field, String value) {
        return read(order, stock(stock).override(field, value)).warnings();
    }

    @Test
    void aKerfInTheWrongUnit() {
        String metres = "Length (m),Qty\n2.4,2\n0.9,4\n";
        assertThat(warnings(metres, "6", "kerf", "3"))
                .containsExactly(
                        "the kerf is 3 m, which is longer than a piece of 0.9 m; if millimetres are meant, write kerf=3mm");
        assertThat(warnings("Length (m),Qty\n4.2,2\n", "12", "kerf", "3"))
                .singleElement()
                .asString()
                .contains("wider than any blade");
        assertThat(warnings("Length,Qty\n2.4,2\n", "6", "kerf", "3"))
                .singleElement()
                .asString()
                .contains("longer than a piece of 2.4");
        assertThat(warnings(metres, "6", "kerf", "3mm")).isEmpty();
        assertThat(warnings("Length (in),Qty\n24,2\n", "96", "kerf", "1/8")).isEmpty();
    }

    @Test
    void aBareToleranceOnAnOrderByWeightOrRunLength() {
        String kilograms = "Width (mm),Weight (kg)\n500,4000\n";
        ReadOptions coil = stock("2000").hint("stockWeight", "8000");
        assertThat(read(kilograms, coil.copy().override("overrun", "5")).warnings())
                .containsExactly(
                        "the overrun of 5 counts whole pieces, not kg; for a share of each order, write overrun=5%");
        for (String harmless : List.of("5%", "0", "any")) {
            assertThat(read(kilograms, coil.copy().override("overrun", harmless))
                            .warnings())
                    .isEmpty();
        }
        ReadOptions roll = stock("2000").hint("stockRunLength", "3000m").override("underrun", "1");
        assertThat(read("Width (mm),Running metres\n500,6000\n", roll).warnings())
                .singleElement()
                .asString()
                .startsWith("the underrun of 1 counts whole pieces, not m");
        assertThat(warnings("Length,Qty\n900,20\n", "6000", "overrun", "5")).isEmpty();
    }
}
