package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Assumptions, {@code --strict}, and mappings from one week's run to the next. */
class MappingFlagsTest {
    private static final String WEEK = "Zorb No,Length,Qty\nQX55,2100,4\nQX55,1300,6\nQX93,1700,8\n";
    private static final String NEXT = "Qty,Zorb No,Length\n3,QX70,900\n2,QX71,800\n";

    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private String saved() {
        Invocation run =
                Invocation.of(WEEK, "read", "-", "--role", "Zorb No=material", "--save-mapping", file("m.toml"));
        assertEquals(0, run.status(), run.err());
        return file("m.toml");
    }

    private static void assertRefused(Invocation run, String words) {
        assertEquals(2, run.status(), run.err());
        assertThat(run.err()).contains(words);
    }

    @Test
    void anAssumptionNamesAFlagThatCanBePasted() {
        Invocation run = Invocation.line(WEEK, "solve - --stock 6000");
        assertEquals(0, run.status());
        assertThat(run.err()).startsWith("warning").contains("--role 'Zorb No=material' would cut each kind apart");
    }

    @Test
    void strictRefusesEvenWhenQuiet() {
        for (String command : List.of("read", "solve", "tradeoff")) {
            Invocation run = Invocation.line(WEEK, command + " - --stock 6000 --strict --quiet");
            assertRefused(run, "--role 'Zorb No=material'");
            assertEquals("", run.out());
        }
    }

    @Test
    void savingShowsWhatItConfirms() {
        Invocation run = Invocation.of(WEEK, "read", "-", "--save-mapping", file("my week.toml"));
        assertThat(run.err())
                .containsSubsequence("warning", "Zorb No", "saved", "--mapping '" + file("my week.toml") + "'");
        Invocation next = Invocation.of(WEEK, "read", "-", "--strict", "--mapping", file("my week.toml"));
        assertEquals("0 ", next.status() + " " + next.err());
    }

    @Test
    void everyCommandReadsByAMapping() throws IOException {
        String mapping = saved();
        JsonNode job = Invocation.of(NEXT, "read", "-", "--mapping", mapping, "--format", "json")
                .json();
        assertThat(job.findValuesAsText("material")).containsExactly("QX70", "QX71");
        String plan = file("plan.json");
        for (Invocation run : List.of(
                Invocation.of(NEXT, "solve", "-", "--stock", "6000", "--strict", "--mapping", mapping, "-o", plan),
                Invocation.of(NEXT, "verify", "-", plan, "--stock", "6000", "--strict", "--mapping", mapping),
                Invocation.of(NEXT, "tradeoff", "-", "--stock", "6000", "--strict", "--mapping", mapping))) {
            assertEquals("0 ", run.status() + " " + run.err());
        }
        assertRefused(Invocation.of("Length,Qty\n900,2\n", "read", "-", "--mapping", mapping), "\"Zorb No\"");
    }

    @Test
    void theStockListAndTheRackHaveTheirOwn() throws IOException {
        String stock = Files.writeString(folder.resolve("stock.csv"), "Length,Wug\n6000,48\n4200,31\n")
                .toString();
        String rack = Files.writeString(folder.resolve("rack.csv"), "Length,Dax\n1500,3\n")
                .toString();
        String lists = "read - --format json --stock-file " + stock + " --remnants " + rack;
        String mappings = " FLAG stock:" + file("s.toml") + " FLAG remnants:" + file("r.toml");
        Invocation first = Invocation.line(
                "900 x 2",
                lists + " --role stock:Wug=cost --role remnants:Dax=quantity"
                        + mappings.replace("FLAG", "--save-mapping"));
        assertThat(first.err()).contains("the stock list", "the rack", "stock:" + file("s.toml"));
        JsonNode again = Invocation.line("900 x 2", lists + mappings.replace("FLAG", "--mapping"))
                .json();
        assertEquals(first.json(), again);
        assertEquals("48 3", again.at("/stocks/0/cost") + " " + again.at("/stocks/2/quantity"));
    }

    @Test
    void noOutputOverwritesAMappingThatIsRead() throws IOException {
        String mapping = Files.move(Path.of(saved()), folder.resolve("m.txt")).toString();
        String before = Files.readString(Path.of(mapping));
        assertRefused(
                Invocation.of(WEEK, "solve", "-", "--stock", "6000", "--mapping", mapping, "-o", mapping), "an input");
        assertEquals(before, Files.readString(Path.of(mapping)));
    }

    @Test
    void aMappingIsRenewedInItsPlace() {
        String mapping = saved();
        Invocation.of(WEEK, "read", "-", "--mapping", mapping, "--save-mapping", mapping, "--blank-material", "above");
        assertThat(Path.of(mapping)).content().contains("blankMaterial", "Zorb No");
    }

    @Test
    void nothingIsSavedOfAReadingInDoubtOrToNoOneFile() {
        String mapping = file("m.toml");
        assertRefused(Invocation.of(WEEK, "read", "-", "--strict", "--save-mapping", mapping), "Zorb No");
        assertRefused(
                Invocation.of(WEEK, "read", "-", "--save-mapping", mapping, "--save-mapping", "stock:" + mapping),
                "twice");
        assertRefused(Invocation.of(WEEK, "read", "-", "--save-mapping", "stock:" + mapping), "a stock list");
        assertRefused(Invocation.of(WEEK, "read", "-", "--mapping", "a.toml", "--mapping", "b.toml"), "twice");
        assertRefused(Invocation.of(WEEK, "read", "-", "--mapping", "stock:"), "names no file");
        assertThat(folder).isEmptyDirectory();
    }
}
