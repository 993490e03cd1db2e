package org.nanlcp.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.store.Store;
import org.nanlcp.store.StoreException;

/** A running server: Jetty, with the routes behind it. */
public final class Server implements AutoCloseable {
    /** Threads for short requests, beside one for each waiting solve and each stream of events. */
    private static final int SPARE_THREADS = 64;

    /** A query may answer a question for each of many rows. */
    private static final int HEADER_BYTES = 32 << 10;

    /** How long a closing server waits for the last replies. The command gives up on it after 30. */
    private static final int CLOSING_SECONDS = 20;

    private static final int PROBE_MILLIS = 5000;

    private final GracefulHandler requests;
    private final org.eclipse.jetty.server.Server jetty;
    private final ServerConnector connector;
    private final JobQueue queue;
    private final Store store;
    private final InetAddress address;

    /**
     * How to serve.
     *
     * @param token what clients must send; it may be null on a loopback address
     * @param settings the plugins, and the defaults for what a request leaves open
     * @param jobDefaults what the config file adds to each job
     * @param data the folder of the store; null to keep nothing
     * @param failures hears of each fault that is the server's own
     */
    public record Options(
            InetSocketAddress address,
            @Nullable String token,
            Limits limits,
            Settings settings,
            ReadOptions jobDefaults,
            @Nullable Path data,
            Consumer<Throwable> failures) {}

    private Server(Options options) {
        Limits limits = options.limits();
        Solvers solvers = new Solvers(options.settings(), limits);
        try {
            store = new Store(options.data(), solvers.solver(solvers.defaults));
        } catch (StoreException e) {
            throw new InvalidInputException(Objects.toString(e.getMessage()));
        }
        store.warmUp().forEach(Json::bytes);
        address = options.address().getAddress();
        long memory = Runtime.getRuntime().maxMemory();
        queue = new JobQueue(limits, memory);
        QueuedThreadPool threads =
                new QueuedThreadPool(SPARE_THREADS + Events.MOST_STREAMS + limits.running() + limits.queued(), 4);
        threads.setName("nanlcp-http");
        jetty = new org.eclipse.jetty.server.Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        // Otherwise a header is taken for an earlier one of its connection that differs only in case, a token too.
        http.setHeaderCacheCaseSensitive(true);
        connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(address.getHostAddress());
        connector.setPort(options.address().getPort());
        jetty.addConnector(connector);
        List<Route> routes = new Routes(options, solvers, queue, store).all();
        Router router = new Router(new Guard(options.token()), routes, new Bodies(limits, memory), options.failures());
        requests = new GracefulHandler(router);
        jetty.setHandler(requests);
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
            throw new InvalidInputException("other computers could reach " + wanted.getHostString()
                    + ", so it needs a token; put a long secret in the environment variable NANLCP_TOKEN");
        }
        Server server = new Server(options);
        try {
            server.jetty.start();
        } catch (IOException e) {
            server.close();
            throw new InvalidInputException("cannot listen on " + wanted.getHostString() + ", port " + wanted.getPort()
                    + ": " + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                    + "; choose another with --port, or any free one with --port 0");
        } catch (Exception e) {
            server.close();
            throw new IllegalStateException("the server did not start", e);
        }
        return server;
    }

    /** Whether this version of nanlcp answers at a loopback address, and keeps its store in that folder. */
    public static boolean isRunningAt(InetSocketAddress address, Path data) {
        try {
            URL url = URI.create("http://" + address.getHostString() + ":" + address.getPort() + "/v1/server")
                    .toURL();
            URLConnection connection = url.openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PROBE_MILLIS);
            connection.setReadTimeout(PROBE_MILLIS);
            try (InputStream reply = connection.getInputStream()) {
                JsonNode other = Json.parse(reply.readNBytes(HEADER_BYTES));
                return other.path("version").asText().equals(OpenApi.VERSION)
                        && data.toAbsolutePath()
                                .normalize()
                                .equals(Path.of(other.path("store").asText()).getParent());
            }
        } catch (IOException | InvalidPathException noneOrAnother) {
            return false;
        }
    }

    /** The folder of the store, unless the user names another. */
    public static Path usualData() {
        return Store.usualFolder(
                System.getProperty("os.name"),
                System.getenv(),
                Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home"))));
    }

    /** The store's file, which may not be there yet; empty if nothing is kept. */
    public Optional<Path> storeFile() {
        return store.file();
    }

    /** Where a browser on this computer finds the page. */
    public String url() {
        InetAddress shown = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        String host = shown instanceof Inet6Address
                ? "[" + (shown.isLoopbackAddress() ? "::1" : shown.getHostAddress()) + "]"
                : shown.getHostAddress();
        return "http://" + host + ":" + connector.getLocalPort();
    }

    /** Ends all searches, lets each client that waits have its best plan, and then ends the connections. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void close() {
        queue.close();
        try {
            // Only requests are waited for. The connector's own future would wait for idle connections too.
            connector.shutdown();
            requests.shutdown()
                    .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
                    .join();
            jetty.stop();
            store.close();
        } catch (Exception e) {
            throw new IllegalStateException("the server did not stop", e);
        }
    }
}
