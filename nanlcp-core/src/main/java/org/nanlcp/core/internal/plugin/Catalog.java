package org.nanlcp.core.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Plugin;

/** Every plugin in sight. This is the one place that loads them; a broken one is recorded and takes down no other. */
public final class Catalog {
    private static final int MAX_FAILURES = 100;

    private final List<Entry> entries = new ArrayList<>();

    private Catalog() {}

    /** Searches the class path and the plugin path. */
    public static Catalog discover(List<Path> pluginPath, List<Plugin> extras) {
        Catalog catalog = new Catalog();
        ClassLoader parent = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Catalog.class.getClassLoader());
        URL[] jars = pluginPath.stream()
                .flatMap(Catalog::jarsIn)
                .distinct()
                .flatMap(jar -> catalog.open(jar).stream())
                .toArray(URL[]::new);
        ClassLoader loader = jars.length == 0 ? parent : new URLClassLoader(jars, parent);
        for (Kind kind : Kind.values()) {
            catalog.loadAll(kind, loader);
            extras.stream().filter(kind.type()::isInstance).forEach(plugin -> catalog.add(kind, plugin));
        }
        List<Entry> found = List.copyOf(catalog.entries);
        catalog.entries.replaceAll(entry -> markDuplicate(entry, found));
        catalog.entries.sort(Comparator.comparing(Entry::kind).thenComparing(Entry::id));
        return catalog;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    List<Entry> of(Kind kind) {
        return entries.stream()
                .filter(entry -> entry.kind().equals(kind.label()))
                .toList();
    }

    private static Stream<Path> jarsIn(Path place) {
        if (!Files.exists(place)) {
            throw new InvalidInputException(
                    "the plugin path " + place + " does not exist; give a jar or a folder of jars");
        }
        if (!Files.isDirectory(place) || Files.isDirectory(place.resolve("META-INF/services"))) {
            return Stream.of(place.toAbsolutePath().normalize());
        }
        try (Stream<Path> files = Files.list(place.toAbsolutePath().normalize())) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList().stream();
        } catch (IOException e) {
            throw new InvalidInputException("the plugin path " + place + " cannot be read: " + e.getMessage());
        }
    }

    private Optional<URL> open(Path jar) {
        try {
            if (!Files.isDirectory(jar)) {
                new JarFile(jar.toFile()).close();
            }
            return Optional.of(jar.toUri().toURL());
        } catch (IOException e) {
            entries.add(Entry.broken(
                    "jar",
                    String.valueOf(jar.getFileName()),
                    jar.toString(),
                    "is not a readable jar: " + e.getMessage()));
            return Optional.empty();
        }
    }

    private void loadAll(Kind kind, ClassLoader loader) {
        Iterator<? extends Plugin> providers =
                ServiceLoader.load(kind.type(), loader).iterator();
        for (int failures = 0; failures < MAX_FAILURES; ) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                add(kind, providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                failures++;
                entries.add(Entry.broken(
                        kind.label(),
                        "?",
                        "?",
                        "did not load: " + e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause())));
            }
        }
    }

    private void add(Kind kind, Plugin plugin) {
        String source = Optional.ofNullable(
                        plugin.getClass().getProtectionDomain().getCodeSource())
                .map(code -> new File(String.valueOf(code.getLocation())).getName())
                .orElse("?");
        try {
            if (!plugin.id().matches("[a-z0-9][a-z0-9-]*")) {
                throw new IllegalStateException("its id must be lower-case letters, digits and dashes");
            }
            entries.add(new Entry(
                    kind.label(),
                    plugin.id(),
                    plugin.description(),
                    List.copyOf(plugin.options()),
                    source,
                    plugin,
                    null));
        } catch (RuntimeException | LinkageError e) {
            entries.add(Entry.broken(kind.label(), plugin.getClass().getName(), source, "did not load: " + e));
        }
    }

    private static Entry markDuplicate(Entry entry, List<Entry> all) {
        List<String> twins = all.stream()
                .filter(other -> other.plugin() != null
                        && other.kind().equals(entry.kind())
                        && other.id().equals(entry.id()))
                .map(Entry::source)
                .sorted()
                .toList();
        return twins.size() < 2
                ? entry
                : Entry.broken(
                        entry.kind(),
                        entry.id(),
                        entry.source(),
                        "has a duplicate id, in " + String.join(" and ", twins) + "; remove one");
    }

    /** A plugin, or the fault that keeps it from being used. */
    public record Entry(
            String kind,
            String id,
            String description,
            List<Option<?>> options,
            String source,
            @Nullable Plugin plugin,
            @Nullable String fault) {
        static Entry broken(String kind, String id, String source, String fault) {
            return new Entry(kind, id, "", List.of(), source, null, fault);
        }

        /** Loads the plugin, and says why if that fails. */
        public Optional<String> loadFailure() {
            if (plugin == null) {
                return Optional.ofNullable(fault);
            }
            try {
                plugin.load();
                return Optional.empty();
            } catch (RuntimeException | LinkageError e) {
                return Optional.of("cannot load: " + e.getMessage());
            }
        }
    }
}
