package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.core.Cutgen;
import org.nanlcp.io.JsonWriter;

/** The launcher and the native code on the computers that people have, from this platform's archive. */
@TestMethodOrder(
        MethodOrderer.MethodName.class) // The test of another Java comes last, so the class archive is not made again.
class LauncherIT {
    @TempDir
    static Path folder;

    private static Installation nanlcp;

    @BeforeAll
    static void unpack() throws IOException {
        nanlcp = Installation.unpack(folder, Installation.PLATFORM);
    }

    /** This method is sure to call the LP solver, and with it the native code. */
    private static Invocation solve(Map<String, String> environment) throws Exception {
        Invocation run =
                nanlcp.run(environment, "solve", nanlcp.order(), "--stock=6000", "--method=kombi", "--lp=glop");
        assertThat(run.out()).as(run.err()).contains("lp glop");
        return run;
    }

    private static void assertClean(Invocation run) {
        assertEquals(List.of(0, ""), List.of(run.status(), run.err()));
        assertThat(run.out()).startsWith("carport").contains("proven optimal");
    }

    /** The shell makes the name, since this JVM's own locale may not know the letter. */
    @ParameterizedTest
    @CsvSource({"LANG, C", "LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8", "LC_CTYPE, UTF-8"})
    void opensAnAccentedNameInAnyLocale(String variable, String locale) throws Exception {
        Map<String, String> environment = new HashMap<>(
                Map.of("XDG_CACHE_HOME", nanlcp.cache().toString(), "LANG", "C.UTF-8", "LC_ALL", "", "LC_CTYPE", ""));
        environment.put(variable, locale);
        String script =
                "f=$(printf 'carport-\\303\\244.csv'); cp \"$1\" \"$f\"; sh \"$0\" solve \"$f\" --stock 6000; rm \"$f\"";
        assertClean(Shell.run(
                folder,
                environment,
                "sh",
                "-c",
                script,
                nanlcp.home().resolve("bin/nanlcp").toString(),
                nanlcp.order()));
    }

    /** A class that the build has linked wrongly would else fail only when a user comes to it. */
    @Test
    void everyPrelinkedClassPassesTheVerifier() throws Exception {
        List<URL> jars = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (File jar : nanlcp.home().resolve("lib").toFile().listFiles()) {
            jars.add(jar.toURI().toURL());
            try (ZipFile zip = new ZipFile(jar)) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches("org/nanlcp/.*\\.class"))
                        .forEach(names::add);
            }
        }
        assertThat(names).anyMatch(name -> name.contains("$Lambda"));
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            // Asking for its methods links a class, and runs none of its code.
            names.forEach(name -> assertDoesNotThrow(
                    () -> loader.loadClass(name.replace(".class", "").replace('/', '.'))
                            .getDeclaredMethods(),
                    name));
        }
    }

    @Test
    void solvingLoadsNothingOfTheServer() throws Exception {
        Invocation run = nanlcp.run(Map.of("JAVA_OPTS", "-verbose:class"), "solve", nanlcp.order(), "--stock", "6000");
        assertThat(run.out())
                .contains("org.nanlcp.cli.SolveCommand")
                .doesNotContain("org.eclipse.jetty", "org.nanlcp.server", "org.nanlcp.store", "org.sqlite");
    }

    /** Without it, the search on 40 lengths takes two fifths longer. */
    @ParameterizedTest
    @CsvSource({"solve, 10, 1", "solve, 40, 4", "read, 40, 1"})
    void onlyALargerSolveGetsTheOptimisingCompiler(String command, int lengths, int level) throws Exception {
        Path order = Files.writeString(folder.resolve("order.csv"), "length,qty\n" + "1250,12\n".repeat(lengths));
        Invocation run = nanlcp.run(Map.of("JAVA_OPTS", "-XX:+PrintFlagsFinal -version"), command, order.toString());
        assertThat(run.out()).containsPattern("TieredStopAtLevel += " + level);
    }

    @Test
    void takesAnotherCollector() throws Exception {
        assertClean(solve(Map.of("JAVA_OPTS", "-Xmx300m -XX:+UseG1GC")));
        assertEquals(0, solve(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC")).status());
    }

    @Test
    void runsThroughALinkedFolder() throws Exception {
        Path link =
                Files.createSymbolicLink(folder.resolve("bin"), nanlcp.home().resolve("bin"));
        assertClean(nanlcp.run(link.resolve("nanlcp"), Map.of(), "solve", nanlcp.order(), "--stock", "6000"));
    }

    @Test
    void mendsADamagedCache() throws Exception {
        assertClean(solve(Map.of()));
        Map<Path, byte[]> damaged = new HashMap<>();
        try (Stream<Path> files = Files.walk(nanlcp.cache())) {
            for (Path file : files.filter(path -> path.toString().matches(".*(\\.jsa|jniortools.*)"))
                    .toList()) {
                byte[] bytes = Files.readAllBytes(file);
                Arrays.fill(bytes, bytes.length / 10, bytes.length, (byte) 0x55);
                Files.delete(file);
                damaged.put(Files.write(file, bytes), bytes);
            }
        }
        assertClean(solve(Map.of()));
        assertThat(damaged)
                .hasSizeGreaterThan(1)
                .allSatisfy((file, bytes) ->
                        assertFalse(Arrays.equals(bytes, assertDoesNotThrow(() -> Files.readAllBytes(file)))));
    }

    @Test
    void aShortSolveDoesNotLoseTheNativeCodeForTheNext() throws Exception {
        String job = JsonWriter.render(
                Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build());
        Path jobs = Files.writeString(folder.resolve("jobs.jsonl"), job.repeat(300));
        String nowhere =
                Files.writeString(folder.resolve("file"), "").resolve("below").toString();
        Invocation run = nanlcp.run(
                Map.of("XDG_CACHE_HOME", nowhere),
                "solve",
                jobs.toString(),
                "--time-limit",
                "0.005",
                "--lp",
                "glop",
                "--format",
                "json");
        assertEquals("", run.err());
        assertThat(run.out()).contains("\"lp\":\"glop\"");
    }

    /** Java refuses a class of a later version than its own, as Java 11 refuses ours. */
    @Test
    void aJavaThatIsTooOldSaysSo() throws Exception {
        byte[] main = Files.readAllBytes(Path.of("target/classes/org/nanlcp/cli/Main.class"));
        main[7] = Byte.MAX_VALUE;
        Files.write(
                Files.createDirectories(folder.resolve("later/org/nanlcp/cli")).resolve("Main.class"), main);
        Invocation run = Shell.run(
                folder,
                Map.of(),
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                "later:" + nanlcp.home() + "/lib/*",
                "org.nanlcp.cli.Launch");
        assertEquals(1, run.status());
        assertThat(run.err()).startsWith("error: nanlcp needs Java 17").hasLineCount(1);
        int java8 = 52;
        assertEquals(java8, Files.readAllBytes(Path.of("target/classes/org/nanlcp/cli/Launch.class"))[7]);
    }

    @Test
    void theNewestJavaWarnsOfNothingAndGetsItsOwnArchiveBehindAShim() throws Exception {
        File[] homes = new File(System.getProperty("java.home")).getParentFile().listFiles(LauncherIT::isJava24OrLater);
        assumeTrue(homes.length > 0, "no Java 24 or later is installed beside this one");
        Path bin = Files.createDirectories(folder.resolve("shim/bin"));
        Shell.script(bin.resolve("java"), "exec \"$BEHIND/bin/java\" \"$@\"");
        Map<String, String> shim = new HashMap<>(
                Map.of("JAVA_HOME", bin.getParent().toString(), "BEHIND", System.getProperty("java.home")));
        assertClean(solve(shim));
        shim.put("BEHIND", homes[0].toString());
        assertClean(solve(shim));
        shim.put("JAVA_OPTS", "-Xshare:on -verbose:class");
        assertThat(nanlcp.run(shim, "--version").out()).contains("RootCommand source: shared objects file");
    }

    private static boolean isJava24OrLater(File home) {
        Path release = home.toPath().resolve("release");
        return Files.exists(release)
                && assertDoesNotThrow(() -> Files.readString(release))
                        .matches("(?s).*JAVA_VERSION=\"(2[4-9]|[3-9]\\d).*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"simplex", "glop", "clp"})
    void anInterruptWritesTheBestPlan(String lp) throws Exception {
        Path job = Files.writeString(
                folder.resolve("long.json"),
                JsonWriter.render(Cutgen.ofClass(6, 1994).next()));
        Path plan = folder.resolve(lp + ".json");
        // A shell's background jobs ignore SIGINT and pass that on, so the default action is restored first.
        ProcessBuilder builder = new ProcessBuilder(
                "perl",
                "-e",
                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                "sh",
                nanlcp.home().resolve("bin/nanlcp").toString(),
                "solve",
                job.toString());
        builder.command()
                .addAll(List.of(
                        "--setup-cost=5",
                        "--time-limit=120",
                        "--effort=full",
                        "--verbose",
                        "--lp=" + lp,
                        "--output=" + plan));
        builder.environment().put("XDG_CACHE_HOME", nanlcp.cache().toString());
        Process process =
                builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertThat(process.errorReader()
                        .lines()
                        .filter(line -> !line.contains("start"))
                        .findFirst())
                .get()
                .asString()
                .contains("cost");
        Shell.output(folder, "sh", "-c", "kill -INT " + process.pid());
        assertEquals(130, process.waitFor());
        assertThat(plan).content().contains("\"stopReason\":\"cancelled\"");
        assertEquals(
                0, Invocation.of("", "verify", job.toString(), plan.toString()).status());
    }
}
