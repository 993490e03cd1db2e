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
import org.nanlcp.core.internal.plugin.Chosen;

/** What a worker lends to a plugin. It checks all that the plugin hands in. */
class WorkerContext implements Context {
    final Worker worker;
    final Chosen<?> plugin;
    private final Budget budget;
    private final boolean strict;

    /** A strict context takes only valid solutions; otherwise any that meet the demands with allowed layouts. */
    WorkerContext(Worker worker, Chosen<?> plugin, Budget budget, boolean strict) {
        this.worker = worker;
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
        return worker.random();
    }

    @Override
    public Options options() {
        return plugin.options();
    }

    @Override
    public double leastMaterial() {
        return worker.view().material();
    }

    @Override
    public int leastPatterns() {
        return worker.view().patterns();
    }

    @Override
    public double[] prices() {
        return worker.view().prices().stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public List<Layout> columns() {
        return worker.view().pool();
    }

    @Override
    public Solution nearMiss() {
        return worker.view().nearMiss();
    }

    @Override
    public Relaxation openRelaxation() {
        return worker.relaxations().borrow();
    }

    @Override
    public Optional<MipSolver.Result> solveMip(MipProblem problem, Budget share) {
        // A native solve cannot tick this worker's clock as it goes, so it is paid first, and nobody waits for it.
        Budget prepaid = share.fork(share.workLeft(), () -> false);
        share.spend(share.workLeft());
        return worker.tools().solveMip(problem, prepaid);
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
        Problem problem = worker.withoutPatternLimit;
        if (strict) {
            plugin.requireValid(problem, solution);
        } else {
            boolean allowed =
                    solution.runs().stream().allMatch(run -> run.repeat() > 0 && problem.allows(run.layout()));
            plugin.require(allowed, "a run does not fit the stock or breaks a rule");
            long[] produced = problem.produced(solution);
            boolean met = IntStream.range(0, produced.length).allMatch(i -> produced[i] >= problem.demand(i));
            plugin.require(met, "a demand is not met");
        }
        return worker.offer(plugin.id(), solution);
    }

    @Override
    public void prove(double cost, int patterns) {
        Knowledge claim = Knowledge.NOTHING.withProof(new Knowledge.Proof(cost, patterns, plugin));
        plugin.require(
                !Double.isNaN(cost) && !claim.withBest(worker.view().best()).isContradicted(worker.problem()),
                "it claims a bound above the cost of a valid plan");
        worker.learn(plugin.id(), claim);
    }
}
