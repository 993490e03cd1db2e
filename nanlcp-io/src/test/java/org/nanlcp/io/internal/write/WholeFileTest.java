package org.nanlcp.io.internal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    /** Another process, which holds a file's lock until its input ends. */
    public static void main(String[] args) throws IOException {
        new WholeFile(Path.of(args[0])).locked(() -> {
            System.out.println("locked");
            System.in.readAllBytes();
        });
    }

    @Test
    void aLockHoldsAcrossProcessesAndEndsWithACrash(@TempDir Path folder) throws Exception {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        WholeFileTest.class.getName(),
                        folder.resolve("rack.csv").toString())
                .start();
        try {
            assertEquals("locked", other.inputReader().readLine());
            try (FileChannel lock = FileChannel.open(folder.resolve(".nanlcp.lock"), StandardOpenOption.WRITE)) {
                assertThat(lock.tryLock()).isNull();
                other.destroyForcibly().waitFor();
                assertThat(lock.tryLock()).isNotNull();
            }
        } finally {
            other.destroyForcibly();
        }
    }
}
