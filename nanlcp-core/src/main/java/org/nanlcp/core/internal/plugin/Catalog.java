package org.nanlcp.core.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Option;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;

/** Every plugin in sight, in the order found. A broken one is recorded, and takes down no other. */
public final class Catalog {
    private static final int MAX_FAILURES = 100;

    private final List<Listing> listings = new ArrayList<>();

    /** A plugin that an application binds under an id. It replaces any other of that kind and id. */
    public record Bound(Kind<?> kind, String id, Supplier<? extends Plugin> plugin) {}

    private Catalog() {}

    /** Searches the class path and the plugin path, then adds the application's own plugins. */
    public static Catalog discover(List<Path> pluginPath, List<Plugin> extras, List<Bound> bound) {
        return discover(Kind.ALL, pluginPath, extras, bound);
    }

    static Catalog discover(List<Kind<?>> kinds, List<Path> pluginPath, List<Plugin> extras, List<Bound> bound) {
        Catalog catalog = new Catalog();
        ClassLoader parent = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Catalog.class.getClassLoader());
        List<ClassLoader> loaders = new ArrayList<>(List.of(parent));
        loaders.addAll(new PluginPath(pluginPath, catalog.listings::add).loaders(parent));
        for (Kind<?> kind : kinds) {
            Set<String> classes = new HashSet<>();
            loaders.forEach(loader -> catalog.loadAll(kind, loader, classes));
            extras.stream()
                    .filter(kind.type()::isInstance)
                    .forEach(plugin -> catalog.listings.add(Listing.of(kind, plugin, null, null)));
        }
        List<Listing> found = List.copyOf(catalog.listings);
        catalog.listings.replaceAll(listing -> markDuplicate(listing, found));
        bound.forEach(catalog::bind);
        return catalog;
    }

    public List<Listing> listings() {
        return Collections.unmodifiableList(listings);
    }

    /** What the user should hear about plugins that are broken but not needed. */
    List<String> warnings() {
        return listings.stream()
                .filter(listing -> listing.fault() != null)
                .map(listing -> "skipped " + listing.kind()
                        + (listing.id().equals("?") ? "" : " \"" + listing.id() + "\"") + ", which " + listing.fault())
                .distinct()
                .toList();
    }

    List<Listing> usable(Kind<?> kind) {
        return listings.stream()
                .filter(listing -> listing.kind().equals(kind.label()) && listing.plugin() != null)
                .toList();
    }

    Optional<Listing> find(Kind<?> kind, String id) {
        return listings.stream().filter(listing -> listing.is(kind.label(), id)).findFirst();
    }

    /**
     * The plugin that the user named, loaded.
     *
     * @throws InvalidInputException if there is none; it may be one that is broken, so those are named too
     * @throws PluginException if it cannot load
     */
    Listing require(Kind<?> kind, String id) {
        Listing listing = find(kind, id).orElseThrow(() -> {
            List<String> choices = usable(kind).stream().map(Listing::id).toList();
            List<String> problems = new ArrayList<>(
                    InvalidInputException.unknown(kind.label(), id, choices).problems());
            problems.addAll(warnings());
            return new InvalidInputException(problems);
        });
        listing.loadFailure().ifPresent(failure -> {
            throw new PluginException(id, failure, null);
        });
        return listing;
    }

    /** Checks the options for an id. Plugins of different kinds that share an id share its options. */
    Options options(String id, Map<String, String> values) {
        List<Listing> owners =
                listings.stream().filter(listing -> listing.id().equals(id)).toList();
        if (owners.isEmpty()) {
            Set<String> known = new TreeSet<>();
            Kind.ALL.forEach(kind -> usable(kind).forEach(listing -> known.add(listing.id())));
            throw InvalidInputException.unknown("plugin or method", id, known).at("options");
        }
        List<Option<?>> offered =
                owners.stream().flatMap(listing -> listing.options().stream()).toList();
        try {
            return owners.stream().allMatch(listing -> listing.plugin() == null)
                    ? Options.DEFAULTS
                    : Options.of(offered, values);
        } catch (InvalidInputException e) {
            throw e.at("options." + id);
        }
    }

    /** A class that several loaders offer counts once. */
    private void loadAll(Kind<?> kind, ClassLoader loader, Set<String> classes) {
        Iterator<? extends ServiceLoader.Provider<? extends Plugin>> providers =
                ServiceLoader.load(kind.type(), loader).stream().iterator();
        for (int failures = 0; failures < MAX_FAILURES; ) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                ServiceLoader.Provider<? extends Plugin> provider = providers.next();
                if (classes.add(provider.type().getName())) {
                    listings.add(PluginLoader.inContext(loader, () -> Listing.of(kind, provider.get(), null, null)));
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                failures++;
                String cause = e.getCause() == null ? "" : ": " + e.getCause();
                listings.add(Listing.broken(kind.label(), "?", "?", "did not load: " + e.getMessage() + cause));
            }
        }
    }

    private void bind(Bound bound) {
        String kind = bound.kind().label();
        Optional<Listing> old = find(bound.kind(), bound.id());
        int place = old.map(listings::indexOf).orElse(listings.size());
        listings.removeIf(listing -> listing.is(kind, bound.id()));
        Plugin replaced = old.map(Listing::plugin).orElse(null);
        try {
            listings.add(place, Listing.of(bound.kind(), bound.plugin().get(), bound.id(), replaced));
        } catch (RuntimeException e) {
            String fault = "could not be made: " + Objects.requireNonNullElse(e.getCause(), e);
            listings.add(place, Listing.broken(kind, bound.id(), "?", fault));
        }
    }

    private static Listing markDuplicate(Listing listing, List<Listing> all) {
        List<String> twins = all.stream()
                .filter(other -> other.plugin() != null && other.is(listing.kind(), listing.id()))
                .map(Listing::source)
                .sorted()
                .toList();
        String fault = "has a duplicate id, in " + String.join(" and ", twins) + "; remove one";
        return twins.size() < 2 ? listing : Listing.broken(listing.kind(), listing.id(), listing.source(), fault);
    }
}
