package org.nanlcp.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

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
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Settings;

class JsonJobTest {
    private static final String ITEMS = "\"stocks\":[{\"length\":10}],\"items\":[{\"length\":3,\"quantity\":2}]";

    private static List<Reading> read(String name, String text, ReadOptions options) throws IOException {
        return JobReader.read(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"items":[{"lenght":3,"quantity":2}]} | items[0]: unknown field "lenght". Did you mean "length"?
            {"items":[{"length":"abc","quantity":2}]} | items[0].length: "abc" is not a length
            {"items":[{"length":3,"quantity":2.5}]} | items[0].quantity is 2.5; it must be a whole number
            {"items":[{"length":1e999999999,"quantity":2}]} | items[0].length is 1E+999999999
            {"items":[{"length":3}]} | items[0].quantity is missing
            {"items":{}} | items is {}; it must be a list
            {"kerf":1,"kerf":2} | Duplicate field
            {"format":2,"items":[]} | reads format 1
            {"items":[{"length":3 "quantity":2}]} | line 1, column 23: malformed JSON
            """)
    void saysWhereAndWhat(String json, String message) {
        assertThatThrownBy(
                        () -> read("job.json", json, new ReadOptions()).get(0).job())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("job.json: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2000.0000000001     | 2000.0000000001 |
            333.3333333333      | 333.3333333333  |
            0.30000000000000004 | 0.3             | items[0].length is 0.30000000000000004, and is taken as 0.3
            666.6666666666666   | 666.666666      | items[0].length is 666.6666666666666, and is taken as 666.666666
            """)
    void aLengthIsExactUnlessItIsABinaryFloatAndThenThatIsSaid(String written, String taken, String warning)
            throws IOException {
        String json = "{\"stocks\":[{\"length\":6000}],\"items\":[{\"length\":" + written + ",\"quantity\":3}]}";
        Reading reading = read("job.json", json, new ReadOptions()).get(0);
        assertEquals(taken, reading.job().items().get(0).length().toPlainString());
        assertEquals(warning == null ? List.of() : List.of("job: " + warning), reading.warnings());
    }

    @Test
    void anEmptyListOfMaterialsIsNotGiven() throws IOException {
        String json = """
                {"stocks":[{"length":9,"material":"oak","materials":[]}],"items":[{"length":3,"quantity":2,"material":"oak"}]}""";
        assertEquals(
                Optional.of("oak"),
                read("job.json", json, new ReadOptions())
                        .get(0)
                        .job()
                        .stocks()
                        .get(0)
                        .material());
    }

    @Test
    void aNullThatCouldChangeThePlanIsNamedOnceForEachField() throws IOException {
        String json = """
                {"kerf":null,"stocks":[{"length":9,"cost":null,"id":null},{"length":8,"cost":null,"quantity":null}],
                 "items":[{"length":3,"quantity":2,"max":null,"details":null}]}""";
        assertEquals(
                List.of(
                        "job: kerf is null, and is taken as not given",
                        "job: stocks[0].cost is null, and is taken as not given; likewise further down",
                        "job: stocks[1].quantity is null, and is taken as not given",
                        "job: items[0].max is null, and is taken as not given"),
                read("job.json", json, new ReadOptions()).get(0).warnings());
    }

    @Test
    void aBadLineSpoilsOnlyItself() throws IOException {
        List<Reading> readings = read(
                "jobs.jsonl",
                "{" + ITEMS + "}\n\n{\"name\":\"broken\",\n{\"name\":\"last\"," + ITEMS + "}\n",
                new ReadOptions());
        assertEquals(
                List.of("jobs:1", "broken", "last"),
                readings.stream().map(Reading::name).toList());
        assertThatThrownBy(readings.get(1)::job).hasMessageContaining("line 3");
        assertEquals(1, readings.get(2).job().items().size());
    }

    @Test
    void flagsBeatTheFileWhichBeatsTheConfig(@TempDir Path folder) throws IOException {
        ReadOptions options = new ReadOptions().override("setupCost", "7");
        ConfigFile.read(
                Files.writeString(
                        folder.resolve("c.toml"), "[job]\nkerf = 1\nsetupCost = 1\nmaxPieces = 9\nstocks = [\"99\"]\n"),
                Settings.builder(),
                options);
        Job job = read("job.json", "{\"kerf\":2,\"setupCost\":2," + ITEMS + "}", options)
                .get(0)
                .job();
        assertEquals(
                "7 2 9 10",
                job.setupCost() + " " + job.kerf() + " " + job.maxPieces().orElseThrow() + " "
                        + job.stocks().get(0).id());
    }
}
