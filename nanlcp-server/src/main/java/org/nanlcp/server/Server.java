package org.nanlcp.server;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;

/** A running server: Jetty, with the routes behind it. */
public final class Server implements AutoCloseable {
    /** Threads for short requests, beside one for each waiting solve and each stream of events. */
    private static final int SPARE_THREADS = 64;

    /** A query may answer a question for each of many rows. */
    private static final int HEADER_BYTES = 32 << 10;

    private final org.eclipse.jetty.server.Server jetty;
    private final ServerConnector connector;
    private final JobQueue queue;
    private final InetAddress address;

    /**
     * How to serve.
     *
     * @param token what clients must send; it may be null on a loopback address
     * @param settings the plugins, and the defaults for what a request leaves open
     * @param jobDefaults what the config file adds to each job
     * @param failures hears of each fault that is the server's own
     */
    public record Options(
            InetSocketAddress address,
            @Nullable String token,
            Limits limits,
            Settings settings,
            ReadOptions jobDefaults,
            Consumer<Throwable> failures) {}

    private Server(Options options) {
        Limits limits = options.limits();
        Solvers solvers = new Solvers(options.settings(), limits);
        address = options.address().getAddress();
        queue = new JobQueue(limits, Runtime.getRuntime().maxMemory());
        QueuedThreadPool threads =
                new QueuedThreadPool(SPARE_THREADS + Events.MOST_STREAMS + limits.running() + limits.queued(), 4);
        threads.setName("nanlcp-http");
        jetty = new org.eclipse.jetty.server.Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(options.address().getPort());
        jetty.addConnector(connector);
        jetty.setHandler(
                new Router(new Guard(options.token()), new Routes(options, solvers, queue).all(), options.failures()));
        jetty.setErrorHandler(Router::refuseMalformed);
    }

    /**
     * Starts to listen.
     *
     * @throws InvalidInputException if the settings cannot be used, the address needs a token, or it cannot be had
     */
    public static Server start(Options options) {
        InetSocketAddress wanted = options.address();
        if (wanted.isUnresolved()) {
            throw new InvalidInputException("the host \"" + wanted.getHostString() + "\" is not known");
        }
        if (options.token() == null && !wanted.getAddress().isLoopbackAddress()) {
            throw new InvalidInputException(
                            "other computers could reach " + wanted.getHostString() + ", so it needs a token")
                    .about("token");
        }
        Server server = new Server(options);
        try {
            server.jetty.start();
        } catch (IOException e) {
            server.close();
            throw new InvalidInputException("cannot listen on " + wanted.getHostString() + ", port " + wanted.getPort()
                            + ": " + Objects.requireNonNullElse(e.getCause(), e).getMessage())
                    .about("port");
        } catch (Exception e) {
            server.close();
            throw new IllegalStateException("the server did not start", e);
        }
        return server;
    }

    /** Where a browser on this computer finds the page. */
    public String url() {
        InetAddress shown = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        String host = shown instanceof Inet6Address
                ? "[" + (shown.isLoopbackAddress() ? "::1" : shown.getHostAddress()) + "]"
                : shown.getHostAddress();
        return "http://" + host + ":" + connector.getLocalPort();
    }

    /** Ends all jobs and connections. */
    @Override
    public void close() {
        queue.close();
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IllegalStateException("the server did not stop", e);
        }
    }
}
