package org.nanlcp.core.internal.plugin;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.nanlcp.api.spi.Plugin;

/** Tells a jar whose author forgot its services file from a library. */
final class UnlistedPlugins {
    /** A larger jar is taken for a library unread, since every start would pay for the search. */
    private static final long LARGEST_BYTES = 500_000;

    private static final String SPI = Plugin.class.getPackageName().replace('.', '/');
    private static final String CLASS = ".class";

    private UnlistedPlugins() {}

    /** What to add to a jar that lists no plugin, if it holds one. No code of the jar runs. */
    static Optional<String> remedy(Path path, URL url) {
        if (path.toFile().length() > LARGEST_BYTES || Files.isDirectory(path)) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(path.toFile());
                URLClassLoader loader = new URLClassLoader(new URL[] {url}, Plugin.class.getClassLoader())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                boolean candidate = entry.getName().endsWith(CLASS)
                        && new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                                .contains(SPI);
                Optional<String> remedy = candidate ? remedy(entry.getName(), loader) : Optional.empty();
                if (remedy.isPresent()) {
                    return remedy;
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("it is damaged too: " + e.getMessage());
        }
    }

    private static Optional<String> remedy(String file, ClassLoader loader) {
        String name = file.substring(0, file.length() - CLASS.length()).replace('/', '.');
        try {
            Class<?> type = Class.forName(name, false, loader);
            boolean usable = Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers());
            return Kind.ALL.stream()
                    .filter(kind -> usable && kind.type().isAssignableFrom(type))
                    .findFirst()
                    .map(kind -> "add " + PluginLoader.SERVICES + kind.type().getName() + ", with the line " + name);
        } catch (ClassNotFoundException | LinkageError needsMore) {
            return Optional.empty();
        }
    }
}
