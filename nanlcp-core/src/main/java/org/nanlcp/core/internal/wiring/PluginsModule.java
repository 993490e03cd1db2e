package org.nanlcp.core.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Formats;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.PluginOptions;
import org.nanlcp.core.internal.plugin.Selection;

/** Binds the catalog, and the selection from it. It belongs in a private module. */
public final class PluginsModule extends AbstractModule {
    private final Key<Settings> settingsKey;
    private final List<Plugin> extraPlugins;

    /** The key's annotation, if it has one, also marks the application's plugins that are for this solver alone. */
    public PluginsModule(Key<Settings> settingsKey, List<Plugin> extraPlugins) {
        this.settingsKey = settingsKey;
        this.extraPlugins = extraPlugins;
    }

    @Override
    protected void configure() {
        bind(Settings.class).annotatedWith(OwnSettings.class).to(settingsKey);
        bind(Formats.class);
    }

    @Provides
    @Singleton
    Catalog catalog(@OwnSettings Settings settings, Injector injector) {
        List<Catalog.Bound> bound = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            TypeLiteral<?> map = TypeLiteral.get(Types.mapOf(String.class, Types.providerOf(kind.type())));
            Stream.of(Key.get(map), settingsKey.ofType(map))
                    .distinct()
                    .map(injector::getExistingBinding)
                    .filter(Objects::nonNull)
                    .flatMap(binding -> ((Map<?, ?>) binding.getProvider().get()).entrySet().stream())
                    .forEach(entry -> bound.add(new Catalog.Bound(
                            kind,
                            (String) entry.getKey(),
                            () -> kind.type().cast(((Provider<?>) entry.getValue()).get()))));
        }
        return Catalog.discover(settings.pluginPath(), extraPlugins, bound);
    }

    @Provides
    @Singleton
    PluginOptions options(Catalog catalog, @OwnSettings Settings settings) {
        return new PluginOptions(catalog, settings);
    }

    @Provides
    @Singleton
    Selection selection(Catalog catalog, PluginOptions options, @OwnSettings Settings settings) {
        return new Selection(catalog, options, settings);
    }
}
