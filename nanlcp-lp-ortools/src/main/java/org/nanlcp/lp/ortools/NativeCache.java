package org.nanlcp.lp.ortools;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** A per-user copy of OR-Tools' native code, whose own loader unpacks some 70 MB at every start. */
final class NativeCache {
    /** Each file gets this time once it is whole. One with another time or size has been changed, and is replaced. */
    private static final FileTime WHOLE = FileTime.from(Instant.parse("2026-01-01T00:00:00Z"));

    private NativeCache() {}

    /**
     * Loads the native code from the cache, and returns false if OR-Tools' own loader must try. On Windows that would
     * leave its files in the temporary folder at every run, so there a failure is final.
     */
    static boolean load() throws IOException {
        if (Platform.isWindows()) {
            WindowsLibraries.requireRuntime(Path.of(System.getProperty("java.home")));
            return loadAfter(WindowsLibraries.IN_ORDER);
        }
        try {
            return loadAfter(List.of());
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
            return false;
        }
    }

    private static boolean loadAfter(List<String> libraries) throws IOException {
        String folder = "ortools-" + Platform.RESOURCE_PREFIX + "/";
        String jni = System.mapLibraryName("jniortools");
        URL library = Loader.class.getClassLoader().getResource(folder + jni);
        // Without a home folder the path is relative, and code must not load from the current directory.
        if (library == null || !root().isAbsolute() || !(library.openConnection() instanceof JarURLConnection jar)) {
            return false;
        }
        Path cache = root().resolve("ortools-" + Platform.RESOURCE_PREFIX + "-"
                + Long.toHexString(jar.getJarEntry().getCrc()));
        update(jar.getJarFile(), folder, cache);
        libraries.forEach(
                name -> System.load(cache.resolve(System.mapLibraryName(name)).toString()));
        System.load(cache.resolve(jni).toString());
        return true;
    }

    /** Unpacks each file of the jar's folder that the cache lacks, or holds damaged. */
    static void update(JarFile jar, String folder, Path cache) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.isDirectory() || !entry.getName().startsWith(folder)) {
                continue;
            }
            Path file = cache.resolve(Path.of(entry.getName()).getFileName());
            if (!isWhole(file, entry)) {
                unpack(jar, entry, cache, file);
            }
        }
    }

    private static boolean isWhole(Path file, JarEntry entry) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) == entry.getSize()
                && Files.getLastModifiedTime(file).equals(WHOLE);
    }

    /** Writes beside the file and renames, so that no other process sees half of it. */
    private static void unpack(JarFile jar, JarEntry entry, Path cache, Path file) throws IOException {
        Path staging = Files.createTempFile(Files.createDirectories(cache), "unpacking", ".tmp");
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, staging, StandardCopyOption.REPLACE_EXISTING);
            Files.setLastModifiedTime(staging, WHOLE);
            Files.move(staging, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Windows replaces no library that is loaded, as by a process that was a little quicker.
            if (!isWhole(file, entry)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(staging);
        }
    }

    private static Path root() {
        if (Platform.isWindows()) {
            String local = System.getenv().getOrDefault("LOCALAPPDATA", System.getProperty("java.io.tmpdir"));
            return Path.of(local, "nanlcp", "cache");
        }
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path root = xdg == null || xdg.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        return root.resolve("nanlcp");
    }
}
