package org.nanlcp.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.io.ReadOptions;
import org.nanlcp.server.Limits;
import org.nanlcp.server.Server;

/** The command {@code serve}. */
final class ServeCommand extends Command {
    private static final int SHORT_TOKEN = 16;

    private final Supplier<Boolean> open = tick("--open", "Open the page in a browser.");
    private final Supplier<Integer> port = option(flag("--port", "N", "0 picks a free one."), Integer.class, 8765);
    private final Supplier<String> host = option(
            flag("--host", "ADDRESS", "One that other computers can reach needs a token in NANLCP_TOKEN."),
            String.class,
            "127.0.0.1");
    private final Supplier<Optional<String>> data = optional(
            flag(
                    "--data",
                    "DIR|none",
                    "The folder for saved plans, the rack and mappings; none keeps nothing. By default, your data folder."),
            String.class);
    private final Supplier<Integer> body =
            limit("--max-body", "MB", "The largest request.", Limits.USUAL.bodyMegabytes());
    private final Supplier<Integer> seconds =
            limit("--max-time", "SECONDS", "The longest time limit for a job.", Limits.USUAL.seconds());
    private final Supplier<Integer> running =
            limit("--max-running", "N", "Jobs solved at once.", Limits.USUAL.running());
    private final Supplier<Integer> queued = limit("--max-queued", "N", "Jobs that may wait.", Limits.USUAL.queued());
    private final Supplier<Integer> kept =
            limit("--max-kept", "N", "Results kept; the oldest goes first.", Limits.USUAL.kept());
    private final ConfigFlags config = flags(new ConfigFlags());

    ServeCommand(Console console) {
        super(
                console,
                "Serves a page for planners and an HTTP API, until Ctrl-C. It keeps saved plans and the rack.",
                """
                nanlcp serve --open
                NANLCP_TOKEN=a-long-secret nanlcp serve --host 0.0.0.0 --config shop.toml""");
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        int port = this.port.get();
        if (port < 0 || port > 65535) {
            throw new InvalidInputException("--port is " + port + "; it must be from 0 to 65535");
        }
        ReadOptions jobDefaults = new ReadOptions();
        Settings settings = config.apply(Settings.builder(), jobDefaults).build();
        InetSocketAddress address = new InetSocketAddress(host.get(), port);
        Limits limits = new Limits(body.get(), seconds.get(), running.get(), queued.get(), kept.get());
        if (open.get() && isRunning(address)) {
            String url = "http://" + host.get() + ":" + port;
            console.print(url + "\n");
            console.message("nanlcp is running already, in another window.");
            browse(url);
            return Exit.OK;
        }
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
            if (open.get()) {
                browse(server.url());
            }
            console.awaitInterrupt();
        }
        return Exit.OK;
    }

    /** A second double-click on the starter finds the first one's server. That would not heed a config or a limit. */
    private boolean isRunning(InetSocketAddress address) {
        Path folder = dataFolder();
        return folder != null
                && address.getPort() != 0
                && spec.commandLine().getParseResult().matchedOptions().stream()
                        .allMatch(flag -> flag.longestName().matches("--(open|port|data)"))
                && Server.isRunningAt(address, folder);
    }

    private Supplier<Integer> limit(String name, String label, String help, int usual) {
        return option(flag(name, label, help), Integer.class, usual);
    }

    private @Nullable Path dataFolder() {
        String data = this.data.get().orElse(null);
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
