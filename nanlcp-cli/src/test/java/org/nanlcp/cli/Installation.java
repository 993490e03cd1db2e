package org.nanlcp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** An archive as a customer has it: unpacked elsewhere, under a path with a space, with a cache of its own. */
record Installation(Path folder, Path home) {
    static final String VERSION = System.getProperty("nanlcp.version");

    /** The suffix of this platform's archives. */
    static final String PLATFORM = (System.getProperty("os.name").startsWith("Mac") ? "-macos" : "-linux")
            + (System.getProperty("os.arch").equals("aarch64") ? "-aarch64" : "-x86-64");

    /** The suffix names a platform's archive, or is empty. */
    static Installation unpack(Path folder, String suffix) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(archive(suffix)).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = folder.resolve("my tools").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
                file.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
            }
        }
        return new Installation(folder, folder.resolve("my tools/nanlcp-" + VERSION));
    }

    static Path archive(String suffix) {
        return Path.of("target/nanlcp-" + VERSION + suffix + ".zip");
    }

    String order() {
        return home.resolve("examples/carport.csv").toString();
    }

    Path cache() {
        return folder.resolve("cache");
    }

    /** Starts a server, whose first line of output is its address. Port 0 is any free one. */
    Process serve(Map<String, String> environment, int port, String data) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        home.resolve("bin/nanlcp").toString(),
                        "serve",
                        "--port",
                        Integer.toString(port),
                        "--data",
                        data)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("server.log").toFile()));
        builder.environment().put("XDG_CACHE_HOME", cache().toString());

        // The optimising compiler would only take a core from the browser.
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
        builder.environment().remove("NANLCP_TOKEN");
        builder.environment().putAll(environment);
        return builder.start();
    }

    Invocation run(Map<String, String> environment, String... args) throws Exception {
        return run(home.resolve("bin/nanlcp"), environment, args);
    }

    Invocation run(Path launcher, Map<String, String> environment, String... args) throws Exception {
        Map<String, String> all = new HashMap<>(Map.of("XDG_CACHE_HOME", cache().toString()));
        all.putAll(environment);
        return Shell.run(
                folder,
                all,
                Stream.concat(Stream.of("sh", launcher.toString()), Stream.of(args))
                        .toArray(String[]::new));
    }
}
