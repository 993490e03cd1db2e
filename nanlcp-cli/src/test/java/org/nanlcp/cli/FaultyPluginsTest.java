package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Plan;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.StopReason;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;

class FaultyPluginsTest {
    private static final Job JOB =
            Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build();

    private abstract static class Faulty implements Plugin {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return "faulty on purpose";
        }
    }

    private static final class NotANumber extends Faulty implements NlpSolver {
        @Override
        public double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget) {
            return Arrays.stream(start).map(x -> Double.NaN).toArray();
        }
    }

    private static final class Overfills extends Faulty implements Pricer {
        @Override
        public Workspace open(Options options) {
            return (knapsack, budget) -> new Result(Optional.of(Layout.of(0, new int[] {999})), 1e9);
        }
    }

    private static final class AllZero extends Faulty implements LpSolver {
        @Override
        public Model open(double[] sides, Options options) {
            AtomicInteger columns = new AtomicInteger();
            return new Model() {
                @Override
                public void addColumn(double cost, int[] rows, double[] values) {
                    columns.incrementAndGet();
                }

                @Override
                public void setRightHandSide(int row, double value) {}

                @Override
                public void setEnabled(int column, boolean enabled) {}

                @Override
                public Optional<Optimum> solve(Budget budget) {
                    return Optional.of(new Optimum(new double[columns.get()], new double[sides.length]));
                }

                @Override
                public void close() {}
            };
        }
    }

    private static void assertBlamed(Settings.Builder settings, Plugin plugin, String why) {
        assertThatThrownBy(() -> Nanlcp.create(settings.build(), plugin).solve(JOB))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("\"faulty\"")
                .hasMessageContaining(why);
    }

    private static Settings.Builder improving() {
        return Settings.builder().improvers(List.of("faulty"));
    }

    @Test
    void aPluginThatThrowsOrReturnsNonsenseIsNamed() {
        assertBlamed(
                improving(),
                new Scripted((start, context) -> {
                    throw new IllegalStateException("boom");
                }),
                "boom");
        assertBlamed(improving(), new Scripted((start, context) -> null), "null");
        assertBlamed(
                improving(),
                new Scripted((start, context) -> new Solution(start.runs().subList(0, 1))),
                "for a demand of");
        assertBlamed(
                improving(),
                new Scripted((start, context) -> {
                    context.prove(1e9, 0);
                    return start;
                }),
                "claims a bound");
        assertBlamed(Settings.builder().method("paper").plugin("nlp", "faulty"), new NotANumber(), "finite");
        assertBlamed(Settings.builder().plugin("pricer", "faulty"), new Overfills(), "does not fit");
        assertBlamed(Settings.builder().plugin("lp", "faulty"), new AllZero(), "a row is not met");
    }

    @Test
    void aPluginThatIgnoresTheBudgetIsLeftBehind() {
        CompletableFuture<Solution> never = new CompletableFuture<>();
        Plan plan = Nanlcp.create(
                        improving().timeLimit(Duration.ofMillis(100)).build(),
                        new Scripted((start, context) -> never.join()))
                .solve(JOB);
        never.complete(Solution.EMPTY);
        assertEquals(List.of(Status.FEASIBLE, StopReason.TIME), List.of(plan.status(), plan.stopReason()));
    }

    @Test
    void aDuplicateIdFailsOnlyItself() {
        Plugin[] twins = {new Scripted((start, context) -> start), new Scripted((start, context) -> start)};
        assertThatThrownBy(() -> Nanlcp.create(improving().build(), twins)).hasMessageContaining("duplicate id");
        assertThat(Nanlcp.create(Settings.builder().workLimit(1000).build(), twins)
                        .solve(JOB)
                        .warnings())
                .singleElement()
                .asString()
                .contains("faulty", "duplicate id");
    }

    @Test
    void aPluginThatCannotHandleTheJobSaysSoFirst() {
        Job longStock = Job.builder()
                .stock(90_000_001)
                .item(7_000_003, 5)
                .item(1_000_001, 5)
                .build();
        assertThatThrownBy(() -> Nanlcp.create(
                                Settings.builder().plugin("pricer", "dp").build())
                        .solve(longStock))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("branch-and-bound");
        assertEquals(
                "branch-and-bound", Nanlcp.create().solve(longStock).plugins().get("pricer"));
    }
}
