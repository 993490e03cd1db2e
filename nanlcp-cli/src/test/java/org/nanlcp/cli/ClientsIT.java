package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls the server as integrators do: through clients that openapi-generator makes, and by the manual's Python. */
class ClientsIT {
    private static final String JAVA = System.getProperty("java.home") + "/bin/java";
    private static final String QUICK = "-XX:TieredStopAtLevel=1";

    @TempDir
    static Path folder;

    private static RunningServer server;

    @BeforeAll
    static void start() throws Exception {
        server = new RunningServer(Installation.unpack(folder, Installation.PLATFORM), Map.of(), "data");
        Files.writeString(folder.resolve("openapi.json"), server.text("/openapi.json"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Path generate(String language) throws Exception {
        String said = Shell.output(
                folder,
                JAVA,
                QUICK,
                "-jar",
                System.getProperty("openapi.generator"),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                language,
                "-o",
                language,
                "--global-property=modelDocs=false,modelTests=false,apiDocs=false,apiTests=false");
        assertThat(said).doesNotContain("ERROR");
        return folder.resolve(language);
    }

    @Test
    void aGeneratedJavaClientCompilesAndRunsAWeek() throws Exception {
        String classPath = folder.resolve("classes") + File.pathSeparator + System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-nowarn",
                "-cp",
                classPath,
                "-d",
                folder.resolve("classes").toString()));
        try (Stream<Path> files = Files.walk(generate("java").resolve("src/main"))) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        arguments.add(Files.copy(Path.of("src/test/resources/clients/Week.java.txt"), folder.resolve("Week.java"))
                .toString());
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        assertThat(Shell.output(folder, JAVA, QUICK, "-cp", classPath, "Week", server.url)
                        .lines())
                .containsExactly(
                        "optimal 6.5 shp seed 7",
                        "valid true",
                        "curve true",
                        "done [[1, 1]]",
                        "sheet true",
                        "refused 400");
    }

    /** To run it needs pydantic 2, which few systems have, so it is only compiled. */
    @Test
    void aPythonClientIsGenerated() throws Exception {
        Path client = generate("python").resolve("openapi_client");
        Shell.output(folder, "python3", "-m", "compileall", "-q", client.toString());
        assertThat(client.resolve("models/settings.py")).content().contains("time_limit");
    }

    @Test
    void theManualsPythonSolves() throws IOException, InterruptedException {
        String code = Files.readString(Path.of("../docs/server.md")).replaceFirst("(?s).*?```python\n(.*?)```.*", "$1");
        assertThat(code.lines()).hasSizeLessThanOrEqualTo(10);
        Invocation run = Shell.run(
                folder, Map.of("no_proxy", "*"), "python3", "-c", code.replace("http://127.0.0.1:8765", server.url));
        assertThat(run.out()).as(run.err()).startsWith("optimal 6").contains("(2400, 2)");
    }
}
