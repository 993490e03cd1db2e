package org.nanlcp.core;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import java.util.List;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.method.Method;
import org.nanlcp.core.internal.method.Methods;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Selection;

/** Binds {@link Nanlcp}, wired with the plugins that the settings choose. Install it in your own injector. */
public final class NanlcpModule extends AbstractModule {
    private final Settings settings;
    private final List<Plugin> extraPlugins;

    public NanlcpModule(Settings settings, Plugin... extraPlugins) {
        this.settings = settings;
        this.extraPlugins = List.of(extraPlugins);
    }

    @Override
    protected void configure() {
        bind(Settings.class).toInstance(settings);
        bind(Nanlcp.class).in(Singleton.class);
    }

    @Provides
    @Singleton
    Catalog catalog() {
        return Catalog.discover(settings.pluginPath(), extraPlugins);
    }

    @Provides
    @Singleton
    Method method() {
        return Methods.of(settings);
    }

    @Provides
    @Singleton
    Selection selection(Catalog catalog, Method method) {
        return new Selection(catalog, settings, method.needs(), Methods.OPTIONS.keySet());
    }
}
