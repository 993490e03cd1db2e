package org.nanlcp.core.internal.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.Item;
import org.nanlcp.api.Job;
import org.nanlcp.api.Preference;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.translate.Translation;
import org.nanlcp.testkit.internal.Workbench;

class TieProgramTest {
    private static final Workbench WORKBENCH =
            new Workbench(Settings.builder().plugin("mip", "every").build(), new EveryPoint());

    /** Tries every point that the rows allow, since the real solver lives in another module. */
    private static final class EveryPoint implements MipSolver {
        @Override
        public String id() {
            return "every";
        }

        @Override
        public String description() {
            return "tries every point";
        }

        @Override
        public Set<Rule> understands() {
            return Set.of(Rule.LIMITED_OVERRUN, Rule.UNDERRUN);
        }

        @Override
        public Result solve(MipProblem problem, Options options, Budget budget) {
            return best(problem, new long[problem.variables().size()], 0);
        }

        private static Result best(MipProblem problem, long[] x, int fixed) {
            Result best = new Result(List.of(), Double.POSITIVE_INFINITY);
            if (!problem.rows().stream().allMatch(row -> canHold(problem, row, x, fixed))) {
                return best;
            }
            if (fixed == x.length) {
                double cost = 0;
                for (int v = 0; v < x.length; v++) {
                    cost += problem.variables().get(v).cost() * (double) x[v];
                }
                return new Result(LongStream.of(x).boxed().toList(), cost);
            }
            for (x[fixed] = 0; x[fixed] <= problem.variables().get(fixed).upper(); x[fixed]++) {
                Result found = best(problem, x, fixed + 1);
                best = found.lowerBound() < best.lowerBound() ? found : best;
            }
            return best;
        }

        private static boolean canHold(MipProblem problem, MipProblem.Row row, long[] x, int fixed) {
            double[] range = new double[2];
            row.terms().forEach((v, factor) -> {
                double term = factor
                        * (double)
                                (v < fixed ? x[v] : problem.variables().get(v).upper());
                range[0] += v < fixed ? term : Math.min(0, term);
                range[1] += v < fixed ? term : Math.max(0, term);
            });
            return range[0] <= row.upper() && range[1] >= row.lower();
        }
    }

    private static Run run(long repeat, int... counts) {
        return new Run(Layout.of(0, counts), repeat);
    }

    private static List<Run> settle(Job.Builder order, long work, Run... start) {
        Translation job = Translation.byMaterial(order.build()).get(0).withFillers();
        Criteria criteria = new Criteria(job.problem(), job.yields(), job.job().prefer());
        return new TieProgram(criteria, WORKBENCH.toolsFor(job.problem()))
                .improve(new Solution(List.of(start)), Budget.ofWork(work))
                .runs();
    }

    private static Job.Builder offcutsFrom(int length) {
        return Job.builder().stock(100).prefer(Preference.OFFCUTS).minOffcut(BigDecimal.valueOf(length));
    }

    @Test
    void findsTheLeastScrapInTheFewestOffcuts() {
        assertThat(settle(offcutsFrom(30).item(40, 2).item(20, 2), 1_000_000, run(1, 2, 0), run(1, 0, 2)))
                .containsExactlyInAnyOrder(run(1, 2, 1), run(1, 0, 1));
    }

    /** Every plan of two bars has two offcuts: 30 and 30, or 10 and 50, or 5 and 55. */
    @Test
    void makesTheLongestOffcutAsLongAsItCan() {
        assertThat(settle(offcutsFrom(5).item(45, 2).item(25, 2), 1_000_000, run(2, 1, 1)))
                .containsExactlyInAnyOrder(run(1, 1, 2), run(1, 1, 0));
    }

    @Test
    void cutsTheMostFillerThatNeedsNoFurtherPattern() {
        Job.Builder job = Job.builder()
                .stock(100)
                .item(60, 2)
                .item(Item.of(20, 3).withOptional(true))
                .item(Item.of(15, 4).withOptional(true));
        assertEquals(List.of(run(2, 1, 1, 1)), settle(job, 1_000_000, run(2, 1, 0, 0)));
    }

    @Test
    void leavesThePlanAloneIfTheBudgetIsTooSmallForItsLayouts() {
        assertEquals(List.of(run(2, 1, 1)), settle(offcutsFrom(5).item(45, 2).item(25, 2), 10_000, run(2, 1, 1)));
    }
}
