package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.nanlcp.io.Orders.pieces;
import static org.nanlcp.io.Orders.read;
import static org.nanlcp.io.Orders.readAll;
import static org.nanlcp.io.Orders.stock;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Item;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.InputFormat;
import org.nanlcp.api.spi.Options;
import org.nanlcp.io.Reading.Input;

class InputFormatsTest {
    private static final String BARS = "CAD\nbar 2400\nmesh\nbar 900\n";

    /** Claims the files that begin with CAD. */
    private record Cad(String id, BiConsumer<Input, Sink> reader) implements InputFormat {
        @Override
        public String description() {
            return "for tests";
        }

        @Override
        public boolean recognises(Input file) throws IOException {
            if (file.name().equals("cursed")) {
                throw new IllegalStateException("no idea");
            }
            return file.open().read() == 'C' && file.open().readNBytes(3)[2] == 'D';
        }

        @Override
        public void read(Input file, Options options, Sink sink) {
            reader.accept(file, sink);
        }
    }

    private static void bars(InputFormat.Input file, InputFormat.Sink sink) {
        sink.field("unit", "mm");
        List<String> lines = file.text().lines().toList();
        for (int line = 2; line <= lines.size(); line++) {
            String[] words = lines.get(line - 1).split(" ", -1);
            switch (words[0]) {
                case "bar" -> {
                    Item bar = Item.of(Double.parseDouble(words[1]), 2);
                    sink.item(line, bar.withMaterial("B500").withDetails(Map.of("Drawing", "7")));
                    sink.warn("bends are not deducted");
                }
                case "mesh" -> sink.leaveOut(line, "a mesh");
                case "plate" -> sink.leaveOut(0, "a plate");
                default -> sink.error(line, "the checksum is wrong");
            }
        }
    }

    private static ReadOptions cad() {
        return stock("6000").formats(List.of(new Cad("cad", InputFormatsTest::bars)));
    }

    private static Reading saying(Consumer<InputFormat.Sink> calls) {
        return read("CAD", stock("6000").formats(List.of(new Cad("cad", (file, sink) -> calls.accept(sink)))));
    }

    @Test
    void aFileIsFoundByItsContentAndAccountedFor() {
        Reading reading = read(BARS, cad());
        assertThat(pieces(reading.items())).isEqualTo("2400x2 900x2");
        assertThat(reading.job().unit()).contains("mm");
        assertThat(reading.items().get(0).material()).contains("B500");
        assertThat(reading.items().get(0).details()).isEqualTo(Map.of("Drawing", "7"));
        assertThat(reading.leftOut())
                .extracting(Reading.LeftOut::row, Reading.LeftOut::text, Reading.LeftOut::reason)
                .containsExactly(tuple("3", "mesh", "a mesh"));
        assertThat(reading.warnings())
                .containsExactly(
                        "order: left out row 3 (a mesh): \"mesh\"; skipRows=3 would confirm that",
                        "bends are not deducted");
        assertThat(pieces(read("Length,Qty\n700,3\n", cad()).items())).isEqualTo("700x3");
    }

    @Test
    void orIsNamed() {
        assertThat(pieces(read("other\nbar 700\n", cad().hint("inputFormat", "cad"))
                        .items()))
                .isEqualTo("700x2");
        assertThatThrownBy(() -> read(BARS, cad().hint("inputFormat", "cod")))
                .hasMessageContainingAll("Did you mean \"cad\"", "csv, list, json, jsonl, bpp");
    }

    @Test
    void twoClaimsAreADoubt() {
        ReadOptions options = stock("6000")
                .formats(List.of(new Cad("cad", InputFormatsTest::bars), new Cad("cam", (file, sink) -> {})));
        assertThatThrownBy(() -> read(BARS, options))
                .hasMessage("order: its format may be cad (inputFormat=cad) or cam (inputFormat=cam)");
    }

    @Test
    void theUsersUnitAndRulesBeatTheFiles() {
        assertThat(pieces(read(BARS, cad().hint("unit", "cm")).items())).isEqualTo("240x2 90x2");
        Cad ruled = new Cad("cad", (file, sink) -> {
            sink.item(0, Item.of(700, 1));
            sink.field("kerf", "3");
            sink.field("maxPieces", "4");
        });
        Reading reading = read("CAD", stock("6000").override("kerf", "5").formats(List.of(ruled)));
        assertThat(reading.job().kerf()).isEqualByComparingTo("5");
        assertThat(reading.job().maxPieces()).hasValue(4);
    }

    @Test
    void errorsComeAtOnceWithTheirLinesWhichCanBeLeftOut() {
        String damaged = BARS + "oops\noops\n";
        assertThatThrownBy(() -> read(damaged, cad()))
                .hasMessage(
                        "order: line 5: the checksum is wrong; or leave it out with skipRows=5\norder: line 6: the checksum is wrong; or leave it out with skipRows=6");
        assertThat(pieces(read(damaged, cad().hint("skipRows", "2,5-6")).items()))
                .isEqualTo("900x2");
        assertThatThrownBy(() -> read(BARS + "bar -5\n", cad())).hasMessageStartingWith("order: line 5: length is -5");
    }

    @Test
    void ofManyFilesThoseWithoutBarsAreNamedAndAWarningIsSaidOnce() {
        Reading reading = readAll(cad(), "p1.nc", "CAD\nplate\n", "b1.nc", "CAD\nbar 700\n", "b2.nc", "CAD\nbar 800\n")
                .get(0);
        assertThat(pieces(reading.items())).isEqualTo("700x2 800x2");
        assertThat(reading.warnings()).containsExactly("p1.nc: left out: a plate", "bends are not deducted");
        assertThatThrownBy(() -> read("CAD\nplate\n", cad()))
                .hasMessage("order: the order is empty: the format cad finds no piece in it; left out: a plate");
        assertThatThrownBy(() -> readAll(cad(), "none.nc", "CAD\n", "b1.nc", "CAD\nbar 700\n"))
                .hasMessageStartingWith("none.nc: the order is empty");
    }

    @Test
    @SuppressWarnings("NullAway")
    void aPluginThatThrowsOrSaysNonsenseIsBlamed() {
        Map<String, Consumer<InputFormat.Sink>> faults = Map.of(
                "NumberFormatException", sink -> sink.item(1, Item.of(Double.parseDouble("x"), 1)),
                "the item is null", sink -> sink.item(1, null),
                "there is no line -1", sink -> sink.item(-1, Item.of(700, 1)),
                "a job has no field \"colour\"", sink -> sink.field("colour", "red"),
                "\"furlong\" is no unit", sink -> sink.field("unit", "furlong"),
                "is blank", sink -> sink.error(1, " "),
                "gave no reason",
                        sink -> {
                            throw new InvalidInputException(List.of());
                        });
        faults.forEach((words, calls) -> assertThatThrownBy(() -> saying(calls))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("plugin \"cad\" ")
                .hasMessageContaining(words));
        assertThatThrownBy(() -> readAll(cad(), "cursed", "700 x 3"))
                .hasMessage("plugin \"cad\" failed on cursed: java.lang.IllegalStateException: no idea");
    }
}
