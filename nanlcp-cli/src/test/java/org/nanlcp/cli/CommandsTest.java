package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;

class CommandsTest {
    private static final String ORDER = "length,qty,label\n50,4,Half\n30,3,Third\n";

    @TempDir
    Path folder;

    @Test
    void inAPipeOnlyTheResultIsPrinted() {
        Invocation run = Invocation.line(ORDER, "solve - --stock 100 --setup-cost 0.5");
        assertEquals(0, run.status());
        assertEquals("", run.err());
        assertThat(run.out())
                .contains("Cost        4  (proven optimal)", "cut 2 x 100", "2 x 50         Half", "comma-separated")
                .doesNotContain("\u001B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve - | 2 | --stock
            solve - --stock 40 | 2 | row 2, column 1 (length): "50" is longer than any stock
            solve - --stock abc | 2 | "abc" is not a length
            solve - --stock 100 --kerf -1 | 2 | kerf is -1
            solve - --stock 100 --lp glob | 2 | Did you mean "glop"?
            solve - --stock 100 --method papre | 2 | Did you mean "paper"?
            solve - --stock 100 --set lns.haet=2 | 2 | Did you mean "heat"?
            solve - --stock 100 --set paper.starts=many | 2 | it takes integer
            solve - --stock 100 --time-limit 0 | 2 | --time-limit is 0
            solve - --stock 100 --kref 3 | 2 | Unknown option
            solve - --stock 100 --method paper --max-waste 5 | 2 | cannot honour --max-waste
            solve - --stock 100 --output /no/such/plan.html | 2 | cannot be written
            solve missing.csv --stock 100 | 2 | does not exist
            solve - --stock 100:1:2 | 3 | short by at least 1
            solve - --stock 100 --max-patterns 1 --overrun any --improver none --work-limit 1 | 4 | no plan was found
            generate --class 19 | 2 | from 1 to 18
            """)
    void eachFailureHasItsExitCodeAndNoStackTrace(String line, int status, String message) {
        Invocation run = Invocation.line(ORDER, line);
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertEquals(status, run.status());
    }

    @Test
    void aBatchGoesOnPastABadJobAndKeepsItsOrder() {
        List<String> jobs = Invocation.line("", "generate --class 1 --count 3")
                .out()
                .lines()
                .toList();
        Invocation run = Invocation.line(
                String.join("\n", jobs.get(0), jobs.get(1).replace("overrun", "overun"), jobs.get(2)),
                "solve - --format json --jobs 2 --method shp");
        assertEquals(2, run.status());
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("c01-001", "\"patterns\""),
                        line -> assertThat(line).startsWith("{\"name\":\"c01-002\",\"error\":"),
                        line -> assertThat(line).contains("c01-003", "\"patterns\""));
    }

    @Test
    void verifyAcceptsASavedPlanAndNamesWhatAnEditBroke() throws IOException {
        Path plan = folder.resolve("plan.json");
        assertEquals(
                new Invocation(0, "", ""),
                Invocation.of(ORDER, "solve", "-", "--stock", "100", "--quiet", "--output", plan.toString()));
        assertEquals(
                new Invocation(0, "stdin: valid; cost 3, stock used 3, patterns 2\n", ""),
                Invocation.of(ORDER, "verify", "-", plan.toString(), "--stock", "100"));
        Files.writeString(plan, Files.readString(plan).replace("\"count\":3", "\"count\":4"));
        Invocation run = Invocation.of(ORDER, "verify", "-", plan.toString(), "--stock", "100");
        assertEquals(1, run.status());
        assertThat(run.out()).contains("does not fit", "overrun: length 30");
    }

    @Test
    void aConfigChoosesPluginsAndAFlagBeatsIt() throws IOException {
        Path config = Files.writeString(
                folder.resolve("c.toml"),
                "seed = 9\n[plugins]\nlp = \"commons-math\"\nrounder = \"brured\"\nimprovers = [\"kombi\"]\n[job]\nstocks = [\"100\"]\n");
        JsonNode plan = Invocation.of(
                        ORDER, "solve", "-", "--config", config.toString(), "--rounder", "residual", "--format", "json")
                .json();
        assertEquals(
                "commons-math residual [\"kombi\"] 9",
                plan.at("/plugins/lp").asText() + " "
                        + plan.at("/plugins/rounder").asText() + " " + plan.at("/plugins/improvers") + " "
                        + plan.get("seed"));
        assertTrue(Invocation.line(ORDER, "solve - --stock 100 --improver none --format json")
                .json()
                .at("/plugins/improvers")
                .isMissingNode());
    }

    @Test
    void brokenJarsAreNamedAndTakeDownNothing() throws IOException {
        Files.writeString(folder.resolve("garbage.jar"), "not a jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("hollow.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + Improver.class.getName()));
            jar.write(("com.example.Missing\n" + Unconstructible.class.getName()).getBytes(StandardCharsets.UTF_8));
        }
        Invocation run = Invocation.of(ORDER, "solve", "-", "--stock", "100", "--plugin-path", folder.toString());
        assertEquals(0, run.status());
        assertThat(run.err()).contains("garbage.jar", "com.example.Missing", "Unconstructible", "no licence");
        assertThat(Invocation.of("", "plugins", "--plugin-path", folder.toString())
                        .out())
                .containsPattern("garbage.jar +BROKEN")
                .containsPattern("improver +lns +ok")
                .contains("heat = 1.0");
    }

    @Test
    void aNameThatNoFileCanHaveIsBadInput() {
        Invocation run = Invocation.of("", "solve", "a\0b.csv", "--stock", "100");
        assertEquals(2, run.status());
        assertThat(run.err()).contains("is no name of a file");
    }

    @Test
    void whatIsLoadedAheadIsStillThere() {
        assertEquals("Vocabulary", Background.words().getSimpleName());
    }

    @Test
    void theCompletionScriptListsFlagsInAFixedOrder() {
        assertThat(Invocation.of("", "completion").out())
                .contains("'--max-pieces' '--max-distinct' '--min-run' '--run-multiple'");
    }

    @Test
    void benchPrintsARowForEachClass() {
        assertThat(Invocation.line("", "bench --class 1,13 --count 2 --method shp")
                        .out())
                .containsPattern("(?s)\\| +01 \\|.*\\| +13 \\|.*\\| +all \\|");
    }

    @Test
    void benchTakesAFileOfJobsAndLeavesOutThoseWithoutAPlan(@TempDir Path jobs) throws IOException {
        String job =
                "{\"name\":\"%s\",\"stocks\":[{\"length\":10,\"quantity\":9}],\"setupCost\":2,\"items\":[{\"length\":5,\"quantity\":%d}]}%n";
        Path file = Files.writeString(
                jobs.resolve("own.jsonl"),
                job.formatted("bars-1", 4)
                        + job.formatted("film", 2)
                        + job.formatted("bars-2", 8)
                        + job.formatted("short", 99));
        Invocation own = Invocation.of("", "bench", file.toString(), "--time-limit", "60");
        assertThat(own.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "4 jobs of own.jsonl",
                        "| bars | 3.00 | 1.00 | 5.00 | 0.00 | 2 |",
                        "| film | 1.00 | 1.00 | 3.00 |",
                        "| short | - |",
                        "| all | 2.33 |");
        assertThat(own.err()).contains("short is left out of the means");
        assertEquals(3, own.status());
        assertThat(Invocation.of("", "bench", file.toString(), "--count", "1", "--setup-cost", "7")
                        .out()
                        .replaceAll(" +", " "))
                .contains("| bars | 2.00 | 1.00 | 9.00 |");
        assertEquals(
                2, Invocation.of("", "bench", file.toString(), "--class", "1").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "tradeoff", "verify", "generate", "bench", "plugins"})
    void helpShowsExamples(String command) {
        assertThat(Invocation.of("", command, "--help").out()).contains("Examples:", "  nanlcp " + command);
    }

    /** A plugin whose constructor fails. */
    public static final class Unconstructible implements Improver {
        public Unconstructible() {
            throw new IllegalStateException("no licence");
        }

        @Override
        public String id() {
            return "unconstructible";
        }

        @Override
        public String description() {
            return "never loads";
        }

        @Override
        public Solution improve(Problem problem, Solution start, Context context) {
            return start;
        }
    }
}
