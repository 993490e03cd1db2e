package com.example;

import com.google.inject.Guice;
import jakarta.inject.Inject;
import java.time.Duration;
import org.nanlcp.api.Job;
import org.nanlcp.api.Settings;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.NanlcpModule;

/** A class of an application that has its own injector, and chooses a back end. */
public final class WithGuice {
    private final Nanlcp solver;

    @Inject
    WithGuice(Nanlcp solver) {
        this.solver = solver;
    }

    public static void main(String[] args) {
        Settings settings = Settings.builder()
                .plugin("lp", "commons-math")
                .timeLimit(Duration.ofSeconds(2))
                .build();
        WithGuice application = Guice.createInjector(new NanlcpModule(settings)).getInstance(WithGuice.class);

        Job job = Job.builder().stock(6000).item(2400, 8).item(1980, 12).build();
        System.out.println(application.solver.solve(job).plugins());
    }
}
