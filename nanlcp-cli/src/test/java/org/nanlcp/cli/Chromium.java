package org.nanlcp.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the browser and its driver on the PATH. Outside CI, a test that lacks them is skipped. */
final class Chromium {
    private Chromium() {}

    static Path browser() {
        return find("chromium", "chromium-browser", "google-chrome");
    }

    static Path driver() {
        return find("chromedriver");
    }

    /** Headless, with a new profile in the folder, and with no calls home. */
    static List<String> flags(Path folder) throws IOException {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile")));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    private static Path find(String... names) {
        Optional<Path> program = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Arrays.stream(names).map(Path.of(directory)::resolve))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || System.getenv("CI") != null, names[0] + " is not on the PATH");
        return program.orElseThrow();
    }
}
