package org.nanlcp.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' native code once, from a per-user cache.
 *
 * <p>OR-Tools' own loader unpacks some 70 MB at every start and hides its failures. This one unpacks once for each
 * version, and probes with a real call.
 */
final class NativeLibrary {
    private static final String JNI = System.mapLibraryName("jniortools");

    private NativeLibrary() {}

    static void require() {
        String failure = Holder.FAILURE;
        if (failure != null) {
            throw new IllegalStateException("OR-Tools' native code did not load: " + failure);
        }
    }

    /** Makes a solver, which the caller must delete. */
    static MPSolver createSolver(String engine) {
        require();
        return Objects.requireNonNull(MPSolver.createSolver(engine), () -> "OR-Tools has no engine " + engine);
    }

    private static @Nullable String load() {
        try {
            if (!loadFromCache()) {
                Loader.loadNativeLibraries();
            }
            MPSolver.infinity();
            return null;
        } catch (RuntimeException | LinkageError e) {
            return e.toString();
        }
    }

    private static boolean loadFromCache() {
        String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        URL library = Loader.class.getClassLoader().getResource(folder + JNI);
        try {
            // Windows needs its libraries loaded one by one in an order that OR-Tools' loader knows.
            if (library == null
                    || Platform.isWindows()
                    || !(library.openConnection() instanceof JarURLConnection jar)) {
                return false;
            }
            Path cache = cacheRoot()
                    .resolve("ortools-" + Platform.RESOURCE_PREFIX + "-"
                            + Long.toHexString(jar.getJarEntry().getCrc()));
            // Without a home folder the path is relative, and code must not load from the current directory.
            if (!cache.isAbsolute()) {
                return false;
            }
            if (!Files.isDirectory(cache)) {
                unpack(jar.getJarFile(), folder, cache);
            }
            System.load(cache.resolve(JNI).toString());
            return true;
        } catch (IOException | UnsatisfiedLinkError unusableCache) {
            return false;
        }
    }

    private static Path cacheRoot() {
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path root = xdg == null || xdg.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        return root.resolve("nanlcp");
    }

    /** Unpacks beside the cache and renames, so that no other process sees half of it. */
    private static void unpack(JarFile jar, String folder, Path cache) throws IOException {
        Path staging = Files.createTempDirectory(Files.createDirectories(cacheRoot()), "unpacking");
        try {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.isDirectory() || !entry.getName().startsWith(folder)) {
                    continue;
                }
                try (InputStream in = jar.getInputStream(entry)) {
                    Files.copy(in, staging.resolve(Path.of(entry.getName()).getFileName()));
                }
            }
            Files.move(staging, cache, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            try (Stream<Path> files = Files.list(staging)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
            if (!Files.isDirectory(cache)) {
                throw e;
            }
        }
    }

    /** The JVM initialises this class once, on first use. */
    private static final class Holder {
        static final @Nullable String FAILURE = load();
    }
}
