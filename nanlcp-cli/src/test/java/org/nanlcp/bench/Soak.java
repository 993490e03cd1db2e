package org.nanlcp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;

/** Solves 2000 jobs with one solver on two threads, and prints the process's threads and resident memory. Linux only. */
public final class Soak {
    private Soak() {}

    public static void main(String[] args) throws IOException {
        Nanlcp solver = Nanlcp.create(
                Settings.builder().timeLimit(Duration.ofMillis(40)).build());
        System.out.println("| Solves | Threads | Resident MB |\n| --: | --: | --: |");
        for (int done = 0; done < 2000; done += 400) {
            IntStream.range(done, done + 400)
                    .parallel()
                    .forEach(n -> solver.solve(Cutgen.ofClass(1 + n % Cutgen.CLASSES, 1 + n).next().toBuilder()
                            .setupCost(n % 2 * 5)
                            .build()));
            System.out.printf(
                    "| %d | %d | %d |%n", done + 400, status("self", "Threads"), status("self", "VmRSS") / 1024);
        }
    }

    static long status(String process, String key) throws IOException {
        return Long.parseLong(Files.readAllLines(Path.of("/proc", process, "status")).stream()
                .filter(line -> line.startsWith(key))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\D", ""));
    }
}
