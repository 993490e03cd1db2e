package org.nanlcp.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Question;
import org.nanlcp.io.JobReader;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.io.Reading;

/**
 * Receives bodies and reads their jobs, within bounded memory: a few large bodies arrive at once, and large files and
 * workbooks are read one at a time. Small ones never wait.
 */
final class Intake {
    private static final int SMALL_BYTES = 64 << 10;
    private static final int LARGE_AT_ONCE = 4;
    private static final int WAIT_SECONDS = 5;
    private static final long SENDING_NANOS = TimeUnit.MINUTES.toNanos(2);
    private static final int MOST_CHOICES = 100;

    private final Limits limits;
    private final ReadOptions defaults;
    private final Semaphore arriving = new Semaphore(LARGE_AT_ONCE, true);
    private final Semaphore reading = new Semaphore(1, true);

    /** What is made of a body while it has its turn. */
    interface Use<T> {
        T of(byte[] body) throws IOException, InterruptedException;
    }

    private interface Work<T> {
        T run() throws IOException, InterruptedException;
    }

    /**
     * A request's job.
     *
     * @param bytes the size of its files, which the reading holds on to
     */
    record Order(Reading reading, int bytes) {}

    Intake(Limits limits, ReadOptions defaults) {
        this.limits = limits;
        this.defaults = defaults;
    }

    ReadOptions options(Query query) {
        return query.applyTo(defaults.copy());
    }

    /** Reads the request's files, as the command would under these options. */
    Order order(Exchange exchange, Query query, ReadOptions options) throws IOException, InterruptedException {
        return receive(exchange, body -> {
            Map<String, Upload> files = Upload.of(exchange, query, body);
            Work<Order> read = () -> new Order(read(files, query, options), body.length);
            return body.length <= SMALL_BYTES && files.values().stream().anyMatch(Upload::isZip)
                    ? inTurn(reading, read)
                    : read.run();
        });
    }

    <T> T receive(Exchange exchange, Use<T> use) throws IOException, InterruptedException {
        checkSize(exchange.request.getLength());
        if (!Objects.requireNonNullElse(exchange.header("Content-Encoding"), "identity")
                .equals("identity")) {
            throw new InvalidInputException("the body has a Content-Encoding; send it uncompressed");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long deadline = System.nanoTime() + SENDING_NANOS;
        fill(bytes, exchange.body(), SMALL_BYTES, deadline);
        if (bytes.size() <= SMALL_BYTES) {
            return use.of(bytes.toByteArray());
        }
        return inTurn(arriving, () -> {
            fill(bytes, exchange.body(), limits.bodyBytes(), deadline);
            checkSize(bytes.size());
            return inTurn(reading, () -> use.of(bytes.toByteArray()));
        });
    }

    /** Reads to the end, or until there are more than so many bytes. */
    private static void fill(ByteArrayOutputStream bytes, InputStream body, int most, long deadline)
            throws IOException {
        byte[] chunk = new byte[8192];
        for (int size = 0; size >= 0 && bytes.size() <= most; ) {
            if (System.nanoTime() - deadline > 0) {
                throw new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "the body took too long to arrive");
            }
            size = body.read(chunk);
            bytes.write(chunk, 0, Math.max(0, size));
        }
    }

    private void checkSize(long bytes) {
        if (bytes > limits.bodyBytes()) {
            throw new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "the request is larger than this server's limit of " + limits.bodyMegabytes()
                            + " MB; split the order, or start the server with a larger --max-body");
        }
    }

    private static <T> T inTurn(Semaphore turns, Work<T> work) throws IOException, InterruptedException {
        if (!turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
            throw Refusal.busy("the server is reading other large files", WAIT_SECONDS);
        }
        try {
            return work.run();
        } finally {
            turns.release();
        }
    }

    private static Reading read(Map<String, Upload> files, Query query, ReadOptions options) throws IOException {
        Upload stock = files.get(Upload.STOCK);
        if (stock != null) {
            options.stockFile(stock.name, stock.open());
        }
        Upload rack = files.get(Upload.REMNANTS);
        if (rack != null) {
            options.remnants(rack.name, rack.open());
        }
        Upload order = Objects.requireNonNull(files.get(Upload.ORDER));
        Reading chosen = choose(JobReader.read(order.name, order.open(), options), query);
        // A job file is only taken apart when it is first asked about.
        chosen.items();
        return chosen;
    }

    private static Reading choose(List<Reading> jobs, Query query) {
        if (jobs.size() > 1 && query.text("job").isEmpty()) {
            String subject = "the file holds " + jobs.size() + " jobs, and one is planned at a time";
            List<Question.Choice> choices = IntStream.range(0, Math.min(jobs.size(), MOST_CHOICES))
                    .mapToObj(index -> new Question.Choice(jobs.get(index).name(), "job", Integer.toString(index + 1)))
                    .toList();
            throw new InvalidInputException(subject + "; choose it with the parameter job")
                    .asking(Map.of(0, new Question(subject, choices)));
        }
        long number = query.whole("job").orElse(1L);
        if (number < 1 || number > jobs.size()) {
            throw query.wrong("job", "from 1 to " + jobs.size());
        }
        return jobs.get((int) number - 1);
    }
}
