package org.nanlcp.core;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.PrivateModule;
import com.google.inject.Provider;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.util.Types;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.core.internal.plugin.Catalog;
import org.nanlcp.core.internal.plugin.Kind;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.solve.JobSolver;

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
            Provider<JobSolver> solver = getProvider(JobSolver.class);
            bind(key.ofType(Nanlcp.class))
                    .toProvider(() -> new Nanlcp(solver.get()))
                    .in(Singleton.class);
            expose(key.ofType(Nanlcp.class));
        }

        @Provides
        Catalog catalog(Injector injector) {
            return Catalog.discover(injector.getInstance(key).pluginPath(), extraPlugins, boundPlugins(injector));
        }

        @Provides
        JobSolver solver(Catalog catalog, Injector injector) {
            Settings own = injector.getInstance(key);
            return new JobSolver(own, new Selection(catalog, own));
        }
    }

    /** The plugins that the application binds for all solvers, and then those for this one alone. */
    private List<Catalog.Bound> boundPlugins(Injector injector) {
        List<Catalog.Bound> bound = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            TypeLiteral<?> map = TypeLiteral.get(Types.mapOf(String.class, Types.providerOf(kind.type())));
            Stream.of(Key.get(map), key.ofType(map))
                    .distinct()
                    .map(injector::getExistingBinding)
                    .filter(Objects::nonNull)
                    .flatMap(binding -> ((Map<?, ?>) binding.getProvider().get()).entrySet().stream())
                    .forEach(entry -> bound.add(new Catalog.Bound(
                            kind,
                            (String) entry.getKey(),
                            () -> kind.type().cast(((Provider<?>) entry.getValue()).get()))));
        }
        return bound;
    }
}
