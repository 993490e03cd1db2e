package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.NanlcpModule;
import org.nanlcp.lp.commons.CommonsLpSolver;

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

    private static Nanlcp overridden(Settings.Builder settings, com.google.inject.Module with) {
        return Guice.createInjector(
                        Modules.override(new NanlcpModule(settings.build())).with(with))
                .getInstance(Nanlcp.class);
    }

    /** It only rounds the LP. */
    static final class Rounding implements Method {
        @Override
        public String id() {
            return "rounding";
        }

        @Override
        public String description() {
            return "for a test";
        }

        @Override
        public void solve(Problem problem, MethodContext context) {
            context.relax(context.budget()).ifPresent(plan -> context.round(plan, context.budget()));
        }
    }

    @Test
    void aPluginThatIsBoundDirectlyIsUsedUnlessTheSettingsContradictIt() {
        com.google.inject.Module direct = binder -> {
            binder.bind(Method.class).toInstance(new Rounding());
            binder.bind(LpSolver.class).to(CommonsLpSolver.class);
        };
        Plan plan = overridden(settings(), direct).solve(JOB);
        assertEquals(
                List.of("rounding", "commons-math"),
                List.of(plan.method(), plan.used().get("lp")));
        assertThatThrownBy(() -> overridden(settings().method("shp"), direct))
                .hasMessageContaining("binds Method to \"rounding\", but the settings choose [shp]");
        assertThatThrownBy(() -> overridden(settings().plugin("lp", "simplex"), direct))
                .hasMessageContaining("binds LpSolver");
    }

    @Test
    void aPluginInASetIsOnlyOffered() {
        com.google.inject.Module set = binder ->
                Multibinder.newSetBinder(binder, Method.class).addBinding().toInstance(new Rounding());
        assertEquals(
                "rounding",
                overridden(settings().method("rounding"), set).solve(JOB).method());
        assertEquals("best", overridden(settings(), set).solve(JOB).method());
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
