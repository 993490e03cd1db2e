package org.nanlcp.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.LpSolver;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.NlpSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Pricer;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Run;
import org.nanlcp.api.spi.SmoothedProblem;
import org.nanlcp.api.spi.Solution;

/** Each suite must fail a plugin that is wrong in a way that real ones are. */
class WrongPluginsTest {
    private abstract static class Wrong implements Plugin {
        @Override
        public String id() {
            return "wrong";
        }

        @Override
        public String description() {
            return "wrong on purpose";
        }
    }

    private static final class NegatedDuals extends Wrong implements LpSolver, LpSolver.Model {
        @Override
        public Model open(double[] rightHandSides, Options options) {
            return this;
        }

        @Override
        public void addColumn(double cost, int[] rows, double[] values) {}

        @Override
        public void setRightHandSide(int row, double value) {}

        @Override
        public void setEnabled(int column, boolean enabled) {}

        @Override
        public Optional<Optimum> solve(Budget budget) {
            return Optional.of(new Optimum(new double[] {3, 1}, new double[] {-1.5, -0.5}));
        }

        @Override
        public void close() {}
    }

    private static final class StandsStill extends Wrong implements NlpSolver {
        @Override
        public double[] solve(SmoothedProblem problem, double[] start, Options options, Budget budget) {
            return start.clone();
        }
    }

    private static final class FindsNothing extends Wrong implements Pricer {
        @Override
        public Workspace open(Options options) {
            return (knapsack, budget) -> new Result(Optional.empty(), 0);
        }
    }

    private static final class ClaimsInfeasible extends Wrong implements MipSolver {
        @Override
        public Result solve(MipProblem problem, Options options, Budget budget) {
            return new Result(List.of(), Double.POSITIVE_INFINITY);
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

    private static final class DropsARun extends Wrong implements Improver {
        @Override
        public Solution improve(Problem problem, Solution start, Context context) {
            return new Solution(start.runs().stream().skip(1).toList());
        }
    }

    @Test
    void lpSuiteFailsNegatedDuals() {
        LpSolverContract suite = new LpSolverContract() {
            @Override
            protected LpSolver plugin() {
                return new NegatedDuals();
            }
        };
        assertThrows(AssertionError.class, suite::findsAKnownOptimum);
        assertThrows(AssertionError.class, suite::staysOptimalAsTheModelChanges);
        assertThrows(AssertionError.class, suite::givesNoOptimumForAnInfeasibleModel);
    }

    @Test
    void nlpSuiteFailsASolverThatStandsStill() {
        NlpSolverContract suite = new NlpSolverContract() {
            @Override
            protected NlpSolver plugin() {
                return new StandsStill();
            }
        };
        assertThrows(AssertionError.class, suite::findsTheLpOptimumWithoutSetupCosts);
        assertThrows(AssertionError.class, suite::dropsADearSetup);
        assertThrows(AssertionError.class, suite::meetsTheDemandsAndRepeats);
    }

    @Test
    void pricerSuiteFailsAFalseBound() {
        PricerContract suite = new PricerContract() {
            @Override
            protected Pricer plugin() {
                return new FindsNothing();
            }
        };
        assertThrows(AssertionError.class, suite::matchesBruteForce);
        assertThrows(AssertionError.class, suite::keepsItsBoundValidWhenCancelled);
    }

    @Test
    void mipSuiteFailsAFalseProof() {
        MipSolverContract suite = new MipSolverContract() {
            @Override
            protected MipSolver plugin() {
                return new ClaimsInfeasible();
            }
        };
        assertThrows(AssertionError.class, suite::matchesBruteForce);
        assertThrows(AssertionError.class, suite::keepsItsBoundValidWhenCancelled);
    }

    @Test
    void rounderSuiteFailsRoundingToNearest() {
        RounderContract suite = new RounderContract() {
            @Override
            protected Rounder plugin() {
                return new RoundsToNearest();
            }
        };
        assertThatThrownBy(suite::givesAValidPlanWithNoMoreRollsThanRoundingUp)
                .hasMessageContaining("a demand is not met");
        assertThatThrownBy(suite::keepsATinyRunThatCarriesDemand).hasMessageContaining("a demand is not met");
    }

    @Test
    void improverSuiteFailsAnInvalidPlan() {
        ImproverContract suite = new ImproverContract() {
            @Override
            protected Improver plugin() {
                return new DropsARun();
            }
        };
        assertThrows(PluginException.class, suite::improvesSomePoorPlanAndRepeats);
        assertThrows(AssertionError.class, suite::obeysEveryRule);
    }
}
