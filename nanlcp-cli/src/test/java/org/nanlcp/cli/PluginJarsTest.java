package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.Job;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.OutputFormat;

/** Methods and formats from other people's jars, through the command. */
class PluginJarsTest {
    private static final String ORDER = "length,quantity\n410,9\n330,14\n270,11\n";

    @TempDir
    Path folder;

    /** A format that writes the value of an expression. */
    private String format(String id, String expression, String... libraries) throws IOException {
        String source = """
            package %1$s; public class Out implements org.nanlcp.api.spi.OutputFormat {
              public String id() { return "%1$s"; }
              public String description() { return "for a test"; }
              public void write(java.util.List<org.nanlcp.api.JobResult> results, org.nanlcp.api.spi.Options options,
                  java.io.OutputStream out) throws java.io.IOException {
                out.write(("" + %2$s).getBytes());
              }
            }""".formatted(id, expression);
        return " --plugin-path "
                + PluginJar.build(
                        folder.resolve(id + ".jar"),
                        OutputFormat.class,
                        Stream.concat(Stream.of(source), Stream.of(libraries)).toArray(String[]::new));
    }

    private static Invocation solve(String flags) {
        return Invocation.line(ORDER, "solve - --stock 1000 --work-limit 2000000" + flags);
    }

    @Test
    void aFormatIsChosenByItsIdOrExtension() throws IOException {
        Path file = folder.resolve("plan.SAW");
        String jar = format("saw", "results.get(0).plans().get(0).stockUsed()");
        assertEquals(new Invocation(0, "12", ""), solve(jar + " --format saw --output " + file));
        assertThat(file).hasContent("12");
        Invocation curve = Invocation.line(ORDER, "tradeoff - --stock 1000 --format saw" + jar);
        assertEquals(2, curve.status());
        assertThat(curve.err()).contains("\"saw\" cannot show a trade-off curve");
        assertThat(solve(jar + " --format swa").err()).contains("Did you mean \"saw\"?");
    }

    @Test
    void aFormatThatFailsCostsNoPlan() throws IOException {
        String flags = format("bad", "results.get(9)") + " --quiet --output " + folder.resolve("plan.bad");
        Invocation withAnother = solve(flags + " --output " + folder.resolve("plan.json"));
        assertEquals(1, withAnother.status());
        assertThat(withAnother.err()).contains("plugin \"bad\" failed").doesNotContain("kept");
        assertThat(folder.resolve("plan.json")).content().contains("\"stockUsed\":12");
        assertThat(folder.resolve("plan.bad")).doesNotExist();

        Path kept = Path.of(solve(flags)
                .err()
                .replaceFirst("(?s).*The result is kept in ", "")
                .strip());
        assertThat(kept).content().contains("\"stockUsed\":12");
        Files.delete(kept);
    }

    @Test
    void eachJarMayBringItsOwnVersionOfALibrary() throws IOException {
        String guava =
                "package com.google.common.math; public class LongMath { public static int edition() { return %d; } }";
        String call = "com.google.common.math.LongMath.edition()";
        String jars = format("one", call, guava.formatted(1)) + format("two", call, guava.formatted(2));
        assertEquals(new Invocation(0, "1", ""), solve(jars + " --format one"));
        assertEquals(new Invocation(0, "2", ""), solve(jars + " --format two"));
    }

    @Test
    void aJarWithNoServicesFileIsNamedButALibraryIsNot() throws IOException {
        String forgetful = format("lost", "1");
        String library = " --plugin-path "
                + PluginJar.build(folder.resolve("library.jar"), Method.class, "package lib; public class Util {}");
        for (String name : List.of("lost.jar", "library.jar")) {
            try (FileSystem jar = FileSystems.newFileSystem(folder.resolve(name))) {
                Files.deleteIfExists(jar.getPath("META-INF/services", OutputFormat.class.getName()));
                Files.deleteIfExists(jar.getPath("META-INF/services", Method.class.getName()));
            }
        }
        assertThat(solve(forgetful + " --format lost").err())
                .contains(
                        "\"lost.jar\", which has no services file",
                        "add META-INF/services/org.nanlcp.api.spi.OutputFormat, with the line lost.Out");
        assertThat(solve(library).err()).contains("\"library.jar\", which has no services file");
        assertThat(solve(library + forgetful + format("good", "1")).err())
                .contains("lost.jar")
                .doesNotContain("library.jar");
    }

    @Test
    void aMethodRunsUnderEveryCommand() throws IOException {
        String flags = " --method mine --work-limit 2000000 --plugin-path "
                + PluginJar.build(folder.resolve("mine.jar"), Method.class, """
            package lab; import org.nanlcp.api.spi.*; public class Mine implements Method {
              public String id() { return "mine"; }
              public String description() { return "for a test"; }
              public void solve(Problem problem, MethodContext context) {
                context.relax(context.budget()).ifPresent(plan -> context.round(plan, context.budget()));
                context.improve(context.best(), context.budget());
              }
            }""");
        JsonNode plan = solve(flags + " --format json").json();
        assertEquals(
                List.of("mine", "optimal"),
                List.of(plan.get("method").asText(), plan.get("status").asText()));
        assertThat(Invocation.line(ORDER, "tradeoff - --stock 1000 --overrun any --format json" + flags)
                        .json()
                        .get("points"))
                .hasSizeGreaterThan(1);
        assertThat(Invocation.line("", "bench --class 7 --count 2" + flags).out())
                .contains("Method mine", "|    07 |");
    }

    @Test
    void theCommandAddsItsFlagToTheLibrarysRefusal() {
        assertThat(solve(" --method paper --min-run 2").err()).contains("cannot honour --min-run; use --method best");
        assertThat(Invocation.line(ORDER, "solve -").err()).contains("--stock");
        assertThatThrownBy(() -> Job.builder().item(1, 1).build()).hasMessageNotContaining("--");
    }
}
