package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.nanlcp.api.Progress;

class WatcherTest {
    @Test
    @Timeout(60)
    void aTerminalGetsALiveLineThatIsWipedAtTheEnd() throws InterruptedException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console terminal =
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false, true);
        try (Watcher watcher = new Watcher(terminal, new SolverFlags(), 4, Duration.ofSeconds(10))) {
            watcher.progress(new Progress("lns", 12.5, 12, Duration.ZERO));
            watcher.jobDone();
            while (!err.toString(StandardCharsets.UTF_8).contains("1/4")) {
                Thread.sleep(10);
            }
        }
        assertThat(err.toString(StandardCharsets.UTF_8))
                .containsPattern("\\[=====  {14}] 1/4  [\\d.]+ s  cost 12.50  bound 12.00")
                .matches("(?s).*\r +\r");
    }
}
