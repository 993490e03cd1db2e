package com.example;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.List;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Stock;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.OutputFormat;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.NanlcpModule;

/** An application with a quick solver and a thorough one, and a plugin that needs an object of its own. */
public final class WithTwoSolvers extends AbstractModule {
    @Override
    protected void configure() {
        install(new NanlcpModule(Settings.builder().method("shp").build()).annotatedWith(Names.named("quote")));
        install(new NanlcpModule(Settings.builder().build()).annotatedWith(Names.named("plan")));
        MapBinder.newMapBinder(binder(), String.class, OutputFormat.class)
                .addBinding("quote")
                .to(Quote.class);
        bind(Currency.class).toInstance(Currency.getInstance("EUR"));
    }

    public static void main(String[] args) throws IOException {
        Nanlcp solver =
                Guice.createInjector(new WithTwoSolvers()).getInstance(Key.get(Nanlcp.class, Names.named("quote")));
        Plan plan = solver.solve(
                Job.builder().stock(Stock.of(6000).withCost(48)).item(2400, 8).build());
        solver.writer("quote").write(List.of(JobResult.of(plan)), System.out);
    }

    /** Prints each plan's cost in the application's currency. */
    static final class Quote implements OutputFormat {
        private final Currency currency;

        @Inject
        Quote(Currency currency) {
            this.currency = currency;
        }

        @Override
        public String id() {
            return "quote";
        }

        @Override
        public String description() {
            return "the cost alone";
        }

        @Override
        public void write(List<JobResult> results, Options options, OutputStream out) throws IOException {
            for (JobResult result : results) {
                for (Plan plan : result.plans()) {
                    out.write((plan.cost().toPlainString() + " " + currency + "\n").getBytes(StandardCharsets.UTF_8));
                }
            }
        }
    }
}
