package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.io.Reading.Column;
import org.nanlcp.io.Reading.LeftOut;
import org.nanlcp.io.Reading.Role;

class ReadingTest {
    private static final String ORDER =
            "Shed\nPart,Length,Qty,Customer\nPost 90x90,3100,2,Acme\nOld 45x90,900,0,Acme\nTotal,,2,\n";

    @Test
    void everyColumnAndRowIsAccountedForAsData() {
        Reading reading = Orders.read(ORDER, Orders.stock("6000"));
        assertThat(reading.columns())
                .containsExactly(
                        new Column(false, "", 1, "Part", Set.of(Role.LABEL, Role.MATERIAL)),
                        new Column(false, "", 2, "Length", Set.of(Role.LENGTH)),
                        new Column(false, "", 3, "Qty", Set.of(Role.QUANTITY)),
                        new Column(false, "", 4, "Customer", Set.of()));
        assertThat(reading.leftOut())
                .containsExactly(
                        new LeftOut(false, "1", "Shed", "text, not a piece"),
                        new LeftOut(false, "4", "Old 45x90, 900, 0, Acme", "its quantity is 0"),
                        new LeftOut(false, "5", "Total, 2", "a total"));
        assertThat(reading.warnings()).hasSize(2);
        assertThat(reading.notes())
                .containsAll(reading.warnings())
                .first()
                .asString()
                .contains("not used: column 4 (Customer)");
    }

    @Test
    void withoutStockOnlyTheJobIsMissing() {
        assertThatThrownBy(() -> Orders.read(ORDER, new ReadOptions())).hasMessageContaining("there is no stock");
        Reading reading = Orders.read(ORDER, new ReadOptions().stockOptional());
        assertEquals("3100x2", Orders.pieces(reading.items()));
        assertThatThrownBy(reading::job)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("there is no stock");
    }

    @Test
    void aJobFileLosesOnlyTheNoiseThatNoJobCanHold() {
        String job =
                "{\"items\": [{\"length\": 0.30000000000000004, \"quantity\": 1}, {\"length\": 1.999999999, \"quantity\": 2}]}";
        assertEquals(
                "0.3x1 1.999999999x2",
                Orders.pieces(Orders.read(job, Orders.stock("6")).items()));
    }

    @Test
    void tooManyPiecesAreRefusedInEveryForm() {
        for (String order : Set.of(
                "9,1\n".repeat(100_001), "9 x 1\n".repeat(150_000), "{\"items\": [" + "1,".repeat(100_000) + "1]}")) {
            assertThatThrownBy(() -> Orders.read(order, Orders.stock("10"))).hasMessageContaining("more than 100000");
        }
        assertThatThrownBy(() -> Orders.read("9" + ",1".repeat(1000), Orders.stock("10")))
                .hasMessageContaining("1000 columns");
        assertThatThrownBy(() -> Orders.read("9,1," + "a".repeat(1 << 20), Orders.stock("10")))
                .hasMessageContaining("1 MB");
    }
}
