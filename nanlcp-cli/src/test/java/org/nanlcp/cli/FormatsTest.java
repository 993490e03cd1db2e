package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Job;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.ConfigFile;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.ReadOptions;

/** The published schemas fit what nanlcp writes, and files saved in format 1 still open whole. Never edit those files. */
class FormatsTest {
    private static final Path SAVED = Path.of("src/test/resources/format-1");

    static List<?> errors(String schema, String json) throws IOException {
        // With every object closed, a field that the schema does not describe is an error.
        return validate(
                schema(schema)
                        .replace("\"type\": \"object\",", "\"type\": \"object\", \"unevaluatedProperties\": false,"),
                json);
    }

    private static String schema(String name) throws IOException {
        return Files.readString(Path.of("../docs/schemas/" + name + ".schema.json"));
    }

    private static List<?> validate(String schema, String json) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(json, InputFormat.JSON);
    }

    @Test
    void aPlanMayGainFieldsAnywhere() throws IOException {
        for (String command : List.of("solve", "tradeoff")) {
            String later = Invocation.line("400,3\n", command + " - --stock 1000 --format json")
                    .out()
                    .replace("{", "{\"later\":1,");
            assertEquals(List.of(), validate(schema("plan"), later));
            assertThat(errors("plan", later)).isNotEmpty();
        }
    }

    @Test
    void aPlanFileFitsItsSchemaAndOneOfVersion1OpensWholeAndIsCarriedOn(@TempDir Path folder) throws IOException {
        Shop shop = new Shop(folder);
        Files.copy(SAVED.resolve("week.plan"), folder.resolve("week.plan"));
        Files.copy(SAVED.resolve("booked-rack.csv"), folder.resolve("rack.csv"));
        shop.run("render week.plan -o again.plan");
        shop.edit("again.plan", again -> assertEquals(again.get("patternCount"), again.remove("setups")));
        assertEquals(shop.json("week.plan"), shop.json("again.plan"));
        assertThat(shop.run("render week.plan --stock-out rack.csv").err()).contains("already booked");
        shop.run("replan week.plan --recut rail -o next.plan --stock-out rack.csv");
        String schema = schema("plan-file").replaceAll("\"(job|plan)\\.schema", "\"https://schemas.invalid/$1.schema");
        Map<String, String> others = Map.of(
                "https://schemas.invalid/job.schema.json",
                schema("job"),
                "https://schemas.invalid/plan.schema.json",
                schema("plan"));
        SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(others));
        for (String file : List.of("week.plan", "next.plan")) {
            assertEquals(List.of(), registry.getSchema(schema).validate(shop.text(file), InputFormat.JSON));
        }
        assertThat(registry.getSchema(schema)
                        .validate(shop.text("next.plan").replace("\"done\":[[", "\"done\":[[0,"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void jobsPlansCurvesAndErrorsFitTheSchemas() throws IOException {
        String jobs = LongStream.range(0, 25)
                        .mapToObj(seed ->
                                JsonWriter.render(seed % 2 == 0 ? RandomJobs.tiny(seed) : RandomJobs.tinyOrder(seed)))
                        .collect(Collectors.joining())
                + new ObjectMapper().readTree(SAVED.resolve("job.json").toFile()) + "\n";
        for (String job : jobs.lines().toList()) {
            assertEquals(List.of(), errors("job", job), job);
        }
        for (String command : List.of("solve", "tradeoff")) {
            List<String> answers = Invocation.line(jobs + "{}", command + " - --format json --work-limit 1000000")
                    .out()
                    .lines()
                    .toList();
            assertEquals(27, answers.size());
            for (String answer : answers) {
                assertEquals(List.of(), errors("plan", answer), answer);
            }
        }
        assertThat(errors("job", "{\"items\":[{\"length\":-1,\"quantity\":1}]}"))
                .isNotEmpty();
        assertThat(errors("plan", "{\"format\":1,\"name\":\"a\"}")).isNotEmpty();
    }

    @Test
    void aSavedJobOpensWhole() throws IOException {
        Job job = JobReader.read(SAVED.resolve("job.json"), new ReadOptions())
                .get(0)
                .job();
        assertEquals(
                new ObjectMapper().readTree(SAVED.resolve("job.json").toFile()),
                new ObjectMapper().readTree(JsonWriter.render(job)));
    }

    @Test
    void aSavedPlanVerifiesAtItsCost() throws IOException {
        JsonNode saved = new ObjectMapper().readTree(SAVED.resolve("plan.json").toFile());
        JsonNode verdict = Invocation.of(
                        "",
                        "verify",
                        SAVED.resolve("job.json").toString(),
                        SAVED.resolve("plan.json").toString(),
                        "--format",
                        "json")
                .json();
        assertTrue(verdict.get("valid").asBoolean());
        assertEquals(saved.get("cost"), verdict.get("cost"));
        assertEquals(List.of(), errors("plan", saved.toString()));
    }

    @Test
    void aSavedMappingOpensWhole() throws IOException {
        JsonNode job = Invocation.line(
                        "Zorb;Wug;Dax;Blick\nQX55;2.100;4;Post\nFlim;;9;\n",
                        "read - --strict --format json --mapping " + SAVED.resolve("mapping.toml"))
                .json();
        assertEquals("mm", job.get("unit").asText());
        assertEquals(new ObjectMapper().readTree("""
                        [{"id": "Post", "length": 2100, "quantity": 4, "material": "QX55"}]"""), job.get("items"));
    }

    @Test
    void aSavedConfigOpensWhole() throws IOException {
        Settings.Builder builder = Settings.builder();
        ReadOptions options = new ReadOptions();
        ConfigFile.read(SAVED.resolve("config.toml"), builder, options);
        Settings settings = builder.build();
        assertEquals(
                List.of(
                        "best",
                        Duration.ofMillis(2500),
                        5_000_000L,
                        7L,
                        1,
                        Settings.Sequence.OPEN_STACKS,
                        List.of(SAVED.toAbsolutePath().resolve("."))),
                List.of(
                        settings.method(),
                        settings.timeLimit(),
                        settings.workLimit(),
                        settings.seed(),
                        settings.threads(),
                        settings.sequence(),
                        settings.pluginPath()));
        assertEquals(
                Map.of("lns", Map.of("heat", "1.5"), "paper", Map.of("duals", "p3", "starts", "8")),
                settings.options());
        Job job = JobReader.read("list", new ByteArrayInputStream("900 x 4".getBytes(StandardCharsets.UTF_8)), options)
                .get(0)
                .job();
        assertEquals(
                "3 0.5 10% 2",
                job.kerf() + " " + job.setupCost() + " " + job.overrun() + " "
                        + job.stocks().size());
        assertEquals(
                Map.of(
                        "lp",
                        "commons-math",
                        "nlp",
                        "auglag-spg",
                        "pricer",
                        "branch-and-bound",
                        "rounder",
                        "brured",
                        "mip",
                        "cp-sat",
                        "improvers",
                        "kombi,lns"),
                Nanlcp.create(settings).solve(job).plugins());
    }
}
