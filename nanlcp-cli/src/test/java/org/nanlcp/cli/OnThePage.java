package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the page share: Chromium, and a server from the unpacked archive. */
abstract class OnThePage {
    @TempDir
    static Path folder;

    static Installation installation;
    static RunningServer server;
    static Planner planner;

    @BeforeAll
    static void start() throws Exception {
        planner = new Planner(folder);
        installation = Installation.unpack(folder, "");
        server = new RunningServer(installation, Map.of(), "data");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
        if (planner != null) {
            planner.close();
        }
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
