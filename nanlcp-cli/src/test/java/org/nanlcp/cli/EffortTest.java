package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.ConfigFile;
import org.nanlcp.io.JsonWriter;
import org.nanlcp.io.ReadOptions;

/** How hard the solver tries, and that trying harder never hurts. */
class EffortTest {
    /** Twenty short lengths in large quantities: no proof is within reach. */
    private static final Job HARD =
            Cutgen.ofClass(4, 1994).next().toBuilder().setupCost(5).build();

    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5));
    }

    private static Plan solve(Job job, Settings.Builder settings) {
        return Nanlcp.create(settings.build()).solve(job);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aShorterRunIsTheStartOfALongerOne(int threads) {
        Job job = Cutgen.ofClass(12, 1994).next().toBuilder().setupCost(5).build();
        List<List<Object>> before = List.of();
        for (long work = 300_000; work < 13_000_000; work = work * 5 / 2) {
            List<List<Object>> steps = new ArrayList<>();
            Plan plan = Nanlcp.create(settings()
                            .threads(threads)
                            .workLimit(work)
                            .timeLimit(Duration.ofSeconds(300 + work / 1000))
                            .build())
                    .solve(job, new Monitor() {
                        @Override
                        public void progress(Progress event) {
                            steps.add(List.of(event.stage(), event.cost(), event.lowerBound()));
                        }
                    });
            assertEquals(StopReason.WORK, plan.stopReason());
            assertEquals(before, steps.subList(0, before.size()));
            assertEquals(plan.cost().doubleValue(), steps.get(steps.size() - 1).get(1));
            before = steps;
        }
        assertThat(before).hasSizeGreaterThan(8);
    }

    @Test
    void quickStallsWhereNormalGoesOnAndFullNeverDoes() {
        Function<Settings.Effort, Plan> impatient = effort -> solve(
                HARD, settings().effort(effort).option("best", "patience", "0").workLimit(8_000_000));
        assertEquals(StopReason.STALLED, impatient.apply(Settings.Effort.NORMAL).stopReason());
        assertEquals(StopReason.WORK, impatient.apply(Settings.Effort.FULL).stopReason());
        Function<Settings.Effort, Plan> patient = effort -> solve(
                HARD,
                settings().effort(effort).option("best", "patience", "0.1").workLimit(14_000_000));
        assertEquals(StopReason.STALLED, patient.apply(Settings.Effort.QUICK).stopReason());
        assertEquals(StopReason.WORK, patient.apply(Settings.Effort.NORMAL).stopReason());
    }

    @Test
    void fullStillEndsWithAProof() {
        Job job = Job.builder()
                .stock(Stock.of(100))
                .item(45, 9)
                .item(31, 7)
                .setupCost(2)
                .build();
        assertEquals(
                StopReason.PROVEN,
                solve(job, settings().effort(Settings.Effort.FULL)).stopReason());
    }

    @Test
    void aGapEndsTheRunAsFinished() {
        Plan plan = solve(HARD, settings().effort(Settings.Effort.FULL).gap("8%"));
        assertEquals(List.of(StopReason.FINISHED, Status.FEASIBLE), List.of(plan.stopReason(), plan.status()));
        assertThat(plan.gap()).isBetween(0.001, 0.08);
    }

    @Test
    void aCurveHeedsTheGapToo() {
        Tradeoff curve = Nanlcp.create(
                        settings().effort(Settings.Effort.FULL).gap(0.9).build())
                .tradeoff(Cutgen.ofClass(8, 1994).next(), Monitor.NONE);
        assertThat(curve.points()).allMatch(point -> point.stopReason() == StopReason.FINISHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "-1%", "100%", "half", "", "1,5%"})
    void aGapThatCouldMeanSomethingElseIsRefused(String gap) {
        assertThat(assertThrows(
                        InvalidInputException.class, () -> Settings.builder().gap(gap)))
                .hasMessageStartingWith("gap is");
    }

    @Test
    void theFlagsAndTheConfigFileSetBoth(@TempDir Path folder) throws IOException {
        Path config = Files.writeString(folder.resolve("config.toml"), "effort = \"full\"\ngap = \"0.5%\"\n");
        Settings.Builder read = Settings.builder();
        ConfigFile.read(config, read, new ReadOptions());
        assertEquals(
                List.of(Settings.Effort.FULL, 0.005),
                List.of(read.build().effort(), read.build().gap()));
        String job = JsonWriter.render(HARD);
        assertEquals(
                "finished",
                Invocation.of(job, "solve", "-", "--format", "json", "--config", config.toString(), "--gap", "20%")
                        .json()
                        .get("stopReason")
                        .asText());
        assertThat(Invocation.line(job, "solve - --effort hard").err()).contains("effort", "quick");
    }

    @Test
    void aJobWithoutASetupCostReturnsOnceItsPatternsHaveStalled() {
        SplittableRandom random = new SplittableRandom(3);
        Job.Builder job = Job.builder().stock(Stock.of(6500)).kerf(BigDecimal.valueOf(4));
        random.ints(400, 2400).distinct().limit(110).forEach(length -> job.item(length, 2 * random.nextInt(1, 4)));
        Plan plan = solve(job.build(), settings().workLimit(400_000_000));
        assertEquals(List.of(Status.OPTIMAL, StopReason.STALLED), List.of(plan.status(), plan.stopReason()));
    }
}
