package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nanlcp.api.Job;
import org.nanlcp.api.JobResult;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.PhaseStatistics;
import org.nanlcp.api.Plan;
import org.nanlcp.api.Progress;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Tradeoff;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.io.JsonWriter;

class MonitorTest {
    private static final Job JOB =
            Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build();

    private static Nanlcp solver(String method) {
        return Nanlcp.create(Settings.builder()
                .method(method)
                .threads(2)
                .timeLimit(Duration.ofMinutes(5))
                .workLimit(4_000_000)
                .build());
    }

    private static Monitor hearing(Consumer<Progress> listener) {
        return new Monitor() {
            @Override
            public void progress(Progress event) {
                listener.accept(event);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper", "shp", "kombi"})
    void progressNeverShowsMoreThanIsReturned(String method) {
        Nanlcp solver = solver(method);
        for (long seed = 0; seed < 8; seed++) {
            List<Progress> events = new ArrayList<>();
            Plan plan = solver.solve(RandomJobs.everyday(seed, 9), hearing(events::add));
            assertThat(events).isNotEmpty().allSatisfy(event -> {
                assertThat(event.cost()).isGreaterThanOrEqualTo(plan.cost().doubleValue() - 1e-9);
                assertThat(event.lowerBound())
                        .isLessThanOrEqualTo(plan.lowerBound().doubleValue() + 1e-9);
            });
        }
    }

    private static Monitor collecting(List<Progress> events, List<PhaseStatistics> phases) {
        return new Monitor() {
            @Override
            public void progress(Progress event) {
                events.add(event);
            }

            @Override
            public void phase(PhaseStatistics statistics) {
                phases.add(statistics);
            }
        };
    }

    @Test
    void thePhasesAccountForAllWorkAndAllGainsInTheJobsPricesAndRepeat() {
        Job job = JOB.toBuilder().setupCost(2.5).build();
        List<Progress> events = new ArrayList<>();
        List<PhaseStatistics> phases = new ArrayList<>();
        Plan plan = solver("best").solve(job, collecting(events, phases));
        PhaseStatistics sum = phases.stream().reduce(PhaseStatistics::plus).orElseThrow();
        assertEquals(2 * 4_000_000, sum.work());
        assertThat(sum.saved())
                .isPositive()
                .isCloseTo(events.get(0).cost() - plan.cost().doubleValue(), within(1e-9));
        assertThat(sum.raised())
                .isPositive()
                .isCloseTo(plan.lowerBound().doubleValue() - events.get(0).lowerBound(), within(1e-9));

        List<PhaseStatistics> again = new ArrayList<>();
        solver("best").solve(job, collecting(events, again));
        assertEquals(phases, again);
    }

    @Test
    void anotherMethodIsOnePhaseAndACurveReportsEachSearch() {
        List<PhaseStatistics> phases = new ArrayList<>();
        solver("shp").solve(JOB, collecting(new ArrayList<>(), phases));
        assertThat(phases).map(PhaseStatistics::name).containsExactly("shp");
        solver("best").tradeoff(JOB, collecting(new ArrayList<>(), phases));
        assertThat(phases)
                .filteredOn(phase -> phase.name().equals("local-search"))
                .hasSizeGreaterThan(1);
    }

    @Test
    void theVerboseLogEndsWithTheSumsOverAllJobs() {
        String job = JsonWriter.render(JOB).replace("\n", "") + "\n";
        String line = "solve - --input-format jsonl --threads 1 --work-limit 2000000 --time-limit 300";
        List<String[]> rows = Invocation.line(job + job, line + " --verbose")
                .err()
                .lines()
                .dropWhile(text -> !text.matches("phase +work +turns +plans +cost saved +bound raised"))
                .skip(1)
                .map(text -> text.split(" +"))
                .toList();
        assertThat(rows).map(row -> row[0]).contains("shp", "local-search").doesNotHaveDuplicates();
        assertEquals(
                2 * 2_000_000,
                rows.stream()
                        .mapToLong(row -> Long.parseLong(row[1].replace(",", "")))
                        .sum());
        assertThat(Invocation.line(job, line).err()).doesNotContain("phase");
    }

    @Test
    void aCurveReportsItsPoints() {
        List<Double> costs = new ArrayList<>();
        Tradeoff curve = solver("best").tradeoff(JOB, hearing(event -> costs.add(event.cost())));
        assertThat(curve.points())
                .hasSizeGreaterThan(1)
                .allSatisfy(point -> assertThat(costs).contains(point.cost().doubleValue()));
    }

    @Test
    void itIsCalledOnTheCallersThreadUnderNoLock() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        AtomicInteger locks = new AtomicInteger();
        Runnable note = () -> {
            threads.add(Thread.currentThread());
            ThreadInfo info = ManagementFactory.getThreadMXBean()
                    .getThreadInfo(new long[] {Thread.currentThread().getId()}, true, false)[0];
            locks.addAndGet(info.getLockedMonitors().length);
        };
        solver("best").solve(JOB, new Monitor() {
            @Override
            public void progress(Progress event) {
                note.run();
            }

            @Override
            public boolean cancelled() {
                threads.add(Thread.currentThread());
                return false;
            }
        });
        assertEquals(List.of(Set.of(Thread.currentThread()), 0), List.of(threads, locks.get()));
    }

    @Test
    void itsOwnExceptionComesBack() {
        RuntimeException mine = new IllegalStateException("mine");
        Monitor late = hearing(event -> {
            if (!event.stage().equals("start")) {
                throw mine;
            }
        });
        Monitor impatient = new Monitor() {
            @Override
            public boolean cancelled() {
                throw mine;
            }
        };
        for (Monitor monitor : List.of(late, impatient)) {
            assertThatThrownBy(() -> solver("best").solve(JOB, monitor)).isSameAs(mine);
            assertThatThrownBy(() -> solver("best").tradeoff(JOB, monitor)).isSameAs(mine);
        }
    }

    @Test
    void eachBestSoFarStaysAsItWasAndPassesTheCheck() {
        List<Supplier<JobResult>> offers = new ArrayList<>();
        List<Progress> reports = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void best(Supplier<JobResult> soFar) {
                offers.add(soFar);
            }

            @Override
            public void progress(Progress event) {
                reports.add(event);
            }
        };
        Plan last = solver("best").solve(JOB, monitor);
        List<Plan> plans =
                offers.stream().map(offer -> offer.get().plans().get(0)).toList();
        assertThat(plans)
                .map(plan -> plan.cost().doubleValue())
                .isEqualTo(reports.stream().map(Progress::cost).toList());
        assertThat(plans.get(0).cost()).isGreaterThan(last.cost());
        assertThat(plans).allSatisfy(plan -> {
            assertThat(Nanlcp.verify(JOB, plan.patterns()).faults()).isEmpty();
            assertThat(plan.lowerBound()).isLessThanOrEqualTo(last.cost());
            assertEquals(Status.FEASIBLE, plan.status());
        });

        offers.clear();
        solver("best").tradeoff(JOB, monitor);
        assertThat(offers.get(offers.size() - 1).get().curve().orElseThrow().points())
                .hasSizeGreaterThan(1)
                .allMatch(point -> Nanlcp.verify(JOB, point.patterns()).valid());
    }

    @Test
    void otherLimitsGiveWhatASolverMadeWithThemGives() {
        Settings.Builder limits = Settings.builder().threads(1).seed(7).workLimit(2_000_000);
        Plan derived = solver("kombi").withLimits(limits.build()).solve(JOB);
        assertEquals(Nanlcp.create(limits.method("kombi").build()).solve(JOB).patterns(), derived.patterns());
        assertEquals(List.of("kombi", 7L), List.of(derived.method(), derived.seed()));
    }
}
