package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nanlcp.api.spi.Method;

/** The archive with its own runtime, on a computer where any other Java fails. */
class WithJavaIT {
    @TempDir
    static Path folder;

    private static Installation nanlcp;
    private static Map<String, String> noJava;

    @BeforeAll
    static void unpack() throws IOException {
        nanlcp = Installation.unpack(folder, Installation.PLATFORM + "-with-java");
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Shell.script(bin.resolve("java"), "exit 99");
        noJava = Map.of("PATH", bin + File.pathSeparator + System.getenv("PATH"), "JAVA_HOME", "/nowhere");
    }

    /** A code page and a month's name each need a module that nothing in the code refers to. */
    @Test
    void solvesAnOrderWithTheNativeCodeAndAllThatTheReaderNeeds() throws Exception {
        String list = "名称,长度,数量,Due\n立柱,2400,4,4 März 2027\n横梁,1150,6,5 März 2027\n";
        Path order = Files.write(folder.resolve("order.csv"), list.getBytes(Charset.forName("GB18030")));
        Invocation run = nanlcp.run(
                noJava,
                "solve",
                order.toString(),
                "--stock=6000",
                "--encoding=GB18030",
                "--lp=glop",
                "--format=json",
                "-o",
                "plan.xlsx");
        assertEquals(List.of(0, ""), List.of(run.status(), run.err()));
        assertEquals(
                "立柱 2027-03-04",
                run.json().at("/items/0/id").asText() + " "
                        + run.json().at("/items/0/due").asText());
        assertThat(run.out()).contains("\"status\":\"optimal\"");
        assertThat(nanlcp.run(noJava, "read", "plan.xlsx", "--sheet=Cutting list")
                        .err())
                .doesNotContain("internal", "Exception");
    }

    @Test
    void loadsTheExamplePluginFromItsFolder() throws Exception {
        Path source = nanlcp.home().resolve("examples/plugin/src/main/java/com/example/LongestFirst.java");
        PluginJar.build(nanlcp.home().resolve("plugins/example.jar"), Method.class, Files.readString(source));
        Invocation run = nanlcp.run(noJava, "solve", nanlcp.order(), "--stock=6000", "--method=longest-first");
        assertThat(run.out()).as(run.err()).contains("by longest-first");
    }

    @Test
    void servesThePageAndKeepsAStore() throws Exception {
        try (RunningServer server = new RunningServer(nanlcp, noJava, "data")) {
            assertThat(server.text("/")).contains("<title>nanlcp");
            server.call("PUT", "rack", "length,quantity\n2000,3\n");
            assertEquals(1, server.get("rack").get("total").asInt());
        }
        assertThat(folder.resolve("data/nanlcp.db")).isNotEmptyFile();
    }

    @Test
    void theStarterOpensThePageOfAServerThatRunsAlready() throws Exception {
        boolean mac = Installation.PLATFORM.contains("macos");
        Path link = Files.createSymbolicLink(
                folder.resolve("desktop link"),
                nanlcp.home().resolve(mac ? "Start nanlcp.command" : "start-nanlcp.sh"));
        Path opened = folder.resolve("opened");
        Shell.script(folder.resolve(mac ? "bin/open" : "bin/xdg-open"), "echo \"$1\" > opened");
        Shell.output(folder, "mkfifo", opened.toString());
        Map<String, String> noDesktop = new HashMap<>(noJava);
        noDesktop.putAll(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""));
        try (RunningServer first = new RunningServer(nanlcp, noJava, "data")) {
            Invocation second = Shell.run(
                    folder,
                    noDesktop,
                    link.toString(),
                    "--data=data",
                    "--port=" + URI.create(first.url).getPort());
            assertThat(second.err()).contains("running already");
            assertEquals(first.url + "\n", Shell.output(folder, "cat", opened.toString()));
        }
    }

    @Test
    void everyLinkOfItsManualLeadsToOneOfItsFiles() throws IOException {
        try (Stream<Path> files = Files.walk(nanlcp.home())) {
            for (Path page : files.filter(file -> file.toString().matches(".*(README|/docs/.*)\\.md"))
                    .toList()) {
                assertThat(Pattern.compile("]\\((?!https?:|#)([^)#]+)")
                                .matcher(Files.readString(page))
                                .results())
                        .allSatisfy(link ->
                                assertThat(page.resolveSibling(link.group(1))).exists());
            }
        }
        assertThat(nanlcp.home().resolve("README.md"))
                .content()
                .contains("double-click")
                .doesNotContain("mvn", "./nanlcp");
    }
}
