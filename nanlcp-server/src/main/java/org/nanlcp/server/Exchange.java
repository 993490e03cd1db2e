package org.nanlcp.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.FutureCallback;
import org.jspecify.annotations.Nullable;
import org.nanlcp.store.Seen;

/** One request and its reply. Sending blocks; no thread waits for the request's body. */
final class Exchange {
    static final String JSON = "application/json";
    static final String POLICY = "Content-Security-Policy";

    private static final Duration DRAIN = Duration.ofSeconds(5);

    /** A closed socket answers the first write with a reset, which the second one meets. */
    private static final int PROBES = 2;

    final Request request;
    final Bodies.Body body;
    private final Response response;
    private boolean bodyTouched;
    private int probes;

    Exchange(Request request, Response response, Bodies.Body body) {
        this.request = request;
        this.response = response;
        this.body = body;
        // A long solve is no idle connection. A read or write that stalls still times out.
        request.addIdleTimeoutListener(timeout -> false);
        with(POLICY, "default-src 'none'; frame-ancestors 'none'; sandbox")
                .with("X-Content-Type-Options", "nosniff")
                .with("Referrer-Policy", "no-referrer")
                .with("Cross-Origin-Resource-Policy", "same-origin")
                .with("Cache-Control", "no-store");
    }

    @Nullable
    String header(String name) {
        return request.getHeaders().get(name);
    }

    /** Starts to hand on each piece of the body, and whether it is the last. The end is null, or what went wrong. */
    void read(Duration limit, BiConsumer<ByteBuffer, Boolean> sink, Consumer<@Nullable Throwable> end) {
        bodyTouched = true;
        readUntil(System.nanoTime() + limit.toNanos(), sink, end);
    }

    private void readUntil(long deadline, BiConsumer<ByteBuffer, Boolean> sink, Consumer<@Nullable Throwable> end) {
        Throwable failure = null;
        try {
            for (boolean last = false; !last; ) {
                Content.Chunk chunk = request.read();
                if (chunk == null) {
                    request.demand(() -> readUntil(deadline, sink, end));
                    return;
                }
                try {
                    if (chunk.getFailure() instanceof TimeoutException || System.nanoTime() - deadline > 0) {
                        Map<String, String> close = Map.of("Connection", "close");
                        throw new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "the body took too long to arrive", close);
                    }
                    if (Content.Chunk.isFailure(chunk)) {
                        throw new Refusal(
                                HttpStatus.BAD_REQUEST_400, "the body is cut short, or its chunks are malformed");
                    }
                    last = chunk.isLast();
                    sink.accept(chunk.getByteBuffer(), last);
                } finally {
                    chunk.release();
                }
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            failure = e;
        }
        end.accept(failure);
    }

    /** Sets a header of the reply. */
    Exchange with(String header, String value) {
        response.getHeaders().put(header, value);
        return this;
    }

    /** The revision that the client says it has read. A tag that is none of this server's agrees with no revision. */
    Seen seen() {
        List<String> tags = request.getHeaders().getValuesList(HttpHeader.IF_MATCH).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(String::strip)
                .toList();
        return tags.isEmpty()
                ? Seen.UNSAID
                : tags.contains("*")
                        ? Seen.ANY
                        : new Seen(tags.stream()
                                .map(tag -> tag.replaceFirst("^W/", "").replace("\"", ""))
                                .map(tag -> tag.matches("\\d{1,18}") ? Long.parseLong(tag) : -1)
                                .collect(Collectors.toSet()));
    }

    /** Gives the reply a revision as its ETag. */
    Exchange tagged(long revision) {
        return with("ETag", "\"" + revision + "\"");
    }

    /** Gives the reply an ETag that no change accepts, since it is not the whole of what is kept now. */
    Exchange untagged() {
        return with("ETag", "W/\"part\"");
    }

    /** Sends a tree or a record as JSON. */
    void send(Object json) throws IOException {
        send(HttpStatus.OK_200, JSON, Json.bytes(json));
    }

    /** Sends a file, with the media type of its name or extension. */
    void sendFile(String name, byte[] content) throws IOException {
        String type = switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "json", "jsonl" -> JSON;
            case "txt", "text" -> "text/plain";
            case "html", "htm" -> "text/html";
            case "css" -> "text/css";
            case "js" -> "text/javascript";
            case "csv" -> "text/csv";
            case "svg" -> "image/svg+xml";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "application/octet-stream";
        };
        send(HttpStatus.OK_200, type + (type.startsWith("text/") ? "; charset=utf-8" : ""), content);
    }

    void send(int status, String type, byte[] content) throws IOException {
        response.setStatus(status);
        with("Content-Type", type).with("Content-Length", Integer.toString(content.length));
        Content.Sink.write(response, true, ByteBuffer.wrap(content));
    }

    /** Begins a reply of unknown length. */
    OutputStream stream(String type) {
        with("Content-Type", type);
        return Content.Sink.asOutputStream(response);
    }

    /** Answers at once, and gives the client a few seconds to finish sending: many read no reply until they have. */
    void refuse(Refusal refusal, Callback done) throws IOException {
        if (response.isCommitted()) {
            throw new IOException("the reply broke off", refusal);
        }
        refusal.headers.forEach(this::with);
        boolean sends = (bodyTouched || !request.getHeaders().contains(HttpHeader.EXPECT))
                && refusal.status != HttpStatus.REQUEST_TIMEOUT_408;
        send(refusal.status, Refusal.TYPE, Json.bytes(refusal.json()));
        if (!sends) {
            done.succeeded();
            return;
        }
        long usual = endPoint().getIdleTimeout();
        endPoint().setIdleTimeout(DRAIN.toMillis());
        read(DRAIN, (piece, last) -> {}, failure -> {
            endPoint().setIdleTimeout(usual);
            done.succeeded();
        });
    }

    private EndPoint endPoint() {
        return request.getConnectionMetaData().getConnection().getEndPoint();
    }

    /**
     * Whether the client has hung up, once its whole request is read. Jetty does not watch a connection while its request
     * is served, so this looks itself. If that takes a byte of a next request, the connection ends after this reply.
     *
     * <p>A client that has closed only its sending side still waits, yet reads the same as one that is gone. Only a write
     * tells them apart, and before the status is known that must be an interim reply, which HTTP/1.0 lacks.
     */
    boolean isAbandoned() {
        try {
            int read = endPoint().fill(BufferUtil.allocate(1));
            if (read > 0) {
                with("Connection", "close");
            } else if (read < 0 && request.getConnectionMetaData().getHttpVersion() != HttpVersion.HTTP_1_1) {
                return true;
            } else if (read < 0 && probes++ < PROBES) {
                // Every client skips a 100, but Jetty sends one only where it was asked for.
                FutureCallback written = new FutureCallback();
                endPoint().write(written, BufferUtil.toBuffer("HTTP/1.1 100 Continue\r\n\r\n"));
                written.block();
            }
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
