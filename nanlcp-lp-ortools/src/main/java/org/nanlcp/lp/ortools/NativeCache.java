package org.nanlcp.lp.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** A per-user copy of OR-Tools' native code, whose own loader unpacks some 70 MB at every start. */
final class NativeCache {
    /** Each file gets this time once it is whole. One with another time or size has been changed, and is replaced. */
    private static final FileTime WHOLE = FileTime.from(Instant.parse("2026-01-01T00:00:00Z"));

    private NativeCache() {}

    /** Loads the native code from the cache, and returns false if there can be none. */
    static boolean load() {
        String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        String jni = System.mapLibraryName("jniortools");
        URL library = Loader.class.getClassLoader().getResource(folder + jni);
        try {
            // Windows needs its libraries loaded one by one in an order that OR-Tools' loader knows.
            if (library == null
                    || Platform.isWindows()
                    || !(library.openConnection() instanceof JarURLConnection jar)) {
                return false;
            }
            Path cache = root().resolve("ortools-" + Platform.RESOURCE_PREFIX + "-"
                    + Long.toHexString(jar.getJarEntry().getCrc()));
            // Without a home folder the path is relative, and code must not load from the current directory.
            if (!cache.isAbsolute()) {
                return false;
            }
            update(jar.getJarFile(), folder, cache);
            System.load(cache.resolve(jni).toString());
            return true;
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
            return false;
        }
    }

    /** Unpacks each file of the jar's folder that the cache lacks, or holds damaged. */
    static void update(JarFile jar, String folder, Path cache) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.isDirectory() || !entry.getName().startsWith(folder)) {
                continue;
            }
            Path file = cache.resolve(Path.of(entry.getName()).getFileName());
            if (!Files.isRegularFile(file)
                    || Files.size(file) != entry.getSize()
                    || !Files.getLastModifiedTime(file).equals(WHOLE)) {
                unpack(jar, entry, cache, file);
            }
        }
    }

    /** Writes beside the file and renames, so that no other process sees half of it. */
    private static void unpack(JarFile jar, JarEntry entry, Path cache, Path file) throws IOException {
        Path staging = Files.createTempFile(Files.createDirectories(cache), "unpacking", ".tmp");
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, staging, StandardCopyOption.REPLACE_EXISTING);
            Files.setLastModifiedTime(staging, WHOLE);
            Files.move(staging, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    private static Path root() {
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path root = xdg == null || xdg.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        return root.resolve("nanlcp");
    }
}
