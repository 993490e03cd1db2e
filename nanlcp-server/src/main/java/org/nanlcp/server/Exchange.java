package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;

/** One request and its reply. Every call blocks. */
final class Exchange {
    static final String JSON = "application/json";
    static final String POLICY = "Content-Security-Policy";

    private static final Duration DRAIN = Duration.ofSeconds(5);

    final Request request;
    private final Response response;
    private final InputStream body;
    private boolean bodyTouched;

    Exchange(Request request, Response response) {
        this.request = request;
        this.response = response;
        body = Content.Source.asInputStream(request);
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

    InputStream body() {
        bodyTouched = true;
        return body;
    }

    /** Sets a header of the reply. */
    Exchange with(String header, String value) {
        response.getHeaders().put(header, value);
        return this;
    }

    void send(JsonNode json) throws IOException {
        send(HttpStatus.OK_200, JSON, Json.bytes(json));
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

    /** Answers at once, and then lets the client finish sending: many read no reply until they have. */
    void refuse(Refusal refusal) throws IOException {
        refusal.headers.forEach(this::with);
        byte[] content = Json.bytes(refusal.json());
        boolean sends = (request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING))
                && (bodyTouched || !request.getHeaders().contains(HttpHeader.EXPECT));
        send(refusal.status, Refusal.TYPE, content);
        if (sends) {
            drain();
        }
    }

    /** A client that was refused holds its thread for a few seconds at most. */
    private void drain() throws IOException {
        long usual = endPoint().getIdleTimeout();
        endPoint().setIdleTimeout(DRAIN.toMillis());
        byte[] sink = new byte[1 << 14];
        long end = System.nanoTime() + DRAIN.toNanos();
        boolean more = true;
        while (more && System.nanoTime() - end < 0) {
            more = body.read(sink) >= 0;
        }
        endPoint().setIdleTimeout(usual);
    }

    private EndPoint endPoint() {
        return request.getConnectionMetaData().getConnection().getEndPoint();
    }

    /**
     * Whether the client has hung up, once its whole request is read. Jetty does not watch a connection while its request
     * is served, so this looks itself. If that takes a byte of a next request, the connection ends after this reply.
     */
    boolean isAbandoned() {
        try {
            int read = endPoint().fill(BufferUtil.allocate(1));
            if (read > 0) {
                with("Connection", "close");
            }
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }
}
