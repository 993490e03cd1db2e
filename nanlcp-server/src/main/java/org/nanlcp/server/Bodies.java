package org.nanlcp.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/**
 * The bodies of requests, from their first byte until they are read. They share a bounded room, and each takes only
 * what has arrived. When it is full, the upload that has been silent longest is dropped, so one that stalls is never in
 * another's way.
 */
final class Bodies {
    /** A body up to this size never waits for others. */
    static final int SMALL_BYTES = 64 << 10;

    private static final Duration LONGEST_UPLOAD = Duration.ofMinutes(2);
    private static final int LEAST_FULL_BODIES = 4;
    private static final int RETRY_SECONDS = 5;

    private final Limits limits;
    private final long room;
    /** The one that has been silent longest comes first. */
    private final Set<Body> arriving = new LinkedHashSet<>();

    private long held;

    Bodies(Limits limits, long memoryBytes) {
        this.limits = limits;
        room = Math.max((long) LEAST_FULL_BODIES * limits.bodyBytes(), memoryBytes / 32);
    }

    /** One request's body. Closing it frees its room. */
    final class Body implements AutoCloseable {
        private @Nullable ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        /** Starts to receive, and reports the end: null once all is here, or else what went wrong. */
        void receive(Exchange exchange, Consumer<@Nullable Throwable> end) {
            checkSize(exchange.request.getLength());
            checkEncoding(exchange.request.getHeaders());
            exchange.read(LONGEST_UPLOAD, this::add, end);
        }

        void add(ByteBuffer piece, boolean last) {
            synchronized (Bodies.this) {
                ByteArrayOutputStream mine = kept();
                int size = piece.remaining();
                checkSize((long) mine.size() + size);
                arriving.remove(this);
                while (held + size > room && !arriving.isEmpty()) {
                    arriving.iterator().next().close();
                }
                if (held + size > room && mine.size() + size > SMALL_BYTES) {
                    throw busy();
                }
                mine.writeBytes(BufferUtil.toArray(piece));
                held += size;
                if (!last) {
                    arriving.add(this);
                }
            }
        }

        boolean isSmall() {
            synchronized (Bodies.this) {
                return kept().size() <= SMALL_BYTES;
            }
        }

        byte[] bytes() {
            synchronized (Bodies.this) {
                return kept().toByteArray();
            }
        }

        @Override
        public void close() {
            synchronized (Bodies.this) {
                arriving.remove(this);
                held -= bytes == null ? 0 : bytes.size();
                bytes = null;
            }
        }

        private ByteArrayOutputStream kept() {
            if (bytes == null) {
                throw busy();
            }
            return bytes;
        }
    }

    static Refusal busy() {
        return Refusal.busy("the server is reading other large files", RETRY_SECONDS);
    }

    private void checkSize(long bytes) {
        if (bytes > limits.bodyBytes()) {
            throw new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "the request is larger than this server's limit of " + limits.bodyMegabytes()
                            + " MB; split the order, or start the server with a larger --max-body");
        }
    }

    private static void checkEncoding(HttpFields headers) {
        if (!headers.getCSV(HttpHeader.CONTENT_ENCODING, false).stream().allMatch("identity"::equalsIgnoreCase)
                || !headers.getCSV(HttpHeader.TRANSFER_ENCODING, false).stream()
                        .allMatch("chunked"::equalsIgnoreCase)) {
            throw new Refusal(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
                    "the body is compressed or encoded; send it as it is",
                    Map.of("Accept-Encoding", "identity"));
        }
    }
}
