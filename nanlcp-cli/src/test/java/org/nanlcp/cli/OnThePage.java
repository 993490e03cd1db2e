package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** What the tests of the page share: Chromium, and a server from the unpacked archive. */
abstract class OnThePage {
    static Path folder;
    static Installation installation;
    static RunningServer server;
    static Planner planner;

    /** They take long to start, and so serve every class that runs in this JVM. */
    @BeforeAll
    static void start() throws Exception {
        if (server == null) {
            folder = Files.createTempDirectory("nanlcp-page");
            Runtime.getRuntime().addShutdownHook(new Thread(OnThePage::stop));
            planner = new Planner(folder);

            installation = Installation.unpack(folder, "");
            server = new RunningServer(installation, Map.of(), "data");
        }
    }

    private static void stop() {
        if (server != null) {
            server.close();
        }
        if (planner != null) {
            planner.close();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }

    @BeforeEach
    void open() throws Exception {
        server.tidy();
        planner.open(server.url);
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(planner.errors()).isEmpty();
    }

    static void solve() throws Exception {
        planner.awaitText("#readiness", "Ready to solve");
        planner.click("#solve");
        planner.awaitText("#plan-state", "Plan ready");
    }
}
