package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Settings;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Underrun;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.core.internal.method.published.FirstFit;
import org.nanlcp.io.Answer;
import org.nanlcp.io.Format;

/** A plan names only what ran, and says when a choice had no effect. */
class UsedPluginsTest {
    private static final Job JOB =
            Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build();

    /** First-fit is proven best at once. */
    private static final Job EASY = Job.builder().stock(10).item(5, 2).build();

    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(5_000_000);
    }

    /** A third party's method, which does not say what it uses. */
    private record Mine(Consumer<MethodContext> steps) implements Method {
        @Override
        public String id() {
            return "mine";
        }

        @Override
        public String description() {
            return "scripted by a test";
        }

        @Override
        public Solution firstPlan(Problem problem) {
            return FirstFit.plan(problem);
        }

        @Override
        public void solve(Problem problem, MethodContext context) {
            steps.accept(context);
        }
    }

    private static Plan solveBy(Settings.Builder settings, Consumer<MethodContext> steps) {
        return Nanlcp.create(settings.method("mine").build(), new Mine(steps)).solve(JOB);
    }

    @Test
    void aMethodIsCreditedWithWhatItCalls() {
        Plan idle = solveBy(settings(), context -> {});
        assertEquals(List.of(6, Map.of()), List.of(idle.plugins().size(), idle.used()));
        assertEquals(
                Map.of("lp", "simplex", "pricer", "dp"),
                solveBy(settings(), context -> context.relax(context.budget())).used());
    }

    @Test
    void bestCallsNoNlpSolverAndOnAnEasyJobNothing() {
        Nanlcp solver = Nanlcp.create(settings().build());
        Plan plan = solver.solve(JOB);
        assertThat(plan.plugins()).containsKey("nlp");
        assertThat(plan.used()).containsKeys("lp", "pricer", "improvers").doesNotContainKey("nlp");
        assertThat(solver.solve(EASY).used()).isEmpty();
    }

    @Test
    void everyPointOfACurveNamesWhatRan() {
        Job job = Cutgen.ofClass(7, 1994).next();
        assertThat(Nanlcp.create(settings().build()).tradeoff(job, Monitor.NONE).points())
                .isNotEmpty()
                .allSatisfy(point ->
                        assertThat(point.used()).containsKeys("lp", "improvers").doesNotContainKey("nlp"));
    }

    /** A worker of {@code best} does not see the work limit, so whether it gets further is a matter of scheduling. */
    @ParameterizedTest
    @CsvSource({"0, true", "10000000, false"})
    void aCallCountsOnlyBeforeTheEndOfTheSearch(long workBefore, boolean counts) {
        Scripted first = new Scripted("first", 0, (start, context) -> {
            context.budget().spend(workBefore);
            try (Relaxation relaxation = context.openRelaxation()) {
                relaxation.solve(List.of(), context.budget());
            }
            context.budget().spend(10_000_000);
            return start;
        });
        Plan plan = Nanlcp.create(
                        settings().threads(1).improvers(List.of("first")).build(), first)
                .solve(JOB);
        assertEquals(List.of(counts, StopReason.WORK), List.of(plan.used().containsKey("lp"), plan.stopReason()));
    }

    /** It understands no underrun, so it works only on the job with nothing missing, which gives the start. */
    @Test
    void workForAStartCounts() {
        Scripted old = new Scripted("old", Plugin.DEFAULT_RANK + 10, (start, context) -> start);
        Plan plan = Nanlcp.create(settings().build(), old)
                .solve(JOB.toBuilder().underrun(Underrun.parse("5%")).build());
        assertThat(List.of(plan.plugins().get("improvers"), plan.used().get("improvers")))
                .allMatch(ids -> ids.contains("old"));
    }

    @Test
    void whatRanRepeats() {
        Nanlcp solver = Nanlcp.create(settings().threads(3).build());
        Cutgen jobs = Cutgen.ofClass(13, 1994);
        for (int count = 0; count < 8; count++) {
            Job job = jobs.next();
            assertEquals(solver.solve(job).used(), solver.solve(job).used(), job.name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "best, nlp, auglag-spg",
        "shp, lp, glop",
        "shp, pricer, dp",
        "shp, rounder, brured",
        "paper, mip, cp-sat",
        "paper, improvers, lns",
        "kombi, nlp, auglag"
    })
    void aChoiceThatTheMethodIgnoresGetsAWarning(String method, String kind, String id) {
        Settings.Builder settings = settings().method(method);
        Plan plan = Nanlcp.create(
                        (kind.equals("improvers") ? settings.improvers(List.of(id)) : settings.plugin(kind, id))
                                .build())
                .solve(EASY);
        assertThat(plan.warnings()).singleElement().asString().contains(method + " did not call", '"' + id + '"');
    }

    @Test
    void soDoesOneThatAMethodLeavesAloneToItsEnd() {
        Settings.Builder settings = settings().plugin("lp", "glop").plugin("rounder", "brured");
        assertThat(solveBy(settings, context -> context.relax(context.budget())).warnings())
                .containsExactly("the method mine did not call the rounder \"brured\", so that choice had no effect");
    }

    @Test
    void aChoiceThatAJobIsTooEasyForGetsNone() {
        Settings settings =
                settings().plugin("lp", "glop").plugin("mip", "cp-sat").build();
        assertThat(Nanlcp.create(settings).solve(EASY).warnings()).isEmpty();
    }

    @Test
    void theTextNamesWhatRanOnlyIfTheUserChoseOrAsks() {
        Answer byDefault = Answer.of(solveBy(settings(), context -> context.relax(context.budget())));
        assertThat(Format.TEXT.render(byDefault, true)).contains("; seed 1)");
        assertThat(Format.TEXT.render(byDefault, true, true)).contains("; seed 1; lp simplex; pricer dp)");
        Answer chosen = Answer.of(solveBy(settings().plugin("lp", "glop"), context -> context.relax(context.budget())));
        assertThat(Format.TEXT.render(chosen, true)).contains("; seed 1; lp glop; pricer dp)");
    }

    @Test
    void theCommandAsksWithVerbose() {
        String order = "50 x 4\n30 x 3\n";
        String line = "solve - --stock 100 --method kombi";
        assertThat(Invocation.line(order, line).out()).contains("; seed 1)");
        assertThat(Invocation.line(order, line + " --verbose").out())
                .contains("; seed 1; lp simplex; pricer dp; rounder residual; improvers kombi)");
    }

    @Test
    void theJsonHasUsedBesidePlugins() throws IOException {
        JsonNode plan = Invocation.line(
                        "50 x 4\n30 x 3\n", "solve - --stock 100 --method kombi --rounder brured --format json")
                .json();
        assertEquals(
                "{\"lp\":\"simplex\",\"pricer\":\"dp\",\"rounder\":\"brured\",\"improvers\":[\"kombi\"]}",
                plan.get("used").toString());
        assertEquals(
                "{}",
                Invocation.line("50 x 4\n", "solve - --stock 100 --format json")
                        .json()
                        .get("used")
                        .toString());
    }
}
