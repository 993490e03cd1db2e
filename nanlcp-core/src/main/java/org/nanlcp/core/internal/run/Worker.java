package org.nanlcp.core.internal.run;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nanlcp.api.PluginException;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.FractionalPlan;
import org.nanlcp.api.spi.Improver;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Rounder;
import org.nanlcp.api.spi.Rule;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Chosen;
import org.nanlcp.core.internal.plugin.PluginDropped;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.plugin.Usage;

/** One thread's part of a search: its budget, its random source, and its view of what all workers know. */
public final class Worker {
    final ParallelSearch search;
    final Problem withoutPatternLimit;
    private final int index;
    private final Blackboard board;
    private final Budget budget;
    private final SplittableRandom random;
    private final Relaxations relaxations = new Relaxations(this);

    private Knowledge view;

    Worker(int index, ParallelSearch search, Blackboard board, Budget budget, SplittableRandom random, Knowledge seed) {
        this.index = index;
        this.search = search;
        this.board = board;
        this.budget = budget;
        this.random = random;
        view = seed;
        withoutPatternLimit = problem().has(Rule.MAX_PATTERNS)
                ? problem().toBuilder().maxPatterns(Integer.MAX_VALUE).build()
                : problem();
    }

    public int index() {
        return index;
    }

    public Problem problem() {
        return search.problem();
    }

    public Toolbox tools() {
        return search.tools();
    }

    public Budget budget() {
        return budget;
    }

    public SplittableRandom random() {
        return random;
    }

    /** Where its steps get the material LP. */
    public Relaxations relaxations() {
        return relaxations;
    }

    /** Runs a task's body, and then frees what it kept. */
    void run(Consumer<Worker> body) {
        Usage.timeCallsBy(budget::spent);
        try {
            body.accept(this);
        } finally {
            relaxations.close();
        }
    }

    /** What this worker knew at its last {@link #proceed}, and has found since. */
    public Knowledge view() {
        return view;
    }

    /** Catches up with the other workers, and says whether there is both budget and reason to go on. */
    public boolean proceed() {
        if (budget.exhausted() || view.settled(problem())) {
            return false;
        }
        view = view.merge(problem(), board.read(budget));
        return !budget.exhausted() && !view.settled(problem());
    }

    /** Begins a turn of a phase. Its work and findings count for that phase until it begins another. */
    public void begin(String phase) {
        board.post(index, budget.spent(), phase, null, -1);
    }

    /** Shares a finding. */
    public void learn(String stage, Knowledge finding) {
        view = view.merge(problem(), finding);
        board.post(index, budget.spent(), stage, finding, -1);
    }

    /** Asks that the run should not count as stalled until so much work is done, since a proof is under way. The last request holds. */
    public void awaitProof(long until) {
        board.post(index, budget.spent(), "", Knowledge.NOTHING, until);
    }

    /**
     * Runs a stage that the search can do without. Only the failure of a plugin that the user named gets past this; any
     * other leaves a warning, and the given result.
     */
    public <R> R attempt(String stage, R otherwise, Supplier<R> step) {
        try {
            return PluginDropped.retry(step);
        } catch (PluginDropped warnedOf) {
            return otherwise;
        } catch (PluginException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            tools().warnings().add("the stage " + stage + " failed: " + e + "; going on without it");
            return otherwise;
        } catch (OutOfMemoryError e) {
            if (view.best().isEmpty()) {
                throw e;
            }
            tools().warnings().add("the stage " + stage + " ran out of memory; going on without it");
            return otherwise;
        }
    }

    /** The same for a stage without a result. */
    public void attempt(String stage, Runnable step) {
        attempt(stage, false, () -> {
            step.run();
            return true;
        });
    }

    /** Trims a solution's surplus, and shares it if it is then valid or a near miss. Returns it if it is valid. */
    public Solution offer(String stage, Solution solution) {
        Solution trimmed = SurplusTrimmer.trim(problem(), solution, budget);
        if (withoutPatternLimit.fault(trimmed).isPresent()) {
            return Solution.EMPTY;
        }
        Knowledge finding = Knowledge.NOTHING.withSolution(problem(), trimmed);
        learn(stage, finding);
        return finding.best();
    }

    /** Rounds a fractional plan with the chosen rounder, and shares the result. */
    public Solution round(FractionalPlan plan, Budget share) {
        return round(tools().rounder().get(), plan, share);
    }

    /** The same with any rounder. */
    public Solution round(Chosen<Rounder> rounder, FractionalPlan plan, Budget share) {
        WorkerContext context = new WorkerContext(this, rounder, share, false);
        return context.submit(rounder.call(() -> rounder.plugin().round(problem(), plan, context)));
    }

    /** Lets an improver work on a valid or empty plan, and shares the result. */
    public Solution improve(Chosen<Improver> improver, Solution start, Budget share) {
        WorkerContext context = new WorkerContext(this, improver, share, true);
        return context.submit(improver.call(() -> improver.plugin().improve(problem(), start, context)));
    }
}
