package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the archive as a customer would: unpacked elsewhere, under a path with a space. */
class PackageIT {
    private static final String VERSION = Installation.VERSION;
    private static final String BOTH_EXAMPLES = """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId><artifactId>both</artifactId><version>1</version><packaging>pom</packaging>
          <modules><module>plugin</module><module>embed</module></modules>
        </project>""";

    @TempDir
    static Path folder;

    private static Installation installation;
    private static Path home;
    private static String order;

    @BeforeAll
    static void unpack() throws IOException {
        installation = Installation.unpack(folder, "");
        home = installation.home();
        order = installation.order();
    }

    @Test
    void holdsWhatItPromisesAndSolves() throws Exception {
        for (String file : List.of("bin/nanlcp.bat", "plugins/README.txt", "LICENSE", "NOTICE")) {
            assertThat(home.resolve(file)).isNotEmptyFile();
        }
        assertThat(home.resolve("completion/nanlcp.bash")).content().contains("--setup-cost", "tradeoff");
        Invocation run = installation.run(Map.of(), "solve", order, "--stock", "6000", "--kerf", "3", "--format=json");
        assertEquals("", run.err());
        assertThat(run.out()).contains("\"status\":\"optimal\"", "\"lp\":\"simplex\"");
    }

    @Test
    void theNoticeNamesEveryLibrary() throws IOException {
        String notice = Files.readString(home.resolve("NOTICE"));
        assertThat(home.resolve("lib").toFile().list())
                .allSatisfy(jar -> assertThat(notice)
                        .contains(jar.replaceFirst("^(nanlcp|ortools)-.*", "$1").replaceFirst("-\\d.*", "")));
    }

    @Test
    void withoutNativeCodeTheDefaultGoesOnAndAnExplicitChoiceFails() throws Exception {
        // Neither the cache nor the temporary folder can be made below a file, so the library cannot be unpacked.
        String nowhere =
                Files.writeString(folder.resolve("file"), "").resolve("below").toString();
        Map<String, String> hostile = Map.of("XDG_CACHE_HOME", nowhere, "JAVA_OPTS", "-Djava.io.tmpdir=" + nowhere);
        // Without the tree, only the integer program can settle an order that may fall short.
        Path soft = Files.writeString(folder.resolve("soft.json"), """
                {"stocks": [{"length": 4300, "cost": 7038.16}, {"length": 5700, "cost": 8670.2}], "setupCost": 331.32,
                 "underrun": 1, "items": [{"length": 2300, "quantity": 20}, {"length": 2660, "quantity": 18}]}""");
        Invocation fallback =
                installation.run(hostile, "solve", soft.toString(), "--set", "best.bound-share=0", "--format", "json");
        assertEquals("simplex", fallback.json().at("/plugins/lp").asText());
        assertThat(fallback.err().lines())
                .singleElement()
                .asString()
                .contains("warning", "cp-sat", "going on without it");
        Invocation explicit = installation.run(hostile, "solve", order, "--stock", "6000", "--lp", "glop");
        assertEquals(1, explicit.status());
        assertThat(explicit.err()).contains("\"glop\"", "native code did not load");
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86-64, linux-x86-64",
        "linux-aarch64, linux-aarch64",
        "macos-x86-64, darwin-x86-64",
        "macos-aarch64, darwin-aarch64",
        "windows-x86-64, win32-x86-64"
    })
    void aPlatformsArchiveLacksOnlyTheOthersNativeCode(String platform, String jar) throws IOException {
        List<String> all = entries("");
        List<String> others = all.stream()
                .filter(name -> name.matches(".*/ortools-(?!java|" + jar + ").*"))
                .toList();
        assertThat(others).hasSize(4);
        assertThat(entries("-" + platform))
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().filter(name -> !others.contains(name)).toList());
    }

    private static List<String> entries(String suffix) throws IOException {
        try (ZipFile zip = new ZipFile(Installation.archive(suffix).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void everyJarHasItsSourcesAndJavadocAndStandsInTheBom() throws IOException {
        String bom = Files.readString(Path.of("../nanlcp-bom/pom.xml"));
        assertThat(new File("..").list((parent, name) -> name.matches("nanlcp-(?!bom|build).*")))
                .hasSizeGreaterThan(10)
                .allSatisfy(module -> {
                    assertThat(Path.of("..", module, "target").toFile().list())
                            .contains(module + "-" + VERSION + "-sources.jar", module + "-" + VERSION + "-javadoc.jar");
                    assertTrue(module.matches("nanlcp-(cli|server|store)") || bom.contains(">" + module + "<"), module);
                });
    }

    @Test
    void theExamplesBuildAgainstThePackagedJarsAndRun() throws Exception {
        Path examples = folder.resolve("examples");
        Shell.copyTree(Path.of("../examples"), examples);
        Files.copy(
                Path.of("../.mvn/jvm.config"),
                Files.createDirectory(examples.resolve(".mvn")).resolve("jvm.config"));
        String settings =
                ExampleRepository.create(folder.resolve("repository"), VERSION).toString();
        Files.writeString(examples.resolve("pom.xml"), BOTH_EXAMPLES);
        Shell.output(examples, System.getProperty("maven.home") + "/bin/mvn", "-B", "-q", "-s", settings, "package");
        Invocation run = installation.run(
                Map.of(),
                "solve",
                order,
                "--stock",
                "6000",
                "--stock",
                "4800",
                "--plugin-path",
                examples.resolve("plugin/target/example-plugins-1.0.jar").toString(),
                "--config",
                examples.resolve("plugin/nanlcp.toml").toString(),
                "--format",
                "json");
        assertEquals(
                "[\"lns\",\"cheaper-stock\"]",
                run.json().at("/plugins/improvers").toString(),
                run.err());
        Path saw = folder.resolve("carport.saw");
        Invocation own = installation.run(
                Map.of(),
                "solve",
                order,
                "--stock=6000",
                "--plugin-path=" + examples.resolve("plugin/target/example-plugins-1.0.jar"),
                "--method=polish",
                "--output=" + saw);
        assertThat(own.out()).as(own.err()).contains("proven optimal", "polish");
        assertThat(saw).content().startsWith("BAR 6000 x");
        Invocation parts = installation.run(
                Map.of(),
                "read",
                examples.resolve("plugin/hall.parts").toString(),
                "--plugin-path=" + examples.resolve("plugin/target/example-plugins-1.0.jar"));
        assertThat(parts.out()).as(parts.err()).contains("HEA 140: 6 pieces, 9402 mm in all", "a plate");

        String java = System.getProperty("java.home") + "/bin/java";
        String classPath = examples.resolve("embed/target/classes") + File.pathSeparator + home.resolve("lib") + "/*";
        assertThat(Shell.output(folder, java, "-cp", classPath, "com.example.WithFacade"))
                .contains("OPTIMAL");
        assertThat(Shell.output(folder, java, "-cp", classPath, "com.example.WithGuice"))
                .contains("lp=commons-math");
        assertEquals("192 EUR\n", Shell.output(folder, java, "-cp", classPath, "com.example.WithTwoSolvers"));
        assertEquals(
                "first 1-4, then 5\n",
                Shell.output(
                        folder,
                        java,
                        "-cp",
                        classPath,
                        "com.example.WithSavedPlan",
                        folder.resolve("saved.plan").toString()));
        Path embed = examples.resolve("embed/target/embed-1.0.jar");
        assertThat(onTheModulePath(java, embed, "WithFacade"))
                .contains("OPTIMAL")
                .doesNotContain("Warning");
        assertThat(onTheModulePath(java, embed, "WithGuice")).contains("lp=commons-math", "mip=cp-sat");
    }

    /**
     * Runs with the library's jars, not the command's. Those of OR-Tools' native code have names that no module can
     * have, so they stay on the class path.
     */
    private static String onTheModulePath(String java, Path application, String main) throws Exception {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            Map<Boolean, String> paths = jars.map(Path::toString)
                    .filter(jar -> !jar.matches(".*/(nanlcp-cli|picocli)-[^/]*"))
                    .collect(Collectors.partitioningBy(
                            jar -> jar.matches(".*ortools-(linux|darwin|win32)-.*"),
                            Collectors.joining(File.pathSeparator)));
            return Shell.output(
                    folder,
                    java,
                    "--module-path=" + application + File.pathSeparator + paths.get(false),
                    "--class-path=" + paths.get(true),
                    "--add-modules=ALL-MODULE-PATH",
                    "--module=embed/com.example." + main);
        }
    }
}
