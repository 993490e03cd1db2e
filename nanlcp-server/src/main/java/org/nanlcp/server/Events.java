package org.nanlcp.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;

/** Sends a job's progress as server-sent events: at most ten a second and at least one, and {@code done} as the last. */
final class Events {
    static final int MOST_STREAMS = 64;

    private static final int TICK_MILLIS = 100;
    private static final int QUIET_TICKS = 10;

    private final Semaphore streams = new Semaphore(MOST_STREAMS);

    void send(Exchange exchange, Task task) throws IOException, InterruptedException {
        if (!streams.tryAcquire()) {
            throw Refusal.busy(MOST_STREAMS + " streams of events are open, which is the limit", 1);
        }
        try (OutputStream out = exchange.with("X-Accel-Buffering", "no").stream("text/event-stream")) {
            Task.Snapshot sent = null;
            for (int quiet = 0; sent == null || sent.state() != Task.State.DONE; quiet++) {
                Task.Snapshot now = task.snapshot();
                boolean changed = sent == null || now.revision() != sent.revision() || now.state() != sent.state();
                if (changed || quiet >= QUIET_TICKS) {
                    String name = now.state() == Task.State.DONE ? "done" : "progress";
                    out.write(("event: " + name + "\ndata: " + TaskJson.brief(task, now) + "\n\n")
                            .getBytes(StandardCharsets.UTF_8));
                    out.flush();
                    sent = now;
                    quiet = 0;
                }
                task.awaitDone(TICK_MILLIS);
            }
        } finally {
            streams.release();
        }
    }
}
