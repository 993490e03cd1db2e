package org.nanlcp.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Loads OR-Tools' native code once, and probes it with a real call, since OR-Tools' own loader hides its failures.
 *
 * <p>It loads on a thread of its own. An interrupt would break the unpacking, and a class that has failed to link stays
 * broken for the life of the JVM. It does not set up OR-Tools' log: a second call to do so aborts the process, and the
 * application or another plugin may make one.
 */
final class OrTools {
    private static final long MILLIS_TO_FINISH_AT_EXIT = 10_000;

    /** The JVM initialises this class once, on first use. */
    private static final CompletableFuture<Optional<String>> FAILURE = startLoading();

    private OrTools() {}

    static void require() {
        FAILURE.join().ifPresent(failure -> {
            throw new IllegalStateException("OR-Tools' native code did not load: " + failure);
        });
    }

    /** Makes a solver, which the caller must delete. */
    static MPSolver createSolver(String engine) {
        require();
        return Objects.requireNonNull(MPSolver.createSolver(engine), () -> "OR-Tools has no engine " + engine);
    }

    private static CompletableFuture<Optional<String>> startLoading() {
        CompletableFuture<Optional<String>> failure = new CompletableFuture<>();
        Thread loader = new Thread(() -> failure.complete(load()), "nanlcp-native-loading");
        loader.setDaemon(true);
        loader.start();
        return failure;
    }

    private static Optional<String> load() {
        // A process that ended now would leave half a cache behind, and could crash in a library's initialiser.
        Thread loader = Thread.currentThread();
        Thread waiter = new Thread(() -> await(loader));
        try {
            Runtime.getRuntime().addShutdownHook(waiter);
            if (!NativeCache.load()) {
                Loader.loadNativeLibraries();
            }
            MPSolver.infinity();
            return Optional.empty();
        } catch (IOException | RuntimeException | Error e) {
            return Optional.of(e.toString());
        } finally {
            forget(waiter);
        }
    }

    private static void await(Thread loader) {
        try {
            loader.join(MILLIS_TO_FINISH_AT_EXIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends when this thread does.
        }
    }
}
