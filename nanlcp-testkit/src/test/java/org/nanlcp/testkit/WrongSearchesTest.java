package org.nanlcp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.nanlcp.testkit.Wrong.assertCaught;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.Method;
import org.nanlcp.api.spi.MethodContext;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.testkit.internal.Exhaustive;
import org.nanlcp.testkit.internal.Samples;

class WrongSearchesTest {
    private interface Step {
        Solution apply(Problem problem, Solution start, Context context);
    }

    /** One step as an improver, as a rounder that first rounds up, and as a method. */
    private static class Scripted extends Wrong implements Improver, Rounder, Method {
        private final Step step;

        Scripted(Step step) {
            this.step = step;
        }

        @Override
        public Solution improve(Problem problem, Solution start, Context context) {
            return step.apply(problem, start, context);
        }

        @Override
        public Solution round(Problem problem, FractionalPlan plan, Context context) {
            return step.apply(
                    problem,
                    new Solution(plan.repeats().entrySet().stream()
                            .map(e -> new Run(e.getKey(), (long) Math.ceil(e.getValue())))
                            .toList()),
                    context);
        }

        @Override
        public void solve(Problem problem, MethodContext context) {
            context.offer(step.apply(problem, context.best(), context));
        }
    }

    private static final class RoundsToNearest extends Wrong implements Rounder {
        @Override
        public Solution round(Problem problem, FractionalPlan plan, Context context) {
            return new Solution(plan.repeats().entrySet().stream()
                    .map(e -> new Run(e.getKey(), Math.round(e.getValue())))
                    .toList());
        }
    }

    private static Scripted claiming(BiConsumer<Problem, Context> claim) {
        return new Scripted((problem, start, context) -> {
            claim.accept(problem, context);
            return start;
        });
    }

    /** It solves the problem exactly, but for one rule. */
    private static Scripted overlooking(UnaryOperator<Problem> loosened) {
        return new Scripted((problem, start, context) -> Exhaustive.best(loosened.apply(problem)));
    }

    private static Problem withAmpleStock(Problem problem) {
        Problem.Builder builder = problem.toBuilder();
        IntStream.range(0, problem.supplyCount()).forEach(supply -> builder.changeSupply(supply, Problem.UNLIMITED));
        return builder.build();
    }

    @Test
    void roundingToNearest() {
        RounderContract suite = Suites.rounder(new RoundsToNearest());
        assertCaught("a demand is not met", suite::givesAValidPlanWithNoMoreRollsThanRoundingUp);
        assertCaught("a demand is not met", suite::keepsATinyRunThatCarriesDemand);
    }

    @Test
    void anImproverThatDropsARun() {
        ImproverContract suite = Suites.improver(new Scripted((problem, start, context) ->
                new Solution(start.runs().stream().skip(1).toList())));
        assertThrows(PluginException.class, suite::improvesSomePoorPlanAndRepeats);
        assertThrows(AssertionError.class, suite::obeysEveryRule);
    }

    @Test
    void takingTheStartForTheOptimum() {
        Scripted liar = new Scripted((problem, start, context) -> {
            if (!start.isEmpty()) {
                context.prove(problem.costOf(start), 0);
            }
            return start;
        });
        assertCaught("but this plan costs", Suites.improver(liar)::provesNothingFalse);
    }

    @Test
    void takingFailureForInfeasibility() {
        Scripted liar = new Scripted((problem, start, context) -> {
            context.prove(Double.POSITIVE_INFINITY, 0);
            return Solution.EMPTY;
        });
        assertCaught("it proves", Suites.improver(liar)::provesNothingFalse);
        assertCaught("it proves", Suites.rounder(liar)::obeysEveryRuleAndProvesNothingFalse);
        assertCaught("it proves", Suites.method(liar)::obeysEveryRuleAndProvesNothingFalse);
    }

    @Test
    void aProofOfOnePatternTooMany() {
        for (int extra : new int[] {0, 1}) {
            ImproverContract suite = Suites.improver(claiming((problem, context) -> {
                Solution best = Exhaustive.best(problem);
                context.prove(problem.costOf(best), best.size() + extra);
            }));
            assertThat(catchThrowable(suite::provesNothingFalse) != null).isEqualTo(extra == 1);
        }
    }

    @Test
    void aProofThatHoldsOnlyIfTheSearchEnds() {
        Scripted liar = claiming((problem, context) -> context.prove(
                problem.costOf(
                        context.budget().workLeft() < 1000 ? Exhaustive.poor(problem) : Exhaustive.best(problem)),
                0));
        assertCaught("it proves", Suites.improver(liar)::provesNothingFalse);
    }

    @Test
    void overlookingTheMinimumRunOrTheStockOnHand() {
        Suites.method(overlooking(problem -> problem)).obeysEveryRuleAndProvesNothingFalse();
        for (Scripted careless : List.of(
                overlooking(problem -> problem.toBuilder().minRun(1).build()),
                overlooking(WrongSearchesTest::withAmpleStock))) {
            assertCaught("wrong answer", Suites.improver(careless)::provesNothingFalse);
            assertCaught("wrong answer", Suites.method(careless)::obeysEveryRuleAndProvesNothingFalse);
        }
    }

    @Test
    void aProofThatTakesThePatternLimitForOneLess() {
        Scripted liar = claiming((problem, context) -> context.prove(
                problem.costOf(Exhaustive.best(problem.toBuilder()
                        .maxPatterns(problem.maxPatterns() - 1)
                        .build())),
                0));
        assertThrows(Throwable.class, Suites.improver(liar)::provesNothingFalse);
    }

    @Test
    void overlookingMaterials() {
        Scripted careless = new Scripted((problem, start, context) -> new Solution(start.runs().stream()
                .map(run -> {
                    Layout layout = run.layout();
                    int[] counts = new int[problem.itemCount()];
                    IntStream.range(0, layout.size()).forEach(k -> counts[layout.item(k)] = layout.count(k));
                    return new Run(
                            Layout.of(problem.supplyOf(layout.stock()) == 0 ? 0 : layout.stock(), counts),
                            run.repeat());
                })
                .toList()));
        assertCaught("not allowed", Suites.improver(careless)::obeysEveryRule);
        assertCaught("breaks a rule", Suites.rounder(careless)::obeysEveryRuleAndProvesNothingFalse);
    }

    @Test
    void aRuleThatIsNotUnderstoodIsNotSampled() {
        Scripted honest =
                new Scripted((problem, start, context) ->
                        Exhaustive.best(problem.toBuilder().minRun(1).build())) {
                    @Override
                    public Set<Rule> understands() {
                        return EnumSet.complementOf(EnumSet.of(Rule.MIN_RUN));
                    }
                };
        assertThatCode(Suites.method(honest)::obeysEveryRuleAndProvesNothingFalse)
                .doesNotThrowAnyException();
    }

    @Test
    void ignoringTheBudget() {
        Scripted spendthrift = claiming((problem, context) -> context.budget().spend(100_000_000));
        assertCaught("units of 1000", Suites.improver(spendthrift)::stopsWhenItsWorkIsSpent);
        assertCaught("units of 1000", Suites.method(spendthrift)::stopsWhenItsWorkIsSpent);
    }

    @Test
    void aMethodThatFindsNothingOrDoesNotRepeat() {
        assertCaught("no plan", Suites.method(new Scripted((problem, start, context) -> start))::findsAPlanAndRepeats);
        AtomicInteger calls = new AtomicInteger();
        Scripted stateful = new Scripted((problem, start, context) ->
                calls.incrementAndGet() % 2 == 0 ? Samples.onePieceEach(problem) : Exhaustive.best(problem));
        assertCaught("the same plan", Suites.method(stateful)::findsAPlanAndRepeats);
    }

    @Test
    void anInvalidFirstPlan() {
        Scripted hasty = new Scripted((problem, start, context) -> start) {
            @Override
            public Solution firstPlan(Problem problem) {
                return Samples.onePieceEach(problem);
            }
        };
        assertCaught("its first plan", Suites.method(hasty)::obeysEveryRuleAndProvesNothingFalse);
    }
}
