package org.nanlcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.Job;
import org.nanlcp.api.Monitor;
import org.nanlcp.api.Overrun;
import org.nanlcp.api.Plan;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.Settings;
import org.nanlcp.api.Status;
import org.nanlcp.api.Stock;
import org.nanlcp.api.Underrun;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.Cutgen;
import org.nanlcp.core.Nanlcp;
import org.nanlcp.testkit.internal.Exhaustive;

/** What nanlcp chose, it can do without. */
class DefaultPluginsTest {
    private static final Job JOB =
            Cutgen.ofClass(10, 1994).next().toBuilder().setupCost(5).build();
    private static final int FIRST = Plugin.DEFAULT_RANK + 10;

    private static Settings.Builder settings() {
        return Settings.builder().threads(2).timeLimit(Duration.ofMinutes(5)).workLimit(5_000_000);
    }

    /** The first choice among LP or MIP solvers. */
    private abstract static class Favourite implements Plugin {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return "faulty on purpose";
        }

        @Override
        public int rank(Problem problem) {
            return FIRST;
        }
    }

    private static final class BreaksTheModel extends Favourite implements MipSolver {
        @Override
        public Set<Rule> understands() {
            return EnumSet.allOf(Rule.class);
        }

        @Override
        public Result solve(MipProblem problem, Options options, Budget budget) {
            return new Result(Collections.nCopies(problem.variables().size(), 0L), 0);
        }
    }

    private static final class NeverLoads extends Favourite implements LpSolver {
        @Override
        public void load() {
            throw new UnsatisfiedLinkError("no such library");
        }

        @Override
        public Model open(double[] sides, Options options) {
            throw new AssertionError("it did not load");
        }
    }

    private static void assertSurvived(Plan plan, String why) {
        assertThat(plan.patterns()).isNotEmpty();
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("faulty") && warning.contains(why));
        assertThat(plan.plugins().toString()).doesNotContain("faulty");
    }

    @Test
    void anImproverThatFailsIsDropped() {
        Map<String, BiFunction<Solution, Context, Solution>> faults = Map.of(
                "boom",
                        (start, context) -> {
                            throw new IllegalStateException("boom");
                        },
                "OutOfMemoryError",
                        (start, context) -> {
                            throw new OutOfMemoryError();
                        },
                "for a demand of", (start, context) -> new Solution(start.runs().subList(0, 1)),
                "claims a bound",
                        (start, context) -> {
                            context.prove(1e9, 0);
                            return start;
                        });
        faults.forEach((why, script) -> assertSurvived(
                Nanlcp.create(settings().build(), new Scripted("faulty", FIRST, script))
                        .solve(JOB),
                why));
    }

    @Test
    void aMipSolverThatBreaksItsModelGivesWayToTheNext() {
        Job job = Job.builder()
                .stock(Stock.of(4300).withCost(7038.16))
                .stock(Stock.of(5700).withCost(8670.2))
                .stock(Stock.of(4800).withCost(7683.02))
                .setupCost(331.32)
                .item(2300, 20)
                .item(2660, 18)
                .underrun(Underrun.parse("1"))
                .build();
        Plan plan = Nanlcp.create(
                        settings()
                                .workLimit(100_000_000)
                                .option("best", "bound-share", "0")
                                .build(),
                        new BreaksTheModel())
                .solve(job);
        assertSurvived(plan, "using \"cp-sat\" instead");
        assertEquals(Status.OPTIMAL, plan.status());
    }

    @Test
    void aMipSolverIsNotLoadedUnlessAStepNeedsIt() {
        AtomicInteger loads = new AtomicInteger();
        class Slow extends Favourite implements MipSolver {
            @Override
            public void load() {
                loads.incrementAndGet();
            }

            @Override
            public Result solve(MipProblem problem, Options options, Budget budget) {
                throw new AssertionError("first-fit is proven best at once");
            }
        }
        Plan plan = Nanlcp.create(settings().build(), new Slow())
                .solve(Job.builder().stock(10).item(5, 2).build());
        assertEquals(List.of(0, "faulty"), List.of(loads.get(), plan.plugins().get("mip")));
    }

    @Test
    void anLpSolverThatDoesNotLoadGivesWayOnceAStepNeedsIt() {
        Nanlcp solver = Nanlcp.create(settings().build(), new NeverLoads());
        Plan plan = solver.solve(JOB);
        assertSurvived(plan, "no such library");
        assertThat(plan.plugins()).containsEntry("lp", "simplex").containsEntry("mip", "cp-sat");

        Plan atOnce = solver.solve(Job.builder().stock(10).item(5, 2).build());
        assertThat(atOnce.plugins()).containsEntry("lp", "faulty");
        assertThat(atOnce.used()).isEmpty();
        assertThat(atOnce.warnings()).isEmpty();
    }

    /** When it makes the claim, no known plan shows it to be false. */
    @Test
    void aFalseProofIsCaughtOnceAPlanBeatsIt() {
        Solution best = Exhaustive.best(Problem.builder()
                .supply(Problem.UNLIMITED)
                .stock(100, 0, 1, 0, 0)
                .item(45, 4, 4, 0)
                .item(32, 4, 4, 0)
                .item(23, 4, 4, 0)
                .build());
        Job job = Job.builder().stock(100).item(45, 4).item(32, 4).item(23, 4).build();
        Method liar = new Method() {
            @Override
            public String id() {
                return "hasty";
            }

            @Override
            public String description() {
                return "proves too much, and then does better";
            }

            @Override
            public void solve(Problem problem, MethodContext context) {
                context.prove(5, 0);
                context.offer(best);
            }
        };
        assertThatThrownBy(() ->
                        Nanlcp.create(settings().method("hasty").build(), liar).solve(job))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("hasty", "claims a bound");
    }

    @Test
    void aMissingDefaultIsMentionedWithItsArtifact() {
        ClassLoader whole = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(new ClassLoader(whole) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return Collections.enumeration(Collections.list(super.getResources(name)).stream()
                        .filter(url -> !url.toString().matches(".*nanlcp-(search|lp-ortools).*"))
                        .toList());
            }
        });
        try {
            Plan plan = Nanlcp.create(settings().build()).solve(JOB);
            assertThat(plan.patterns()).isNotEmpty();
            assertThat(String.join("\n", plan.warnings())).contains("add nanlcp-search", "add nanlcp-lp-ortools");
        } finally {
            Thread.currentThread().setContextClassLoader(whole);
        }
    }

    @Test
    void aPluginIsNeverHandedARuleThatItDoesNotUnderstand() {
        AtomicInteger calls = new AtomicInteger();
        Improver old =
                new Scripted("old", FIRST, (start, context) -> {
                    calls.incrementAndGet();
                    return start;
                }) {
                    @Override
                    public Set<Rule> understands() {
                        return Set.of(Rule.LIMITED_OVERRUN);
                    }
                };
        Job ruled = JOB.toBuilder().minRun(2).overrun(Overrun.ANY).build();
        Plan plan = Nanlcp.create(settings().build(), old).solve(ruled);
        assertEquals(List.of("exact,lns", List.of()), List.of(plan.plugins().get("improvers"), plan.warnings()));
        Nanlcp named = Nanlcp.create(settings().improvers(List.of("old")).build(), old);
        assertThatThrownBy(() -> named.solve(ruled))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("the improver \"old\" cannot honour minRun; choose another with improvers");
        assertThatThrownBy(() -> named.tradeoff(JOB, Monitor.NONE)).hasMessageContaining("cannot honour maxPatterns");
        assertEquals(0, calls.get());
        named.solve(JOB);
        assertThat(calls).hasPositiveValue();
    }

    /** A plugin of the first release cannot name a rule, so whatever is added later must stay out of this set. */
    @Test
    void aPluginThatSaysNothingUnderstandsTheFirstRules() {
        assertThat(new NeverLoads().understands())
                .extracting(Rule::name)
                .containsExactlyInAnyOrder(
                        "LIMITED_STOCK",
                        "LIMITED_OVERRUN",
                        "MAX_PIECES",
                        "MAX_DISTINCT",
                        "MAX_WASTE",
                        "MIN_RUN",
                        "MAX_PATTERNS");
    }
}
