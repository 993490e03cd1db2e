package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.Reading.Column;
import org.nanlcp.io.Reading.Input;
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
                        new Column(
                                Input.ORDER,
                                "",
                                1,
                                "Part",
                                "Part",
                                List.of("Post 90x90", "Old 45x90"),
                                Set.of(Role.LABEL, Role.MATERIAL)),
                        new Column(Input.ORDER, "", 2, "Length", "Length", List.of("3100", "900"), Set.of(Role.LENGTH)),
                        new Column(Input.ORDER, "", 3, "Qty", "Qty", List.of("2", "0"), Set.of(Role.QUANTITY)),
                        new Column(Input.ORDER, "", 4, "Customer", "Customer", List.of("Acme", "Acme"), Set.of()));
        assertThat(reading.leftOut())
                .containsExactly(
                        new LeftOut(Input.ORDER, "1", "Shed", "text, not a piece"),
                        new LeftOut(Input.ORDER, "4", "Old 45x90, 900, 0, Acme", "its quantity is 0"),
                        new LeftOut(Input.ORDER, "5", "Total, 2", "a total"));
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.notes()).first().asString().contains("details in column 4 (Customer)");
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

    @Test
    void aDoubtIsAQuestionWhoseChoicesSettleIt() {
        String order = "Length,Qty\n2.400,3\n1.200,2\n";
        Question question = catchThrowableOfType(
                        InvalidInputException.class, () -> Orders.read(order, new ReadOptions().stockOptional()))
                .question(0)
                .orElseThrow();
        assertThat(question.subject()).contains("row 2", "2.400").doesNotContain("--");
        assertThat(question.choices())
                .map(choice -> Orders.read(
                                order, new ReadOptions().stockOptional().hint(choice.hint(), choice.value()))
                        .items()
                        .get(0)
                        .length()
                        .doubleValue())
                .containsExactly(2.4, 2400.0);
    }

    @Test
    void aRackFromAStreamHasItsOwnRowsAndQuestions() throws IOException {
        ReadOptions options = Orders.stock("6000")
                .remnants(
                        "rack.csv",
                        new ByteArrayInputStream("Length,Qty\n4000,1\n3500,1.5\n".getBytes(StandardCharsets.UTF_8)));
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> Orders.read(ORDER, options));
        Question.Choice leaveOut = new Question.Choice("leave out row 3", "skipRows", "remnants:3");
        assertThat(refusal.question(0).orElseThrow().choices()).containsExactly(leaveOut);

        Reading reading = Orders.read(ORDER, options.copy().hint(leaveOut.hint(), leaveOut.value()));
        assertThat(reading.job().stocks())
                .map(stock -> stock.length().intValue())
                .containsExactly(6000, 4000);
        assertThat(reading.leftOut()).last().extracting(LeftOut::input).isEqualTo(Input.REMNANTS);
        assertThatThrownBy(() -> Orders.read(ORDER, options)).hasMessage(refusal.getMessage());
    }

    @Test
    void aSkippedColumnIsListedAndHasNoSay() {
        Reading reading = Orders.read(
                "Length,Qty,Max\n900,2,5\n700,3,6\n", Orders.stock("6000").hint("skipColumns", "Max"));
        assertThat(reading.items())
                .allMatch(item -> item.max().isEmpty() && item.details().isEmpty());
        assertThat(reading.columns())
                .last()
                .isEqualTo(new Column(Input.ORDER, "", 3, "Max", "Max", List.of("5", "6"), Set.of()));
    }
}
