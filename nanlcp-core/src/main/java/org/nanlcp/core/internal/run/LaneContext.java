package org.nanlcp.core.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Layout;
import org.nanlcp.api.spi.MipProblem;
import org.nanlcp.api.spi.MipSolver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Relaxation;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.bound.MaterialLp;
import org.nanlcp.core.internal.plugin.Chosen;

/** What a lane lends to a rounder or an improver. It checks all that the plugin hands in. */
final class LaneContext implements Context {
    private final Lane lane;
    private final Chosen<?> plugin;
    private final Budget budget;
    private final boolean strict;

    /** A strict context takes only valid solutions; otherwise any that meet the demands with allowed layouts. */
    LaneContext(Lane lane, Chosen<?> plugin, Budget budget, boolean strict) {
        this.lane = lane;
        this.plugin = plugin;
        this.budget = budget;
        this.strict = strict;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public SplittableRandom random() {
        return lane.random();
    }

    @Override
    public Options options() {
        return plugin.options();
    }

    @Override
    public double leastMaterial() {
        return lane.view().material();
    }

    @Override
    public int leastPatterns() {
        return lane.view().patterns();
    }

    @Override
    public double[] prices() {
        return lane.view().prices().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public List<Layout> columns() {
        return lane.view().pool();
    }

    @Override
    public Solution nearMiss() {
        return lane.view().nearMiss();
    }

    @Override
    public Relaxation openRelaxation() {
        return new MaterialLp(lane.problem(), lane.tools(), columns());
    }

    @Override
    public Optional<MipSolver.Result> solveMip(MipProblem problem, Budget share) {
        // A native solve cannot tick this lane's clock as it goes, so it is paid for first and no lane waits for it.
        Budget prepaid = share.fork(share.workLeft(), () -> false);
        share.spend(share.workLeft());
        return lane.tools().solveMip(problem, prepaid);
    }

    @Override
    public void offer(Solution solution) {
        submit(solution);
    }

    /** Checks and shares a solution. Returns it, trimmed, if it is valid. */
    Solution submit(Solution solution) {
        if (solution.isEmpty()) {
            return solution;
        }
        Problem problem = lane.race().withoutPatternLimit();
        if (strict) {
            problem.fault(solution).ifPresent(fault -> {
                throw plugin.wrong(fault);
            });
        } else {
            plugin.require(
                    solution.runs().stream().allMatch(run -> run.repeat() > 0 && problem.allows(run.layout())),
                    "a run does not fit the stock or breaks a rule");
            long[] produced = problem.produced(solution);
            plugin.require(
                    IntStream.range(0, produced.length).allMatch(i -> produced[i] >= problem.demand(i)),
                    "a demand is not met");
        }
        return lane.offer(plugin.id(), solution);
    }

    @Override
    public void prove(double cost, int patterns) {
        plugin.require(
                cost <= lane.problem().costOf(lane.view().best()), "it claims a bound above the cost of a valid plan");
        lane.learn(plugin.id(), Knowledge.NOTHING.withProof(cost, patterns));
    }
}
