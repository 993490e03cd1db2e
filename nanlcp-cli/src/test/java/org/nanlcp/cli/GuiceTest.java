package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Job;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.NanlcpModule;

class GuiceTest {
    private static final Job JOB =
            Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build();

    private static Settings.Builder settings() {
        return Settings.builder().threads(1).timeLimit(Duration.ofMinutes(5)).workLimit(2_000_000);
    }

    /** It can be made only by injection. */
    static final class Counting extends Scripted {
        @Inject
        Counting(AtomicInteger calls) {
            super("counting", 0, (start, context) -> {
                calls.incrementAndGet();
                return start;
            });
        }
    }

    private static Injector strict(AtomicInteger calls, com.google.inject.Module application) {
        return Guice.createInjector(application, binder -> {
            binder.requireExplicitBindings();
            binder.bind(AtomicInteger.class).toInstance(calls);
        });
    }

    @ParameterizedTest
    @CsvSource({"counting, true, counting", "lns, false, 'exact,lns'"})
    void anApplicationAddsOrReplacesAPlugin(String id, boolean named, String reported) {
        AtomicInteger calls = new AtomicInteger();
        Injector injector = strict(calls, binder -> {
            binder.install(new NanlcpModule((named ? settings().improvers(List.of(id)) : settings()).build()));
            MapBinder.newMapBinder(binder, String.class, Improver.class)
                    .addBinding(id)
                    .to(Counting.class);
        });
        assertEquals(
                reported,
                injector.getInstance(Nanlcp.class).solve(JOB).plugins().get("improvers"));
        assertThat(calls).hasPositiveValue();
    }

    @Test
    void twoSolversHaveTheirOwnSettingsAndPlugins() {
        AtomicInteger calls = new AtomicInteger();
        Injector injector = strict(calls, binder -> {
            binder.install(new NanlcpModule(settings().build()));
            binder.install(
                    new NanlcpModule(settings().plugin("lp", "commons-math").build())
                            .annotatedWith(Names.named("pure")));
            MapBinder.newMapBinder(binder, String.class, Improver.class, Names.named("pure"))
                    .addBinding("lns")
                    .to(Counting.class);
        });
        assertEquals(
                "simplex",
                injector.getInstance(Nanlcp.class).solve(JOB).plugins().get("lp"));
        assertEquals(0, calls.get());
        assertEquals(
                "commons-math",
                injector.getInstance(Key.get(Nanlcp.class, Names.named("pure")))
                        .solve(JOB)
                        .plugins()
                        .get("lp"));
        assertThat(calls).hasPositiveValue();
    }

    @Test
    void noInternalTypeLeaks() {
        Injector injector = Guice.createInjector(new NanlcpModule(settings().build()));
        injector.getInstance(Nanlcp.class).solve(JOB);
        assertThat(injector.getAllBindings().keySet().stream()
                        .filter(key -> key.toString().contains("nanlcp")))
                .containsExactlyInAnyOrder(Key.get(Nanlcp.class), Key.get(Settings.class));
    }
}
