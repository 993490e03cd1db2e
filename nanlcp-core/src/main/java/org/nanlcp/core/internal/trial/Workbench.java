package org.nanlcp.core.internal.trial;

import com.google.inject.Guice;
import com.google.inject.Key;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nanlcp.api.Settings;
import org.nanlcp.api.spi.Budget;
import org.nanlcp.api.spi.Plugin;
import org.nanlcp.api.spi.Problem;
import org.nanlcp.api.spi.Solution;
import org.nanlcp.core.internal.plugin.Selection;
import org.nanlcp.core.internal.plugin.Toolbox;
import org.nanlcp.core.internal.plugin.Warnings;
import org.nanlcp.core.internal.run.Knowledge;
import org.nanlcp.core.internal.run.ParallelSearch;
import org.nanlcp.core.internal.run.Script;
import org.nanlcp.core.internal.run.StopRule;
import org.nanlcp.core.internal.run.Worker;
import org.nanlcp.core.internal.wiring.PluginsModule;

/** Runs plugins on one problem as the solver would. Those that they call in turn come from the class path. */
public final class Workbench {
    private final Selection selection;

    /** Takes the plugins that the settings choose. */
    public Workbench(Settings settings, Plugin... extraPlugins) {
        selection = Guice.createInjector(
                        binder -> binder.bind(Settings.class).toInstance(settings),
                        new PluginsModule(Key.get(Settings.class), List.of(extraPlugins)))
                .getInstance(Selection.class);
    }

    /** Takes the default plugins. */
    public Workbench() {
        this(Settings.builder().build());
    }

    public Toolbox toolsFor(Problem problem) {
        return selection.toolboxFor(problem, new Warnings());
    }

    /** Returns what one worker knows after the step. */
    public Knowledge run(Problem problem, Solution start, Budget budget, Consumer<Worker> step) {
        return search(problem, start, 1, budget, search -> new Script(1, StopRule.never(problem), step))
                .knowledge();
    }

    /** Runs the chosen method. */
    public ParallelSearch.Outcome runMethod(Problem problem, Solution start, int threads, Budget budget) {
        return search(problem, start, threads, budget, Script::start);
    }

    private ParallelSearch.Outcome search(
            Problem problem, Solution start, int threads, Budget budget, Function<ParallelSearch, Script> script) {
        ParallelSearch search = new ParallelSearch(problem, toolsFor(problem), threads, budget.workLeft());
        return search.run(
                script.apply(search),
                Knowledge.initial(problem).withSolution(problem, start),
                1,
                budget,
                (stage, known) -> {});
    }
}
