package org.nanlcp.search.shared;

import java.util.List;
import java.util.function.BiConsumer;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Context;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.BoundStages;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.testkit.internal.Samples;
import org.nanlcp.testkit.internal.Workbench;

/** Small problems for tests against brute force. */
public final class Small {
    /** Under a mix of all rules. Some have no plan. */
    public static final List<Problem> PROBLEMS = Samples.of(250, 2000, Samples::mixed);

    private Small() {}

    /** The problem with the prices of its LP, which prune hardest. */
    public static ProblemData priced(Problem problem) {
        Knowledge known = Holder.WORKBENCH.run(
                problem,
                Solution.EMPTY,
                Budget.ofWork(10_000_000),
                worker -> BoundStages.material(worker, true, worker.budget()));
        return new ProblemData(
                problem, known.prices().stream().mapToDouble(price -> price).toArray());
    }

    /** Runs a step with an improver's context, after the LP, and returns what is then known. */
    public static Knowledge run(Problem problem, Solution start, long work, BiConsumer<ProblemData, Context> step) {
        Improver improver = new Improver() {
            @Override
            public String id() {
                return "step";
            }

            @Override
            public String description() {
                return "the step under test";
            }

            @Override
            public Solution improve(Problem same, Solution from, Context context) {
                step.accept(new ProblemData(problem, context.prices()), context);
                return from;
            }
        };
        return Holder.WORKBENCH.run(problem, start, Budget.ofWork(Long.MAX_VALUE), worker -> {
            BoundStages.material(worker, true, worker.budget());
            worker.improve(
                    new Chosen<>("step", improver, Options.DEFAULTS),
                    start,
                    worker.budget().slice(work));
        });
    }

    private static final class Holder {
        static final Workbench WORKBENCH = new Workbench();
    }
}
