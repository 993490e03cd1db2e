package org.nanlcp.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.server.Limits;
import org.nanlcp.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code serve}. */
@Command(
        name = "serve",
        description = "Serves a page for planners and an HTTP API, until Ctrl-C. It keeps saved plans and the rack.",
        footer = """

        Examples:
          nanlcp serve --open
          NANLCP_TOKEN=a-long-secret nanlcp serve --host 0.0.0.0 --config shop.toml""")
final class ServeCommand implements Callable<Integer> {
    private static final int SHORT_TOKEN = 16;

    private final Console console;

    @Option(names = "--open", description = "Open the page in a browser.")
    private boolean open;

    @Option(names = "--port", paramLabel = "N", description = "Default ${DEFAULT-VALUE}; 0 picks a free one.")
    private int port = 8765;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default ${DEFAULT-VALUE}. One that other computers can reach needs a token in NANLCP_TOKEN.")
    private String host = "127.0.0.1";

    @Option(
            names = "--data",
            paramLabel = "DIR|none",
            description =
                    "The folder for saved plans, the rack and mappings; none keeps nothing. By default, your data folder.")
    private @Nullable String data;

    @Option(names = "--max-body", paramLabel = "MB", description = "The largest request. Default ${DEFAULT-VALUE}.")
    private int body = Limits.USUAL.bodyMegabytes();

    @Option(
            names = "--max-time",
            paramLabel = "SECONDS",
            description = "The longest time limit for a job. Default ${DEFAULT-VALUE}.")
    private int seconds = Limits.USUAL.seconds();

    @Option(names = "--max-running", paramLabel = "N", description = "Jobs solved at once. Default ${DEFAULT-VALUE}.")
    private int running = Limits.USUAL.running();

    @Option(names = "--max-queued", paramLabel = "N", description = "Jobs that may wait. Default ${DEFAULT-VALUE}.")
    private int queued = Limits.USUAL.queued();

    @Option(
            names = "--max-kept",
            paramLabel = "N",
            description = "Results kept; the oldest goes first. Default ${DEFAULT-VALUE}.")
    private int kept = Limits.USUAL.kept();

    @Mixin
    private final ConfigFlags config = new ConfigFlags();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65535) {
            throw new InvalidInputException("--port is " + port + "; it must be from 0 to 65535");
        }
        ReadOptions jobDefaults = new ReadOptions();
        Settings settings = config.apply(Settings.builder(), jobDefaults).build();
        InetSocketAddress address = new InetSocketAddress(host, port);
        Limits limits = new Limits(body, seconds, running, queued, kept);
        try (Server server = Server.start(
                new Server.Options(address, token(), limits, settings, jobDefaults, dataFolder(), this::log))) {
            console.beginSolving();
            console.print(server.url() + "\n");
            console.message("Open that address in a browser. Ctrl-C ends the server. "
                    + server.storeFile()
                            .map(file -> "What you save is kept in " + file)
                            .orElse("It keeps nothing."));
            if (!address.getAddress().isLoopbackAddress()) {
                console.warning("the token and the orders cross the network unencrypted, unless a proxy adds TLS");
            }
            if (open) {
                browse(server.url());
            }
            console.awaitInterrupt();
        }
        return Exit.OK;
    }

    private @Nullable Path dataFolder() {
        if (data != null && data.isBlank()) {
            throw new InvalidInputException("--data is empty; name a folder, or none");
        }
        return data == null ? Server.usualData() : data.equalsIgnoreCase("none") ? null : Path.of(data);
    }

    private @Nullable String token() {
        String token = System.getenv().getOrDefault("NANLCP_TOKEN", "").strip();
        if (!token.matches("[ -~]*")) {
            throw new InvalidInputException("NANLCP_TOKEN must be plain ASCII, or no browser can send it");
        }
        if (!token.isEmpty() && token.length() < SHORT_TOKEN) {
            console.warning("a token of fewer than " + SHORT_TOKEN + " characters can be guessed");
        }
        return token.isEmpty() ? null : token;
    }

    private void log(Throwable failure) {
        console.error("a request failed:");
        failure.printStackTrace(console.errorWriter());
    }

    private void browse(String url) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            console.warning("no browser could be opened; open " + url + " yourself");
        }
    }
}
