package org.nanlcp.core.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;

/** The jars and class folders of the plugin path. Those that list no plugin are libraries for those that do. */
final class PluginPath {
    private final List<Place> places = new ArrayList<>();

    private record Place(Path path, URL url, boolean listsPlugins) {}

    /** Reports each jar that cannot be read, or that lists no plugin and is no library either, and goes on without it. */
    PluginPath(List<Path> given, Consumer<Listing> broken) {
        for (Path path : given.stream().flatMap(PluginPath::expand).distinct().toList()) {
            try {
                places.add(new Place(path, path.toUri().toURL(), listsPlugins(path)));
            } catch (IOException e) {
                broken.accept(brokenJar(path, "is not a readable jar: " + e.getMessage()));
            }
        }
        boolean anyPlugin = places.stream().anyMatch(Place::listsPlugins);
        for (Place place :
                places.stream().filter(place -> !place.listsPlugins()).toList()) {
            UnlistedPlugins.remedy(place.path(), place.url())
                    .or(() -> Optional.of(
                                    "list each plugin in " + PluginLoader.SERVICES + ", under its interface's name")
                            .filter(any -> !anyPlugin))
                    .ifPresent(remedy ->
                            broken.accept(brokenJar(place.path(), "has no services file for a plugin; " + remedy)));
        }
    }

    private static Listing brokenJar(Path path, String fault) {
        return Listing.broken("jar", String.valueOf(path.getFileName()), path.toString(), fault);
    }

    /** One loader for each place that lists plugins. Its own classes come first, then the nearest libraries'. */
    List<ClassLoader> loaders(ClassLoader parent) {
        List<ClassLoader> loaders = new ArrayList<>();
        List<Place> plugins = places.stream().filter(Place::listsPlugins).toList();
        for (Place plugin : plugins) {
            Stream<Place> libraries = places.stream()
                    .filter(place -> !place.listsPlugins())
                    .sorted(Comparator.comparing(place -> !Objects.equals(
                            place.path().getParent(), plugin.path().getParent())));
            URL[] own =
                    Stream.concat(Stream.of(plugin), libraries).map(Place::url).toArray(URL[]::new);
            loaders.add(new PluginLoader(own, plugins.stream().map(Place::url).toList(), parent));
        }
        return loaders;
    }

    private static Stream<Path> expand(Path place) {
        if (!Files.exists(place)) {
            throw new InvalidInputException(
                    "the plugin path " + place + " does not exist; give a jar or a folder of jars");
        }
        Path absolute = place.toAbsolutePath().normalize();
        if (!Files.isDirectory(place) || Files.isDirectory(place.resolve(PluginLoader.SERVICES))) {
            return Stream.of(absolute);
        }
        try (Stream<Path> files = Files.list(absolute)) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList().stream();
        } catch (IOException e) {
            throw new InvalidInputException("the plugin path " + place + " cannot be read: " + e.getMessage());
        }
    }

    private static boolean listsPlugins(Path place) throws IOException {
        Stream<String> lists = Kind.ALL.stream()
                .map(kind -> PluginLoader.SERVICES + kind.type().getName());
        if (Files.isDirectory(place)) {
            return lists.anyMatch(list -> Files.exists(place.resolve(list)));
        }
        try (JarFile jar = new JarFile(place.toFile())) {
            return lists.anyMatch(list -> jar.getEntry(list) != null);
        }
    }
}
