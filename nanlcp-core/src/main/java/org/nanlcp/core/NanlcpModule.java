package org.nanlcp.core;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.PrivateModule;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.lang.annotation.Annotation;
import java.util.List;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.plugin.Formats;
import org.nanlcp.core.internal.solve.JobSolver;
import org.nanlcp.core.internal.solve.TradeoffSolver;
import org.nanlcp.core.internal.wiring.PluginsModule;

/**
 * Binds {@link Nanlcp} and its {@link Settings}, and nothing else. Install it in your own injector.
 *
 * <p>To add a plugin with injected dependencies, bind it by id in a {@code MapBinder} from {@code String} to its
 * interface. If the id is taken, it replaces that plugin wherever that one would have been chosen.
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
        install(new Internals());
    }

    /** All that a solver is made of, out of the application's sight. */
    private final class Internals extends PrivateModule {
        @Override
        protected void configure() {
            install(new PluginsModule(key, extraPlugins));
            bind(JobSolver.class);
            bind(TradeoffSolver.class);
            Provider<JobSolver> jobs = getProvider(JobSolver.class);
            Provider<TradeoffSolver> curves = getProvider(TradeoffSolver.class);
            Provider<Formats> formats = getProvider(Formats.class);
            Provider<Nanlcp> solver = () -> new Nanlcp(jobs.get(), curves.get(), formats.get());
            bind(key.ofType(Nanlcp.class)).toProvider(solver).in(Singleton.class);
            expose(key.ofType(Nanlcp.class));
        }
    }
}
