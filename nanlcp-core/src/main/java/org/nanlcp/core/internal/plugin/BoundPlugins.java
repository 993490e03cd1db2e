package org.nanlcp.core.internal.plugin;

import com.google.inject.Binding;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.util.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;

/** The plugins that an application binds in its injector: those for all solvers, and then those for one alone. */
public final class BoundPlugins {
    private final List<Catalog.Bound> all = new ArrayList<>();

    /** The id of each plugin that is bound to its interface directly. */
    private final Map<Kind<?>, String> chosen = new LinkedHashMap<>();

    /** The key has the solver's annotation, if any. */
    public BoundPlugins(Injector injector, Key<?> solver) {
        for (Kind<?> kind : Kind.ALL) {
            Class<? extends Plugin> type = kind.type();
            for (Object set : values(injector, solver, Types.setOf(type))) {
                ((Set<?>) set).forEach(plugin -> add(kind, type.cast(plugin)));
            }
            for (Object map : values(injector, solver, Types.mapOf(String.class, Types.providerOf(type)))) {
                ((Map<?, ?>) map)
                        .forEach((id, provider) -> all.add(
                                new Catalog.Bound(kind, (String) id, () -> type.cast(((Provider<?>) provider).get()))));
            }
            values(injector, solver, type).forEach(plugin -> chosen.put(kind, add(kind, type.cast(plugin))));
        }
    }

    public List<Catalog.Bound> all() {
        return all;
    }

    /**
     * The settings, with each plugin named that is bound directly. Settings choose no format, so those are only added.
     *
     * @throws InvalidInputException if the settings choose another of that kind
     */
    public Settings chosenIn(Settings settings) {
        Settings.Builder named = settings.toBuilder();
        chosen.forEach((kind, id) -> {
            if (kind.equals(Kind.METHOD)) {
                boolean usual =
                        settings.method().equals(Settings.builder().build().method());
                requireAmong(kind, id, List.of(usual ? id : settings.method()));
                named.method(id);
            } else if (Kind.TOOLS.contains(kind)) {
                List<String> ids = settings.plugins().getOrDefault(kind.key(), List.of(id));
                requireAmong(kind, id, ids);
                if (kind.runsAll()) {
                    named.improvers(ids);
                } else {
                    named.plugin(kind.key(), id);
                }
            }
        });
        return named.build();
    }

    private static void requireAmong(Kind<?> kind, String id, List<String> named) {
        if (!named.contains(id)) {
            throw new InvalidInputException(
                    "the injector binds " + kind.type().getSimpleName() + " to \"" + id + "\", but the settings choose "
                            + named + "; to offer a plugin without choosing it, use a MapBinder");
        }
    }

    private String add(Kind<?> kind, Plugin plugin) {
        all.add(new Catalog.Bound(kind, plugin.id(), () -> plugin));
        return plugin.id();
    }

    private static List<Object> values(Injector injector, Key<?> solver, Type type) {
        return Stream.<Key<?>>of(Key.get(type), solver.ofType(type))
                .distinct()
                .<Binding<?>>map(injector::getExistingBinding)
                .filter(Objects::nonNull)
                .<Object>map(binding -> binding.getProvider().get())
                .toList();
    }
}
