package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.spi.InputFormat;

/** Several orders, and orders in a plugin's format, through the command. */
class InputsTest {
    private static final String RUSH = "Part,Length (m),Qty\nbeam,1.5,4\n";

    @TempDir
    Path folder;

    private Path week;
    private Path rush;

    @BeforeEach
    void writeOrders() throws IOException {
        week = Files.writeString(folder.resolve("week.csv"), "Part,Length (mm),Qty\nrail,3000,2\npost,2000,3\n");
        rush = Files.writeString(folder.resolve("rush.csv"), RUSH);
    }

    private Invocation run(String command, String flags) {
        return Invocation.line("", command + " " + week + " " + rush + " --stock 6000" + flags);
    }

    @Test
    void severalOrdersAreOneJobWhosePiecesNameTheirFiles() throws IOException {
        Path sheet = folder.resolve("plan.html");
        Path labels = folder.resolve("labels.html");
        Path plan = folder.resolve("plan.json");
        Invocation solved = run("solve", " --format json -o " + sheet + " -o " + plan + " --labels " + labels);
        assertEquals("", solved.err());
        assertEquals(3, solved.json().get("stockUsed").asInt());
        assertThat(sheet).content().contains("week.csv", "rush.csv");
        assertThat(labels).content().contains("week.csv", "rush.csv");
        assertThat(run("verify", " " + plan).out()).startsWith("week + rush: valid");
        assertEquals(0, run("tradeoff", "").status());
        assertThat(run("read", "").out()).contains("9 pieces", "Columns of week.csv", "Columns of rush.csv");
        assertThat(Invocation.line(RUSH, "read " + week + " -").out()).contains("9 pieces", "Columns of stdin");
    }

    @Test
    void aRowFlagMustNameItsFile() {
        Invocation unaimed = run("read", " --skip-rows 2");
        assertEquals(2, unaimed.status());
        assertThat(unaimed.err()).contains("--skip-rows week.csv:2", "--skip-rows rush.csv:2");
        assertThat(run("read", " --skip-rows week.csv:2").out()).contains("7 pieces", "Rows left out of week.csv");
    }

    @Test
    void noOutputReplacesAnyOrder() {
        for (String flag : new String[] {" --output ", " --stock-out "}) {
            assertEquals(2, run("solve", flag + rush).status());
            assertThat(rush).hasContent(RUSH);
        }
    }

    @Test
    void aPluginReadsItsFormatWithItsOptions() throws IOException {
        String jar = " --plugin-path " + PluginJar.build(folder.resolve("cad.jar"), InputFormat.class, """
                package p; import org.nanlcp.api.*; import org.nanlcp.api.spi.*; public class Cad implements InputFormat {
                  static final Option<Double> EXTRA = Option.number("extra", 0, 0, 100, "added to each bar");
                  public String id() { return "cad"; }
                  public String description() { return "a CAD file"; }
                  public java.util.List<Option<?>> options() { return java.util.List.of(EXTRA); }
                  public boolean recognises(Input file) { return file.text().startsWith("CAD"); }
                  public void read(Input file, Options options, Sink sink) {
                    sink.item(1, Item.of(Double.parseDouble(file.text().substring(3)) + options.get(EXTRA), 6));
                  }
                }""");
        assertThat(Invocation.line("", "plugins" + jar).out())
                .containsPattern("input +cad +ok +cad.jar")
                .containsPattern("input +bpp +ok");
        String read = "read - --format csv" + jar;
        assertThat(Invocation.line("CAD2000", read).out()).contains("2000,6");
        assertThat(Invocation.line("DXF2000", read + " --input-format cad --set cad.extra=5")
                        .out())
                .contains("2005,6");
        Invocation solved = Invocation.line("CAD2000", "solve - --stock 6000 --format json" + jar);
        assertEquals(2, solved.json().get("stockUsed").asInt());
        Invocation failed = Invocation.line("CADx", read);
        assertEquals(1, failed.status());
        assertThat(failed.err()).contains("plugin \"cad\" failed on stdin: java.lang.NumberFormatException");
        assertEquals(2, Invocation.line("CAD2000", "read - --input-format cad").status());
    }
}
