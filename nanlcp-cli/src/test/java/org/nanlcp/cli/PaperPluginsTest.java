package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import com.google.inject.multibindings.MapBinder;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.NanlcpModule;

/** The plugins that {@code paper} and {@code anlcp} are defined with, and what stands in for them. */
class PaperPluginsTest {
    private static final Map<String, String> DESIGN =
            Map.of("lp", "glop", "nlp", "auglag", "pricer", "dp", "rounder", "brured");

    private static Settings.Builder settings(String method) {
        return Settings.builder()
                .method(method)
                .option(method, "starts", "1")
                .option(method, "max-columns", "1")
                .timeLimit(Duration.ofMinutes(5));
    }

    private static Job job(int stock, int lengths) {
        Job.Builder job = Job.builder().stock(stock).setupCost(5);
        for (int k = 0; k < lengths; k++) {
            job.item(stock / 5 + stock / 200 * k + 1, 3 + k % 7);
        }
        return job.build();
    }

    /** From 64 lengths, the pricer of highest rank is {@code guided}. */
    @ParameterizedTest
    @CsvSource({"paper, 8", "paper, 64", "anlcp, 8", "anlcp, 64"})
    void theyRunOnWhatTheDesignNames(String method, int lengths) {
        Plan plan = Nanlcp.create(settings(method).build()).solve(job(1000, lengths));
        assertEquals(List.of(DESIGN, DESIGN, List.of()), List.of(plan.plugins(), plan.used(), plan.warnings()));
    }

    @Test
    void theUsersChoiceWins() {
        Plan plan =
                Nanlcp.create(settings("paper").plugin("lp", "simplex").build()).solve(job(1000, 8));
        assertThat(plan.used()).containsEntry("lp", "simplex").containsEntry("pricer", "dp");
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void oneThatCannotTakeTheJobGivesWay() {
        assertStandIn(
                Nanlcp.create(settings("paper").build()).solve(job(90_000_001, 8)),
                "pricer",
                "branch-and-bound",
                "\"dp\", which the method paper uses, cannot handle this job: the stock is too long");
    }

    @Test
    void oneThatIsMissingGivesWay() {
        ClassLoader whole = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(new ClassLoader(whole) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return Collections.enumeration(Collections.list(super.getResources(name)).stream()
                        .filter(url -> !url.toString().contains("nanlcp-lp-ortools"))
                        .toList());
            }
        });
        try {
            assertStandIn(
                    Nanlcp.create(settings("paper").build()).solve(job(1000, 8)),
                    "lp",
                    "simplex",
                    "\"glop\", which the method paper uses, is not on the class path");
        } finally {
            Thread.currentThread().setContextClassLoader(whole);
        }
    }

    @Test
    void oneThatCannotLoadGivesWay() {
        Nanlcp solver = Guice.createInjector(
                        new NanlcpModule(settings("paper").build()),
                        binder -> MapBinder.newMapBinder(binder, String.class, LpSolver.class)
                                .addBinding("glop")
                                .toInstance(new NeverLoads()))
                .getInstance(Nanlcp.class);
        assertStandIn(solver.solve(job(1000, 8)), "lp", "simplex", "no such library");
    }

    private static void assertStandIn(Plan plan, String kind, String standIn, String why) {
        assertThat(plan.used())
                .containsEntry(kind, standIn)
                .hasSize(DESIGN.size())
                .isEqualTo(plan.plugins());
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains(why)
                .endsWith("using \"" + standIn + "\" instead");
    }

    private static final class NeverLoads implements LpSolver {
        @Override
        public String id() {
            return "glop";
        }

        @Override
        public String description() {
            return "its native code is missing";
        }

        @Override
        public void load() {
            throw new UnsatisfiedLinkError("no such library");
        }

        @Override
        public Model open(double[] sides, Options options) {
            throw new AssertionError("it did not load");
        }
    }
}
