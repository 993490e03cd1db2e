package org.nanlcp.cli;

import java.time.ZoneId;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Work that another core can do while a command starts. */
final class Background {

    private Background() {}

    /** Loads what every order needs while the flags are parsed. A second thread would slow the parsing on two cores. */
    @SuppressWarnings("FutureReturnValueIgnored") // Whatever fails here fails again where it is needed.
    static void preload() {
        start(() -> {
            // Looking for a file that no jar has opens them all, as the search for plugins must.
            ClassLoader.getSystemResource("none");
            words();
            return ZoneId.systemDefault();
        });
    }

    static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "nanlcp-starting");
            thread.setDaemon(true);
            thread.start();
        });
    }

    static Class<?> words() {
        try {
            return Class.forName("org.nanlcp.io.internal.words.Vocabulary");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
