package org.nanlcp.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Options;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.trial.Workbench;

/** Checks an improver. One that opens the relaxation needs an LP solver and a pricer on the test class path. */
public abstract class ImproverContract extends PluginContract<Improver> {
    private static final long WORK = 300_000;

    protected ImproverContract() {}

    @Test
    public void improvesSomePoorPlanAndRepeats() {
        int improved = 0;
        for (Problem problem : accepted(20, Samples::twoStocks)) {
            Solution start = Samples.onePieceEach(problem);
            Solution result = improve(problem, start, Budget.ofWork(WORK));
            assertEquals(
                    result,
                    improve(problem, start, Budget.ofWork(WORK)),
                    "the same seed and work must give the same plan");
            improved += problem.ranking().compare(result, start) < 0 ? 1 : 0;
        }
        assertTrue(improved > 0, "it never improved on one piece a roll");
    }

    @Test
    public void obeysEveryRule() {
        for (Problem problem : accepted(60, Samples::ruled)) {
            Solution start = problem.fault(Samples.onePieceEach(problem)).isEmpty()
                    ? Samples.onePieceEach(problem)
                    : Solution.EMPTY;
            assertDoesNotThrow(() -> improve(problem, start, Budget.ofWork(WORK)));
        }
    }

    @Test
    public void stopsWhenItsWorkIsSpent() {
        for (Problem problem : accepted(5, Samples::plain)) {
            Chosen<Improver> improver = chosen();
            AtomicLong spent = new AtomicLong();
            new Workbench().run(problem, Samples.onePieceEach(problem), ample(), worker -> {
                worker.improve(improver, worker.view().best(), worker.budget().slice(1000));
                spent.set(worker.budget().spent());
            });
            assertTrue(spent.get() < 10 * WORK, "it spent " + spent + " units of 1000");
        }
    }

    private Chosen<Improver> chosen() {
        return new Chosen<>(plugin().id(), plugin(), Options.DEFAULTS);
    }

    /** The worker throws if the plugin hands in an invalid plan, or claims a bound above a valid one. */
    private Solution improve(Problem problem, Solution start, Budget budget) {
        Chosen<Improver> improver = chosen();
        Knowledge known = new Workbench()
                .run(
                        problem,
                        start,
                        budget,
                        worker -> worker.improve(improver, worker.view().best(), worker.budget()));
        assertTrue(known.bound(problem) <= problem.costOf(known.best()), "its bound is above its own plan");
        return known.best();
    }
}
