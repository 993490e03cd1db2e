package org.nanlcp.core;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.lang.annotation.Annotation;
import java.util.List;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.plugin.BoundPlugins;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.solve.JobSolver;

/**
 * Binds {@link Nanlcp} and its {@link Settings}, and nothing else. Install it in your own injector.
 *
 * <p>To add a plugin with injected dependencies, bind it by id in a {@code MapBinder} from {@code String} to its
 * interface. If the id is taken, it replaces that plugin wherever that one would have been chosen. A
 * {@code Multibinder} adds plugins under their own ids. A plugin that is bound to its interface directly, as by {@code
 * bind(Method.class).to(Mine.class)}, is the one that is used; settings that name another are refused.
 */
public final class NanlcpModule extends AbstractModule {
    private final Key<Settings> key;
    private final Settings settings;
    private final List<Plugin> extraPlugins;

    public NanlcpModule(Settings settings, Plugin... extraPlugins) {
        this(Key.get(Settings.class), settings, List.of(extraPlugins));
    }

    private NanlcpModule(Key<Settings> key, Settings settings, List<Plugin> extraPlugins) {
        this.key = key;
        this.settings = settings;
        this.extraPlugins = extraPlugins;
    }

    /**
     * The same module, binding under an annotation, so that one injector can hold several solvers. Plugins in a
     * {@code MapBinder} with that annotation are for this solver alone.
     */
    public NanlcpModule annotatedWith(Annotation annotation) {
        return new NanlcpModule(key.withAnnotation(annotation), settings, extraPlugins);
    }

    /** The same for a marker annotation. */
    public NanlcpModule annotatedWith(Class<? extends Annotation> annotation) {
        return new NanlcpModule(key.withAnnotation(annotation), settings, extraPlugins);
    }

    @Override
    protected void configure() {
        bind(key).toInstance(settings);
        Provider<Injector> injector = getProvider(Injector.class);
        bind(key.ofType(Nanlcp.class)).toProvider(() -> solver(injector.get())).in(Scopes.SINGLETON);
    }

    private Nanlcp solver(Injector injector) {
        BoundPlugins bound = new BoundPlugins(injector, key);
        Settings own = bound.chosenIn(injector.getInstance(key));
        Catalog catalog = Catalog.discover(own.pluginPath(), extraPlugins, bound.all());
        return new Nanlcp(new JobSolver(own, new Selection(catalog, own)));
    }
}
