package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.core.Cutgen;
import org.nanlcp.io.JsonWriter;

/** Uses the archive as a customer would: unpacked elsewhere, under a path with a space. */
class PackageIT {
    private static final String VERSION = System.getProperty("nanlcp.version");

    @TempDir
    static Path folder;

    private static Path home;
    private static String order;

    @BeforeAll
    static void unpack() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target/nanlcp-" + VERSION + ".zip"))) {
            Shell.copyTree(zip.getPath("/"), folder.resolve("my tools"));
        }
        home = folder.resolve("my tools/nanlcp-" + VERSION);
        order = home.resolve("examples/carport.csv").toString();
    }

    private static Invocation nanlcp(Map<String, String> environment, String... args) throws Exception {
        Map<String, String> all =
                new HashMap<>(Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()));
        all.putAll(environment);
        return Shell.run(
                folder,
                all,
                Stream.concat(Stream.of("sh", home.resolve("bin/nanlcp").toString()), Stream.of(args))
                        .toArray(String[]::new));
    }

    @Test
    void holdsWhatItPromisesAndSolves() throws Exception {
        for (String file : List.of("bin/nanlcp.bat", "plugins/README.txt", "LICENSE", "NOTICE")) {
            assertThat(home.resolve(file)).isNotEmptyFile();
        }
        assertThat(home.resolve("completion/nanlcp.bash")).content().contains("--setup-cost", "tradeoff");
        Invocation run = nanlcp(Map.of(), "solve", order, "--stock", "6000", "--kerf", "3");
        assertEquals("", run.err());
        assertThat(run.out()).contains("proven optimal", "glop");
    }

    @Test
    void theNoticeNamesEveryLibrary() throws IOException {
        String notice = Files.readString(home.resolve("NOTICE"));
        assertThat(home.resolve("lib").toFile().list())
                .allSatisfy(jar -> assertThat(notice)
                        .contains(jar.replaceFirst("^(nanlcp|ortools)-.*", "$1").replaceFirst("-\\d.*", "")));
    }

    @Test
    void withoutNativeCodeTheDefaultFallsBackAndAnExplicitChoiceFails() throws Exception {
        // Neither the cache nor the temporary folder can be made below a file, so the library cannot be unpacked.
        String nowhere =
                Files.writeString(folder.resolve("file"), "").resolve("below").toString();
        Map<String, String> hostile = Map.of("XDG_CACHE_HOME", nowhere, "JAVA_OPTS", "-Djava.io.tmpdir=" + nowhere);
        Invocation fallback =
                nanlcp(hostile, "solve", order, "--stock", "6000", "--setup-cost", "1", "--format", "json");
        assertEquals("commons-math", fallback.json().at("/plugins/lp").asText());
        assertThat(fallback.err().lines()).singleElement().asString().contains("warning", "glop", "commons-math");
        Invocation explicit = nanlcp(hostile, "solve", order, "--stock", "6000", "--lp", "glop");
        assertEquals(1, explicit.status());
        assertThat(explicit.err()).contains("\"glop\"", "native code did not load");
    }

    @Test
    void anInterruptWritesTheBestPlan() throws Exception {
        Path job = Files.writeString(
                folder.resolve("long.json"),
                JsonWriter.render(Cutgen.ofClass(6, 1994).next()));
        Path plan = folder.resolve("interrupted.json");
        // A shell's background jobs ignore SIGINT and pass that on, so the default action is restored first.
        ProcessBuilder builder = new ProcessBuilder(
                "perl",
                "-e",
                "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                "sh",
                home.resolve("bin/nanlcp").toString(),
                "solve",
                job.toString(),
                "--setup-cost",
                "5",
                "--time-limit",
                "120",
                "--set",
                "best.patience=1000",
                "--verbose",
                "--output",
                plan.toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Process process =
                builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        assertThat(process.errorReader().readLine()).contains("cost");
        Shell.output(folder, "sh", "-c", "kill -INT " + process.pid());
        assertEquals(130, process.waitFor());
        assertThat(plan).content().contains("\"stopReason\":\"cancelled\"");
        assertEquals(
                0, Invocation.of("", "verify", job.toString(), plan.toString()).status());
    }

    @Test
    void theExamplesBuildAgainstThePackagedJarsAndRun() throws Exception {
        Path examples = folder.resolve("examples");
        Shell.copyTree(Path.of("../examples"), examples);
        String settings =
                ExampleRepository.create(folder.resolve("repository"), VERSION).toString();
        for (String project : List.of("plugin", "embed")) {
            Shell.output(
                    examples.resolve(project),
                    System.getProperty("maven.home") + "/bin/mvn",
                    "-B",
                    "-q",
                    "-s",
                    settings,
                    "package");
        }
        Invocation run = nanlcp(
                Map.of(),
                "solve",
                order,
                "--stock",
                "6000",
                "--stock",
                "4800",
                "--plugin-path",
                examples.resolve("plugin/target/cheaper-stock-1.0.jar").toString(),
                "--config",
                examples.resolve("plugin/nanlcp.toml").toString(),
                "--format",
                "json");
        assertEquals(
                "[\"lns\",\"cheaper-stock\"]",
                run.json().at("/plugins/improvers").toString(),
                run.err());
        String java = System.getProperty("java.home") + "/bin/java";
        String classPath = examples.resolve("embed/target/classes") + File.pathSeparator + home.resolve("lib") + "/*";
        assertThat(Shell.output(folder, java, "-cp", classPath, "com.example.WithFacade"))
                .contains("OPTIMAL");
        assertThat(Shell.output(folder, java, "-cp", classPath, "com.example.WithGuice"))
                .contains("lp=commons-math");
    }
}
