package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.nanlcp.io.Orders.stock;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Stock;
import org.nanlcp.io.internal.source.ReadLimits;

class CutListTest {
    private static final List<String> EXPECTED = List.of("3100x2", "1750.5x12", "820x7");

    private static Reading read(String text, String charset, ReadOptions options) throws IOException {
        return JobReader.read("order", new ByteArrayInputStream(text.getBytes(Charset.forName(charset))), options)
                .get(0);
    }

    static List<String> items(Job job) {
        return job.items().stream()
                .map(item -> item.length().toPlainString() + "x" + item.quantity())
                .toList();
    }

    private static List<String> items(String text, ReadOptions options) throws IOException {
        return items(read(text, "UTF-8", options).job());
    }

    private static String refusal(String text, ReadOptions options) {
        return assertThrows(InvalidInputException.class, () -> items(text, options))
                .getMessage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "length,quantity\n3100,2\n1750.5,12\n820,7\n",
                "\uFEFFQTY\tLength\r\n2\t3100\r\n12\t1750.5\r\n7\t820",
                "sep=|\rlen|pcs\r3100|2\r1750.5|12\r820|7\r",
                "Order 17, week 3;;\n;;\nLänge [mm];Stück;Teil\n3.100;2;a\n\n1.750,5;12;b, c\n# checked\n820;7;d\n500;0;e\n;21;\n",
                "Part,Cut length,Qty required,Total length\na,\"3,100\",2,6200\nb,\"1,750.5\",12,21006\nc,820,7,5740\nTotal,,21,32946\n",
                "3100,2,a\n1750.5,12,b\n820,7,c\n",
                "2;3100\n12;1750,5\n7;820\n",
                "No,Length,Qty\n1,3.1 m,2\n2,175.05 cm,12\n3,820 mm,7\n",
                "Foo;Bar\n3100;2\n1750,5;12\n820;7\n",
                "Nombre;Largo;Cantidad\nviga;3100;2\nposte;1750,5;12\ntabla;820;7\n",
                "Longueur;Nombre\n3 100;2\n1 750,5;12\n820;7\n",
                "Comprimento,Quantidade\n3100,2\n1750.5,12\n820,7\n",
                "Lunghezza,Quantità\n3100,2\n1750.5,12\n820,7\n",
                "Aantal,Lengte\n2,3100\n12,1750.5\n7,820\n",
                "My shed\n3100 x 2 Beam, left\n1750,5×12\n\n7 @ 820 Slat\n",
                "2 x 3100 mm\n12 x 1750.5 mm\n7 x 820 mm\n",
                "Beam: 3100 x 2\nLong slat 1750.5 x 12\nPeg 820x7\n",
                "Shed 6 x 3\n3100 x 2\n1750.5 x 12\n820 x 7\n",
                "3100 2\n1750.5 12\n820 7 Slat\n"
            })
    void everyFormGivesTheSameOrder(String text) throws IOException {
        assertEquals(EXPECTED, items(text, stock("6000")));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, Length;Qty;Name, Träger",
        "UTF-16LE, Length;Qty;Name, Träger",
        "windows-1252, Länge;Anzahl;Teil, Fußleiste",
        "windows-1252, Length;Qty;Name, Côté élevé",
        "windows-1250, Długość;Ilość;Nazwa, Słupek",
        "windows-1250, Length;Qty;Name, Słupek",
        "windows-1250, Délka;Počet;Název, Příčka",
        "windows-1250, Délka;Počet;Název, Rámeček",
        "windows-1250, Hossz;Darab;Név, Felső léc",
        "windows-1252, Longueur;Quantité;Nom, Pièce à côté",
        "windows-1252, Længde;Antal;Navn, Dør på væg",
        "windows-1252, Length;Qty;Name, Rod Ø12",
        "windows-1251, Длина;Количество;Название, Стойка",
        "windows-1251, Length;Qty;Name, Стойка",
        "GB18030, Length;Qty;Name, 抵挡羔郝",
        "GB18030, 长度;数量;名称, 立柱"
    })
    void everyEncodingKeepsTheLabels(String charset, String header, String label) throws IOException {
        Job job = read(header + "\n3100;2;" + label + "\n1750,5;12;\n820;7;\n", charset, stock("6000"))
                .job();
        assertEquals(EXPECTED, items(job));
        assertEquals(Optional.of(label), job.items().get(0).id());
    }

    @Test
    void aRowOfUnitsBelowTheHeaderCounts() throws IOException {
        assertEquals(
                List.of("2400x3"),
                items("Length,Qty\n[cm],pcs\n240,3\n", stock("6000").hint("unit", "mm")));
    }

    @Test
    void damagedUtf8IsRefused() throws IOException {
        byte[] bytes = "length,qty,label\n900,1,Côté élevé\n800,1,x\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xEB;
        assertThatThrownBy(() -> JobReader.read("order", new ByteArrayInputStream(bytes), stock("6000")))
                .hasMessageContaining("line 3");
    }

    @Test
    void lookalikeMaterialsAreOneInAListAndNotedInAJobFile() {
        assertEquals(
                "900x1 800x1",
                Orders.pieces(Orders.read("length,qty,material\n900,1,Oak\n800,1,oak\n", stock("6000"))
                        .items()));
        Reading job = Orders.read("""
                {"items": [{"length": 9, "quantity": 1, "material": "Oak"}, {"length": 8, "quantity": 1, "material": "oak"}]}
                """, stock("60"));
        assertEquals("9x1 / 8x1", Orders.pieces(job.items()));
        assertThat(job.notes()).anyMatch(note -> note.contains("\"Oak\" and \"oak\""));
    }

    @Test
    void inchesComeBackAsFractions() throws IOException {
        Reading reading = read(
                "Length,Qty\n20 3/4\",3\n2' 5/8\",4\n", "UTF-8", stock("8'").override("kerf", "1/8"));
        assertEquals(List.of("20.75x3", "24.625x4"), items(reading.job()));
        assertEquals(
                List.of("96", "0.125"),
                List.of(reading.job().stocks().get(0).id(), reading.job().kerf().toPlainString()));
        assertEquals(
                "24 5/8\"",
                reading.notation().format(reading.job().items().get(1).length()));
    }

    @Test
    void aDoubtIsRefusedWithTheFlagThatSettlesIt() throws IOException {
        String dots = "Length;Qty\n1.500;3\n";
        assertThat(refusal(dots, stock("6000"))).contains("row 2", "1.5 (decimal=point) or 1500 (decimal=comma)");
        assertEquals(List.of("1500x3"), items(dots, stock("6000").hint("decimal", "comma")));
        assertEquals(List.of("1.5x3"), items(dots, stock("6")));
        String sizes = "Length,Width,Qty\n1500,70,3\n";
        assertThat(refusal(sizes, stock("6000"))).contains("Length", "Width", "lengthColumn");
        assertEquals(List.of("70x3"), items(sizes, stock("6000").hint("lengthColumn", "width")));
        assertThat(refusal("Length,Qty\n2.4 m,1\n900,2\n", stock("6000"))).contains("unit=");
        assertThat(refusal("Length,Qty\n900,2\n", stock("6m"))).contains("unit=");
        assertThat(refusal("200,900\n300,800\n", stock("6000"))).contains("lengthColumn");
        assertThat(refusal("900 x 2\n2400 x 90 x 4\n", stock("6000"))).contains("row 2");
        assertThat(refusal("Length,Qty\n1750,5,2\n", stock("6000"))).contains("more cells");
    }

    @Test
    void allBadRowsAreListedAtOnce() {
        assertThat(refusal("length,qty\n900,1\n9O0,2\n6001,1\n800,-3\n700,1.5\n0,1\n600,\n", stock("6000"))
                        .lines())
                .hasSize(6)
                .anyMatch(line -> line.contains("row 3, column 1 (length): \"9O0\" is not a number"))
                .anyMatch(line -> line.contains("row 4") && line.contains("longer than any stock"))
                .anyMatch(line -> line.contains("row 5, column 2") && line.contains("negative"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3\n100\n40\n40\n25\n", "2\r\n100\r\n40\t2\r\n25\t1\r\n", "1\n100\n2\n40 2\n25 1\n"})
    void readsTheResearchFormats(String text) throws IOException {
        Job job = read(text, "UTF-8", new ReadOptions()).job();
        assertEquals(List.of("40x2", "25x1"), items(job));
        assertEquals("100", job.stocks().get(0).id());
    }

    @Test
    void readsStockFromASecondFileInItsOwnUnit(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("stock.csv"), "Name;Length (m);Price;Quantity\nnew;6;48,50 €;\nrest;2,4;0;3\n");
        List<Stock> stocks = read("length (mm),qty\n900,1\n", "UTF-8", new ReadOptions().stockFile(file))
                .job()
                .stocks();
        assertEquals(
                List.of("new 6000 48.50 -1", "rest 2400 0 3"),
                stocks.stream()
                        .map(s -> s.id() + " " + s.length() + " " + s.cost().orElseThrow() + " "
                                + s.quantity().orElse(-1))
                        .toList());
    }

    @Test
    void refusesWhatIsPastTheLimits() {
        assertThat(refusal("9,1\n".repeat(ReadLimits.ROWS + 1), stock("10"))).contains("more than 200000 rows");
        assertThat(refusal("{\"items\":" + "[".repeat(1000), stock("10"))).contains("nested");
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '1';
            }

            @Override
            public int read(byte[] buffer, int from, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> JobReader.read("stdin", endless, stock("10"))).hasMessageContaining("64 MB");
    }
}
