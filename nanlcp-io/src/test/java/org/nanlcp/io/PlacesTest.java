package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;

/** A problem is a value, and points at where the user gave what is wrong. */
class PlacesTest {
    private static final String ORDER = "Length,Qty,Label\n400,3,A\n990,1,B\n";

    private static Diagnostic problem(String order, ReadOptions options) {
        return assertThrows(
                        InvalidInputException.class,
                        () -> Orders.read(order, options).job())
                .diagnostics()
                .get(0);
    }

    private static String marked(Diagnostic problem) {
        return problem.text(mention -> "<" + mention + ">");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            stock     | 1000:-5  | <stock>: the cost is -5; it must be 0 or more
            stock     | 1000:x   | <stock>: the cost is "x"; it must be a number
            stock     | 1000:1:-2 | <stock>: the quantity is -2; it must be 0 or more
            kerf      | -3       | <kerf> is -3; it must be 0 or more
            kerf      | wide     | <kerf>: "wide" is not a length
            trim      | -1       | <trim> is -1; it must be 0 or more
            maxPieces | 0        | <maxPieces> is 0; it must be 1 or more
            overrun   | lots     | <overrun> "lots" is not a count
            prefer    | ofcuts   | <prefer>: unknown value "ofcuts". Did you mean "offcuts"?
            unit      | yard     | <unit>: unknown value "yard".
            decimal   | both     | <decimal>: unknown value "both".
            skipRows  | x        | <skipRows> is "x"; it must be rows
            encoding  | klingon  | <encoding> is "klingon"; it must be a known encoding
            """)
    void aSettingsFaultDoesNotBlameTheOrder(String name, String value, String expected) {
        ReadOptions options = Orders.stock(name.equals("stock") ? value : "1000");
        if (List.of("unit", "decimal", "skipRows", "encoding").contains(name)) {
            options.hint(name, value);
        } else if (!name.equals("stock")) {
            options.override(name, value);
        }
        Diagnostic problem = problem(ORDER, options);
        assertThat(marked(problem)).startsWith(expected);
        assertEquals(Optional.empty(), problem.file());
        assertEquals(name, problem.subject().orElseThrow().setting());
    }

    @Test
    void aJobFilesFaultHasItsPathAndNamesNoSetting() {
        String job =
                "{\"stocks\":[{\"length\":1000,\"cost\":%s}],\"kerf\":%s,\"items\":[{\"length\":4,\"quantity\":1}]}";
        assertEquals(
                "order: stocks[0].cost is -5; it must be 0 or more",
                marked(problem(job.formatted(-5, 0), new ReadOptions())));
        assertEquals(
                "order: kerf is -3; it must be 0 or more", marked(problem(job.formatted(5, -3), new ReadOptions())));
        assertEquals(
                "<kerf> is -1; it must be 0 or more",
                marked(problem(job.formatted(5, 3), new ReadOptions().override("kerf", "-1"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kerf = -3            | job.kerf is -3; it must be 0 or more
            stocks = ["1000:-5"] | job.stocks: the cost is -5; it must be 0 or more
            """)
    void aConfigsFaultNamesTheConfig(String line, String expected, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("shop.toml"), "[job]\n" + line);
        ReadOptions options = line.startsWith("stocks") ? new ReadOptions() : Orders.stock("1000");
        ConfigFile.read(file, Settings.builder(), options);
        assertEquals(file + ": " + expected, marked(problem(ORDER, options)));
    }

    @Test
    void aListsFaultNamesItsRow() throws IOException {
        Diagnostic piece = problem(ORDER, Orders.stock("1000").override("trim", "10"));
        assertEquals(
                "order: row 3 (B): length 990 is longer than any stock (980 after trims); check the units, or add a"
                        + " longer stock; or cut the rest with <partial>",
                marked(piece));
        assertEquals(Diagnostic.Code.NO_FIT, piece.code());
        assertThat(piece.parts()).contains(new Diagnostic.Figure("value", "990"), new Diagnostic.Figure("most", "980"));

        byte[] list = "Length,Price\n1000,4\n2000,9000000000000\n".getBytes(StandardCharsets.UTF_8);
        assertThat(marked(problem(ORDER, new ReadOptions().stockFile("bars.csv", new ByteArrayInputStream(list)))))
                .startsWith("bars.csv (stock): row 3: the cost is 9000000000000; the limit is");
        assertThat(marked(problem(ORDER, Orders.stock("1000").remnants("rack.csv", new ByteArrayInputStream(list)))))
                .startsWith("rack.csv (remnants): row 3: the cost is 9000000000000; the limit is");
    }

    @Test
    void aDoubtHasItsChoicesAsMentionsAndAsAQuestion() {
        Diagnostic doubt = problem("Length;Qty\n2.400;3\n", Orders.stock("6000"));
        assertEquals(Diagnostic.Code.DOUBT, doubt.code());
        assertThat(marked(doubt)).endsWith("may be 2.4 (<decimal=point>) or 2400 (<decimal=comma>)");
        assertThat(doubt.question().orElseThrow().choices()).hasSize(2);
    }
}
