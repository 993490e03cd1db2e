package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ConfigFile;
import org.nanlcp.io.ReadOptions;

/** What release 0.2 wrote or took still opens whole. Never edit those files. */
class Release02FilesTest {
    private static final String SAVED = "src/test/resources/release-0.2/";

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text.replace('\'', '"'));
    }

    private static JsonNode saved(String name) throws IOException {
        return new ObjectMapper().readTree(Path.of(SAVED, name).toFile());
    }

    @Test
    void aJobWithEveryFieldOpensWhole() throws IOException {
        assertEquals(
                saved("job.json"),
                Invocation.line("", "read " + SAVED + "job.json --format json").json());
    }

    @Test
    void aPlanVerifiesAtItsCost() throws IOException {
        JsonNode verdict = Invocation.line("", "verify " + SAVED + "job.json " + SAVED + "plan.json --format json")
                .json();
        assertEquals("true 4300", verdict.get("valid") + " " + verdict.get("cost"));
    }

    @Test
    void aPlanRendersWithItsJobAndClaimsNoBound() throws IOException {
        JsonNode plan = Invocation.line("", "render " + SAVED + "job.json " + SAVED + "plan.json --format json")
                .json();
        assertEquals(
                "feasible 4300 0", plan.get("status").asText() + " " + plan.get("cost") + " " + plan.get("lowerBound"));
        assertEquals(saved("plan.json").findValues("cuts"), plan.findValues("cuts"));
    }

    @Test
    void aPlanServesAsAStartAndItsFieldsAreStillWritten() throws IOException {
        JsonNode plan = Invocation.line(
                        "", "solve " + SAVED + "job.json --start " + SAVED + "plan.json --format json --effort quick")
                .json();
        assertEquals("true 4300", plan.at("/start/valid") + " " + plan.get("cost"));
        JsonNode released = saved("plan.json");
        assertThat(plan.fieldNames()).toIterable().containsAll(released::fieldNames);
        assertThat(plan.get("plugins").fieldNames()).toIterable().containsAll(released.get("plugins")::fieldNames);
        plan.get("items").forEach(item -> ((ObjectNode) item).remove(List.of("cost", "completeAt")));
        assertEquals(released.get("items"), plan.get("items"));
    }

    @Test
    void aConfigOpensWhole() throws IOException {
        Settings.Builder builder = Settings.builder();
        ConfigFile.read(Path.of(SAVED, "config.toml"), builder, new ReadOptions());
        Settings settings = builder.build();
        assertEquals(
                List.of(Duration.ofSeconds(30), 3_000_000L, Settings.Effort.QUICK, 0.005, 11L, 1),
                List.of(
                        settings.timeLimit(),
                        settings.workLimit(),
                        settings.effort(),
                        settings.gap(),
                        settings.seed(),
                        settings.threads()));
        assertEquals(
                Map.of(
                        "lp", List.of("simplex"),
                        "pricer", List.of("guided"),
                        "mip", List.of("none"),
                        "improvers", List.of()),
                settings.plugins());
        String order = "Width (mm),Weight (kg)\n300,9600\n";
        String config = " - --format json --config " + SAVED + "config.toml";
        assertEquals(json("""
                {'name':'stdin','unit':'mm','weightUnit':'kg','items':[{'length':300,'weight':9600}],
                 'stocks':[{'id':'1250','length':1250,'cost':900,'quantity':40,'weight':5000}],
                 'setupCost':50,'overrun':'10%','underrun':'5%','trimStart':4,'trimEnd':4,'maxScrap':90,
                 'runMultiple':2,'minOffcut':100,'partial':true,'prefer':'offcuts'}"""), Invocation.line(order, "read" + config).json());
        assertEquals(
                1850,
                Invocation.line(order, "solve" + config).json().get("cost").asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rack.csv", "rack.xlsx"})
    void aRackOpensWholeAndKeepsWhatIsHeldBack(String name, @TempDir Path folder) throws IOException {
        String order = "Length (mm),Qty,Material\n3000,1,SHS 40x40x3\n";
        String flags = " - --stock 6000 --format json --remnants " + SAVED + name;
        String remnant = "'cost':0,'quantity':1,'remnant':true,";
        assertEquals(
                json("[{'id':'6000','length':6000},"
                        + "{" + remnant + "'id':'A2','length':1234.567,'material':'SHS 40x40x3',"
                        + "'trimStart':10,'trimEnd':10},"
                        + "{" + remnant + "'id':'Cé','length':1600,'material':'RHS 60x40x3','trimStart':0,'trimEnd':0},"
                        + "{" + remnant + "'id':'remnant 3597','length':3597,'material':'SHS 40x40x3',"
                        + "'trimStart':0,'trimEnd':0}]"),
                Invocation.line(order, "read" + flags).json().get("stocks"));
        Path next = folder.resolve("next.csv");
        Invocation.line(order, "solve" + flags + " --stock-out " + next);
        assertThat(Files.readString(next))
                .contains("3950,1,SHS 80x80x4,B1,0,0,0,no")
                .doesNotContain("3597");
    }
}
